// Expresses a row exactly in the row space of the equalities. An LU factorisation modulo a prime proposes the support.
import type { Deadline } from '../../base/budget';
import { eliminateModulo } from '../../exact/dixon-lifting';
import { shared } from '../../exact/integer';
import { primeFor, reduce, residueOf } from '../../exact/modular';
import { seededRandom } from '../../base/random';
import type { LinearForm, System } from '../../exact/row';
import { rowsSummingTo, substitute } from '../../exact/sparse-lu';
import {
  independentCombiner,
  trialCombiner,
  type Combiner,
  type RowMultipliers,
} from '../../exact/row-multipliers';

/** Sums of independent equalities. A sum takes few of them, and one factorisation modulo a prime shows which. */
export interface Span {
  /** Undefined only if the equalities' left sides do not sum to the target. */
  weightsFor(target: LinearForm): RowMultipliers | undefined;
  /** The same with one more row, which is outside the span and comes first in the result. */
  weightsWith(row: number, target: LinearForm): RowMultipliers | undefined;
}

function modularView({ rows, variableCount }: System, basis: readonly number[], deadline: Deadline) {
  const prime = primeFor(Math.max(variableCount, basis.length), 0);
  const lu = eliminateModulo(
    basis.map((row) => rows[row]),
    variableCount,
    prime,
    deadline,
  );
  const random = seededRandom(0);
  const direction = new Float64Array(variableCount).map(() => Math.floor((random() - 0.5) * prime));
  substitute(lu, new Float64Array(basis.length), direction);
  const sum = new Float64Array(variableCount);
  const multiples = new Float64Array(basis.length);
  return {
    rateOf: ({ columns, coefficients }: LinearForm) =>
      reduce(
        columns.reduce((rate, column, k) => rate + residueOf(coefficients[k], prime) * direction[column], 0),
        prime,
      ),
    rowsFor(terms: readonly (readonly [LinearForm, number])[]) {
      sum.fill(0);
      for (const [{ columns, coefficients }, factor] of terms) {
        columns.forEach(
          (column, k) =>
            (sum[column] = reduce(sum[column] + factor * residueOf(coefficients[k], prime), prime)),
        );
      }
      const { used, factors } = rowsSummingTo(lu, sum, multiples);
      return { rows: used.map((k) => basis[k]), factors };
    },
  };
}

/** Residues up to this size are likely to be the weights themselves, as they are in a network. */
const SMALL_WEIGHT = 64;

/** The residues as weights, if they do sum the rows to the target exactly. That saves a solve. */
function wholeWeights(
  system: System,
  { rows, factors }: { rows: readonly number[]; factors: readonly number[] },
  target: LinearForm,
): RowMultipliers | undefined {
  if (!factors.every((factor) => Math.abs(factor) <= SMALL_WEIGHT)) return undefined;
  const numerators = factors.map((factor) => shared(BigInt(factor)));
  const rest = new Array<bigint>(system.variableCount).fill(0n);
  let nonZeros = 0;
  const add = ({ columns, coefficients }: LinearForm, weight: bigint) => {
    for (let k = 0; k < columns.length; k++) {
      if (rest[columns[k]] !== 0n) nonZeros--;
      if ((rest[columns[k]] += weight * coefficients[k]) !== 0n) nonZeros++;
    }
  };
  add(target, -1n);
  rows.forEach((row, k) => add(system.rows[row], numerators[k]));
  return nonZeros === 0 ? { rows, numerators, denominator: 1n } : undefined;
}

export function spanOf(system: System, basis: readonly number[], deadline: Deadline): Span {
  const { rows } = system;
  let view: ReturnType<typeof modularView> | undefined;
  let onAll: Combiner | undefined;
  const modular = () => (view ??= modularView(system, basis, deadline));
  /** A guess at the equalities by which two twins differ. */
  const rowsBetween = (first: LinearForm, second: LinearForm) =>
    modular().rowsFor([
      [first, modular().rateOf(second)],
      [second, -modular().rateOf(first)],
    ]).rows;
  return {
    weightsFor(target) {
      const proposed = modular().rowsFor([[target, 1]]);
      return (
        wholeWeights(system, proposed, target) ??
        trialCombiner(rows, proposed.rows, deadline)(target) ??
        (onAll ??= independentCombiner(rows, basis, deadline))(target)
      );
    },
    weightsWith: (row, target) =>
      trialCombiner(rows, [row, ...rowsBetween(rows[row], target)], deadline)(target) ??
      independentCombiner(rows, [row, ...basis], deadline)(target),
  };
}
