import type { Deadline } from '../../base/budget';
import type { LinearForm, Row, System } from '../../exact/row';
import { transposed } from '../../exact/weights';
import { maximiseExactly } from '../../lp/exact-simplex';
import { componentsOf, type FundamentalCircuits } from '../affine-hull/circuits';

const negated = (form: LinearForm) => ({ ...form, coefficients: form.coefficients.map((value) => -value) });

/**
 * A row follows from the others when some dependency is negative on it and on no other inequality; an equality
 * needs one of each sign. The dependencies are the mixes of the circuits, so each question is an LP over a cone.
 */
function hasDeletableRow(system: System, component: FundamentalCircuits, deadline: Deadline): boolean {
  const circuits = [...component.values()].map((circuit) => ({
    columns: [...circuit.keys()],
    coefficients: [...circuit.values()],
  }));
  const { equations: multipliers, equationOf } = transposed(circuits);
  // A minimal set that positively spans a space has at most twice its dimension.
  if (equationOf.size > 2 * (equationOf.size - component.size)) return true;
  const signRules = new Map<number, Row>();
  for (const [row, k] of equationOf) {
    if (system.rows[row].equality) continue;
    signRules.set(row, { ...negated(multipliers[k]), bound: 0n, denominator: 1n, equality: false });
  }
  for (const [row, k] of equationOf) {
    const rows = [...signRules].flatMap(([other, rule]) => (other === row ? [] : [rule]));
    const canBePositive = (form: LinearForm) =>
      maximiseExactly({ variableCount: component.size, rows }, form, [], deadline).kind === 'unbounded';
    if (canBePositive(negated(multipliers[k])) && (signRules.has(row) || canBePositive(multipliers[k])))
      return true;
  }
  return false;
}

/** Whether no row of I_max can be deleted on its own. The rank alone does not tell: see docs/method.md. */
export function tightRowsArePrime(system: System, tableau: FundamentalCircuits, deadline: Deadline): boolean {
  return !componentsOf(tableau).some((component) => hasDeletableRow(system, component, deadline));
}
