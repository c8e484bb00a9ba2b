import { lcm } from '../../exact/integer';
import { add, type Rational } from '../../exact/rational';
import type { Row } from '../../exact/row';
import { CONSTRAINTS_ONLY, type Constraint, type Model, type Relation } from '../../model/model';
import { hasTooManyDigits } from '../../model/numbers';
import type { Span } from '../../base/text';
import { uniqueNames } from './names';
import { refuseDigits } from './numbers';
import { checkCount } from './report';

/** A left side as it is read: columns may come in any order and repeat, and values may be zero. */
export interface Terms {
  readonly columns: number[];
  readonly values: Rational[];
}

/** A constraint as a file states it. */
export interface StatedConstraint {
  readonly span: Span;
  readonly terms: Terms;
  readonly relation: Relation;
  readonly right: Rational;
  /** The name that the file gives. */
  readonly label?: string;
  /** The name to use without a label, where `c` and the number would say too little. */
  readonly name?: string;
  readonly role?: Constraint['role'];
  readonly constantSide?: Constraint['constantSide'];
  readonly dispute?: Constraint['dispute'];
}

export function noTerms(): Terms {
  return { columns: [], values: [] };
}

export function addTerm(terms: Terms, column: number, value: Rational): void {
  terms.columns.push(column);
  terms.values.push(value);
}

/** A sum that stays within the limit on digits, which a long run of fractions would soon pass. */
export function limitedSum(a: Rational, b: Rational, span: Span): Rational {
  const sum = add(a, b);
  if (hasTooManyDigits(sum)) refuseDigits(span);
  return sum;
}

function isInNormalForm({ columns, values }: Terms): boolean {
  for (let k = 0; k < columns.length; k++) {
    if (values[k].num === 0n || (k > 0 && columns[k - 1] >= columns[k])) return false;
  }
  return true;
}

/** With ascending columns, each once, and no zeros. */
function inNormalForm({ columns, values }: Terms, span: Span): Terms {
  const order = [...columns.keys()].sort((a, b) => columns[a] - columns[b]);
  const normal = noTerms();
  for (let k = 0; k < order.length;) {
    const column = columns[order[k]];
    let sum = values[order[k++]];
    while (k < order.length && columns[order[k]] === column) sum = limitedSum(sum, values[order[k++]], span);
    if (sum.num !== 0n) addTerm(normal, column, sum);
  }
  return normal;
}

export function normalTerms(terms: Terms, span: Span): Terms {
  return isInNormalForm(terms) ? terms : inNormalForm(terms, span);
}

function commonDenominator(values: readonly Rational[], start: bigint, span: Span): bigint {
  let common = start;
  for (let k = 0; k < values.length; k++) {
    const { den } = values[k];
    if (den === 1n || common % den === 0n) continue;
    common = lcm(common, den);
    if (hasTooManyDigits({ num: 1n, den: common })) refuseDigits(span, "A row's common denominator");
  }
  return common;
}

/** As `makeRow`, but within the limits, without a pair for each term, and sharing the last row's columns. */
export function rowOf({ terms, relation, right, span }: StatedConstraint, previous?: Row): Row {
  const { columns, values } = normalTerms(terms, span);
  const denominator = commonDenominator(values, right.den, span);
  const negated = relation === '>=';
  const whole = ({ num, den }: Rational) => {
    const value = den === denominator ? num : num * (denominator / den);
    return negated ? -value : value;
  };
  const shared =
    previous?.columns.length === columns.length &&
    columns.every((column, k) => column === previous.columns[k]);
  return {
    columns: shared ? previous.columns : columns.slice(),
    coefficients: values.map(whole),
    bound: whole(right),
    denominator,
    equality: relation === '=',
  };
}

/** What `rowOf` gives for a variable alone on the left side, as in a bound. */
export function rowOfBound({ terms, relation, right: { num, den } }: StatedConstraint): Row {
  const negated = relation === '>=';
  return {
    columns: terms.columns,
    coefficients: [negated ? -den : den],
    bound: negated ? -num : num,
    denominator: den,
    equality: relation === '=',
  };
}

export function addConstraint(constraints: Constraint[], statement: StatedConstraint, toRow = rowOf): void {
  const { span, relation, label, name, role, constantSide, dispute } = statement;
  checkCount(constraints.length + 1, 'constraints', span);
  constraints.push({
    name: label ?? name ?? `c${constraints.length + 1}`,
    labelled: label !== undefined,
    span: { start: span.start, end: span.end },
    relation,
    row: toRow(statement, constraints.at(-1)?.row),
    keep: false,
    role,
    constantSide,
    dispute,
  });
}

/** Where two constraints have one name, a label wins over a name that was made, and the earlier over the later. */
export function modelOf(variables: readonly string[], constraints: readonly Constraint[]): Model {
  const wanted = constraints.map(({ name }) => name);
  const names = uniqueNames(wanted, (index) => constraints[index].labelled);
  const named = constraints.map((constraint, index) =>
    names[index] === constraint.name ? constraint : { ...constraint, name: names[index] },
  );
  return { variables, constraints: named, faces: [], ...CONSTRAINTS_ONLY };
}
