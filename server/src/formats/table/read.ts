import { isLong } from '../../exact/integer';
import { ZERO, type Rational } from '../../exact/rational';
import type { Constraint, Group, Model, Reading, Relation } from '../../model/model';
import { hasError, refuse, type Report } from '../../model/report';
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
import { chosenColumns, type Selection } from './columns';
import { withoutCountLine } from './count-line';
import { tableRewriter } from './rewrite';
import { hasDecimalPoints, notationOf, numberInCell, type Notation } from './decimals';
import { cellsIn } from './delimiters';
import { noteKeys, noteUnmarkedRightSide, reportDoubts } from './doubts';
import type { RightSideColumn } from './headings';
import { layoutOf, type Layout } from './layout';
import { PlainRows } from './plain-rows';
import { asPoints, FOR_POINTS, listsVertices, refuseCutShort, reportPointDoubts } from './points';
import {
  cellSpansOf,
  firstFilled,
  spanOfCell,
  spanOfRecord,
  spanOver,
  textIn,
  type Source,
  type TableRecord,
} from './records';
import type { RightSides } from './right-sides';
import {
  hasComparisonSign,
  hasSpacedRows,
  lacksDelimiters,
  looksLikeMatrix,
  withTabsForSpaces,
} from './spaces';

interface Table {
  readonly source: Source;
  readonly layout: Layout;
  readonly notation: Notation;
  readonly report: Report;
  readonly plainRows?: PlainRows;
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
  const first = Math.min(coefficients.at(0) ?? right, sides[0].column);
  let last = '';
  for (const { cells } of body) {
    for (let column = first; column <= right && column < cells.length; column++)
      if (cells[column] !== last) yield (last = cells[column]);
  }
}

function relationIn({ source, layout }: Table, record: TableRecord, side: RightSideColumn): Relation {
  const { comparison } = layout;
  const cell = comparison === undefined ? '' : textIn(source, record, comparison);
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
  const { source, layout, notation, report, plainRows } = table;
  checkShape(table, record);
  const label = layout.label === undefined ? '' : textOf(textIn(source, record, layout.label));
  const plainSpan = plainRows?.scan(record);
  if (plainRows && plainSpan) {
    const relation = relationIn(table, record, layout.sides[0]);
    const stated = { span: plainSpan, terms: noTerms(), relation, right: ZERO, label: label || undefined };
    addConstraint(constraints, stated, () => plainRows.row(relation, givenRight));
    return;
  }
  const spans = cellSpansOf(source, record);
  const valueIn = (column: number): Rational => {
    const cell = textIn(source, record, column, spans);
    if (cell === '') return ZERO;
    const short = shortIntegerAt(cell, 0, cell.length);
    return short === undefined ? numberInCell(cell, spans[column], notation, report) : integerOf(short);
  };
  const terms = noTerms();
  layout.coefficients.forEach((column, variable) => {
    const value = valueIn(column);
    if (value.num !== 0n) addTerm(terms, variable, value);
  });
  const span = spanOver(spans.slice(firstFilled(record), layout.right + 1));
  const sides = sidesIn(layout, record);
  for (const side of sides) {
    const relation = relationIn(table, record, side);
    const name = sides.length > 1 ? boundName(label, relation) : label;
    const right = givenRight ?? valueIn(side.column);
    addConstraint(constraints, { span, terms, relation, right, label: label === '' ? undefined : name });
  }
}

interface Options {
  readonly rightSides?: RightSides;
  readonly selection: Selection;
  readonly takesShortcuts: boolean;
}

/** Each group names its rows as a file of its own would. */
function inGroups(
  variables: string[],
  constraints: Constraint[],
  keys: readonly (readonly string[])[],
  headings: readonly string[],
): Model {
  const groups = new Map<string, Group & { rows: number[] }>();
  keys.forEach((values, row) => {
    const id = JSON.stringify(values);
    if (!groups.has(id))
      groups.set(id, { key: Object.fromEntries(headings.map((name, k) => [name, values[k]])), rows: [] });
    groups.get(id)?.rows.push(row);
  });
  for (const { rows } of groups.values()) {
    const own = rows.map((row, k) =>
      constraints[row].labelled ? constraints[row] : { ...constraints[row], name: `c${k + 1}` },
    );
    modelOf(variables, own).constraints.forEach((named, k) => (constraints[rows[k]] = named));
  }
  return { ...modelOf(variables, []), constraints, groups: [...groups.values()] };
}

