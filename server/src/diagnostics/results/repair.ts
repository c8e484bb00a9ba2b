// A repair in words, and as a table of its changes.
import { equals, isZero, rational, subtract, ZERO, type Rational } from '../../exact/rational';
import { disputedRows, type Model } from '../../model/model';
import { scaleAfterShift } from '../../model/spelling';
import { totalOf, type Repair } from '../../polyhedron/elastic';
import { isIntegerBound, writtenChange, writtenEnds } from '../changes/relaxations';
import { nameList } from '../wording/formulas';
import { counted, plainText } from '../wording/phrase';
import { numberStyleOf } from '../wording/readable';
import type { Results } from './tables';

export interface RepairShifts {
  /** The exact least repair. */
  readonly least: Repair['shifts'];
  /** What the text has. It differs where the format cannot spell a number. */
  readonly written: Repair['shifts'];
}

/** What a repair takes no account of, or takes in one of several ways. */
export function repairNotices(model: Model): string[] {
  const notices = model.otherParts
    .filter(({ constrains, loosens }) => constrains || loosens)
    .map(
      ({ description }) =>
        `The ${description} are set aside: the repair is for the linear constraints alone.`,
    );
  if (model.integers.length > 0)
    notices.unshift('Integer variables count as real ones, so there may still be no whole solution.');
  const disputed = disputedRows(model);
  if (disputed.length > 0)
    notices.push(
      `What solvers may ignore or read differently counts as Polymin reads it: ${plainText(nameList(model, disputed))}.`,
    );
  return notices;
}

function isExact({ least, written }: RepairShifts, row: number): boolean {
  return equals(least.get(row) ?? ZERO, written.get(row) ?? ZERO);
}

function sentencesOf(model: Model, repair: RepairShifts): string[] {
  const { text } = numberStyleOf(model);
  const { least, written } = repair;
  if (least.size === 0) return ['The system has a solution, so nothing changes.'];
  const total = totalOf(least);
  const sentences = [
    `The least total change that gives the system a solution is ${text(total)}, in ${counted(least.size, 'constraint')}. This changes the set.`,
  ];
  const inexact = [...least.keys(), ...written.keys()].filter((row) => !isExact(repair, row));
  if (inexact.length === 0) return sentences;
  const cause = inexact.some((row) => isIntegerBound(model, row))
    ? 'An integer variable needs whole bounds'
    : 'The format cannot spell those numbers';
  const excess = subtract(totalOf(written), total);
  const cost = isZero(excess) ? 'has the same total' : `changes ${text(excess)} more`;
  return [...sentences, `${cause}, so the text has a nearby repair that ${cost}.`];
}

function remarkOn(model: Model, repair: RepairShifts, row: number, shift: Rational): string {
  const scale = scaleAfterShift(model, model.constraints[row].row, shift);
  const remarks =
    scale === 1n ? [] : [`both sides multiplied by ${numberStyleOf(model).text(rational(scale))}`];
  if (!repair.least.has(row)) remarks.unshift('makes up for rounding');
  else if (!isExact(repair, row))
    remarks.unshift(isIntegerBound(model, row) ? 'rounded to a whole number' : 'rounded');
  if (model.constraints[row].constantSide === 'neither')
    remarks.unshift('added on the right or taken from the left');
  return remarks.join(', ');
}

/** `model` is the one before the repair. */
export function repairResults(model: Model, repair: RepairShifts): Results {
  const rows = Array.from(repair.written, ([row, shift]) => {
    const constraint = model.constraints[row];
    const numbers = [...(writtenEnds(constraint, shift) ?? ['', '']), writtenChange(constraint, shift)];
    return { constraint: row, cells: [constraint.name, ...numbers, remarkOn(model, repair, row, shift)] };
  });
  const headings = ['Constraint', 'From', 'To', 'Change', 'Remark'];
  const isFilled = headings.map((_, k) => k === 0 || rows.some(({ cells }) => cells[k] !== ''));
  const table = {
    title: 'Changes',
    headings: headings.filter((_, k) => isFilled[k]),
    rows: rows.map((row) => ({ ...row, cells: row.cells.filter((_, k) => isFilled[k]) })),
  };
  return { sentences: sentencesOf(model, repair), tables: [table] };
}
