import type { Span, TextEdit } from '../../base/text';
import { add, negate, type Rational } from '../../exact/rational';
import { survives, type Fate, type Relation } from '../../model/model';
import { toExactText } from '../../model/numbers';
import { evaluate, type Context } from '../semantics/evaluate';
import { parseStatement, startsWithHeading } from '../syntax/classify';
import { leavesOf, type ChainStatement, type SumExpression } from '../syntax/tree';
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

/** A side of a comparison that no other comparison shares, so that it may change. */
export interface FreeSide {
  readonly sum: SumExpression;
  readonly isRight: boolean;
}

/** `4`, `-0.5` or `2/3`, with no comment inside. */
function isPlainNumber({ terms, start, end }: SumExpression, { source }: Context): boolean {
  const [factors] = terms;
  return (
    terms.length === 1 &&
    (factors.length === 1 || (factors.length === 2 && factors[1].operator === 'over')) &&
    factors.every(({ operand }) => operand.kind === 'number') &&
    !source.slice(start, end).includes('#')
  );
}

function isConstant(sum: SumExpression, { meaningOf }: Context): boolean {
  return leavesOf(sum).every((leaf) => leaf.kind === 'number' || typeof meaningOf(leaf) !== 'number');
}

/** The edit that adds `shift` to the bound of the comparison's row. `sides` are in the order written. */
export function boundEdit(
  sides: readonly FreeSide[],
  relation: Relation,
  shift: Rational,
  context: Context,
): TextEdit {
  const plain = sides.findLast(({ sum }) => isPlainNumber(sum, context));
  const { sum, isRight } =
    plain ?? sides.findLast((side) => isConstant(side.sum, context)) ?? sides[sides.length - 1];
  const change = isRight === (relation === '>=') ? negate(shift) : shift;
  const { start, end } = sum;
  if (plain) return { span: { start, end }, text: toExactText(add(evaluate(sum, context).constant, change)) };
  const term = change.num < 0n ? ` - ${toExactText(negate(change))}` : ` + ${toExactText(change)}`;
  return { span: { start: end, end }, text: term };
}
