import type { Span, TextEdit } from '../../base/text';
import { survives, type Fate } from '../../model/fates';
import type { Context } from '../semantics/evaluate';
import { startsWithHeading } from '../syntax/classify';
import { parseStatement } from '../syntax/parse';
import type { ChainStatement } from '../syntax/tree';
import { boundEdit } from './bound';
import { commentPieces, editedPart, namesIn, pieceOf, type RewrittenStatement } from './pieces';

/** Neighbouring comparisons, from `first` up to but not including `next`, that stay together. */
interface Run {
  readonly fate: Fate;
  readonly first: number;
  next: number;
}

/** A comparison whose bound changes comes first or last in its run, where it has a side to itself. */
function runsOf(fates: readonly Fate[]): Run[] {
  const runs: Run[] = [];
  fates.forEach((own, index) => {
    const fate = own === 'makeEquality' || typeof own === 'object' ? 'stay' : own;
    const last = runs.at(-1);
    if (last?.fate === fate && (index - 1 === last.first || typeof fates[index - 1] !== 'object'))
      last.next++;
    else runs.push({ fate, first: index, next: index + 1 });
  });
  return runs;
}

/** A product such as `3 (2)` or `subject to` may be legal only in the middle of a chain. */
function standsAlone(code: string): boolean {
  return !startsWithHeading(code) && parseStatement(code).kind === 'chain';
}

function bracketsAround({ start, end }: Span): TextEdit[] {
  return [
    { span: { start, end: start }, text: '(' },
    { span: { start: end, end }, text: ')' },
  ];
}

/** `fates` has one entry for each comparison of the chain. */
export function rewriteChain(
  chain: ChainStatement,
  fates: readonly Fate[],
  context: Context,
): RewrittenStatement {
  const { source } = context;
  const { sides, comparisons } = chain;
  const runs = runsOf(fates);
  const survivors = runs.filter(({ fate }) => survives(fate));
  const labelled = survivors.at(0) ?? runs.find(({ fate }) => fate === 'commentOut');
  const label = source.slice(0, sides[0].start);

  function editsOf({ first, next }: Run, index: number): TextEdit[] {
    const fate = fates[index];
    if (typeof fate === 'string')
      return fate === 'makeEquality' ? [{ span: comparisons[index], text: '=' }] : [];
    const free = [index, index + 1]
      .filter((side) => side === first || side === next)
      .map((side) => ({ sum: sides[side], isRight: side > index }));
    return [boundEdit(free, comparisons[index].relation, fate, context)];
  }

  function codeOf(run: Run): string {
    const edits = comparisons.slice(run.first, run.next).flatMap((_, k) => editsOf(run, run.first + k));
    const part = { start: sides[run.first].start, end: sides[run.next].end };
    const opening = run === labelled ? label : '';
    const code = opening + editedPart(source, part, edits);
    if (runs.length === 1 || standsAlone(code)) return code;
    const outer = [sides[run.first], sides[run.next]];
    return opening + editedPart(source, part, [...edits, ...outer.flatMap(bracketsAround)]);
  }

  /** The text that no other run takes with it. */
  function droppedSpan({ first, next }: Run): Span {
    const chainStart = labelled ? sides[0].start : 0;
    return {
      start: first === 0 ? chainStart : sides[first].end,
      end: next === comparisons.length ? source.length : sides[next].start,
    };
  }

  const pieces = runs.flatMap((run) => {
    if (run.fate !== 'remove') return pieceOf(run.fate, codeOf(run));
    const { start, end } = droppedSpan(run);
    return commentPieces(source.slice(start, end));
  });
  const names = survivors.flatMap(({ first, next }) => sides.slice(first, next + 1)).flatMap(namesIn);
  return { pieces, rowCounts: survivors.map(({ first, next }) => next - first), names };
}
