import { negate, ONE, ZERO } from '../exact/rational';
import { RELATION_SIGNS, RELATIONS, type Constraint, type Reading, type Relation } from '../model/model';
import { refuse, type Report } from '../model/report';
import { addConstraint, addTerm, limitedSum, modelOf, noTerms } from './shared/constraints';
import { numberedVariables } from './shared/names';
import { numberOf } from './shared/numbers';
import { attempt, checkCount, counted, quoted, readingOf } from './shared/report';
import { lastWordOf, linesOf, trimmed, withPlainSymbols, wordsOf, type Word } from './shared/scanning';
import { boundName } from './shared/variables';

const KEYWORD =
  /^(DIM|VALID|LOWER_BOUNDS|UPPER_BOUNDS|ELIMINATION_ORDER|INEQUALITIES_SECTION|CONV_SECTION|CONE_SECTION|COMMENT|END)\b/i;
/** Only such a line ends a comment, in which any word may stand. */
const AFTER_COMMENT =
  /^(DIM\s*=\s*\d+|(VALID|(LOW|UPP)ER_BOUNDS|ELIMINATION_ORDER)[-+\d\s/.]*|(INEQUALITIES|CON[VE])_SECTION|END)$/;
const PANDA_HEADING = /^(Names|(Reduced )?(Inequalities|Vertices|Rays)|Equations|Maps):$/im;
/** Signs, then a number, a variable or both. */
const TERM =
  /([+\-\s]*)(?:([\d.][\d.,]*(?:[eE][+-]?\d+)?(?:\s*\/\s*\d+)?)\s*(?:[*·×]\s*(?=x))?)?(?:x(\d+))?\s*/iy;
/** `cap:` before a row. A keyword in upper case stays one. */
const LABEL = new RegExp(
  String.raw`^(?!(?:COMMENT|END)\b)([\p{L}\p{N}_][^:<>=≤≥]{0,99}):\s*(?=.*[${RELATION_SIGNS}])`,
  'u',
);
const NUMBERING = /(\((?![^()]*(?<![a-z_])x\d)[^()]*\)\s*)?/iy;
const COMPARISON = new RegExp(`[${RELATION_SIGNS}!]*`, 'y');

/** The keyword LOWER_BOUNDS or UPPER_BOUNDS with the numbers after it. */
interface BoundList {
  readonly keyword: Word;
  readonly numbers: Word[];
}

function matchAt(
  pattern: RegExp,
  line: Word,
  offset: number,
): { word: Word; groups: (string | undefined)[] } {
  pattern.lastIndex = offset;
  const [text = '', ...groups] = pattern.exec(line.text) ?? [];
  return { word: { start: line.start + offset, end: line.start + offset + text.length, text }, groups };
}

function refuseRest(line: Word, offset: number, expected: string): never {
  const rest = trimmed({ start: line.start + offset, end: line.end, text: line.text.slice(offset) });
  if (rest.text === '') refuse(line, `Expected ${expected} at the end of this line.`);
  refuse(rest, `Expected ${expected}, found ${quoted(rest.text)}.`);
}

/** A line such as `(3) 2x1 - 4/15x2 <= 7`. What is in brackets is no name: PORTA's own output repeats them. */
function readInequality(line: Word, dimension: number, constraints: Constraint[]): void {
  const terms = noTerms();
  let right = ZERO;
  let offset = matchAt(NUMBERING, line, 0).word.text.length;
  const [labelling = '', written] = LABEL.exec(line.text.slice(offset)) ?? [];
  const label = written && /\p{L}/u.test(written) ? written.trim() : undefined;
  offset += labelling.length;

  function readSide(isLeft: boolean): void {
    do {
      const { word, groups } = matchAt(TERM, line, offset);
      const [signs = '', number, index] = groups;
      if (number === undefined && index === undefined)
        refuseRest(line, offset + signs.length, "a term such as '2x1'");
      const size = number === undefined ? ONE : numberOf({ ...word, text: number.replace(/\s/g, '') });
      const value = (signs.split('-').length % 2 === 0) === isLeft ? negate(size) : size;
      if (index === undefined) right = limitedSum(right, negate(value), word);
      else if (Number(index) >= 1 && Number(index) <= dimension) addTerm(terms, Number(index) - 1, value);
      else
        refuse(
          trimmed(word),
          `There is no ${quoted(`x${index}`)}: DIM is ${dimension}, and the first variable is x1.`,
        );
      offset += word.text.length;
    } while (line.text[offset] === '+' || line.text[offset] === '-');
  }

  readSide(true);
  const comparison = matchAt(COMPARISON, line, offset).word.text;
  const relation = RELATIONS.get(comparison) ?? refuseRest(line, offset, "'<=', '>=' or '=='");
  offset += comparison.length;
  readSide(false);
  if (offset < line.text.length) refuseRest(line, offset, 'the end of the line');
  addConstraint(constraints, { span: line, terms, relation, right, label });
}

