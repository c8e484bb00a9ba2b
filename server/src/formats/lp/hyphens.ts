// Gurobi and CBC part tokens by blanks alone, so their names may have hyphens. To other solvers `x-y` is a difference.
// A hyphen belongs to a name if that name is a label or stands in a bound or list, if the hyphen is inside brackets,
// or if the file spaces its operators and no part of the name is a variable. The last case gets a warning.
import { addTo } from '../../base/lists';
import type { Report } from '../../model/report';
import { andOthers, quoted } from '../shared/report';
import type { Word } from '../shared/scanning';
import { holdsRows, keywordAt, type Section } from './keywords';
import { advance, cursorOf, cutOutsideBrackets, endOfHyphenated, HYPHEN, tokenAt } from './tokens';

/** A comment, or a `-` between two characters of a word that is not the sign of an exponent. */
const COMMENT_OR_HYPHEN = /\\[^\r\n]*|-(?=[^\0- >])(?<![\0- <>=:+-]-|[\0- =+-][\d.]{1,40}[eE]-)/g;

/** A term as people write it in a difference: `x`, `y2` or `3z`. */
const SHORT_TERM = /^[\d.]*\p{L}_?\d*$/u;
const NUMERAL = /^[\d.]+$/;

/** The sections that have no sums. */
const NAMES_ONLY: (Section | undefined)[] = [
  'bounds',
  'integers',
  'binaries',
  'semi-continuous',
  'semi-integers',
];

/** What a file shows of its way of writing. */
interface Survey {
  readonly hyphenated: Word[];
  /** The names without a hyphen, other than labels. */
  readonly plain: Set<string>;
  /** The hyphenated words that stand where no difference can: as a label, in a bound or in a list. */
  readonly certain: Set<string>;
  /** Their places, by the kind of place. */
  readonly witnesses: Record<'label' | 'bound' | 'list', Word[]>;
  hasSpacedSign: boolean;
  hasUnspacedOperator: boolean;
}

function hasHyphen(text: string): boolean {
  for (const [match] of text.matchAll(COMMENT_OR_HYPHEN)) if (match === '-') return true;
  return false;
}

function surveyOf(text: string): Survey {
  const survey: Survey = {
    hyphenated: [],
    plain: new Set(),
    certain: new Set(),
    witnesses: { label: [], bound: [], list: [] },
    hasSpacedSign: false,
    hasUnspacedOperator: false,
  };
  const cursor = cursorOf(text);
  let isCompared = false;
  let section: Section | undefined;
  while (cursor.token.kind !== 'end' && section !== 'end') {
    const { previous, token, next } = cursor;
    const isOperand = !token.startsLine && !isCompared && previous.kind !== 'name';
    const keyword = isOperand ? undefined : keywordAt(cursor, section, survey.plain);
    isCompared = token.kind === 'comparison' || (isCompared && token.kind !== 'name');
    const isInSum = section === 'objective' || holdsRows(section);
    let { end } = token;
    if (keyword && (section === undefined || text[keyword.end] !== '-')) ({ section, end } = keyword);
    else if (token.kind === 'name') {
      end = endOfHyphenated(text, token);
      const word = { start: token.start, end, text: text.slice(token.start, end) };
      const after = end === token.end ? next : tokenAt(text, end);
      // In `x-2 y` the number is a coefficient.
      const endsInCoefficient =
        isInSum && after.kind === 'name' && /-[\d.]+([eE]-?\d+)?$/.test(word.text) && !after.startsLine;
      if (end === token.end || endsInCoefficient) {
        end = token.end;
        if (next.text !== ':') survey.plain.add(token.text);
      } else {
        survey.hyphenated.push(word);
        if (after.text === ':' || NAMES_ONLY.includes(section)) {
          survey.certain.add(word.text);
          survey.witnesses[after.text === ':' ? 'label' : section === 'bounds' ? 'bound' : 'list'].push(word);
        }
      }
      if (isInSum && previous.kind === 'number' && previous.end === token.start)
        survey.hasUnspacedOperator = true;
    } else if (
      isInSum &&
      /^(name|number)$/.test(previous.kind) &&
      (token.kind === 'sign' || (token.kind === 'comparison' && section !== 'objective'))
    ) {
      if (previous.end === token.start) survey.hasUnspacedOperator = true;
      else if (token.kind === 'sign' && token.end < next.start) survey.hasSpacedSign = true;
    }
    while (cursor.token.start < end) advance(cursor);
  }
  return survey;
}

