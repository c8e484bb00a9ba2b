// The exact inverse of a simplex basis, updated by integer pivoting (Edmonds's fraction-free method).
import { checkDeadline, type Deadline } from '../base/budget';
import { absolute, bitSize, gcd, isLong } from '../exact/integer';
import { dot, type LinearForm } from '../exact/row';
import type { Vector } from '../exact/vector';

/** A common factor is cancelled when it has this share of the denominator's digits. */
const WORTH_CANCELLING = 0.2;

/** (own × a − other × b) / divisor, for factors a and b of at most `bits` that are known to make it whole. */
function exactQuotients(own: bigint, divisor: bigint, bits: number) {
  // Each reciprocal is off by less than 1, so the sum by less than a quarter once it is shifted back.
  const shift = BigInt(bits + 3);
  const half = 1n << (shift - 1n);
  const first = (own << shift) / divisor;
  return (other: bigint) => {
    const second = (other << shift) / divisor;
    return (a: bigint, b: bigint) => (first * a - second * b + half) >> shift;
  };
}

function plainQuotients(own: bigint, divisor: bigint) {
  return (other: bigint) => (a: bigint, b: bigint) => (own * a - other * b) / divisor;
}

/**
 * The inverse of a square matrix, as whole numbers over one denominator. It exchanges a row in n² steps without
 * fractions, since every entry is a minor, but for a factor that all have in common.
 */
export class ExactInverse {
  /** Column k is the direction that changes row k by the denominator, and no other row. */
  private constructor(
    private readonly columns: readonly (readonly bigint[])[],
    private readonly denominator: bigint,
    /** The factor that has been cancelled: times the denominator it is the determinant, without its sign. */
    private readonly content: bigint,
    private readonly deadline: Deadline,
  ) {}

  static identity(size: number, deadline: Deadline): ExactInverse {
    const columns = Array.from({ length: size }, (_, k) => new Array<bigint>(size).fill(0n).with(k, 1n));
    return new ExactInverse(columns, 1n, 1n, deadline);
  }

  get isLong(): boolean {
    return isLong(this.denominator);
  }

  /** The multiplier of each row in the sum that gives `target`. */
  multipliersOf(target: LinearForm): Vector {
    const numerators = this.columns.map((column) => {
      this.checkIfLong();
      return dot(target, column);
    });
    return { numerators, denominator: this.denominator };
  }

  solve(right: readonly bigint[]): Vector {
    const numerators = right.map(() => 0n);
    right.forEach((factor, k) => {
      if (factor === 0n) return;
      this.checkIfLong();
      this.columns[k].forEach((value, at) => (numerators[at] += factor * value));
    });
    return { numerators, denominator: this.denominator };
  }

  /** With the row that has these multipliers in place of the one at `position`, whose multiplier is not zero. */
  replaced(position: number, { numerators }: Vector): ExactInverse {
    const pivot = absolute(numerators[position]);
    const source = this.columns[position].map((value) => (numerators[position] < 0n ? -value : value));
    const shared = gcd(this.content, this.denominator);
    const divisor = this.denominator / shared;
    const quotients = isLong(divisor)
      ? exactQuotients(pivot, divisor, this.largestBitSize())
      : plainQuotients(pivot, divisor);
    const columns = this.columns.map((column, k) => {
      if (k === position) return source.map((value) => value * shared);
      const quotient = quotients(numerators[k]);
      return column.map((value, at) => {
        this.checkIfLong();
        return quotient(value, source[at]);
      });
    });
    return new ExactInverse(columns, pivot * shared, this.content / shared, this.deadline).shortened();
  }

  /** Rows and variables in very different units give all minors a long common factor. */
  private shortened(): ExactInverse {
    const { columns, denominator, content, deadline } = this;
    if (!this.isLong) return this;
    const entries = columns.flat();
    // A mix of all entries seldom shares more with the denominator than they do, so one gcd mostly settles it.
    const mix = entries.reduce((sum, value, k) => sum + BigInt(k + 1) * value, 0n);
    const least = WORTH_CANCELLING * bitSize(denominator);
    let common = denominator;
    for (const value of [mix, ...entries]) {
      checkDeadline(deadline);
      common = gcd(common, value % common);
      if (bitSize(common) < least) return this;
    }
    const divided = columns.map((column) => {
      checkDeadline(deadline);
      return column.map((value) => value / common);
    });
    return new ExactInverse(divided, denominator / common, content * common, deadline);
  }

  private largestBitSize(): number {
    let [least, most] = [0n, 0n];
    for (const column of this.columns) {
      for (const value of column) {
        if (value > most) most = value;
        else if (value < least) least = value;
      }
    }
    return Math.max(bitSize(least), bitSize(most));
  }

  private checkIfLong(): void {
    if (this.isLong) checkDeadline(this.deadline);
  }
}
