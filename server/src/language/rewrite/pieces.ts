import { applyEdits, type Span, type TextEdit } from '../../base/text';
import type { Fate } from '../../model/model';
import { shiftedSpan } from '../../model/report';
import { commentsIn } from '../syntax/split';
import { leavesOf, type SumExpression } from '../syntax/tree';

/** What a statement turns into. Only plain code may share a line with another piece. A comment may follow code. */
export interface Piece {
  readonly kind: 'code' | 'marked' | 'commentedOut' | 'comment';
  readonly text: string;
}

export interface RewrittenStatement {
  readonly pieces: readonly Piece[];
  /** How many rows each surviving statement has. The first one has the label. */
  readonly rowCounts: readonly number[];
  /** The names that survive, in the order written. */
  readonly names: readonly string[];
}

/** The piece for the code of rows that share a fate, other than removal. */
export function pieceOf(fate: Fate, code: string): Piece {
  if (fate !== 'commentOut') return { kind: fate === 'markKeep' ? 'marked' : 'code', text: code };
  return { kind: 'commentedOut', text: `# ${code.replace(/(\r\n|\r|\n)([ \t]*)/g, '$1$2# ')}` };
}

/** What is left of text that goes. */
export function commentPieces(dropped: string): Piece[] {
  return commentsIn(dropped).map((text) => ({ kind: 'comment', text }));
}

/** A part of the source, after edits that lie inside it. */
export function editedPart(source: string, part: Span, edits: readonly TextEdit[]): string {
  const moved = edits.map(({ span, text }) => ({ span: shiftedSpan(span, -part.start), text }));
  return applyEdits(source.slice(part.start, part.end), moved);
}

export function namesIn(sum: SumExpression): string[] {
  return leavesOf(sum).flatMap((leaf) => (leaf.kind === 'name' ? leaf.name : []));
}
