import { DECLARATION, labelIn, statementsOf } from '../../../formats/lp-solve/tokens';
import { isLpSolve } from '../../../formats/lp/dialect';
import { findHyphens } from '../../../formats/lp/hyphens';
import { holdsRows, keywordAt, type Section } from '../../../formats/lp/keywords';
import { advance, cursorOf, isAtLabel, withPlainComments, type Cursor } from '../../../formats/lp/tokens';
import { spanOf, withPlainSymbols } from '../../../formats/shared/scanning';
import { INFINITY_WORD, variableNamed, type Variables } from '../../../formats/shared/variables';
import { Report } from '../../../model/report';
import { mentionOf, type Mention } from './mention';

/** These have words of their own, such as the names of functions. */
const OTHER_SECTIONS: (Section | undefined)[] = ['sos', 'general', 'piecewise', 'piecewiseObjective'];

function isAtVariable({ previous, token, next }: Cursor, section: Section | undefined): boolean {
  if (token.kind !== 'name' || INFINITY_WORD.test(token.text)) return false;
  // Such as the priority of one of several objectives.
  if (section === 'objective') return next.text !== '=';
  return section !== 'bounds' || token.startsLine || previous.kind !== 'name' || !/^free$/i.test(token.text);
}

export function lpMentions(source: string): Mention[] {
  const text = withPlainSymbols(source);
  if (isLpSolve(text)) return lpSolveMentions(text);
  const mentions: Mention[] = [];
  const variables: Variables = new Map();
  const cursor = cursorOf(findHyphens(withPlainComments(text), new Report()).text);
  let section: Section | undefined;
  let statement: { start: number; end: number } | undefined;
  let hasVariable = false;
  let isCompared = false;

  while (cursor.token.kind !== 'end' && section !== 'end') {
    const { token } = cursor;
    const keyword = token.startsLine ? keywordAt(cursor, section, variables) : undefined;
    if (keyword) {
      const { start } = token;
      mentions.push(
        mentionOf('section', { start, end: keyword.end, text: source.slice(start, keyword.end) }),
      );
      [section, statement] = [keyword.section, undefined];
      while (cursor.token.start < keyword.end) advance(cursor);
      continue;
    }

    const isKnown = variables.has(token.text);
    // In a special ordered set a colon also follows the set's type, and each of its variables.
    const isLabel = isAtLabel(cursor) && !(section === 'sos' && (isKnown || /^s[12]$/i.test(token.text)));
    if (isLabel || (!statement && holdsRows(section))) {
      statement = { start: token.start, end: token.end };
      const word = isLabel ? token : { start: token.start, end: token.start, text: '' };
      mentions.push(mentionOf(isLabel ? 'row' : 'unlabelled-row', word, statement));
      hasVariable = isCompared = false;
    }
    if (!isLabel && (isKnown || (!OTHER_SECTIONS.includes(section) && isAtVariable(cursor, section)))) {
      variableNamed(variables, token);
      mentions.push(mentionOf('variable', token));
      [hasVariable, isCompared] = [true, false];
    }
    // A row without terms is complete without a variable.
    if (token.kind === 'comparison' && (token.start === statement?.start || cursor.previous.text === ':'))
      hasVariable = true;
    isCompared ||= token.kind === 'comparison';
    if (statement) statement.end = token.end;
    advance(cursor);
    const endsRow = hasVariable && isCompared && token.kind === 'number' && cursor.token.startsLine;
    if (endsRow && holdsRows(section)) statement = undefined;
  }
  return mentions;
}

/** `text` has plain symbols. */
export function lpSolveMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  let isObjective = true;
  for (const { tokens } of statementsOf(text)) {
    const isDeclaration = DECLARATION.test(tokens.at(0)?.text ?? '') && !labelIn(tokens);
    const body = tokens.slice(isDeclaration ? 1 : 0);
    const label = labelIn(body);
    if (label && !isObjective) mentions.push(mentionOf('row', label, spanOf(body)));
    else if (body.some(({ kind }) => kind === 'comparison')) {
      const { start } = body[0];
      mentions.push(mentionOf('unlabelled-row', { start, end: start, text: '' }, spanOf(body)));
    }
    for (const token of body)
      if (token.kind === 'name' && token !== label) mentions.push(mentionOf('variable', token));
    isObjective = false;
  }
  return mentions;
}
