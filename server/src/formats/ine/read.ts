// Reads the files of cddlib and lrs. In a V-representation, a first number above 0 divides the point.
// A keep list that is misspelt or stands among the rows counts, with a warning. So does a bare mark on a line of its
// own among the rows, for the next row.
import type { Span } from '../../base/text';
import { ONE, ZERO } from '../../exact/rational';
import { negatedRow } from '../../exact/row';
import { keepMarksAmong, matchKeepMarks, readKeepMarks, type KeepMark } from '../../model/keep';
import type { Constraint, Model, Objective, OtherPart, Reading } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { addConstraint, normalTerms } from '../shared/constraints';
import { numberedVariables } from '../shared/names';
import { numberOf } from '../shared/numbers';
import { OTHER_PARTS } from '../shared/other-parts';
import { counted, objectiveIfReadable, quoted, readingOf } from '../shared/report';
import { withPlainSymbols, wordAt, type Word } from '../shared/scanning';
import { boundName } from '../shared/variables';
import { LONG_LINEARITY, LONGEST_LINE } from './lengths';
import { NO_ROWS_MARK, readMatrix, readSize, type Matrix } from './matrix';
import { readOptionsAfter, readOptionsBefore, startsNumber, type Option, type Options } from './options';
import { rewriteIne } from './rewrite';
import { noteCommentedOptions, rowOptionOf } from './tool-options';

function rowsNamed(numbers: readonly Word[], rowCount: number): number[] {
  return numbers.map((word) => {
    const row = Number(word.text) - 1;
    if (row < 0 || row >= rowCount) {
      refuse(
        word,
        `There is no row ${quoted(word.text)}: the file has ${counted(rowCount, 'rows')}, numbered from 1.`,
      );
    }
    return row;
  });
}

function namesIn(comment: string): string[] {
  try {
    const names = JSON.parse(`[${comment.trim().split(/\s+/).join()}]`) as unknown[];
    return names.filter((name): name is string => typeof name === 'string' && name !== '');
  } catch {
    return [];
  }
}

function variablesNamed(
  source: string,
  comments: readonly Word[],
  count: number,
  report: Report,
): string[] | undefined {
  if (comments.length === 0) return undefined;
  const names = comments.flatMap(({ start, end }) => namesIn(source.slice(start, end)));
  if (names.length === count && new Set(names).size === count) return names;
  const message = `Expected ${counted(count, 'names')}, all different and in double quotes. The variables are numbered instead.`;
  report.warn(comments[0], message, 'set-aside');
  return undefined;
}

function addNonnegativeRows(constraints: Constraint[], variables: readonly string[], span: Word): void {
  variables.forEach((variable, column) => {
    const terms = { columns: [column], values: [ONE] };
    addConstraint(constraints, { span, terms, relation: '>=', right: ZERO, name: boundName(variable, '>=') });
  });
}

function hasOnlyStandIn(text: string, options: Options, { constraints }: Matrix): boolean {
  if (
    constraints.length !== 1 ||
    options.points ||
    options.nonnegative ||
    options.linearity ||
    options.keeps.length > 0
  )
    return false;
  const { columns, bound } = constraints[0].row;
  const isMarked = options.comments.some(({ start, end }) => text.slice(start, end).trim() === NO_ROWS_MARK);
  return isMarked && columns.length === 0 && bound > 0n;
}

/** The row `w + x·y ≥ 0` as one of the polar cone, in which w has a column of its own. */
function asGenerator(constraint: Constraint): Constraint {
  const { row, span } = constraint;
  if (row.bound < 0n) refuse(span, 'In a V-representation a point starts with 1, and a ray or line with 0.');
  const columns = row.columns.map((column) => column + 1);
  if (row.bound === 0n) return { ...constraint, row: { ...row, columns } };
  return {
    ...constraint,
    row: { ...row, columns: [0, ...columns], coefficients: [-row.bound, ...row.coefficients], bound: 0n },
  };
}

/** An H-representation or a V-representation in the format of cddlib and lrs. */
export function readIne(source: string): Reading {
  return readingOf((report) => {
    const text = withPlainSymbols(source);
    const options: Options = {
      keeps: [],
      variables: [],
      comments: [],
      rowReferences: [],
      objectives: [],
      words: [],
    };
    const begin = readOptionsBefore(text, options, report);
    const size = readSize(text, begin);
    const matrix = readMatrix(text, size, report);
    readOptionsAfter(text, matrix.endWord.end, options, report);
    if (!options.points) noteCommentedOptions(text, options.comments, begin, report);
    const { objectives, otherParts } = objectivesOf(text, options, { begin, columns: size.columns }, report);
    const rowOption = rowOptionOf(text, options, begin, report);
    const { linearity } = options;
    if (linearity && linearity.end - linearity.start > LONGEST_LINE)
      report.inform(linearity.keyword, LONG_LINEARITY);

    const names = variablesNamed(source, options.variables, size.columns - 1, report);
    const variables = names ?? numberedVariables(size.columns - 1);
    if (options.points && options.nonnegative)
      refuse(options.nonnegative, "'nonnegative' has no meaning for points.");
    const written = hasOnlyStandIn(text, options, matrix) ? [] : matrix.constraints;
    const constraints = options.points ? written.map(asGenerator) : [...written];
    const equalities = new Set(rowsNamed(options.linearity?.numbers.slice(1) ?? [], constraints.length));
    for (const index of equalities) {
      if (options.points && constraints[index].row.columns[0] === 0) {
        refuse(
          constraints[index].span,
          "'linearity' names this point, but only a row that starts with 0 can be a line.",
          'unsupported',
        );
      }
      const row = { ...negatedRow(constraints[index].row), equality: true };
      constraints[index] = { ...constraints[index], relation: '=', row };
    }
    if (options.nonnegative) addNonnegativeRows(constraints, variables, options.nonnegative);
    if (options.nonnegative && equalities.size > 0) {
      const message = "Both options count here, but lrs drops 'linearity' when it is given 'nonnegative'.";
      report.inform(options.nonnegative, message);
    }
    const listed = options.keeps.flatMap(({ numbers }) => rowsNamed(numbers, constraints.length));
    const { rows, lists } = readMarks(text, options, matrix, report);
    options.keeps.push(...lists);
    const meant = lists.flatMap(({ numbers }) => numbers.map((word) => Number(word.text) - 1));
    for (const index of [...listed, ...rows, ...meant]) {
      if (index in constraints) constraints[index] = { ...constraints[index], keep: true };
    }

    const needsDecimals = size.type.text.toLowerCase() === 'real';
    const model = {
      variables,
      constraints: rowOption ? constraints.map((constraint) => ({ ...constraint, keep: true })) : constraints,
      faces: [],
      objectives,
      integers: [],
      otherParts: rowOption ? [...otherParts, rowOption] : otherParts,
      needsDecimals,
      hasHeadings: options.points && names !== undefined,
      kind: options.points ? ('points' as const) : ('constraints' as const),
    };
    const file = { source, text, options, begin, size, matrix, model };
    return { model, rewrite: (changes) => (rowOption ? undefined : rewriteIne(file, changes)) };
  });
}

