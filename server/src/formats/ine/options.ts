// Reads the options and comments around the matrix of an .ine or .ext file.
// - `linearity` counts after `end` too, and the same list may stand in both places.
// - `hull` makes the file a list of points, before `begin` or after `end`.
// - `* polymin: variables` takes JSON strings without spaces, and may be repeated for more names.
import type { Span } from '../../base/text';
import { endOfLine, hasLineEnd } from '../../model/lines';
import { refuse, type Report } from '../../model/report';
import { describeUnreadFormat } from '../shared/foreign';
import { counted, quoted } from '../shared/report';
import { wordAt, type Word } from '../shared/scanning';

/** An option with the whole numbers after it. The span covers both. */
export interface Option extends Span {
  readonly keyword: Word;
  readonly numbers: readonly Word[];
}

/** What stands before `begin` and after `end`. */
export interface Options {
  linearity?: Option;
  /** The same list once more, as files for both lrs and cddlib have it. */
  repeatedLinearity?: Option;
  nonnegative?: Word;
  /** Each `maximize` and `minimize` that a number follows. */
  readonly objectives: Word[];
  /** The words after `end` that are not read here. */
  readonly words: Word[];
  /** `V-representation` or `hull`. */
  points?: Word;
  /** The comments `* polymin: keep 1 4`. */
  readonly keeps: Option[];
  /** The comments `* polymin: variables "x" "y"`, from the first name on. */
  readonly variables: Word[];
  /** The other comments. */
  readonly comments: Span[];
  /** The other options that name rows by number. */
  readonly rowReferences: Option[];
}

