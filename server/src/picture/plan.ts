// What to draw of an analysed file, as plain data for a worker.
import { publicStatus, type CheckedModel } from '../diagnostics/checked-model';
import { notationOf, type Notation } from '../model/numbers';
import { minimalSystem } from '../polyhedron/representations/list';
import type { EmptyAnalysis, NonEmptyAnalysis } from '../polyhedron/results';
import type { Style } from './drawing/picture';
import { usesOnly } from './shapes/halfspaces';
import type { NumberedRow, Subject } from './shapes/outline';

/** An analysis that has at least settled whether the set is empty. */
export type Drawable = CheckedModel<EmptyAnalysis | NonEmptyAnalysis>;

export interface StyledRow extends NumberedRow {
  readonly style: Style;
}

export interface Plan {
  /** The set or, of an empty one, its conflict without the row `against`. */
  readonly subject: Subject;
  readonly against?: NumberedRow;
  /** The rows that have a line or a plane in the shown variables. */
  readonly boundaries: readonly StyledRow[];
  readonly omittedBoundaries: number;
  readonly notation: Notation;
}

const MOST_BOUNDARIES = 5000;

export function isDrawable(checked: CheckedModel): checked is Drawable {
  return checked.analysis.kind !== 'undecided';
}

/** All of up to three variables. Of more, two that the equalities leave free, or those that show a conflict. */
export function defaultColumns({ system, analysis }: Drawable): number[] {
  const all = [...Array(system.variableCount).keys()];
  if (all.length <= 3) return all;
  let preferred: readonly number[];
  let count = 2;
  if (analysis.kind === 'empty') {
    const supports = analysis.conflict.rows.map((row) => system.rows[row].columns);
    const narrowest = supports.reduce((best, next) => (next.length <= best.length ? next : best));
    preferred = [...narrowest, ...supports.flat()];
    if (narrowest.length === 3) count = 3;
  } else {
    const dependent = new Set(analysis.frame.dependentColumns);
    preferred = all.filter((column) => !dependent.has(column));
  }
  return [...new Set([...preferred, ...all])].slice(0, count).sort((a, b) => a - b);
}

export function stylesOf({ analysis }: Drawable): (row: number) => Style {
  if (analysis.kind === 'empty') {
    const conflict = new Set(analysis.conflict.rows);
    return (row) => (conflict.has(row) ? 'conflict' : 'bystander');
  }
  return (row) => {
    const status = publicStatus(analysis.verdicts[row]);
    return status === 'facet' && !analysis.kept[row] ? 'duplicate' : status;
  };
}

export function hasBoundary({ system }: CheckedModel, row: number, columns: readonly number[]): boolean {
  return system.rows[row].columns.length > 0 && usesOnly(system.rows[row], columns);
}

/** Undefined where there is nothing to draw: no variables, or a conflict with no row in the shown ones. */
export function planOf(
  drawable: Drawable,
  columns: readonly number[],
  notation = notationOf(drawable.model),
): Plan | undefined {
  const { system, analysis } = drawable;
  const numbered = (index: number) => ({ index, row: system.rows[index] });
  let rows: NumberedRow[];
  let against: NumberedRow | undefined;
  if (analysis.kind === 'empty') {
    const last = analysis.conflict.rows.findLast((row) => hasBoundary(drawable, row, columns));
    if (last === undefined) return undefined;
    against = numbered(last);
    rows = analysis.conflict.rows.filter((row) => row !== last).map(numbered);
  } else {
    if (columns.length === 0) return undefined;
    const minimal = minimalSystem(system, analysis);
    rows = minimal.rows.map((index, k) => ({ index, row: minimal.system.rows[k] }));
  }

  const styleOf = stylesOf(drawable);
  const defining = new Set([against?.index, ...rows.map(({ index }) => index)]);
  const drawn = [...system.rows.keys()].filter((row) => hasBoundary(drawable, row, columns));
  const boundaries = [
    ...drawn.filter((row) => defining.has(row)),
    ...drawn.filter((row) => !defining.has(row)),
  ]
    .slice(0, MOST_BOUNDARIES)
    .map((row) => ({ ...numbered(row), style: styleOf(row) }));
  return {
    subject: { variableCount: system.variableCount, rows, columns },
    against,
    boundaries,
    omittedBoundaries: drawn.length - boundaries.length,
    notation,
  };
}

/** The part of the plan's set where these rows hold with equality. */
export function faceSubject({ system }: CheckedModel, { subject }: Plan, rows: readonly number[]): Subject {
  const tight = rows.map((index) => ({ index, row: { ...system.rows[index], equality: true } }));
  return { ...subject, rows: [...tight, ...subject.rows] };
}
