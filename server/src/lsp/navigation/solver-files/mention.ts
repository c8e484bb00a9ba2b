import type { Word } from '../../../formats/shared/scanning';
import type { Span } from '../../../base/text';

/** A place where an `.lp` or `.mps` file names something. A row and a variable may share a name. */
export interface Mention extends Word {
  /** A row without a label has no text, and stands at the start of its statement. */
  readonly kind: 'section' | 'row' | 'unlabelled-row' | 'variable';
  /** All of a row of an `.lp` file. */
  readonly statement?: Span;
}

export function mentionOf(kind: Mention['kind'], { start, end, text }: Word, statement?: Span): Mention {
  return { kind, start, end, text, statement };
}

export function isName({ kind }: Mention): boolean {
  return kind === 'row' || kind === 'variable';
}