const LINEARITY = /^(linearity|equality|partial_enum)$/i;
const KEYWORD = /^([HV]-representation|nonnegative|linearity|equality|partial_enum|digits|begin)$/i;
const ROW_REFERENCE = /^(redund|redund_list|startingcobasis|restart)$/i;
const DIRECTIVE = /^[*#%]+\s*polymin:\s*(keep|variables)\b/;

export function isComment(word: Word): boolean {
  return /^[*#%]/.test(word.text);
}

export function startsNumber(word: Word): boolean {
  return /^[+-]?\.?\d/.test(word.text);
}

function opensObjective(text: string, word: Word): boolean {
  return /^(max|min)imi[sz]e:?$/i.test(word.text) && startsNumber(wordAt(text, word.end));
}

function optionAt(text: string, keyword: Word, limit = text.length): Option {
  const numbers: Word[] = [];
  let word = wordAt(text, keyword.end);
  for (; word.end <= limit && /^\d+$/.test(word.text); word = wordAt(text, word.end)) numbers.push(word);
  return { keyword, numbers, start: keyword.start, end: (numbers.at(-1) ?? keyword).end };
}

/** Returns the end of the comment. */
function readComment(text: string, start: number, options: Options): number {
  const end = endOfLine(text, start);
  const directive = DIRECTIVE.exec(text.slice(start, end));
  if (!directive) {
    options.comments.push({ start, end });
    return end;
  }
  const rest = start + directive[0].length;
  if (directive[1] === 'variables') {
    options.variables.push({ start: rest, end, text: text.slice(rest, end) });
    return end;
  }
  const option = optionAt(text, { start, end: rest, text: directive[0] }, end);
  if (option.numbers.length === 0 || /^[\s,-]*\d/.test(text.slice(option.end, end))) {
    refuse({ start, end }, "List the rows to keep by number, with spaces between: '* polymin: keep 1 4'.");
  }
  options.keeps.push(option);
  return end;
}

/** Returns the end of the option. */
function readLinearity(text: string, keyword: Word, options: Options): number {
  const option = optionAt(text, keyword);
  const listed = option.numbers.length - 1;
  if (listed < 0 || Number(option.numbers[0].text) !== listed) {
    const found =
      listed < 0
        ? ''
        : ` Here the count is ${quoted(option.numbers[0].text)}, before ${counted(listed, 'rows')}.`;
    refuse(option, `${quoted(keyword.text)} takes a count and then that many row numbers.${found}`);
  }
  const listOf = ({ numbers }: Option) =>
    numbers
      .slice(1)
      .map(({ text }) => Number(text))
      .sort((a, b) => a - b)
      .join();
  if (!options.linearity) options.linearity = option;
  else if (!options.repeatedLinearity && listOf(option) === listOf(options.linearity))
    options.repeatedLinearity = option;
  else refuse(option, 'The equalities are listed twice. Join the two lists.', 'ambiguous');
  return option.end;
}

function isFollowedBySize(text: string, word: Word): boolean {
  const rows = wordAt(text, word.end);
  return /^(\d+|\*+)$/.test(rows.text) && /^\d+$/.test(wordAt(text, rows.end).text);
}

/** Reads up to `begin` and returns that word. A keyword inside a title is part of the title. */
export function readOptionsBefore(text: string, options: Options, report: Report): Word {
  let inTitle = false;
  for (let offset = 0; ;) {
    const word = wordAt(text, offset);
    if (word.text === '')
      refuse(
        wordAt(text, 0),
        describeUnreadFormat(text) ?? "Expected a line 'begin', before the size and the rows.",
      );
    if (hasLineEnd(text, offset, word.start)) inTitle = false;
    const name = word.text.toLowerCase();
    const next = wordAt(text, word.end);
    const endsLine = next.text === '' || isComment(next) || hasLineEnd(text, word.end, next.start);
    const standsAlone: boolean = endsLine ? !inTitle : KEYWORD.test(next.text);
    offset = word.end;

    if (isComment(word)) offset = readComment(text, word.start, options);
    else if (name === 'begin' && (standsAlone || isFollowedBySize(text, word))) return word;
    else if (LINEARITY.test(name) && (standsAlone || /^-?\d/.test(next.text))) {
      offset = readLinearity(text, word, options);
    } else if (name === 'v-representation' && (standsAlone || !inTitle)) options.points = word;
    else if (name === 'hull' && standsAlone && !inTitle) options.points = word;
    else if (name === 'nonnegative' && standsAlone) {
      if (options.nonnegative) refuse(word, "'nonnegative' is given twice.");
      options.nonnegative = word;
    } else if (name === 'digits') offset = optionAt(text, word).end;
    else if (name !== 'h-representation') {
      if (opensObjective(text, word)) options.objectives.push(word);
      inTitle = true;
      if (name === 'nonnegative' || name === 'v-representation') {
        const message = `${quoted(word.text)} is read as part of a title, but lrs takes it for an option. Give it a line of its own, or start this line with '*'.`;
        report.warn(word, message);
      }
    }
  }
}

export function readOptionsAfter(text: string, start: number, options: Options, report: Report): void {
  for (let offset = start, word = wordAt(text, offset); word.text !== ''; word = wordAt(text, offset)) {
    const name = word.text.toLowerCase();
    offset = word.end;
    if (isComment(word)) offset = readComment(text, word.start, options);
    else if (name === 'hull') options.points = word;
    else if (ROW_REFERENCE.test(name)) options.rowReferences.push(optionAt(text, word));
    else if (opensObjective(text, word)) options.objectives.push(word);
    else if (LINEARITY.test(name) && /^\d/.test(wordAt(text, offset).text)) {
      offset = readLinearity(text, word, options);
    } else if (name === 'nonnegative' && !options.nonnegative) {
      const message = "'nonnegative' has no effect after 'end'. Move it before 'begin' if it should count.";
      report.inform(word, message, 'set-aside');
    } else if (name === 'begin' && isFollowedBySize(text, word)) {
      report.warn(word, 'Only the first matrix of a file is read.', 'set-aside');
      return;
    } else if (!startsNumber(word)) options.words.push(word);
  }
}
