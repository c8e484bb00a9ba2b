import { isZero } from '../../exact/rational';
import type { Objective } from '../../model/model';
import { error } from '../../model/problems';
import { Refusal } from '../../model/report';
import { quoted } from '../problems';
import { leavesOf, type IntStatement, type ObjectiveStatement } from '../syntax/tree';
import { doubtsAbout } from './ambiguous-numbers';
import { evaluate } from './evaluate';
import { contextOf, usesOf, type Lowered } from './lower';
import type { Scope } from './scope';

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
