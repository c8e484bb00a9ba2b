import { add, negate, type Rational } from '../../exact/rational';
import type { Relation } from '../../model/model';
import { toExactText } from '../../model/numbers';
import type { TextEdit } from '../../base/text';
import { evaluate, type Context } from '../semantics/evaluate';
import { leavesOf, type SumExpression } from '../syntax/tree';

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
