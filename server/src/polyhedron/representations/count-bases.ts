// Counts the bases of the equalities' matroid, by series-parallel reduction and deletion-contraction.
import type { Deadline } from '../../base/budget';
import { gcdOfAll, log2Of } from '../../exact/integer';
import type { NullCombination } from '../../exact/row-multipliers';
import type { Count } from '../results';
import { circuitsByRow, componentsOf, contracted, type FundamentalCircuits } from '../affine-hull/circuits';

/** Counted in matrix entries visited, so that the result is the same on every machine. About a second. */
const BUDGET = 4_000_000;
/** A count that looks far out of reach still gets this much. */
const TRIAL = 200_000;
/** The share of what is left that a contraction may spend, except among so few circuits that deletions are cheap. */
const BRANCH_SHARE = 0.6;
const FEW_CIRCUITS = 4;

/** A row that stands for several: in how many ways it can be inside a basis, and outside. */
interface Ways {
  readonly inside: bigint;
  readonly outside: bigint;
}

type WaysByRow = ReadonlyMap<number, Ways>;

interface StepBudget {
  left: number;
  /** What must stay for the deletions that wait. It compounds with the depth, which ends a hopeless count early. */
  reserved: number;
  exact: boolean;
  readonly deadline: Deadline;
}

const SINGLE: Ways = { inside: 1n, outside: 1n };

const inParallel = (a: Ways, b: Ways): Ways => ({
  inside: a.inside * b.outside + a.outside * b.inside,
  outside: a.outside * b.outside,
});

const inSeries = (a: Ways, b: Ways): Ways => ({
  inside: a.inside * b.inside,
  outside: a.inside * b.outside + a.outside * b.inside,
});

function directionKey(owner: number, circuit: NullCombination): string {
  const terms = [...circuit].filter(([row]) => row !== owner).sort(([a], [b]) => a - b);
  const divisor = gcdOfAll(terms.map(([, value]) => value)) * (terms[0][1] < 0n ? -1n : 1n);
  return terms.map(([row, value]) => `${row}:${(value / divisor).toString(32)}`).join();
}

/** Merges parallel rows, and the basis rows that lie in one circuit only with that circuit's owner. */
function merged(component: FundamentalCircuits, waysBefore: WaysByRow) {
  const ways = new Map<number, Ways>();
  const waysOf = (row: number) => ways.get(row) ?? waysBefore.get(row) ?? SINGLE;
  const matroid = new Map<number, NullCombination>();
  const byDirection = new Map<string, number>();
  for (const [owner, circuit] of component) {
    for (const row of circuit.keys()) ways.set(row, waysOf(row));
    const key = circuit.size > 2 ? directionKey(owner, circuit) : '';
    const parallel =
      circuit.size === 2 ? [...circuit.keys()].find((row) => row !== owner) : byDirection.get(key);
    if (parallel === undefined) {
      matroid.set(owner, circuit);
      byDirection.set(key, owner);
    } else {
      ways.set(parallel, inParallel(waysOf(parallel), waysOf(owner)));
      ways.delete(owner);
    }
  }
  const circuits = circuitsByRow(matroid);
  for (const [owner, circuit] of matroid) {
    const own = [...circuit.keys()].filter((row) => row !== owner && circuits.get(row)?.length === 1);
    if (own.length === 0) continue;
    const shorter = new Map(circuit);
    for (const row of own) {
      ways.set(owner, inSeries(waysOf(owner), waysOf(row)));
      ways.delete(row);
      shorter.delete(row);
    }
    matroid.set(owner, shorter);
  }
  return { matroid, ways };
}

/** Counts the given basis and those one exchange away. */
function lowerBound(matroid: FundamentalCircuits, ways: WaysByRow): bigint {
  let own = 1n;
  for (const [row, { inside, outside }] of ways) own *= matroid.has(row) ? outside : inside;
  let total = own;
  for (const [owner, circuit] of matroid) {
    const entering = ways.get(owner) ?? SINGLE;
    const entered = (own / entering.outside) * entering.inside;
    for (const row of circuit.keys()) {
      const leaving = ways.get(row) ?? SINGLE;
      if (row !== owner) total += (entered / leaving.inside) * leaving.outside;
    }
  }
  return total;
}

function isSpent({ left, reserved, exact, deadline }: StepBudget): boolean {
  return !exact || left < Math.min(reserved, BUDGET - TRIAL) || Date.now() >= deadline;
}

function giveUp(matroid: FundamentalCircuits, ways: WaysByRow, budget: StepBudget): bigint {
  budget.exact = false;
  return lowerBound(matroid, ways);
}

function sizeOf(matroid: FundamentalCircuits): number {
  let size = 0;
  for (const [owner, circuit] of matroid)
    size += 4 + circuit.size * (1 + log2Of(circuit.get(owner) ?? 1n) / 32);
  return size;
}

/** `ways` lists every row, those in no circuit too. */
function countAll(matroid: FundamentalCircuits, ways: WaysByRow, budget: StepBudget): bigint {
  const circuits = circuitsByRow(matroid);
  let count = 1n;
  for (const [row, { inside }] of ways) if (!circuits.has(row)) count *= inside;
  for (const component of componentsOf(matroid)) count *= countComponent(component, ways, budget);
  return count;
}

/** Deletion and contraction: the bases with some row, plus those without it. */
function countComponent(component: FundamentalCircuits, waysBefore: WaysByRow, budget: StepBudget): bigint {
  const { matroid, ways } = merged(component, waysBefore);
  budget.left -= sizeOf(component);
  if ([...matroid.values()].every((circuit) => circuit.size === 1)) return lowerBound(matroid, ways);
  if (isSpent(budget)) return giveUp(matroid, ways, budget);
  if (matroid.size < component.size || sizeOf(matroid) < sizeOf(component))
    return countAll(matroid, ways, budget);
  // In a circuit-rich component the rows are deleted in a loop, which keeps the recursion shallow.
  let count = 0n;
  let factor = 1n;
  for (const row of [...matroid.keys()].slice(0, Math.max(1, matroid.size - 8))) {
    if (isSpent(budget)) return count + factor * giveUp(matroid, ways, budget);
    const { inside, outside } = ways.get(row) ?? SINGLE;
    ways.delete(row);
    budget.left -= sizeOf(matroid);
    const { left, reserved } = budget;
    if (matroid.size > FEW_CIRCUITS) budget.reserved = left - BRANCH_SHARE * (left - reserved);
    count += factor * inside * countAll(contracted(matroid, row), ways, budget);
    budget.reserved = reserved;
    factor *= outside;
    matroid.delete(row);
  }
  return count + factor * countAll(matroid, ways, budget);
}

/** |T1|, or a lower bound on it when counting runs past its budget. */
export function countBases(matroid: FundamentalCircuits, deadline: Deadline): Count {
  const budget = { left: BUDGET, reserved: 0, exact: true, deadline };
  // Small components first, so that a hard one does not starve them.
  const components = componentsOf(matroid).sort((a, b) => a.size - b.size);
  const value = components.reduce(
    (count, component) => count * countComponent(component, new Map(), budget),
    1n,
  );
  return { value, exact: budget.exact };
}
