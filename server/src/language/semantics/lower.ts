import type { Span } from '../../base/text';
import { lcm } from '../../exact/integer';
import { equals, isZero, negate, rational, subtract } from '../../exact/rational';
import { makeRow, negatedRow, type Row } from '../../exact/row';
import type { Constraint, Objective, Relation } from '../../model/model';
import { error, Refusal } from '../../model/report';
import { quoted } from '../problems';
import { MOST_TOKENS } from '../syntax/classify';
import {
  leavesOf,
  type ChainStatement,
  type IntStatement,
  type Leaf,
  type ListStatement,
  type Name,
  type ObjectiveStatement,
} from '../syntax/tree';
import { doubtsAbout, type Doubt } from './ambiguous-numbers';
import { addTerm, evaluate, withinLimit, type Affine, type Context, type Meaning } from './evaluate';
import { lookUp, resolve, type Scope } from './scope';

export interface LoweredComparison extends Span {
  readonly relation: Relation;
  readonly row: Row;
  readonly constantSide: Constraint['constantSide'];
}

/** All that is kept of a statement that uses variables: much less than its tree. */
export interface Lowered {
  readonly label?: Name;
  /** The names in the order written, with what each meant. The result can be reused while they mean the same. */
  readonly names: readonly string[];
  readonly meanings: readonly Meaning[];
  readonly doubts?: readonly Doubt[];
}

/** A chain or a list. */
export interface LoweredConstraints extends Lowered {
  readonly keyword?: undefined;
  readonly comparisons: readonly LoweredComparison[];
  /** The comparison and the right side of a list. */
  readonly tail?: Span;
}

function rowOf(left: Affine, right: Affine, relation: Relation, span: Span): Row {
  const difference = {
    terms: right.terms.size > 0 ? new Map(left.terms) : left.terms,
    constant: left.constant,
  };
  for (const [column, value] of right.terms) addTerm(difference, column, negate(value), span);
  const bound = withinLimit(subtract(right.constant, left.constant), span);
  // Many small fractions can have a huge common denominator, which every coefficient would then carry.
  let denominator = bound.den;
  for (const { den } of difference.terms.values()) {
    if (den !== 1n) denominator = withinLimit(rational(lcm(denominator, den)), span).num;
  }
  const row = makeRow(difference.terms, bound, relation === '=');
  return relation === '>=' ? negatedRow(row) : row;
}

function constantSideOf(left: Affine, right: Affine): Constraint['constantSide'] {
  if (right.terms.size === 0) return isZero(left.constant) ? undefined : 'neither';
  return left.terms.size === 0 && isZero(right.constant) ? 'left' : 'neither';
}

/** Adds new variables to the scope in the order written. Throws a `Refusal`. */
function usesOf(leaves: readonly Leaf[], scope: Scope): Pick<Lowered, 'names' | 'meanings'> {
  const uses = leaves.filter((leaf) => leaf.kind === 'name');
  const meanings = uses.map((use) => resolve(scope, use));
  const names = meanings.map((meaning, k) =>
    typeof meaning === 'number' ? scope.variables[meaning] : uses[k].name,
  );
  return { names, meanings };
}

function contextOf(source: string, scope: Scope): Context {
  return { source, meaningOf: (use) => resolve(scope, use) };
}

/** Throws a `Refusal`. */
export function lowerChain(chain: ChainStatement, source: string, scope: Scope): LoweredConstraints {
  const { label, sides } = chain;
  const leaves: Leaf[] = [];
  for (const side of sides) leavesOf(side, leaves);
  const { names, meanings } = usesOf(leaves, scope);
  const context = contextOf(source, scope);
  const values = sides.map((side) => evaluate(side, context));
  const comparisons = chain.comparisons.map(({ relation }, k) => {
    const span = { start: sides.length === 2 ? 0 : sides[k].start, end: sides[k + 1].end };
    return {
      start: span.start,
      end: span.end,
      relation,
      row: rowOf(values[k], values[k + 1], relation, span),
      constantSide: constantSideOf(values[k], values[k + 1]),
    };
  });
  return { label, comparisons, names, meanings, doubts: doubtsAbout(leaves) };
}

/** Throws a `Refusal`. */
export function lowerList(list: ListStatement, source: string, scope: Scope): LoweredConstraints {
  const { label, members, comparison, side } = list;
  const leaves = leavesOf(side, [...members]);
  const { names, meanings } = usesOf(leaves, scope);
  const context = contextOf(source, scope);
  const right = evaluate(side, context);
  if (members.length * right.terms.size > MOST_TOKENS) {
    const message = 'Written out, this list has more than 2,000,000 terms, which is the limit.';
    throw new Refusal(error('limit', comparison, message));
  }
  const { relation } = comparison;
  const comparisons = members.map((operand) => {
    const { start, end } = operand;
    const left = evaluate(
      { terms: [[{ operator: 'times', negative: false, operand }]], start, end },
      context,
    );
    const row = rowOf(left, right, relation, operand);
    return { start, end, relation, row, constantSide: constantSideOf(left, right) };
  });
  const tail = { start: comparison.start, end: side.end };
  return { label, comparisons, tail, names, meanings, doubts: doubtsAbout(leaves) };
}

/** Whether lowering the same text again would give the same result. Adds new variables as lowering would. */
export function stillHolds({ names, meanings }: Lowered, scope: Scope): boolean {
  for (let k = 0; k < names.length; k++) {
    const then = meanings[k];
    if (typeof then === 'number' && scope.variables[then] === names[k]) continue;
    const now = lookUp(scope, names[k]);
    if (now !== then && !(typeof now === 'object' && typeof then === 'object' && equals(now, then)))
      return false;
  }
  return true;
}

export interface LoweredObjective extends Lowered {
  readonly keyword: 'objective';
  readonly objective: Omit<Objective, 'span'>;
  /** Whether the label stands before `=`, where it looks like a variable. */
  readonly isEquation: boolean;
}

/** Its meanings are the columns of the integer variables. */
export interface LoweredInt extends Lowered {
  readonly keyword: 'int';
}

/** Throws a `Refusal`. */
export function lowerObjective(
  statement: ObjectiveStatement,
  source: string,
  scope: Scope,
): LoweredObjective {
  const { label, sense, sum, isEquation } = statement;
  const leaves = leavesOf(sum);
  const { names, meanings } = usesOf(leaves, scope);
  const { terms, constant } = evaluate(sum, contextOf(source, scope));
  const nonzero = [...terms].filter(([, value]) => !isZero(value)).sort((a, b) => a[0] - b[0]);
  const objective = {
    ...(label && { name: label.name }),
    sense,
    columns: nonzero.map(([column]) => column),
    values: nonzero.map(([, value]) => value),
    constant,
  };
  return { keyword: 'objective', label, objective, isEquation, names, meanings, doubts: doubtsAbout(leaves) };
}

/** Throws a `Refusal`. */
export function lowerInt(statement: IntStatement, scope: Scope): LoweredInt {
  const { names, meanings } = usesOf(statement.names, scope);
  const constant = statement.names.find((_, k) => typeof meanings[k] !== 'number');
  if (!constant) return { keyword: 'int', names, meanings };
  const message = `${quoted(constant.name)} is a constant, and 'int' takes only variables.`;
  throw new Refusal(error('repeated-name', constant, message));
}
