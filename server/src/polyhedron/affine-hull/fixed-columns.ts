// Finds the variables that are constant on the affine hull, by propagation and exact tests of the equalities' row
// space.
import { integerRow, unitForm, type LinearForm, type System } from '../../exact/row';
import { transposed } from '../../exact/row-multipliers';
import { ascending } from '../combinations';
import type { AffineHull } from '../results';
import { fingerprintsFor } from './fingerprints';
import { spanOf } from './span';

/** Every fixed column, and very rarely another. */
function suspectedColumns(system: System, basis: readonly number[]): number[] {
  for (let attempt = 0; ; attempt++) {
    const fingerprints = fingerprintsFor(system, basis, attempt, Infinity);
    if (fingerprints.basis.length < basis.length) continue;
    const columns = new Set(basis.flatMap((row) => system.rows[row].columns));
    return [...columns].filter((column) => fingerprints.keyOf(integerRow(unitForm(column))) === undefined);
  }
}

/** A set of fixed columns that grows by itself: an equality with one other column left fixes that too. */
function propagation(equalities: readonly LinearForm[]) {
  const fixed = new Set<number>();
  const { equations, equationOf } = transposed(equalities);
  const open = equalities.map(({ columns }) => columns.length);
  function fix(columns: readonly number[]): void {
    const queue = [...columns];
    for (const column of queue) {
      if (fixed.has(column)) continue;
      fixed.add(column);
      for (const row of equations[equationOf.get(column) ?? 0].columns) {
        if (--open[row] === 1) queue.push(...equalities[row].columns.filter((other) => !fixed.has(other)));
      }
    }
  }
  fix(equalities.flatMap(({ columns }) => (columns.length === 1 ? columns : [])));
  return { fixed, fix };
}

/** The columns that have one value on the whole set, ascending. */
export function fixedColumns(system: System, { tightRows, basis }: AffineHull): number[] {
  const { fixed, fix } = propagation(tightRows.map((row) => system.rows[row]));
  const span = spanOf(system, basis, Infinity);
  for (const column of suspectedColumns(system, basis)) {
    const weights = fixed.has(column) ? undefined : span.weightsFor(unitForm(column));
    if (!weights) continue;
    // Independent rows in no more columns than there are rows fix them all, which spares a solve for each.
    const columns = [...new Set(weights.rows.flatMap((row) => system.rows[row].columns))];
    fix(columns.length === weights.rows.length ? columns : [column]);
  }
  return ascending(fixed);
}
