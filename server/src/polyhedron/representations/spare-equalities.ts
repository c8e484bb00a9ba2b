import { log2Of } from '../../exact/integer';
import { negatedRow, type Row, type System } from '../../exact/row';
import { transposed, type Dependency } from '../../exact/weights';
import { maximiseExactly } from '../../lp/exact-simplex';
import { ascending } from '../combinations';
import { componentsOf, type FundamentalCircuits } from '../affine-hull/circuits';

/** For all the LPs of one call. Each counts as one pivot for each circuit, over every word of its numbers. */
const BUDGET = 2_000_000;

/**
 * Inequalities of I_max that have to stay can force each other, and so do the work of equalities. Of `candidates`,
 * which would become equalities, this finds some that can go together, and within the budget leaves none that can.
 * `tableau` has a circuit for each inequality that stays outside the basis.
 */
export function spareEqualities(
  system: System,
  tableau: FundamentalCircuits,
  candidates: ReadonlySet<number>,
): number[] {
  // An equality that stays can have any multiplier, so it constrains nothing here.
  const matters = (row: number) => !system.rows[row].equality;
  const circuits = [...tableau].map(([owner, circuit]): [number, Dependency] => {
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
  const { equations, equationOf } = transposed(
    [...component.values()].map((circuit) => ({
      columns: [...circuit.keys()],
      coefficients: [...circuit.values()],
    })),
  );
  const multiplierOf = (row: number): Row => ({
    ...equations[equationOf.get(row) ?? 0],
    bound: 0n,
    denominator: 1n,
    equality: false,
  });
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
