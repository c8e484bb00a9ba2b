// The least change of right sides and bounds that gives a system a solution, as an edit of the user's text.
import type { TextEdit } from '../base/text';
import { modelAfter, shiftedRow } from '../diagnostics/changes/models';
import {
  isIntegerBound,
  isWritable,
  roundedShift,
  writtenChange,
  type ShiftRounding,
} from '../diagnostics/changes/relaxations';
import { withBoundsKept } from '../diagnostics/keep-bounds';
import { repairNotices, type RepairShifts } from '../diagnostics/results/repair';
import { nameList } from '../diagnostics/wording/formulas';
import { plainText } from '../diagnostics/wording/phrase';
import { add, compare, isZero, multiply, rational, toFraction, ZERO, type Rational } from '../exact/rational';
import { holdsAt } from '../exact/row';
import { loadConverter } from '../formats/convert';
import { isTable } from '../formats/descriptors';
import { systemOf, type Model } from '../model/model';
import { leastRepair, totalOf, type Repair } from '../polyhedron/elastic';
import { withoutRows } from '../polyhedron/undisputed';
import { answer } from './analyse';
import { checkedChanges, type Editable } from './checked-edit';
import { editableOf, type ValidSource } from './open';
import { beforeLastMoment, operation, refuse, textOf, type Run } from './operation';
import { rowsAndFamilies, type FaceName } from './select-face';

export interface RepairParams {
  readonly source: ValidSource;
  /** The only constraints and families that may move. */
  readonly relax?: FaceName;
  /** Constraints and families that may not. */
  readonly hold?: FaceName;
  readonly keepBounds?: boolean;
  /** Insists on an edit of the user's text. Otherwise a format that allows none comes out as `.poly`. */
  readonly inPlace?: boolean;
}

export interface Repaired extends RepairShifts {
  readonly text: string;
  /** Absent for a text that is written anew. */
  readonly edits?: readonly TextEdit[];
}

/** How often equalities are rounded, where rounding some makes others move. */
const MOST_ROUNDS = 4;
/** Short numbers come first. Where the rows magnify their error, more digits and the other direction are tried. */
const ROUNDINGS: readonly ShiftRounding[] = [{}, { digits: 13 }, { digits: 13, fallsShort: true }];
/** A rounded repair will do if its total is at most this many times the least. */
const NEAR = rational(10_001n, 10_000n);

function movableRows({ source, relax, hold = [], keepBounds }: RepairParams, run: Run): Set<number> {
  const model = keepBounds ? withBoundsKept(source.model) : source.model;
  const { constraints } = model;
  const named = relax === undefined ? [...constraints.keys()] : rowsAndFamilies(model, relax, 'relax');
  const kept = relax === undefined ? [] : named.filter((row) => constraints[row].keep);
  if (kept.length > 0)
    run.notify('remark', [
      `what is kept does not move, although it is named: ${plainText(nameList(model, kept))}`,
    ]);
  const held = new Set(rowsAndFamilies(model, hold, 'hold'));
  return new Set(named.filter((row) => !constraints[row].keep && !held.has(row)));
}

async function refuseHeldConflict(model: Model, movable: ReadonlySet<number>, run: Run): Promise<never> {
  const system = withoutRows(systemOf(model), movable);
  const analysis = await answer({ system, roundingTolerance: 0 }, run);
  const names = analysis.kind === 'empty' ? `: ${plainText(nameList(model, analysis.conflict.rows))}` : '';
  refuse('empty', `nothing that may move helps, as the constraints that are held have no solution${names}`, {
    checked: { model, system, analysis },
  });
}

/**
 * A repair near `least` whose equalities the file can hold. Those that it cannot are rounded and pinned, and a further
 * least repair makes up for that: by inequalities if they will do, as these can always be rounded outwards.
 */