/** The word, cut at the hyphens that are outside brackets. */
function partsOf(word: string): string[] {
  const { parts, balances } = cutOutsideBrackets(word, '-');
  return balances && !word.startsWith('(') ? parts : word.split('-');
}

/** Whether a word with hyphens outside brackets is one name, and whether the file leaves that in doubt. */
function judge(
  word: string,
  parts: readonly string[],
  survey: Survey,
): { isName: boolean; isDoubtful: boolean } {
  const { plain, certain, hasSpacedSign, hasUnspacedOperator } = survey;
  if (certain.has(word)) return { isName: true, isDoubtful: false };
  const isKnown = (part: string) => plain.has(part.replace(/^[\d.]+/, '')) || certain.has(part);
  if (hasUnspacedOperator || word.startsWith('(')) return { isName: false, isDoubtful: false };
  if (parts.some(isKnown)) {
    const isOrdinary = (part: string) => isKnown(part) || SHORT_TERM.test(part) || NUMERAL.test(part);
    return { isName: false, isDoubtful: certain.size > 0 || !parts.every(isOrdinary) };
  }
  const isShort = parts.every((part) => SHORT_TERM.test(part) || NUMERAL.test(part));
  if (certain.size > 0) return { isName: true, isDoubtful: isShort };
  if (isShort) return { isName: false, isDoubtful: parts.some((part) => NUMERAL.test(part)) };
  return { isName: hasSpacedSign, isDoubtful: true };
}

/** The labels and bounds without which the file would no longer show that its hyphens belong to names. */
function neededWitnesses(survey: Survey): Word[] {
  const { hyphenated, witnesses } = survey;
  if (hyphenated.length === witnesses.label.length) return [];
  const listed = new Set(witnesses.list.map(({ text }) => text));
  const without = { ...survey, certain: new Set(['']) };
  const needed = witnesses.bound.filter(({ text }) => {
    const parts = partsOf(text);
    if (listed.has(text) || parts.length === 1) return false;
    const { isName, isDoubtful } = judge(text, parts, without);
    return !isName || isDoubtful;
  });
  return needed.length > 0 || listed.size > 0 ? needed : [...witnesses.label, ...witnesses.bound].slice(0, 1);
}

export interface Hyphens {
  /** With `HYPHEN` for each `-` that is part of a name. */
  readonly text: string;
  /** Where the words start that some solver reads in the other way. */
  readonly disputed: ReadonlySet<number>;
}

const MESSAGES = {
  name: 'is read as one name, as Gurobi and CBC read it, but to HiGHS and GLPK its hyphen is a minus. Put spaces around a minus, or rename the variable.',
  difference:
    'is read as a difference, as HiGHS and GLPK read it, but to Gurobi and CBC it is one name. Put spaces around a minus, or rename the variable.',
  witness:
    'shows here that hyphens belong to names, as Gurobi and CBC read them and HiGHS and GLPK do not. A clean-up leaves this row or bound alone.',
  bracketed: 'is read as one name, as Gurobi and CBC read it, but to HiGHS and GLPK its hyphen is a minus.',
};

/** Tells the hyphens of names from minus signs, and says where that is in doubt. */
export function findHyphens(text: string, report: Report): Hyphens {
  const disputed = new Set<number>();
  if (!hasHyphen(text)) return { text, disputed };
  const survey = surveyOf(text);
  const doubts = new Map<keyof typeof MESSAGES, Word[]>();
  const pieces: string[] = [];
  let done = 0;
  for (const word of survey.hyphenated) {
    const parts = partsOf(word.text);
    const { isName, isDoubtful } =
      parts.length > 1 ? judge(word.text, parts, survey) : { isName: true, isDoubtful: false };
    const names = isName ? [word.text] : parts;
    pieces.push(text.slice(done, word.start), names.map((name) => name.replaceAll('-', HYPHEN)).join('-'));
    done = word.end;
    // HiGHS and GLPK refuse a file with a hyphen that cannot be a minus.
    if (!isDoubtful && (!isName || survey.certain.size > 0)) continue;
    disputed.add(word.start);
    addTo(doubts, !isDoubtful ? 'bracketed' : isName ? 'name' : 'difference', word);
  }
  for (const word of neededWitnesses(survey)) {
    disputed.add(word.start);
    addTo(doubts, 'witness', word);
  }
  for (const [kind, words] of doubts) {
    const others = andOthers(new Set(words.map((word) => word.text)).size, 'words');
    const message = `${quoted(words[0].text)} ${MESSAGES[kind]}${others}`;
    report[kind === 'name' || kind === 'difference' ? 'warn' : 'inform'](words[0], message);
  }
  return { text: pieces.join('') + text.slice(done), disputed };
}
