import { ZERO, type Rational } from '../../exact/rational';
import type { Constraint, Reading, Relation } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { addConstraint, addTerm, modelOf, noTerms } from '../shared/constraints';
import { uniqueNames } from '../shared/names';
import { integerOf, shortIntegerAt } from '../shared/numbers';
import { OTHER_PARTS } from '../shared/other-parts';
import { attempt, counted, quoted, readingOf } from '../shared/report';
import { withPlainSymbols } from '../shared/scanning';
import { boundName, INFINITY_WORD } from '../shared/variables';
import { arranged, withoutNumbering, withRightSideLast, type Arranger } from './arrangement';
import { looksNumeric, relationOf, textOf } from './cells';
import { fittedTo, withColumnForRightSides } from './coefficients-alone';
import { notationOf, numberInCell, type Notation } from './decimals';
import { cellsIn } from './delimiters';
import { noteUnmarkedRightSide, reportDoubts } from './doubts';
import type { RightSideColumn } from './headings';
import { layoutOf, type Layout } from './layout';
import { refuseCutShort, reportPointDoubts } from './points';
import {
  cellSpansOf,
  firstFilled,
  spanOfCell,
  spanOfRecord,
  spanOver,
  type Source,
  type TableRecord,
} from './records';
import type { RightSides } from './right-sides';
import { lacksDelimiters, looksLikeMatrix, withTabsForSpaces } from './spaces';

interface Table {
  readonly source: Source;
  readonly layout: Layout;
  readonly notation: Notation;
  readonly report: Report;
}

