// Were a row deleted from under its comment, the comment would seem to describe the next one.
import { lineAt, lineStartsOf } from '../../base/text';
import type { Model, Reading } from '../../model/model';
import type { CommentSyntax } from '../descriptors';

/** The rewriters look after these themselves. */
const DIRECTIVE = /^\W*polymin:/;

/** A line that may stand between a row and its comment: a rule, or the row's label. */
const BETWEEN = /^\s*(?:[#*%\\][^\p{L}\p{N}]*|[^\s:]+\s*:\s*)$/u;
/** A line of MPS with one entry or right side, after a comment or before one. The group is the row. */
const COMMENTED_ENTRIES = [
  /^\*(?!\W*polymin:).*[\p{L}\p{N}].*\r?\n[ \t]+(?:\S+[ \t]+)?(\S+)[ \t]+[-+.\d]\S*[ \t]*$/gmu,
  /^[ \t]+(?:\S+[ \t]+)?(\S+)[ \t]+[-+.\d]\S*[ \t]+\$(?!\W*polymin:).*[\p{L}\p{N}]/gmu,
];

/** A row of an MPS file has further lines, which go with it. */
function rowsWithCommentedEntry(text: string, { constraints }: Model, going: readonly number[]): number[] {
  const names = new Set(
    COMMENTED_ENTRIES.flatMap((entry) => Array.from(text.matchAll(entry), ([, name]) => name)),
  );
  return going.filter((row) => constraints[row].role !== 'bound' && names.has(constraints[row].name));
}

/** The rows, and those chained to them as in `0 <= x <= 1`, whose comment may be about either end. */
function withChains({ constraints }: Model, rows: readonly number[]): Set<number> {
  const isLinked = (first: number) =>
    !constraints[first].tail && constraints[first].span.end > constraints[first + 1].span.start;
  const all = new Set(rows);
  for (const row of all) {
    if (row > 0 && isLinked(row - 1)) all.add(row - 1);
    if (row + 1 < constraints.length && isLinked(row)) all.add(row + 1);
  }
  return all;
}

/** Those of the rows that have a comment beside or directly above them, and share no line with another statement that stays. */
function rowsWithOwnComment(text: string, model: Model, going: readonly number[], syntax: CommentSyntax) {
  const starts = lineStartsOf(text);
  const lineText = (line: number) => text.slice(starts[line], starts.at(line + 1));
  const linesOf = (row: number) => {
    const { span, tail } = model.constraints[row];
    const first = lineAt(starts, span.start);
    // A name in a list may have a line to itself. The comparison's lines are those of the last name.
    if (tail && model.constraints.at(row + 1)?.tail?.start === tail.start) return [first];
    return Array.from({ length: lineAt(starts, (tail ?? span).end) - first + 1 }, (_, k) => first + k);
  };
  const isRemark = (line: number, pattern: RegExp) => {
    const comment = pattern.exec(lineText(line))?.[0];
    return comment !== undefined && !DIRECTIVE.test(comment);
  };
  const commented = going.filter((row) => {
    const lines = linesOf(row);
    let above = lines[0] - 1;
    while (above > 0 && BETWEEN.test(lineText(above)) && !isRemark(above, syntax.alone)) above--;
    const hasOneAbove = above >= 0 && isRemark(above, syntax.alone);
    return hasOneAbove || lines.some((line) => isRemark(line, syntax.beside));
  });
  if (commented.length === 0) return commented;
  const isTouched = syntax.rows === 'chained' ? withChains(model, going) : new Set(going);
  const held = new Set(model.constraints.flatMap((_, row) => (isTouched.has(row) ? [] : linesOf(row))));
  return commented.filter((row) => !linesOf(row).some((line) => held.has(line)));
}

/** The reading with a rewriter that comments out a row with a comment of its own, where it would have deleted it. */
export function keepingOwnComments(
  text: string,
  syntax: CommentSyntax | undefined,
  reading: Reading,
): Reading {
  const { model, rewrite } = reading;
  if (!model || !rewrite || !syntax) return reading;
  return {
    ...reading,
    rewrite(changes) {
      const { remove = [], commentOut = [] } = changes;
      const own = new Set(remove.length > 0 ? rowsWithOwnComment(text, model, remove, syntax) : []);
      if (syntax.rows === 'by-column')
        for (const row of rowsWithCommentedEntry(text, model, remove)) own.add(row);
      if (own.size === 0) return rewrite(changes);
      const others = remove.filter((row) => !own.has(row));
      return rewrite({ ...changes, remove: others, commentOut: [...commentOut, ...own] }) ?? rewrite(changes);
    },
  };
}
