import { negatedRow } from '../../exact/row';
import { RELATION_SIGNS, type Model } from '../../model/model';
import { formulaText, generatorText } from './formulas';

const LONGEST_QUOTE = 60;
const COMPARISON = new RegExp(`<=|=<|>=|=>|==|[${RELATION_SIGNS}]`, 'g');

/** A row as a formula. */
export interface Quote {
  readonly text: string;
  /** −1 where its left side less its right is the stored row negated, as for `>=`. */
  readonly sign: 1n | -1n;
}

/** With `asEquality`, the comparison is written `=`. */
export type Quoter = (row: number, asEquality: boolean) => Quote;

/** Whether the text at a row's place shows its formula. */
export function isPlainFromText(format: string, model: Model, row: number): boolean {
  if (model.kind === 'points') return true;
  return (format === 'poly' || format === 'lp') && model.constraints[row].role !== 'bound';
}

/** Quotes the user's own words where they are a short formula, and otherwise writes the row out. */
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
    return isWhole && isOwn && words.length <= LONGEST_QUOTE ? words : undefined;
  }

  return (row, asEquality) => {
    if (model.kind === 'points') return { text: generatorText(model, row), sign: 1n };
    const { relation, row: stored } = model.constraints[row];
    const words = ownWords(row);
    // Each row of an `.ine` file says `>= 0`, which is no choice of its writer's.
    const isNegated = format === 'ine' ? (stored.coefficients.at(0) ?? 1n) < 0n : relation === '>=';
    const sign = isNegated ? -1n : 1n;
    if (words !== undefined) return { text: asEquality ? words.replace(COMPARISON, '=') : words, sign };
    const comparison = asEquality || stored.equality ? '=' : isNegated ? '>=' : '<=';
    return { text: formulaText(model, isNegated ? negatedRow(stored) : stored, comparison), sign };
  };
}