// `maximize c0 c1 … cn` or `minimize` after `end`, for the objective c0 + c·x.

function readObjective(text: string, keyword: Word, columns: number): Objective {
  const words: Word[] = [];
  for (let word = wordAt(text, keyword.end); startsNumber(word); word = wordAt(text, word.end))
    words.push(word);
  const span = { start: keyword.start, end: (words.at(-1) ?? keyword).end };
  if (words.length !== columns)
    refuse(span, `It needs ${counted(columns, 'numbers')}, the constant first, but has ${words.length}.`);
  const [constant, ...values] = words.map(numberOf);
  const terms = normalTerms({ columns: [...values.keys()], values }, span);
  return { sense: /^max/i.test(keyword.text) ? 'maximize' : 'minimize', span, ...terms, constant };
}

/** The last objective after `end` counts.  */
export function objectivesOf(
  text: string,
  options: Options,
  { begin, columns }: { begin: Span; columns: number },
  report: Report,
): Pick<Model, 'objectives' | 'otherParts'> {
  const last = options.objectives.at(-1);
  const keyword = last && !options.points && last.start > begin.start ? last : undefined;
  const spare = options.objectives.filter((word) => word !== keyword);
  for (const word of spare) report.inform(word, OTHER_PARTS.spareObjectives.objectiveNotice, 'set-aside');
  const otherParts: OtherPart[] = spare
    .slice(0, 1)
    .map(({ start, end }) => ({ ...OTHER_PARTS.spareObjectives, span: { start, end } }));

  if (!keyword) return { objectives: [], otherParts };
  const addUnread = (span: Span) => otherParts.push({ ...OTHER_PARTS.unreadObjective, span });
  const objectives = objectiveIfReadable(report, () => readObjective(text, keyword, columns), addUnread);
  if (objectives.length > 0 && keyword.text !== objectives[0].sense) {
    const message = `${quoted(keyword.text)} counts here, but lrs knows only '${objectives[0].sense}'.`;
    report.inform(keyword, message);
  }
  return { objectives, otherParts };
}

// The marks other than a well-written `* polymin: keep 1 4`, which is an option.

const ADVICE = "Write '* polymin: keep' and the numbers of the rows, before 'begin'.";

/** The row numbers that end a mark, as an option that a rewrite renumbers. */
function listIn(text: string, { comment }: KeepMark): Option | undefined {
  const head = /^\D*(?=\d[\d\s,]*$)/.exec(text.slice(comment.start, comment.end))?.[0];
  if (head === undefined) return undefined;
  const keyword = { start: comment.start, end: comment.start + head.length, text: head };
  const numbers = Array.from(text.slice(keyword.end, comment.end).matchAll(/\d+/g), (match) => {
    const start = keyword.end + match.index;
    return { start, end: start + match[0].length, text: match[0] };
  });
  return { keyword, numbers, start: comment.start, end: numbers[numbers.length - 1].end };
}

/** The rows that marks among them are about, and the lists that are misspelt or stand among the rows. */
export function readMarks(text: string, options: Options, matrix: Matrix, report: Report) {
  const among = keepMarksAmong(text, matrix.comments);
  const outside = keepMarksAmong(text, options.comments).filter(({ reachesNext }) => reachesNext);
  const spans = among.length > 0 ? matrix.constraints.map(({ span }) => span) : [];
  const { unused } = matchKeepMarks(spans, among);
  const lists: Option[] = [];
  const inPlace = new Set(among);
  for (const mark of [...outside, ...unused]) {
    const list = mark.reachesNext && listIn(text, mark);
    if (list) {
      lists.push(list);
      inPlace.delete(mark);
    }
    const doubt = list ? 'This list is misspelt or misplaced, but counts.' : 'This mark names no rows.';
    if (!inPlace.has(mark)) report.warn(mark.comment, `${doubt} ${ADVICE}`, 'unused-keep');
  }
  const { kept, problems } = readKeepMarks(text, spans, [...inPlace]);
  for (const problem of problems) report.add(problem);
  return { rows: kept.flatMap((isKept, row) => (isKept ? [row] : [])), lists };
}
