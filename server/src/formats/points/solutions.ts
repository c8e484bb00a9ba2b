// Points whose values go by name: `x=1, y=2`, and the solution files of HiGHS, CBC and Gurobi.
import type { GivenPoint, Precision } from '../../model/given-points';
import { refuse, type Report } from '../../model/report';
import { looksLikeArrays } from '../arrays/detect';
import { refuseComma } from '../shared/numbers';
import { counted, quoted } from '../shared/report';
import { linesOf, spanOf, trimmed, withPlainSymbols, type Word } from '../shared/scanning';
import { looksNumeric } from '../table/cells';
import { precisionShownBy, type Assignment, type Matcher } from './matching';

type Reader = (lines: readonly Word[], matcher: Matcher, report: Report) => GivenPoint[];

const DOUBLES: Precision = { significantDigits: 16, resolution: 1e-13 };
const HIGHS_PRETTY: Precision = { significantDigits: 6, resolution: 1e-13 };
const CBC: Precision = { significantDigits: 8, resolution: 1e-8 };

/** The groups `name` and `value` of a pattern with the flag `d`. */
function assignmentOf(line: Word, { indices }: RegExpExecArray): Assignment {
  const [name, value] = ['name', 'value'].map((group) => {
    const [start, end] = indices?.groups?.[group] ?? [0, 0];
    return { start: line.start + start, end: line.start + end, text: line.text.slice(start, end) };
  });
  return { name, value };
}

function assignmentIn(line: Word, pattern: RegExp, expected = 'a variable and its value'): Assignment {
  return assignmentOf(line, pattern.exec(line.text) ?? refuse(line, `Expected ${expected}.`));
}

function noteStatus(report: Report, line: Word | undefined, status = line?.text): void {
  if (line && status && !/^optimal/i.test(status))
    report.inform(line, `The solver's status is ${quoted(status)}, so its point may be no solution.`);
}

const NO_VALUES = 'The solver found no point, so this file holds no values.';
const RAW_HEADING = /^#\s*Columns\s+(-?\d+)(\s+partial)?/;
const RAW_LINE = /^(?<name>.*\S)\s+(?<value>\S+)$/d;
const SPARSE_LINE = /^(?<name>.*\S)\s+(?<value>\S+)\s+\d+$/d;

