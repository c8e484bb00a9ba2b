// A repair in words, and as a table of its changes.
import { equals, isZero, rational, subtract, ZERO, type Rational } from '../../exact/rational';
import { disputedRows, type Model } from '../../model/model';
import { scaleAfterShift } from '../../model/spelling';
import { totalOf, type Repair } from '../../polyhedron/elastic';
import { writtenChange, writtenSide } from '../changes/relaxations';
import { nameList } from '../wording/formulas';
import { counted, plainText } from '../wording/phrase';
import { numberStyleOf, type NumberStyle } from '../wording/readable';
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

function sentencesOf({ text }: NumberStyle, repair: RepairShifts): string[] {
  const { least, written } = repair;
  if (least.size === 0) return ['The system has a solution, so nothing changes.'];
  const total = totalOf(least);
  const sentences = [
    `The least total change that gives the system a solution is ${text(total)}, in ${counted(least.size, 'constraint')}. This changes the set.`,
  ];
  if ([...least.keys(), ...written.keys()].every((row) => isExact(repair, row))) return sentences;
  const excess = subtract(totalOf(written), total);
  const cost = isZero(excess) ? 'has the same total' : `changes ${text(excess)} more`;
  return [
    ...sentences,
    `The format cannot spell those numbers, so the text has a nearby repair that ${cost}.`,
  ];
}

function remarkOn(model: Model, repair: RepairShifts, row: number, shift: Rational): string {
  const scale = scaleAfterShift(model, model.constraints[row].row, shift);
  const remarks =
    scale === 1n ? [] : [`both sides multiplied by ${numberStyleOf(model).text(rational(scale))}`];
  if (!repair.least.has(row)) remarks.unshift('makes up for rounding');
  else if (!isExact(repair, row)) remarks.unshift('rounded');
  return remarks.join(', ');
}

/** `model` is the one before the repair. */
export function repairResults(model: Model, repair: RepairShifts): Results {
  const rows = Array.from(repair.written, ([row, shift]) => {
    const constraint = model.constraints[row];
    const numbers = [
      writtenSide(constraint, ZERO),
      writtenSide(constraint, shift),
      writtenChange(constraint, shift),
    ];
    return { constraint: row, cells: [constraint.name, ...numbers, remarkOn(model, repair, row, shift)] };
  });
  const headings = ['Constraint', 'From', 'To', 'Change', 'Remark'];
  const width = headings.length - (rows.some(({ cells }) => cells.at(-1) !== '') ? 0 : 1);
  const table = {
    title: 'Changes',
    headings: headings.slice(0, width),
    rows: rows.map((row) => ({ ...row, cells: row.cells.slice(0, width) })),
  };
  return { sentences: sentencesOf(numberStyleOf(model), repair), tables: [table] };
}
