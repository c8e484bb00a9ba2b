// From values that go by name or by place to points in a model's variables.
import { withSuggestion, type Span } from '../../base/text';
import { ZERO, type Rational } from '../../exact/rational';
import { vectorOf, type Vector } from '../../exact/vector';
import type { GivenPoint } from '../../model/given-points';
import { lineStartBefore } from '../../model/lines';
import type { Model, PointModel } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { numberOf } from '../shared/numbers';
import { counted, quoted } from '../shared/report';
import { linesOf, type Word } from '../shared/scanning';

export interface Assignment {
  readonly name: Word;
  readonly value: Word;
}

/** Solvers and writers replace the blanks and brackets that their format does not allow in a name. */
const plainName = (name: string) => name.replace(/[\s_,()[\]]+/g, '_').replace(/_$/, '');

export class Matcher {
  private readonly columns: ReadonlyMap<string, number>;
  private plainColumns?: Map<string, number | undefined>;

  constructor(readonly model: Model) {
    this.columns = new Map(model.variables.map((name, column) => [name, column]));
  }

  columnOf(name: string): number | undefined {
    if (this.columns.has(name)) return this.columns.get(name);
    if (!this.plainColumns) {
      const plain = (this.plainColumns = new Map());
      for (const [column, own] of this.model.variables.map(plainName).entries())
        plain.set(own, plain.has(own) ? undefined : column);
    }
    return this.plainColumns.get(plainName(name));
  }

