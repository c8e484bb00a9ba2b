// Hashes constraints modulo the equalities by random evaluation (Schwartz–Zippel), to find candidates for parallel
// rows.
import type { Deadline } from '../../base/budget';
import { seededRandom } from '../../base/random';
import { solved } from '../../exact/choose-solver';
import { eliminateModulo } from '../../exact/dixon-lifting';
import { inverseModulo, PRIME_ATTEMPTS, primeFor, reduce, residueOf } from '../../exact/modular';
import { rational } from '../../exact/rational';
import { rationalSolver } from '../../exact/rational-solver';
import { dot, scaledSlack, type Row, type System } from '../../exact/row';
import { substitute } from '../../exact/sparse-lu';
import type { Vector } from '../../exact/vector';

export interface Fingerprints {
  /** Independent rows among the equalities. All the others depend on them, unless the prime is unlucky. */
  readonly basis: readonly number[];
  /**
   * Undefined for every row that is constant where the basis holds. Otherwise equal for any two rows that are
   * multiples of each other there. Neither holds the other way round, so a match needs an exact check.
   */
  keyOf(row: Row): number | undefined;
}

/** Evaluates rows, modulo a prime, at one random point and along two random directions of the equalities. */
export function fingerprintsFor(
  system: System,
  equalities: readonly number[],
  attempt: number,
  deadline: Deadline,
): Fingerprints {
  if (attempt >= PRIME_ATTEMPTS) return exactFingerprintsFor(system, equalities, attempt, deadline);
  const prime = primeFor(Math.max(system.variableCount, equalities.length), attempt);
  const rows = equalities.map((row) => system.rows[row]);
  const lu = eliminateModulo(rows, system.variableCount, prime, deadline);
  const random = seededRandom(attempt);
  const randomSolution = (right: Float64Array) => {
    const solution = new Float64Array(system.variableCount).map(() => Math.floor((random() - 0.5) * prime));
    substitute(lu, right, solution);
    return solution;
  };
  const point = randomSolution(Float64Array.from(rows, ({ bound }) => residueOf(bound, prime)));
  const first = randomSolution(new Float64Array(rows.length));
  const second = randomSolution(new Float64Array(rows.length));
  const canonical = (value: number) => {
    const residue = reduce(value, prime);
    return residue < 0 ? residue + prime : residue;
  };

  function keyOf({ columns, coefficients, bound }: Row) {
    let slack = residueOf(bound, prime);
    let alongFirst = 0;
    let alongSecond = 0;
    for (let k = 0; k < columns.length; k++) {
      const residue = residueOf(coefficients[k], prime);
      slack -= residue * point[columns[k]];
      alongFirst += residue * first[columns[k]];
      alongSecond += residue * second[columns[k]];
    }
    alongFirst = reduce(alongFirst, prime);
    alongSecond = reduce(alongSecond, prime);
    if (alongFirst === 0 && alongSecond === 0) return undefined;
    const inverse = inverseModulo(alongFirst === 0 ? alongSecond : alongFirst, prime);
    const slope = alongFirst === 0 ? prime : canonical(alongSecond * inverse);
    return slope * prime + canonical(reduce(slack, prime) * inverse);
  }

  return { basis: lu.pivotRows.map((k) => equalities[k]), keyOf };
}

/** As `fingerprintsFor`, in fractions, for numbers that suit none of the primes. */
export function exactFingerprintsFor(
  system: System,
  equalities: readonly number[],
  seed: number,
  deadline: Deadline,
) {
  const { variableCount } = system;
  const forms = equalities.map((row) => system.rows[row]);
  const basis = rationalSolver(forms, variableCount, deadline).pivotEquations.map((k) => equalities[k]);
  const rows = basis.map((row) => system.rows[row]);
  const solver = rationalSolver(rows, variableCount, deadline);
  const random = seededRandom(seed);
  const randomSolution = (boundFactor: bigint): Vector => {
    const start = Array.from({ length: variableCount }, () => BigInt(Math.floor(random() * 2 ** 32)));
    const right = rows.map((row) => row.bound * boundFactor - dot(row, start));
    const { numerators, denominator } = solved(solver, right);
    return { numerators: numerators.map((value, k) => value + start[k] * denominator), denominator };
  };
  const [point, direction] = [randomSolution(1n), randomSolution(0n)];
  const keys = new Map<string, number>();

  function keyOf(row: Row) {
    const rate = dot(row, direction.numerators);
    if (rate === 0n) return undefined;
    const { num, den } = rational(scaledSlack(row, point), rate);
    const meeting = `${num.toString(32)}/${den.toString(32)}`;
    if (!keys.has(meeting)) keys.set(meeting, keys.size);
    return keys.get(meeting);
  }

  return { basis, keyOf };
}
