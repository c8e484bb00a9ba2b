// One block of a block-diagonal decomposition: its constraints, restricted to independent columns.
import type { Deadline } from '../../base/budget';
import { log2Of } from '../../exact/integer';
import { eliminateModulo } from '../../exact/dixon-lifting';
import { renumberedForm, type LinearForm, type Row, type System } from '../../exact/row';
import { transposed } from '../../exact/row-multipliers';
import { ascending } from '../combinations';

/**
 * Rows whose left sides take their values independently of all other blocks'. The blocks describe the product of
 * their sets, though a change of variables may hide that.
 */
export interface Block {
  /** Ascending. */
  readonly rows: readonly number[];
  /** The rows that span the others. Those of all blocks together are independent. */
  readonly basis: readonly number[];
  /** As many columns as `basis` has rows, on which those are independent; ascending. */
  readonly columns: readonly number[];
  /** The rows cut down to the columns. The same multipliers cancel them here as in the whole system. */
  readonly system: System;
}

/** Independent columns of the basis, with short numbers if there is a choice. */
function columnsFor(basis: readonly Row[], prime: number, deadline: Deadline): number[] {
  const { equations, equationOf } = transposed(basis);
  const length = ({ coefficients }: LinearForm) => Math.max(...coefficients.map(log2Of));
  const shortestFirst = [...equationOf]
    .map(([column, k]) => ({ column, form: equations[k], length: length(equations[k]) }))
    .sort((a, b) => a.length - b.length);
  for (let count = basis.length; ; count = Math.ceil(count * 1.2)) {
    const forms = shortestFirst.slice(0, count).map(({ form }) => form);
    const { pivotRows } = eliminateModulo(forms, basis.length, prime, deadline);
    if (pivotRows.length === basis.length) return ascending(pivotRows.map((k) => shortestFirst[k].column));
    if (count >= shortestFirst.length) throw new Error('Rows that should be independent are not');
  }
}

/** For a basis that spans the other rows, and is independent modulo the prime. */
export function blockOf(
  system: System,
  basis: readonly number[],
  others: readonly number[],
  prime: number,
  deadline: Deadline,
): Block {
  const rows = ascending([...basis, ...others]);
  const forms = basis.map((row) => system.rows[row]);
  const columns = columnsFor(forms, prime, deadline);
  const placeOf = new Map(columns.map((column, place) => [column, place]));
  const cutDown = rows.map((row) => ({ ...system.rows[row], ...renumberedForm(system.rows[row], placeOf) }));
  return { rows, basis, columns, system: { variableCount: columns.length, rows: cutDown } };
}

/** A block's numbers for some rows as those of the whole system. */
export function inWhole(block: Block, rows: readonly number[]): number[] {
  return rows.map((row) => block.rows[row]);
}
