import { lineEndOf } from '../../base/text';
import { SPACES } from '../../model/lines';
import type { Problem } from '../../model/model';
import { notice, replacement, shiftedSpan, warning } from '../../model/report';
import { quoted } from '../problems';
import type { Placed } from '../semantics/document';
import type { Scope } from '../semantics/scope';
import { MINUS_SIGNS } from '../syntax/characters';
import { nextCode } from '../syntax/split';

const BEFORE_TERM = new RegExp(`^st[${SPACES}]+[${MINUS_SIGNS}+\\w]`, 'i');

/** `z` is only a label in `max z = 3x`, so `z <= 9` does not bound the objective. */
function labelsUsedAsVariables(placed: readonly Placed[], scope: Scope): Problem[] {
  return placed.flatMap(({ start, lowered }) => {
    const label = lowered.keyword === 'objective' && lowered.isEquation ? lowered.label : undefined;
    if (!label || typeof scope.meanings.get(label.name) !== 'number') return [];
    const name = quoted(label.name);
    const message = `${name} only labels this objective. The variable ${name} is another thing, and need not equal it.`;
    return notice('label-or-variable', shiftedSpan(label, start), message);
  });
}

/** `st -x <= 1` is about a variable `st`, which is hardly meant if every use of it looks like a heading. */
function headingsReadAsVariables(text: string, placed: readonly Placed[], name: string): Problem[] {
  const users = placed.filter(({ lowered }) => lowered.names.includes(name));
  const looksLikeHeading = ({ start, end, lowered }: Placed) =>
    BEFORE_TERM.test(text.slice(start, end)) && lowered.names.lastIndexOf(name) === 0;
  if (!users.every(looksLikeHeading)) return [];
  return users.map(({ start }) => {
    const span = { start, end: start + name.length };
    const gap = { start: span.end, end: nextCode(text, span.end) };
    const fix = replacement(`Put '${name}' on a line of its own`, gap, lineEndOf(text));
    const message = `'${name}' is read as a variable here. Write 'subject to', or declare the name with 'var'.`;
    return warning('suspicious-name', span, message, fix);
  });
}

/** In a file with an objective and no `var`, the variables that were probably not meant to be any. */
export function lookAlikes(text: string, placed: readonly Placed[], scope: Scope): Problem[] {
  if (scope.closed || !placed.some(({ lowered }) => lowered.keyword === 'objective')) return [];
  const headings = ['st', 'St', 'ST'].filter((name) => typeof scope.meanings.get(name) === 'number');
  return [
    ...labelsUsedAsVariables(placed, scope),
    ...headings.flatMap((name) => headingsReadAsVariables(text, placed, name)),
  ];
}