/** A count that is not positive marks the sparse style. A file of improving solutions has several points. */
const readHighsRaw: Reader = (lines, matcher, report) => {
  const points: GivenPoint[] = [];
  for (const [k, line] of lines.entries()) {
    if (/^#\s*Dual solution/.test(line.text)) break;
    if (line.text === 'Model status') noteStatus(report, lines.at(k + 1));
    const heading = RAW_HEADING.exec(line.text);
    if (!heading) continue;
    const [count, isSparse] = [Math.abs(Number(heading[1])), Number(heading[1]) <= 0];
    const listed = lines.slice(k + 1, k + 1 + count);
    if (listed.length < count || listed.some(({ text }) => text.startsWith('# ')))
      refuse(line, `This line announces ${counted(count, 'values')}, but fewer follow.`);
    const assignments = listed.map((entry) => assignmentIn(entry, isSparse ? SPARSE_LINE : RAW_LINE));
    const coordinates = matcher.coordinatesOf(assignments, line, isSparse && !heading[2]);
    points.push({ coordinates, precision: DOUBLES });
  }
  return points.length > 0 ? points : refuse(lines[0], NO_VALUES);
};

/** Index, perhaps a status, both bounds, the value, perhaps a dual value and a type, and the name. */
const PRETTY_LINE =
  /^\d+\s+(?:[A-Z]{2}\s+)?\S+\s+\S+\s+(?<value>-?\d\S*)\s+(?:-?\d\S*\s+)?(?:(?:Continuous|Integer|Semi-conts|Semi-int|ImpliedInt)\s+)?(?<name>\S.*)$/d;

const readHighsPretty: Reader = (lines, matcher, report) => {
  const start = lines.findIndex(({ text }) => text === 'Columns');
  const end = lines.findIndex(({ text }) => text === 'Rows');
  const listed = lines.slice(start + 2, end < 0 ? undefined : end);
  if (!listed.some(({ text }) => PRETTY_LINE.test(text))) refuse(lines[start], NO_VALUES);
  const status = lines.findLast(({ text }) => text.startsWith('Model status:'));
  noteStatus(report, status, status?.text.replace(/.*:\s*/, ''));
  const assignments = listed.map((line) => assignmentIn(line, PRETTY_LINE));
  return [{ coordinates: matcher.coordinatesOf(assignments, lines[start]), precision: HIGHS_PRETTY }];
};

const CBC_HEADING = /^(\w[^#=]*?)\s+-\s+objective\s+value\s/;
/** `**` marks a value outside its bounds. The last number is the dual value. */
const CBC_LINE = /^(?:\*\*\s*)?\d+\s+(?<name>\S|\S.*?\S)\s+(?<value>\S+)\s+\S+$/d;

/** Tells CBC's rows from its variables by name, and refuses a value that may belong to either. */
function withoutRows(entries: readonly (Assignment & { index: number })[], matcher: Matcher): Assignment[] {
  const { constraints, variables } = matcher.model;
  const names = constraints.map(({ name, role }) =>
    role === 'bound' ? [] : [name, name.replace(/_[a-z]+$/, '')],
  );
  const rows = new Set(names.flat());
  const columns = entries.map(({ name }) => matcher.columnOf(name.text));
  const listsAll = entries.length === variables.length && columns.every((column, k) => column === k);
  const found = entries.findIndex(
    ({ name: { text }, index }, k) =>
      listsAll || !rows.has(text) || (columns[k] === index && !names.at(index)?.includes(text)),
  );
  const start = found < 0 ? entries.length : found;
  const doubtful = entries
    .slice(columns.slice(0, start).lastIndexOf(undefined) + 1, start)
    .find(({ value }) => Number(value.text) !== 0)?.name;
  if (doubtful) {
    const message = `${quoted(doubtful.text)} names both a constraint and a variable, and this line may be about either. Have CBC write the file with 'printingOptions all'.`;
    refuse(doubtful, message, 'ambiguous');
  }
  return entries.slice(start);
}

/** Rows may come before the variables, with nothing between them. Both are numbered from 0, and may omit zeros. */
const readCbc: Reader = ([heading, ...lines], matcher, report) => {
  noteStatus(report, heading, CBC_HEADING.exec(heading.text)?.[1]);
  const entries = lines.map((line) => ({
    ...assignmentIn(line, CBC_LINE, 'a number, a name, a value and a dual value'),
    index: Number(/\d+/.exec(line.text)),
  }));
  const restart = entries.findIndex(({ index }, k) => k > 0 && index <= entries[k - 1].index);
  const assignments = restart < 0 ? withoutRows(entries, matcher) : entries.slice(restart);
  return [{ coordinates: matcher.coordinatesOf(assignments, heading, true), precision: CBC }];
};

const isComment = ({ text }: Word) => /^#(\s|$)/.test(text);
const GUROBI_HEADING = /^#\s*(Solution\s+for\s+model|Objective\s+value)/i;
const PAIR = /^"?(?<name>[^"]*?[^\s",;])"?(?:\s*[,;]\s*|\s+)"?(?<value>[-+.\d][^\s";]*)"?$/d;

/** A name and a value on each line: Gurobi's `.sol`, or a table of two columns, perhaps under headings. */
const readPairs: Reader = (lines, matcher) => {
  const listed = lines.filter((line) => !isComment(line));
  const isGurobi = GUROBI_HEADING.test(lines[0].text);
  if (listed.length === 0) refuse(lines[0], NO_VALUES);
  const assignments = listed
    .slice(isGurobi || PAIR.test(listed[0].text) ? 0 : 1)
    .map((line) => assignmentIn(line, isGurobi ? RAW_LINE : PAIR));
  const precision = isGurobi ? DOUBLES : precisionShownBy(assignments.map(({ value }) => value.text).join());
  return [{ coordinates: matcher.coordinatesOf(assignments, listed[0]), precision }];
};

const TYPED =
  /(?<name>[^=\s](?:[^=]*[^=\s])?)\s*=\s*(?<value>(?:[-+]\s*)?[^\s,;/=]+(?:\s*\/\s*[^\s,;]+)?)[\s,;]*/dy;

/** `x=1, y=2/3`. A line that starts with a name which the point has already starts the next point. */
const readTyped: Reader = (lines, matcher) => {
  const points: Assignment[][] = [];
  let given = new Set<number | undefined>();
  for (const whole of lines.filter((line) => !isComment(line))) {
    const inner = { start: whole.start + 1, end: whole.end - 1, text: whole.text.slice(1, -1) };
    const line = /^[({].*[)}]$/.test(whole.text) ? trimmed(inner) : whole;
    for (let offset = 0; offset < line.text.length; offset = TYPED.lastIndex) {
      TYPED.lastIndex = offset;
      const rest = { ...line, start: line.start + offset };
      const match = TYPED.exec(line.text) ?? refuse(rest, "Expected a variable and its value, as in 'x=1'.");
      const { name, value } = assignmentOf(line, match);
      const [decimals] = /^,\d+(?=[\s,;]|$)/.exec(line.text.slice(value.end - line.start)) ?? [''];
      if (decimals) refuseComma({ ...value, end: value.end + decimals.length, text: value.text + decimals });
      if (points.length === 0 || (offset === 0 && given.has(matcher.columnOf(name.text)))) {
        points.push([]);
        given = new Set();
      }
      given.add(matcher.columnOf(name.text));
      points.at(-1)?.push({ name, value: { ...value, text: value.text.replace(/\s/g, '') } });
    }
  }
  return points.map((assignments) => ({
    coordinates: matcher.coordinatesOf(assignments, spanOf(assignments.map(({ name }) => name))),
    precision: precisionShownBy(assignments.map(({ value }) => value.text).join()),
  }));
};

const OPENING_LINES = 12;

function readerFor(text: string, opening: readonly Word[], matcher: Matcher): Reader | undefined {
  const has = (pattern: RegExp) => opening.some((line) => pattern.test(line.text));
  if (has(/^#\s*Primal solution values/) || has(RAW_HEADING)) return readHighsRaw;
  if (has(/^Columns$/) && has(/^Index\s+Status\s+Lower\s+Upper\s+Primal/)) return readHighsPretty;
  if (opening.length > 0 && CBC_HEADING.test(opening[0].text)) return readCbc;
  if (opening.length > 0 && GUROBI_HEADING.test(opening[0].text)) return readPairs;
  const listed = opening.filter((line) => !isComment(line));
  if (listed.length === 0 || looksLikeArrays(text)) return undefined;
  if (listed.slice(0, 2).every((line) => /^[^=<>]+=/.test(line.text))) return readTyped;
  const namesVariable = (line: Word) => {
    const name = PAIR.exec(line.text)?.groups?.name;
    return name !== undefined && !looksNumeric(name) && matcher.columnOf(name) !== undefined;
  };
  return listed.some(namesVariable) ? readPairs : undefined;
}

function* trimmedLines(text: string): Generator<Word> {
  for (const line of linesOf(withPlainSymbols(text))) yield trimmed(line);
}

/** Undefined for a text of another kind, such as a table with a point in each row. */
export function namedPoints(matcher: Matcher, text: string, report: Report): GivenPoint[] | undefined {
  const opening: Word[] = [];
  for (const line of trimmedLines(text)) if (opening.push(line) === OPENING_LINES) break;
  return readerFor(text, opening, matcher)?.([...trimmedLines(text)], matcher, report);
}