function variablesOf({ source, layout: { header, coefficients } }: Table): string[] {
  const given = coefficients.map((column, index) => {
    const heading = textOf(header?.cells[column] ?? '');
    // NumPy writes a header as a comment.
    return index === 0 && header?.cells[column] === heading ? heading.replace(/^#\s+/, '') : heading;
  });
  const seen = new Set<string>();
  given.forEach((name, index) => {
    if (header && name !== '' && seen.has(name)) {
      refuse(spanOfCell(source, header, coefficients[index]), `Two columns are headed ${quoted(name)}.`);
    }
    seen.add(name);
  });
  const wanted = given.map((name, index) => (name === '' ? `x${index + 1}` : name));
  return uniqueNames(wanted, (index) => given[index] !== '');
}

function* numberCells({ body, coefficients, right, sides }: Layout): Generator<string> {
  for (const { cells } of body) {
    yield* cells.slice(Math.min(coefficients.at(0) ?? right, sides[0].column), right + 1);
  }
}

function relationIn({ source, layout }: Table, record: TableRecord, side: RightSideColumn): Relation {
  const { comparison } = layout;
  const cell = comparison === undefined ? '' : (record.cells[comparison] ?? '');
  const relation = cell === '' ? side.relation : relationOf(cell);
  if (relation) return relation;
  const cause = /^'?[<>]$/.test(cell) ? 'Strict comparisons are not supported. ' : '';
  refuse(
    spanOfCell(source, record, comparison ?? 0),
    `${cause}Expected '<=', '>=' or '=', found ${quoted(cell)}.`,
  );
}

function checkShape({ source, layout, report }: Table, record: TableRecord): void {
  const { right, comparison, header, sides } = layout;
  const { cells } = record;
  const isNote = (cell: string, column: number) =>
    cell === '' ||
    (!looksNumeric(cell) && (comparison !== undefined || column < (header?.cells.length ?? 0)));
  const isTooLong =
    cells.length > right + 1 && cells.some((cell, column) => column > right && !isNote(cell, column));
  if (isTooLong || record.width <= right) {
    const cause = isTooLong && source.delimiter === ',' ? ' A number with a comma in it needs quotes.' : '';
    const count = counted(isTooLong ? cells.length : record.width, 'cells');
    refuse(
      spanOfRecord(source, record),
      `This row has ${count}, but the right side is in column ${right + 1}.${cause}`,
    );
  }
  if (sides.some(({ column }) => (cells[column] ?? '') !== '')) return;
  const span = spanOfRecord(source, record);
  if (comparison === undefined || (cells[comparison] ?? '') === '') {
    refuse(span, `This row has no right side in column ${right + 1}. Write 0 if that is meant.`, 'ambiguous');
  }
  report.warn(span, 'The right side of this row is empty, and is read as 0.');
}

/** An end of a range may be left open, by an empty cell or an infinity. */
function sidesIn({ sides }: Layout, { cells }: TableRecord): readonly RightSideColumn[] {
  if (sides.length === 1) return sides;
  return sides.filter(({ column, relation }) => {
    const cell = withPlainSymbols(cells[column] ?? '');
    const isOpen = INFINITY_WORD.test(cell) && relation === (cell.startsWith('-') ? '>=' : '<=');
    return cell !== '' && !isOpen;
  });
}

function addRow(table: Table, record: TableRecord, constraints: Constraint[], givenRight?: Rational): void {
  const { source, layout, notation, report } = table;
  checkShape(table, record);
  const spans = cellSpansOf(source, record);
  const valueIn = (column: number): Rational => {
    const cell = record.cells[column] ?? '';
    if (cell === '') return ZERO;
    const short = shortIntegerAt(cell, 0, cell.length);
    return short === undefined ? numberInCell(cell, spans[column], notation, report) : integerOf(short);
  };
  const terms = noTerms();
  layout.coefficients.forEach((column, variable) => {
    const value = valueIn(column);
    if (value.num !== 0n) addTerm(terms, variable, value);
  });
  const label = layout.label === undefined ? '' : textOf(record.cells[layout.label] ?? '');
  const span = spanOver(spans.slice(firstFilled(record), layout.right + 1));
  const sides = sidesIn(layout, record);
  for (const side of sides) {
    const relation = relationIn(table, record, side);
    const name = sides.length > 1 ? boundName(label, relation) : label;
    const right = givenRight ?? valueIn(side.column);
    addConstraint(constraints, { span, terms, relation, right, label: label === '' ? undefined : name });
  }
}

function readArranged(text: string, arrange: Arranger, rightSides?: RightSides): Reading {
  return readingOf((report) => {
    if (rightSides?.areForPoints) refuseCutShort(text);
    const written = arranged(cellsIn(text), arrange);
    const { source, records } = rightSides ? withColumnForRightSides(written, rightSides) : written;
    const found = layoutOf(source, records);
    const layout = rightSides ? fittedTo(rightSides, source, found) : found;
    (rightSides?.areForPoints ? reportPointDoubts : reportDoubts)(source, layout, report);
    if (rightSides) for (const told of rightSides.notices) report.add(told);
    else noteUnmarkedRightSide(source, layout, report);

    const table = { source, layout, notation: notationOf(numberCells(layout), source.delimiter), report };
    const variables = variablesOf(table);
    const constraints: Constraint[] = [];
    layout.body.forEach((record, row) =>
      attempt(report, () =>
        addRow(table, record, constraints, rightSides && (rightSides.values[row] ?? ZERO)),
      ),
    );
    const span = layout.objective && spanOfRecord(source, layout.objective);
    if (span)
      report.inform(span, 'The objective is set aside: only the constraints are analysed.', 'set-aside');
    const otherParts = span ? [{ ...OTHER_PARTS.objectiveRows, span }] : [];
    return { model: { ...modelOf(variables, constraints), otherParts } };
  });
}

/** Where the order that the headings suggest fails, the usual one may still hold. */
function readDelimited(text: string, rightSides?: RightSides): Reading {
  let isMoved = false;
  const first = readArranged(
    text,
    (records) => {
      const moved = rightSides ? undefined : withRightSideLast(records);
      isMoved = moved !== undefined;
      return moved ?? withoutNumbering(records);
    },
    rightSides,
  );
  return first.model || !isMoved ? first : readArranged(text, () => undefined);
}

function isPastLimit({ problems }: Reading): boolean {
  return problems.some(({ code }) => code === 'limit');
}

/** A table with a constraint in each row, or with only its coefficients if the right sides are given. */
export function readTable(text: string, rightSides?: RightSides): Reading {
  const readSpaced = () => readDelimited(withTabsForSpaces(text), rightSides);
  const isMatrix = looksLikeMatrix(text.replace(/(?<=\d[ \t]+)[<>=≤≥]+(?=[ \t])/g, '0'));
  if (isMatrix && lacksDelimiters(text)) return readSpaced();
  const usual = readDelimited(text, rightSides);
  if (usual.model || !isMatrix || isPastLimit(usual)) return usual;
  const spaced = readSpaced();
  return spaced.model ? spaced : usual;
}
