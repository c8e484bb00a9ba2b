// Were a row deleted from under its comment, the comment would seem to describe the next one.
import type { Model, Reading } from '../model/model';
import { lineAt, lineStartsOf } from '../model/text';

interface CommentSyntax {
  /** Matches a line that is nothing but a comment with words in it. */
  readonly alone: RegExp;
  /** Matches a line that ends in one. */
  readonly beside: RegExp;
}

const SYNTAXES: Readonly<Record<string, CommentSyntax | undefined>> = {
  poly: { alone: /^\s*#.*[\p{L}\p{N}]/u, beside: /#.*[\p{L}\p{N}]/u },
  ine: { alone: /^\s*[*#%].*[\p{L}\p{N}]/u, beside: /[*#%].*[\p{L}\p{N}]/u },
  lp: { alone: /^\s*\\.*[\p{L}\p{N}]/u, beside: /\\.*[\p{L}\p{N}]/u },
  mps: { alone: /^\*.*[\p{L}\p{N}]/u, beside: /\s\$.*[\p{L}\p{N}]/u },
};

/** The rewriters look after these themselves. */
const DIRECTIVE = /^\W*polymin:/;

/** Those of the rows that have a comment beside or directly above them, and share no line with a row that stays. */
function rowsWithOwnComment(text: string, model: Model, going: readonly number[], syntax: CommentSyntax) {
  const starts = lineStartsOf(text);
  const lineText = (line: number) => text.slice(starts[line], starts.at(line + 1));
  const linesOf = (row: number) => {
    const { span, tail } = model.constraints[row];
    const first = lineAt(starts, span.start);
    return Array.from({ length: lineAt(starts, (tail ?? span).end) - first + 1 }, (_, k) => first + k);
  };
  const isRemark = (line: number, pattern: RegExp) => {
    const comment = pattern.exec(lineText(line))?.[0];
    return comment !== undefined && !DIRECTIVE.test(comment);
  };
  const commented = going.filter((row) => {
    const lines = linesOf(row);
    const hasOneAbove = lines[0] > 0 && isRemark(lines[0] - 1, syntax.alone);
    return hasOneAbove || lines.some((line) => isRemark(line, syntax.beside));
  });
  if (commented.length === 0) return commented;
  const isGoing = new Set(going);
  const held = new Set(model.constraints.flatMap((_, row) => (isGoing.has(row) ? [] : linesOf(row))));
  return commented.filter((row) => !linesOf(row).some((line) => held.has(line)));
}

/** The reading with a rewriter that comments out a row with a comment of its own, where it would have deleted it. */
export function keepingOwnComments(text: string, format: string, reading: Reading): Reading {
  const { model, rewrite } = reading;
  const syntax = SYNTAXES[format];
  if (!model || !rewrite || !syntax) return reading;
  return {
    ...reading,
    rewrite(changes) {
      const { remove = [], commentOut = [] } = changes;
      const own = new Set(remove.length > 0 ? rowsWithOwnComment(text, model, remove, syntax) : []);
      if (own.size === 0) return rewrite(changes);
      const others = remove.filter((row) => !own.has(row));
      return rewrite({ ...changes, remove: others, commentOut: [...commentOut, ...own] }) ?? rewrite(changes);
    },
  };
}