async function withWritableEqualities(
  model: Model,
  least: Repair,
  movable: ReadonlySet<number>,
  { deadline }: Run,
): Promise<Repair | undefined> {
  const system = systemOf(model);
  const isEquality = (row: number) => system.rows[row].equality;

  async function rounded(repair: Repair, rounding: ShiftRounding, movesEqualities: boolean) {
    const shifts = new Map<number, Rational>();
    for (const [row, shift] of repair.shifts)
      shifts.set(
        row,
        isWritable(model, row, shift)
          ? shift
          : roundedShift(model, row, shift, isEquality(row) ? rounding : {}),
      );
    const rows = system.rows.map((numbers, row) => {
      const shift = shifts.get(row);
      return shift ? shiftedRow(numbers, shift) : numbers;
    });
    const mayMove = (row: number) =>
      movable.has(row) && (!isEquality(row) || (movesEqualities && !shifts.has(row)));
    const further = await leastRepair({ ...system, rows }, mayMove, deadline);
    for (const [row, shift] of further?.shifts ?? []) shifts.set(row, add(shifts.get(row) ?? ZERO, shift));
    const moved = [...shifts].filter(([, shift]) => !isZero(shift)).sort(([a], [b]) => a - b);
    return further && { shifts: new Map(moved), point: further.point };
  }

  async function bestRounded(repair: Repair, movesEqualities: boolean) {
    const enough = multiply(totalOf(least.shifts), NEAR);
    let best: Repair | undefined;
    for (const rounding of ROUNDINGS) {
      const found = await rounded(repair, rounding, movesEqualities);
      if (found && (!best || compare(totalOf(found.shifts), totalOf(best.shifts)) < 0)) best = found;
      if (best && compare(totalOf(best.shifts), enough) <= 0) break;
    }
    return best;
  }

  let repair: Repair | undefined = least;
  for (let round = 0; repair; round++) {
    if ([...repair.shifts].every(([row, shift]) => !isEquality(row) || isWritable(model, row, shift)))
      return repair;
    if (round === MOST_ROUNDS) break;
    repair = (await bestRounded(repair, false)) ?? (await bestRounded(repair, true));
  }
  return undefined;
}

/** The repair as the file can hold it. Where no nearby one will do, an equality takes as many digits as it needs. */
async function writableRepair(
  model: Model,
  least: Repair,
  movable: ReadonlySet<number>,
  run: Run,
): Promise<Repair> {
  const { shifts, point } = (await withWritableEqualities(model, least, movable, run)) ?? least;
  const written = new Map(shifts);
  const long: number[] = [];
  for (const [row, shift] of shifts) {
    if (isWritable(model, row, shift)) continue;
    if (model.constraints[row].row.equality) long.push(row);
    else written.set(row, roundedShift(model, row, shift));
  }
  const kind = long.some((row) => isIntegerBound(model, row)) ? 'fractional' : 'long';
  if (long.length > 0)
    run.notify('loss', [
      `no rounded repair was found, so a solver may refuse the ${kind} numbers of ${plainText(nameList(model, long))}`,
    ]);
  return { shifts: written, point };
}

/** Whether the format's rewriter shifts right sides. */
function isEditedInPlace({ format }: ValidSource, { rewrite }: Editable): boolean {
  return rewrite !== undefined && !isTable(format);
}

export const repair = operation(async (params: RepairParams, run): Promise<Repaired> => {
  const { source } = params;
  const { model, text } = source;
  if (model.kind === 'points') refuse('bad-input', 'the file lists points, and has no right sides to change');
  const movable = movableRows(params, run);
  run.notify('set-aside', repairNotices(model));
  const least =
    (await leastRepair(systemOf(model), (row) => movable.has(row), run.deadline)) ??
    (await refuseHeldConflict(model, movable, run));

  const editable = await editableOf(source);
  const isInPlace = isEditedInPlace(source, editable);
  if (least.shifts.size === 0 && (isInPlace || params.inPlace))
    return { text, edits: [], least: least.shifts, written: least.shifts };
  if (params.inPlace && !isInPlace)
    refuse(
      'not-rewritable',
      'right sides are changed in place only in .poly, .ine, CPLEX LP and MPS; print the repair as a new file',
    );
  const { shifts, point } = await writableRepair(model, least, movable, run);
  const changes = { shiftBound: shifts };
  const intended = modelAfter(model, changes);
  if (!intended.constraints.every(({ row }) => holdsAt(row, point)))
    throw new Error('A repair lacks its solution');
  const write = isInPlace ? undefined : await loadConverter('poly');
  // Both ways read their text back, and give it only if it has the intended rows.
  const edit = beforeLastMoment(run, () =>
    write ? { text: textOf(run, write(intended)) } : checkedChanges(editable, changes),
  );
  if (!edit) refuse('not-rewritable', 'the repair cannot be written safely in place, so nothing was done');
  return { ...edit, least: least.shifts, written: shifts };
});

/** As `repair --format json` and the library give it. */
export function repairFigures(model: Model, { least, written }: RepairShifts) {
  const figuresOf = (shifts: Repair['shifts']) => ({
    total: toFraction(totalOf(shifts)),
    changes: Array.from(shifts, ([row, shift]) => ({
      index: row + 1,
      name: model.constraints[row].name,
      by: toFraction(writtenChange(model.constraints[row], shift)),
    })),
  });
  return { ...figuresOf(least), written: figuresOf(written) };
}
