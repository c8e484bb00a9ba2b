// Converts the multipliers of certificates from integer rows to the rows as written, and selects subsystems.
import { shared } from '../exact/integer';
import type { System } from '../exact/row';
import { dependencyFrom, type NullCombination, type RowMultipliers } from '../exact/row-multipliers';
import { isNonbasicFree } from '../lp/exact-basis';
import type { FarkasCertificate } from './results';

export function ascending(rows: Iterable<number>): number[] {
  const list = [...rows];
  return list.length < 20 ? list.sort((a, b) => a - b) : Array.from(new Int32Array(list).sort());
}

/** The combination that sums to the dependency's sum divided by `denominator`. */
export function combinationOfDependency(
  system: System,
  dependency: NullCombination,
  denominator: bigint,
): FarkasCertificate {
  const terms = [...dependency].sort(([a], [b]) => a - b);
  return {
    rows: terms.map(([row]) => row),
    multipliers: {
      numerators: terms.map(([row, value]) => shared(value * system.rows[row].denominator)),
      denominator,
    },
  };
}

/** For weights that sum to an integer form whose written numbers are over `targetDenominator`. */
export function combinationOfWeights(
  system: System,
  weights: RowMultipliers,
  targetDenominator: bigint,
): FarkasCertificate {
  return combinationOfDependency(system, dependencyFrom(weights), weights.denominator * targetDenominator);
}

/** The row as a combination of the others in a dependency. */
export function combinationFor(system: System, row: number, dependency: NullCombination): FarkasCertificate {
  const own = dependency.get(row) ?? 1n;
  const rows = ascending(dependency.keys()).filter((other) => other !== row);
  const sign = own < 0n ? 1n : -1n;
  const numerators = rows.map((other) =>
    shared(sign * (dependency.get(other) ?? 0n) * system.rows[other].denominator),
  );
  return { rows, multipliers: { numerators, denominator: -sign * own * system.rows[row].denominator } };
}

/** Σ multiplier × bound of the integer rows. */
export function boundOfDependency(system: System, dependency: NullCombination): bigint {
  let sum = 0n;
  for (const [row, value] of dependency) sum += value * system.rows[row].bound;
  return sum;
}

export function subsystem(system: System, rows: readonly number[], equalityCount: number): System {
  return {
    variableCount: system.variableCount,
    rows: rows.map((index, k) => {
      const row = system.rows[index];
      return k < equalityCount && !row.equality ? { ...row, equality: true } : row;
    }),
  };
}

/** Where each wanted row stands in `rows`, for those that do. Free columns pass through. */
export function positionsIn(rows: readonly number[], wanted: readonly number[]): number[] {
  const lookup = new Set(wanted);
  const positions = wanted.filter(isNonbasicFree);
  rows.forEach((row, position) => lookup.has(row) && positions.push(position));
  return positions;
}
