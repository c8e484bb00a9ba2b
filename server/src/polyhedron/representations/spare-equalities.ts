// Redundancy among equalities and implicit equalities, by Farkas's lemma: exact LPs over the cone of their linear
// dependencies tell whether a system is irredundant (prime), and which equalities can go.
import type { Deadline } from '../../base/budget';
import { log2Of } from '../../exact/integer';
import { integerRow, negatedRow, type LinearForm, type Row, type System } from '../../exact/row';
import { cancelled, transposed, type NullCombination } from '../../exact/row-multipliers';
import { maximiseExactly } from '../../lp/exact-simplex';
import { componentsOf, type FundamentalCircuits } from '../affine-hull/circuits';
import { ascending } from '../combinations';

/** For all the LPs of one call. Each counts as one pivot for each circuit, over every word of its numbers. */
const BUDGET = 2_000_000;

/**
 * Inequalities of I_max that have to stay can force each other, and so do the work of equalities. Of `candidates`,
 * which would become equalities, this finds some that can go together, and within the budget leaves none that can.
 * `matroid` has a circuit for each inequality that stays outside the basis.
 */
export function spareEqualities(
  system: System,
  matroid: FundamentalCircuits,
  candidates: ReadonlySet<number>,
): number[] {
  // An equality that stays can have any multiplier, so it constrains nothing here.
  const matters = (row: number) => !system.rows[row].equality;
  const circuits = [...matroid].map(([owner, circuit]): [number, NullCombination] => {
    const sign = (circuit.get(owner) ?? 0n) < 0n ? -1n : 1n;
    return [
      owner,
      new Map([...circuit].filter(([row]) => matters(row)).map(([row, value]) => [row, sign * value])),
    ];
  });
  const budget = { left: BUDGET };
  return componentsOf(new Map(circuits))
    .sort((a, b) => a.size - b.size)
    .flatMap((component) => spareIn(component, candidates, budget));
}

/** An equality follows from the rest when mixes of circuits, negative on no inequality, have either sign on it. */
function spareIn(
  component: FundamentalCircuits,
  candidates: ReadonlySet<number>,
  budget: { left: number },
): number[] {
  const { equations, equationOf } = multipliersByRow(component);
  const multiplierOf = (row: number) => integerRow(equations[equationOf.get(row) ?? 0]);
  const others = [...equationOf.keys()].filter((row) => !component.has(row));
  const inequalities = [...component.keys(), ...others.filter((row) => !candidates.has(row))];
  const rules = inequalities.map((row) => negatedRow(multiplierOf(row)));
  const words = equations.flatMap(({ coefficients }) => coefficients.map((value) => 1 + log2Of(value) / 64));
  const cost = component.size * words.reduce((sum, count) => sum + count, 0);
  const origin = [...Array(component.size).keys()];

  function canBePositive(form: Row): boolean {
    budget.left -= cost;
    if (budget.left < 0) return false;
    const cone = { variableCount: component.size, rows: rules };
    return maximiseExactly(cone, form, origin, Infinity).kind === 'unbounded';
  }

  const spare: number[] = [];
  for (const row of ascending(others.filter((other) => candidates.has(other))).reverse()) {
    const forms = [negatedRow(multiplierOf(row)), multiplierOf(row)];
    const hasBothSigns = forms.every(({ coefficients }) => coefficients.some((value) => value > 0n));
    if (!hasBothSigns || !forms.every(canBePositive)) continue;
    spare.push(row);
    rules.push({ ...multiplierOf(row), equality: true });
  }
  return spare;
}

/** For each row, its multiplier in a combination of the circuits, as a form in that combination's coefficients. */
export function multipliersByRow(circuits: FundamentalCircuits) {
  return transposed(
    [...circuits.values()].map((own) => ({ columns: [...own.keys()], coefficients: [...own.values()] })),
  );
}

/** Whether a circuit, or two neighbours with a common row cancelled, has one inequality alone with its sign. */
function showsDeletableRow({ rows }: System, component: FundamentalCircuits): boolean {
  const hasLoneSign = (dependency: NullCombination) => {
    const counts = [0, 0];
    dependency.forEach((value, row) => (counts[+(value > 0n)] += +!rows[row].equality));
    return counts.includes(1);
  };
  let previous: NullCombination | undefined;
  for (const circuit of component.values()) {
    if (hasLoneSign(circuit)) return true;
    const common = [...(previous?.keys() ?? [])].find((row) => circuit.has(row));
    if (previous && common !== undefined && hasLoneSign(cancelled(circuit, previous, common))) return true;
    previous = circuit;
  }
  return false;
}

/**
 * A row follows from the others when some dependency is negative on it and on no other inequality; an equality
 * needs one of each sign. The dependencies are the mixes of the circuits, so each question is an LP over a cone.
 */
function hasDeletableRow(system: System, component: FundamentalCircuits, deadline: Deadline): boolean {
  if (showsDeletableRow(system, component)) return true;
  const { equations, equationOf } = multipliersByRow(component);
  const multipliers = equations.map((form) => integerRow(form));
  // A minimal set that positively spans a space has at most twice its dimension.
  if (equationOf.size > 2 * (equationOf.size - component.size)) return true;
  const signRules = new Map<number, Row>();
  for (const [row, k] of equationOf) {
    if (!system.rows[row].equality) signRules.set(row, negatedRow(multipliers[k]));
  }
  for (const [row, k] of equationOf) {
    const rows = [...signRules].flatMap(([other, rule]) => (other === row ? [] : [rule]));
    const canBePositive = (form: LinearForm) =>
      maximiseExactly({ variableCount: component.size, rows }, form, [], deadline).kind === 'unbounded';
    if (canBePositive(negatedRow(multipliers[k])) && (signRules.has(row) || canBePositive(multipliers[k])))
      return true;
  }
  return false;
}

/** Whether no row of I_max can be deleted on its own. The rank alone does not tell: see docs/method.md. */
export function tightRowsArePrime(system: System, matroid: FundamentalCircuits, deadline: Deadline): boolean {
  return !componentsOf(matroid).some((component) => hasDeletableRow(system, component, deadline));
}
