import { cancelled, dependencyOf, type Dependency } from '../../exact/weights';
import type { AffineHull } from '../results';

/** The matroid of I_max seen from one basis: for each row outside it, the circuit that the row closes. */
export type FundamentalCircuits = ReadonlyMap<number, Dependency>;

export function fundamentalCircuitsOf(hull: AffineHull): FundamentalCircuits {
  return new Map(
    [...hull.dependencies].map(([row, { rows, multipliers }]) => [
      row,
      dependencyOf(row, { rows, ...multipliers }),
    ]),
  );
}

function exchangeInPlace(tableau: Map<number, Dependency>, entering: number, leaving: number): void {
  const circuit = tableau.get(entering);
  if (!circuit) return;
  tableau.delete(entering);
  for (const [row, dependency] of tableau) {
    if (dependency.has(leaving)) tableau.set(row, cancelled(dependency, circuit, leaving));
  }
  tableau.set(leaving, circuit);
}

/** The same matroid from its greedy basis: the one that takes rows of low `rank` first. */
export function greedyBasisCircuits(
  tableau: FundamentalCircuits,
  rank: (row: number) => number,
): FundamentalCircuits {
  const result = new Map(tableau);
  for (const row of [...tableau.keys()].sort((a, b) => rank(a) - rank(b))) {
    let last = row;
    for (const other of result.get(row)?.keys() ?? []) if (rank(other) > rank(last)) last = other;
    if (last !== row) exchangeInPlace(result, row, last);
  }
  return result;
}

/** The matroid of the bases that contain `row`, without that row. It is outside the basis, and not zero. */
export function contracted(tableau: FundamentalCircuits, row: number): FundamentalCircuits {
  const result = new Map(tableau);
  const leaving = [...(tableau.get(row)?.keys() ?? [])].findLast((other) => other !== row);
  if (leaving === undefined) throw new Error('A zero row is in no basis');
  exchangeInPlace(result, row, leaving);
  for (const [other, dependency] of result) {
    if (!dependency.has(row)) continue;
    const shorter = new Map(dependency);
    shorter.delete(row);
    result.set(other, shorter);
  }
  return result;
}

/** For each row in some circuit, the rows outside the basis whose circuits hold it. */
export function circuitsByRow(tableau: FundamentalCircuits): Map<number, number[]> {
  const circuits = new Map<number, number[]>();
  for (const [owner, dependency] of tableau) {
    for (const row of dependency.keys()) {
      const owners = circuits.get(row);
      if (owners) owners.push(owner);
      else circuits.set(row, [owner]);
    }
  }
  return circuits;
}

/** The connected components: a basis is chosen in each independently. Rows in no circuit are left out. */
export function componentsOf(tableau: FundamentalCircuits): FundamentalCircuits[] {
  const circuits = circuitsByRow(tableau);
  const components: FundamentalCircuits[] = [];
  for (const [first, circuit] of tableau) {
    if (!circuits.has(first)) continue;
    const component = new Map([[first, circuit]]);
    for (const dependency of component.values()) {
      for (const row of dependency.keys()) {
        for (const owner of circuits.get(row) ?? []) component.set(owner, tableau.get(owner) ?? circuit);
        circuits.delete(row);
      }
    }
    components.push(component);
  }
  return components;
}

/** The complement of every basis, once each, starting with the tableau's own. */
export function* complementsOfBases(tableau: FundamentalCircuits): Generator<number[]> {
  yield [...tableau.keys()];
  // Every other basis has a first row from outside this one.
  const rest = new Map(tableau);
  const passed: number[] = [];
  for (const [row, circuit] of tableau) {
    if (circuit.size > 1) {
      for (const complement of complementsOfBases(contracted(rest, row))) yield [...passed, ...complement];
    }
    rest.delete(row);
    passed.push(row);
  }
}
