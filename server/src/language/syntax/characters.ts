// What the characters of a .poly file mean, as the contents of regular expressions' character classes.
import { RELATION_SIGNS } from '../../model/model';
import { endOfMatch } from '../../model/lines';

/** The hyphen comes first, so that it is literal at the start of a class. */
export const MINUS_SIGNS = '-−–‑';
export const TIMES_SIGNS = '*·×⋅∙∗';
export const DIVISION_SIGNS = '/÷∕';
export const COMPARISON_SIGNS = `≠${RELATION_SIGNS}`;

export const NAME_START = '\\p{L}\\p{Nl}_';
export const NAME_PART = `${NAME_START}\\p{M}\\p{Nd}₀-₉\\u200c\\u200d`;

const ASCII_WORD = /[A-Za-z_]\w*/y;
let anyWord: RegExp | undefined;

/** The name, without subscripts, that starts at the offset. */
export function wordAt(text: string, offset: number): string | undefined {
  const end = endOfMatch(ASCII_WORD, text, offset);
  if (end === text.length || text.charCodeAt(end) < 0x80) {
    return end > offset ? text.slice(offset, end) : undefined;
  }
  // Compiling Unicode classes takes milliseconds, which a file of ASCII names need not pay.
  anyWord ??= new RegExp(`[${NAME_START}][${NAME_PART}]*`, 'uy');
  anyWord.lastIndex = offset;
  return anyWord.exec(text)?.[0];
}

/** Spellings that look the same are one name: accents are composed and invisible joiners dropped. */
export function canonicalWord(word: string): string {
  return /^\w*$/.test(word) ? word : word.replace(/\u200c|\u200d/g, '').normalize('NFC');
}

const ANY_MINUS = new RegExp(`[${MINUS_SIGNS}]`);

export function withPlainMinus(number: string): string {
  return number.replace(ANY_MINUS, '-');
}

export type Keyword = 'var' | 'let' | 'face';

export function isKeyword(word: string): word is Keyword {
  return word === 'var' || word === 'let' || word === 'face';
}
