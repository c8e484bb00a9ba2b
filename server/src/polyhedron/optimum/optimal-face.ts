// The optimal face of an LP by complementary slackness: its active constraints, its dimension, and which dual values
// are not unique.
import { faceOf, renumberedForm, scaledSlack, termsIn, type Row, type System } from '../../exact/row';
import { chooseColumnExponents, toFloatRows } from '../../lp/float-rows';
import type { Effort } from '../../lp/proposer';
import { spanOf } from '../affine-hull/span';
import { findTightRows } from '../affine-hull/tight-rows';
import { ascending } from '../combinations';
import type { Maximum } from './maximise';

export interface OptimalFace {
  /** I_max, ascending. */
  readonly tight: readonly number[];
  /** A basis of it. */
  readonly basis: readonly number[];
  readonly dimension: number;
}

/** The inequalities with a positive multiplier. The optimal face is where they hold with equality. */
export function bindingRows({ rows }: System, { combination }: Maximum): number[] {
  return ascending(combination.rows.filter((row) => !rows[row].equality));
}

/** Takes the columns that equalities hold at zero out of a cone's rows. Gives the row that holds each. */
function fixColumns(rows: Row[]): Map<number, number> {
  const fixedBy = new Map<number, number>();
  for (let before = -1; before < fixedBy.size;) {
    before = fixedBy.size;
    rows.forEach((row, index) => {
      if (row.columns.some((column) => fixedBy.has(column)))
        rows[index] = { ...row, ...termsIn(row, (column) => !fixedBy.has(column)) };
      if (row.equality && rows[index].columns.length === 1) fixedBy.set(rows[index].columns[0], index);
    });
  }
  return fixedBy;
}

/** Only rows that are tight at the optimal point can be in I_max, so the directions from there tell which are. */
export async function optimalFace(system: System, maximum: Maximum, effort: Effort): Promise<OptimalFace> {
  const { variableCount, rows } = faceOf(system, maximum.combination.rows);
  const touching = [...rows.keys()].filter((row) => scaledSlack(rows[row], maximum.point) === 0n);
  const basis = maximum.basis.filter((entry) => entry >= 0 && rows[entry].equality);
  if (basis.length === variableCount) return { tight: touching, basis, dimension: 0 };

  const cone = touching.map((row): Row => ({ ...rows[row], bound: 0n }));
  const fixedBy = fixColumns(cone);
  const open = [...cone.keys()].filter((k) => cone[k].columns.length > 0);
  const columns = ascending(new Set(open.flatMap((k) => cone[k].columns)));
  const renumbered = new Map(columns.map((column, k) => [column, k]));
  const reduced = {
    variableCount: columns.length,
    rows: open.map((k) => ({ ...cone[k], ...renumberedForm(cone[k], renumbered) })),
  };
  const found = await findTightRows(reduced, toFloatRows(reduced, chooseColumnExponents(reduced)), effort);
  if (found.kind === 'empty') throw new Error('A cone holds the origin');
  const loose = new Set(open.filter((k, at) => !cone[k].equality && !found.forcedBy.has(at)));
  const spanning = [...fixedBy.values(), ...found.equalities.rows.map((at) => open[at])];
  return {
    tight: touching.filter((_, k) => !loose.has(k)),
    basis: spanning.map((k) => touching[k]),
    dimension: variableCount - spanning.length,
  };
}

/**
 * The rows whose multipliers are not unique. Some optimal multipliers are positive on every inequality of I_max, so
 * these are the rows that take part in a linear dependency among it.
 */
export function rowsWithFreeMultipliers(
  system: System,
  { tight, basis }: OptimalFace,
  { deadline }: Effort,
): number[] {
  const isBasic = new Set(basis);
  const free = new Set(tight.filter((row) => !isBasic.has(row)));
  if (free.size === 0) return [];
  const span = spanOf(system, basis, deadline);
  for (const row of [...free])
    for (const other of span.weightsFor(system.rows[row])?.rows ?? []) free.add(other);
  return ascending(free);
}