function readArranged(
  text: string,
  arrange: Arranger,
  { rightSides, selection, takesShortcuts }: Options,
): Reading {
  return readingOf((report) => {
    if (rightSides?.areForPoints) refuseCutShort(text);
    const cells = cellsIn(text, takesShortcuts);
    const choosesColumns = rightSides?.areForPoints || selection.columns || selection.groupBy;
    const chosen = choosesColumns
      ? chosenColumns(
          cells,
          selection,
          { lacksRight: rightSides !== undefined, listsVertices: listsVertices(text) },
          report,
        )
      : undefined;
    const written = arranged(
      arranged(cells, () => chosen),
      arrange,
    );
    const { source, records } = rightSides ? withColumnForRightSides(written, rightSides) : written;
    const found = layoutOf(source, records);
    const layout = rightSides ? fittedTo(rightSides, source, found) : found;
    (rightSides?.areForPoints ? reportPointDoubts : reportDoubts)(source, layout, report);
    if (rightSides) for (const told of rightSides.notices) report.add(told);
    else noteUnmarkedRightSide(source, layout, report);
    if (!selection.groupBy && !rightSides?.areForPoints) noteKeys(source, layout, report);

    const notation = notationOf(numberCells(layout), source.delimiter);
    const isPlain =
      source.takesShortcuts &&
      hasDecimalPoints(notation) &&
      layout.sides.length === 1 &&
      layout.coefficients.length > 0 &&
      !rightSides?.values.some(({ den }) => isLong(den));
    const plainRows = isPlain ? new PlainRows(source, layout, !rightSides) : undefined;
    const table = { source, layout, notation, report, plainRows };
    const variables = variablesOf(table);
    const constraints: Constraint[] = [];
    const recordOf: TableRecord[] = [];
    layout.body.forEach((record, row) => {
      attempt(report, () =>
        addRow(table, record, constraints, rightSides && (rightSides.values[row] ?? ZERO)),
      );
      while (recordOf.length < constraints.length) recordOf.push(record);
    });
    const span = layout.objective && spanOfRecord(source, layout.objective);
    if (span)
      report.inform(span, 'The objective is set aside: only the constraints are analysed.', 'set-aside');
    const otherParts = span ? [{ ...OTHER_PARTS.objectiveRows, span }] : [];
    const keys = selection.groupBy && chosen && recordOf.map(({ start }) => chosen.keyAt(start));
    const named = keys
      ? inGroups(variables, constraints, keys, selection.groupBy ?? [])
      : modelOf(variables, constraints);
    const { comparison } = layout;
    const hasFixedRelations = comparison === undefined || layout.sides.length > 1;
    const hasHeadings =
      rightSides?.areForPoints && layout.coefficients.some((column) => layout.header?.cells[column]);
    const model = { ...named, otherParts, hasFixedRelations, hasHeadings };
    // Rows cannot go from a table whose right sides stay in another file.
    const isEditable = !rightSides || rightSides.areForPoints;
    return { model, rewrite: isEditable ? tableRewriter(source, model, recordOf, comparison) : undefined };
  });
}

/** Where the order that the headings suggest fails, the usual one may still hold. */
function readDelimited(text: string, options: Options): Reading {
  let isMoved = false;
  const first = readArranged(
    text,
    (records) => {
      const moved = options.rightSides ? undefined : withRightSideLast(records);
      isMoved = moved !== undefined;
      return moved ?? withoutNumbering(records);
    },
    options,
  );
  return first.model || !isMoved ? first : readArranged(text, () => undefined, options);
}

function isPastLimit({ problems }: Reading): boolean {
  return problems.some(({ code }) => code === 'limit');
}

/** A table with a constraint in each row, or with only its coefficients if the right sides are given. Shortcuts change only the speed. */
export function readTable(
  text: string,
  rightSides?: RightSides,
  selection: Selection = {},
  takesShortcuts = true,
): Reading {
  if (!rightSides && listsVertices(text)) return asPoints(readTable(text, FOR_POINTS, selection));
  const options = { rightSides, selection, takesShortcuts };
  if (!rightSides?.areForPoints) return readWithAnyDelimiter(text, options);
  let rest = text;
  const counting = readingOf((report) => ((rest = withoutCountLine(text, report)), {}));
  if (hasError(counting.problems)) return counting;
  const { model, problems, rewrite } = readWithAnyDelimiter(rest, options);
  // A count would be wrong once rows are deleted.
  return {
    model,
    problems: model ? [...counting.problems, ...problems] : problems,
    rewrite: rest === text ? rewrite : undefined,
  };
}

function readWithAnyDelimiter(text: string, options: Options): Reading {
  const readSpaced = () => readDelimited(withTabsForSpaces(text), options);
  const isMatrix = () =>
    looksLikeMatrix(hasComparisonSign(text) ? text.replace(/(?<=\d[ \t]+)[<>=≤≥]+(?=[ \t])/g, '0') : text) ||
    (options.rightSides?.areForPoints === true && hasSpacedRows(text));
  if (lacksDelimiters(text) && isMatrix()) return readSpaced();
  const usual = readDelimited(text, options);
  if (usual.model || isPastLimit(usual) || !isMatrix()) return usual;
  const spaced = readSpaced();
  return spaced.model ? spaced : usual;
}