export function readDimension(line: Word): number {
  const digits = /^DIM\s*=\s*(\d+)$/i.exec(line.text)?.[1];
  if (digits === undefined)
    refuse(line, "Expected the number of variables, as in 'DIM = 3', with which a PORTA file starts.");
  checkCount(Number(digits), 'variables', line);
  return Number(digits);
}

function addBoundLists(
  constraints: Constraint[],
  lists: Map<string, BoundList>,
  variables: string[],
  report: Report,
) {
  const present = (['LOWER_BOUNDS', 'UPPER_BOUNDS'] as const).flatMap((name) => {
    const list = lists.get(name);
    const relation: Relation = name === 'LOWER_BOUNDS' ? '>=' : '<=';
    if (list && list.numbers.length !== variables.length) {
      refuse(
        list.keyword,
        `${name} needs ${counted(variables.length, 'numbers')}, but has ${list.numbers.length}.`,
      );
    }
    return list ? [{ ...list, relation }] : [];
  });
  if (present.length === 0) return;
  const message =
    'The bounds count as constraints here. PORTA itself applies them only when it lists integer points.';
  report.inform(present[0].keyword, message);
  variables.forEach((variable, column) => {
    for (const { numbers, relation } of present) {
      const [span, name] = [numbers[column], boundName(variable, relation)];
      addConstraint(constraints, {
        span,
        terms: { columns: [column], values: [ONE] },
        relation,
        right: numberOf(span),
        name,
      });
    }
  });
}

function withoutRemark({ start, text }: Word): Word {
  const [before] = text.split('#', 1);
  return trimmed({ start, end: start + before.length, text: before });
}

function noteRowInComment(line: Word, report: Report): void {
  if (!/^(\([^()]*\))?[-+\d\sx/.]*x\d[-+\d\sx/.]*[<>=]/.test(line.text.slice(0, 2000))) return;
  const message =
    'This line is part of the COMMENT above it. If it is a constraint, write INEQUALITIES_SECTION before it.';
  report.warn(line, message, 'set-aside');
}

/** PORTA's format for systems of inequalities. What follows END, such as a table of incidences, is not read. */
export function readIeq(source: string): Reading {
  return readingOf((report) => {
    const text = withPlainSymbols(source);
    const constraints: Constraint[] = [];
    const lists = new Map<string, BoundList>();
    let dimension: number | undefined;
    let section = '';
    for (const untrimmed of linesOf(text)) {
      const line = withoutRemark(untrimmed);
      if (section === 'COMMENT' && !AFTER_COMMENT.test(line.text)) {
        noteRowInComment(line, report);
        continue;
      }
      const isLabelledRow = section === 'INEQUALITIES_SECTION' && LABEL.test(line.text);
      const keyword = isLabelledRow ? undefined : KEYWORD.exec(line.text)?.[0].toUpperCase();
      if (keyword === 'COMMENT') section = keyword;
      if (keyword === 'COMMENT' || line.text === '') continue;
      if (!keyword && PANDA_HEADING.test(line.text))
        refuse(line, "This is a file of PANDA, whose format is not PORTA's and is not read.", 'foreign-file');
      if (dimension === undefined) {
        dimension = readDimension(line);
        section = 'DIM';
        continue;
      }
      if (keyword === 'END') {
        const variables = numberedVariables(dimension);
        addBoundLists(constraints, lists, variables, report);
        return { model: modelOf(variables, constraints) };
      }
      if (keyword === 'CONV_SECTION' || keyword === 'CONE_SECTION') {
        refuse(
          line,
          'This is a list of points and rays, not constraints. Give the file the extension .poi, or use --from poi.',
          'unsupported',
        );
      }
      if (keyword === 'DIM' || (keyword && lists.has(keyword))) refuse(line, `${keyword} is given twice.`);
      section = keyword ?? section;
      if (keyword?.endsWith('_BOUNDS')) lists.set(keyword, { keyword: line, numbers: [] });
      const skipped = keyword?.length ?? 0;
      const data = trimmed({ start: line.start + skipped, end: line.end, text: line.text.slice(skipped) });
      if (data.text === '') continue;
      const variableCount = dimension;
      if (section === 'INEQUALITIES_SECTION')
        attempt(report, () => readInequality(data, variableCount, constraints));
      else if (section === 'DIM' || /[^-+\d\s/.]/.test(data.text))
        refuse(data, 'Expected INEQUALITIES_SECTION before this line.');
      else for (const word of wordsOf(data)) lists.get(section)?.numbers.push(word);
    }
    refuse(
      lastWordOf(text),
      dimension === undefined
        ? "Expected a line such as 'DIM = 3'."
        : 'Expected END at the end. Is the file cut short?',
    );
  });
}
