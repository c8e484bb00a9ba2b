// CBC reads a name that starts a fixed field as eight characters, blanks included, until one such name is longer
// than that, or unless the NAME line ends in FREE.
import type { TextEdit } from '../../../base/text';
import { wordsOf } from '../../shared/scanning';
import { FIELD_STARTS } from '../fields';
import { linesBySection } from '../lines';
import { NAME_WIDTH } from './cards';
import type { Line } from './document';

export function isMisreadByCbc(lines: readonly Line[]): boolean {
  for (const { start, text, owner, entries } of lines) {
    for (const [name, field] of [
      [owner, 1],
      [entries.at(0), 2],
      [entries.at(2), 4],
    ] as const) {
      const from = FIELD_STARTS[field];
      if (name?.start !== start + from) continue;
      if (text.charAt(from + NAME_WIDTH).trim() !== '') return false;
      if (text.slice(from, from + NAME_WIDTH).trim() !== name.text) return true;
    }
  }
  return false;
}

/** Adds FREE to the NAME line, if there is one and it lacks the word. */
export function sayFree(text: string): TextEdit[] {
  const [{ line, section }] = linesBySection(text);
  const words = wordsOf(line);
  if (section !== 'NAME' || words.slice(2).some((word) => word.text === 'FREE')) return [];
  const { end } = words[words.length - 1];
  return [{ span: { start: end, end }, text: words.length > 1 ? ' FREE' : ' model FREE' }];
}