  /** The column of each name. All variables must be among them, unless the format `omitsZeros`. */
  columnsOf(names: readonly Word[], whole: Span, omitsZeros = false): number[] {
    const { variables } = this.model;
    const found = new Set<number>();
    for (const name of names) {
      const column = this.columnOf(name.text);
      if (column === undefined) {
        const suggested = withSuggestion(name.text, variables).replace(/'$/, "'.");
        refuse(name, `The model has no variable ${suggested}`, 'unknown-name');
      }
      if (found.has(column)) refuse(name, `${quoted(name.text)} has a value already.`, 'repeated-name');
      found.add(column);
    }
    const missing = omitsZeros ? [] : variables.filter((_, column) => !found.has(column));
    const others = missing.length > 1 ? ` and ${counted(missing.length - 1, 'more variables')}` : '';
    if (missing.length > 0) refuse(whole, `No value is given for ${quoted(missing[0])}${others}.`);
    return [...found];
  }

  coordinatesOf(assignments: readonly Assignment[], whole: Span, omitsZeros = false): Vector {
    const values = new Array<Rational>(this.model.variables.length).fill(ZERO);
    const names = assignments.map(({ name }) => name);
    this.columnsOf(names, whole, omitsZeros).forEach(
      (column, k) => (values[column] = numberOf(assignments[k].value)),
    );
    return vectorOf(values);
  }
}

/** Whoever writes fractions and no decimals has not rounded. */
export function precisionShownBy(text: string): GivenPoint['precision'] {
  return text.includes('/') && !text.includes('.') ? 'exact' : undefined;
}

/** The headings that the reader found, with their places. */
function headingsOf({ variables, constraints: [{ span }] }: PointModel, text: string): Word[] {
  const opening = text.slice(0, span.start);
  let from = 0;
  return variables.map((name) => {
    const start = opening.indexOf(name, from);
    if (start >= 0) from = start + name.length;
    return { ...(start < 0 ? span : { start, end: from }), text: name };
  });
}

/** A word that is no number, with its subscripts. */
const NAME = /(?<![\w.])[\p{L}_](?:[^-\s,;:=|"'()[\]{}]|-(?=\w))*(?:[[(][^[\]()\r\n]*[\])])?/gu;
const BESIDE_HEADINGS = /^[\s#%*/]*[\s,;|"'()[\]]*$/;

function namesIn(line: Word): Word[] {
  return Array.from(line.text.matchAll(NAME), ({ 0: text, index }) => {
    const start = line.start + index;
    return { start, end: start + text.length, text };
  });
}

/**
 * For a list in which the reader found no headings. A line above it with a name for each column, such as NumPy's
 * comment, heads it all the same. Any other naming of variables that casts doubt on the model's order is refused.
 */
function headingsInComment(
  { model }: Matcher,
  list: PointModel,
  text: string,
  mayHead: boolean,
): Word[] | undefined {
  const keyOf = (name: string) => plainName(name).toLowerCase();
  const order = [...new Set(model.variables.map(keyOf))];
  const known = new Set(order);
  const isVariable = (word: Word) => known.has(keyOf(word.text));
  const lines = [...linesOf(text)].filter((line) => namesIn(line).some(isVariable));
  const first = lineStartBefore(text, list.constraints[0].span.start);
  const areAbove = lines.every(({ start }) => start < first);
  const names = lines.flatMap(namesIn);
  const isHeader = areAbove && lines.length === 1 && BESIDE_HEADINGS.test(lines[0].text.replace(NAME, ''));
  if (mayHead && isHeader && names.length === list.variables.length) return names;
  const named = names.filter(isVariable);
  const keys = [...new Set(named.map((word) => keyOf(word.text)))];
  if (keys.length < 2 || (areAbove && keys.every((key, k) => key === order[k]))) return undefined;
  const message = `${quoted(named[0].text)} names a variable, but heads no column. Give each column a heading, or write a point as 'x=1, y=2'.`;
  refuse(named[0], message, 'ambiguous');
}

/** The model's column for each of the list's, by heading or else by place. */
function placesOf(matcher: Matcher, list: PointModel, headings: readonly Word[] | undefined) {
  const { variables } = matcher.model;
  const first = list.constraints[0].span;
  if (headings) return matcher.columnsOf(headings, first);
  if (list.variables.length !== variables.length) {
    const given = counted(list.variables.length, 'coordinates');
    refuse(first, `This point has ${given}, but the model has ${counted(variables.length, 'variables')}.`);
  }
  return [...variables.keys()];
}

const areNumbered = (names: readonly string[]) => names.every((name, column) => name === `x${column + 1}`);

/** The points of a table, an array or a V-representation, which was read from `text`. */
export function listedPoints(
  matcher: Matcher,
  list: PointModel,
  { text, format, columns }: { text: string; format: string; columns?: readonly string[] },
  report: Report,
): GivenPoint[] {
  const isPoint = ({ row }: Model['constraints'][number]) => !row.equality && row.columns[0] === 0;
  const entries = list.constraints.filter(isPoint);
  if (entries.length === 0) refuse({ start: 0, end: 0 }, 'The file lists no points.');
  const direction = list.constraints.find((entry) => !isPoint(entry));
  if (direction)
    report.inform(direction.span, 'Rays and lines are no points, and are set aside.', 'set-aside');

  const { variables } = matcher.model;
  const size = variables.length;
  // The table of a NumPy file always has headings, and an apostrophe marks those that the file gives.
  const isNumpy = format === 'npy' || format === 'npz';
  const isHeaded = isNumpy ? /^"?'/.test(text) : list.hasHeadings;
  let headings = isHeaded ? headingsOf(list, text) : undefined;
  if (!isNumpy) headings ??= headingsInComment(matcher, list, text, !columns && list.variables.length > 1);
  if (!headings && size > 1 && !areNumbered(variables)) {
    const order = variables.slice(0, 6).map(quoted).join(', ') + (size > 6 ? ', …' : '');
    report.inform(
      entries[0].span,
      `The numbers have no headings, and are read in the model's order: ${order}.`,
    );
  }
  // Programs print a vector as a column.
  if (
    !headings &&
    list.variables.length === 1 &&
    entries.length === size &&
    !entries[0].labelled &&
    size > 1
  ) {
    const values = entries.map(({ row }) => ({
      num: -(row.coefficients.at(1) ?? 0n),
      den: -row.coefficients[0],
    }));
    return [{ coordinates: vectorOf(values), precision: precisionShownBy(text) }];
  }
  const places = placesOf(matcher, list, headings);
  return entries.map(({ name, labelled, span, row: { columns, coefficients } }) => {
    const numerators = new Array<bigint>(size).fill(0n);
    for (let k = 1; k < columns.length; k++) numerators[places[columns[k] - 1]] = -coefficients[k];
    return {
      name: labelled ? name : undefined,
      coordinates: { numerators, denominator: -coefficients[0] },
      precision: precisionShownBy(text.slice(span.start, span.end)),
    };
  });
}
