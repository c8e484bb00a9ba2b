import { endOfMatch, isLineEnd } from '../../model/lines';
import { tokenAt, type Cursor, type Token } from './tokens';

export type Section =
  | 'objective'
  | 'constraints'
  | 'lazy'
  | 'user-cut'
  | 'bounds'
  | 'integers'
  | 'binaries'
  | 'semi-continuous'
  | 'semi-integers'
  | 'sos'
  | 'general'
  | 'piecewise'
  | 'piecewiseObjective'
  | 'scenarios'
  | 'end';

export interface Keyword {
  readonly section: Section;
  readonly end: number;
}

type Names = Pick<ReadonlySet<string>, 'has'>;

export function holdsRows(section: Section | undefined): boolean {
  return section === 'constraints' || section === 'lazy' || section === 'user-cut';
}

function spelled(spellings: string): RegExp {
  return new RegExp(`(?:${spellings.replaceAll(' ', '[ \\t]+')})(?![^\\0- \\\\:+\\-])`, 'iy');
}

const KEYWORDS: readonly (readonly [RegExp, Section])[] = [
  [spelled('(?:max|min)(?:imi[sz]e|imum)?(?: multi-objectives)?'), 'objective'],
  [spelled('subject to|such that|s\\.t\\.?|st\\.?'), 'constraints'],
  [spelled('lazy constraints'), 'lazy'],
  [spelled('user cuts'), 'user-cut'],
  [spelled('general constraints?|gen(?:eral)? constrs?|gencons|g\\.c\\.'), 'general'],
  [spelled('bounds?'), 'bounds'],
  [spelled('generals?|gen|integers?|int'), 'integers'],
  [spelled('binary|binaries|bin'), 'binaries'],
  [spelled('semi-integers?'), 'semi-integers'],
  [spelled('semi-continuous|semis?'), 'semi-continuous'],
  [spelled('sos[12]?'), 'sos'],
  [spelled('pwl'), 'piecewise'],
  [spelled('pwlobj'), 'piecewiseObjective'],
  [spelled('scenario'), 'scenarios'],
  [spelled('end'), 'end'],
];

/** Rules out nearly every name in one step. */
const ANY_KEYWORD = new RegExp(KEYWORDS.map(([{ source }]) => source).join('|'), 'iy');

/** `Scenario` starts a line and has its name after it. Some programs list a variable of that name unindented too. */
function opensScenario({ text, token }: Cursor, after: Token, variables: Names): boolean {
  if (!token.startsLine || after.kind === 'sign' || after.kind === 'symbol') return false;
  if (!variables.has(token.text)) return true;
  return !after.startsLine && !variables.has(after.text) && tokenAt(text, after.end).startsLine;
}

/**
 * The keyword at the cursor. A word that is spelled like one is a label before a colon, and a variable where
 * it is used as one or is indented and already known as one.
 */
export function keywordAt(
  cursor: Cursor,
  current: Section | undefined,
  variables: Names,
): Keyword | undefined {
  const { text, token } = cursor;
  if (token.kind !== 'name' || token.text.length > 9 || !/^[begilmpsu]/i.test(token.text)) return undefined;
  const isHere = (pattern: RegExp) => endOfMatch(pattern, text, token.start) > token.start;
  const found = isHere(ANY_KEYWORD) && KEYWORDS.find(([pattern]) => isHere(pattern));
  if (!found) return undefined;
  const [{ lastIndex: end }, section] = found;
  const after = tokenAt(text, end);
  const isPhrase = end > token.end;
  // A scenario has headings of its own, which open no section of the model.
  if (current === 'scenarios' && (section !== 'end' || !token.startsLine)) return undefined;
  if (section === 'scenarios') {
    if (current === undefined || current === 'objective' || !opensScenario(cursor, after, variables))
      return undefined;
  }
  if (after.text === ':') return isPhrase || current === undefined ? { section, end: after.end } : undefined;
  if (isPhrase || current === undefined) return { section, end };

  const isDue = section === 'constraints' && current === 'objective';
  if (section === 'objective' || (section === 'constraints' && !isDue)) return undefined;
  if (isDue) return token.startsLine || !/^[+-]$/.test(after.text) ? { section, end } : undefined;
  const isUsed = after.kind === 'comparison' || (!after.startsLine && /^(\+|-|free)$/i.test(after.text));
  const isIndented = !isLineEnd(text.charCodeAt(token.start - 1));
  const isKnown = isIndented && after.kind !== 'end' && variables.has(token.text);
  return isUsed || isKnown ? undefined : { section, end };
}
