import { negatedRow } from '../../exact/row';
import { MIRRORED, RELATION_SIGNS, type Model } from '../../model/model';
import { hasDecimal, notationOf } from '../../model/numbers';
import { formulaText, generatorText } from './formulas';

const LONGEST_QUOTE = 60;
const FRACTION = /\d ?\/ ?\d/;
const COMPARISON = new RegExp(`<=|=<|>=|=>|==|[${RELATION_SIGNS}]`, 'g');

/** A row as a formula. */
export interface Quote {
  readonly text: string;
  /** −1 where its left side less its right is the stored row negated, as for `>=`. */
  readonly sign: 1n | -1n;
}

/** With `asEquality`, the comparison is written `=`. With `variablesFirst`, `0 <= x` is quoted as `x >= 0`. */
export type Quoter = (row: number, asEquality: boolean, variablesFirst?: boolean) => Quote;

/** Whether the text at a row's place shows its formula. */
export function isPlainFromText(format: string, model: Model, row: number): boolean {
  if (model.kind === 'points') return true;
  return (format === 'poly' || format === 'lp') && model.constraints[row].role !== 'bound';
}

/** Quotes the user's own words where they are a short formula in the file's notation, and otherwise writes the row out. */
export function quoterFor(model: Model, format: string, text: string): Quoter {
  function ownWords(row: number): string | undefined {
    const { span, tail, name, labelled } = model.constraints[row];
    if (!isPlainFromText(format, model, row) || span.end - span.start > 4 * LONGEST_QUOTE) return undefined;
    const source = text.slice(span.start, span.end) + (tail ? ` ${text.slice(tail.start, tail.end)}` : '');
    const words = source
      .slice(source.indexOf(':') + 1)
      .replace(/\s+/g, ' ')
      .trim();
    // A range in an `.lp` file is two rows with one text, and a comment may lie inside a row of several lines.
    const isWhole = words.match(COMPARISON)?.length === 1 && !/[#\\]/.test(words);
    const isOwn = format === 'poly' || !labelled || source.startsWith(name);
    const isInStyle = notationOf(model) === 'decimals' ? !FRACTION.test(words) : !hasDecimal(words);
    return isWhole && isOwn && isInStyle && words.length <= LONGEST_QUOTE ? words : undefined;
  }

  return (row, asEquality, variablesFirst = false) => {
    if (model.kind === 'points') return { text: generatorText(model, row), sign: 1n };
    const { relation: written, row: stored, constantSide } = model.constraints[row];
    const isTurned = variablesFirst && format === 'poly' && constantSide === 'left' && written !== '=';
    const relation = isTurned ? MIRRORED[written] : written;
    const own = ownWords(row);
    const words = isTurned
      ? own?.split(COMPARISON).reverse().join(` ${relation} `).replace(/ +/g, ' ').trim()
      : own;
    // Each row of an `.ine` file says `>= 0`, which is no choice of its writer's.
    const isNegated = format === 'ine' ? (stored.coefficients.at(0) ?? 1n) < 0n : relation === '>=';
    const sign = isNegated ? -1n : 1n;
    if (words !== undefined) return { text: asEquality ? words.replace(COMPARISON, '=') : words, sign };
    const comparison = asEquality || stored.equality ? '=' : isNegated ? '>=' : '<=';
    return { text: formulaText(model, isNegated ? negatedRow(stored) : stored, comparison), sign };
  };
}
