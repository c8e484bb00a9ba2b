// The linear matroid of the equalities, as the fundamental circuits of a basis: basis exchange, the greedy basis,
// contraction, connected components and the enumeration of all bases.
import { cancelled, dependencyOf, type NullCombination } from '../../exact/row-multipliers';
import type { AffineHull } from '../results';

/** The matroid of I_max seen from one basis: for each row outside it, the circuit that the row closes. */
export type FundamentalCircuits = ReadonlyMap<number, NullCombination>;

export function fundamentalCircuitsOf(hull: AffineHull): FundamentalCircuits {
  return new Map(
    [...hull.dependencies].map(([row, { rows, multipliers }]) => [
      row,
      dependencyOf(row, { rows, ...multipliers }),
    ]),
  );
}

function exchangeInPlace(matroid: Map<number, NullCombination>, entering: number, leaving: number): void {
  const circuit = matroid.get(entering);
  if (!circuit) return;
  matroid.delete(entering);
  for (const [row, dependency] of matroid) {
    if (dependency.has(leaving)) matroid.set(row, cancelled(dependency, circuit, leaving));
  }
  matroid.set(leaving, circuit);
}

/** The same matroid from its greedy basis: the one that takes rows of low `rank` first. */
export function greedyBasisCircuits(
  matroid: FundamentalCircuits,
  rank: (row: number) => number,
): FundamentalCircuits {
  const result = new Map(matroid);
  for (const row of [...matroid.keys()].sort((a, b) => rank(a) - rank(b))) {
    let last = row;
    for (const other of result.get(row)?.keys() ?? []) if (rank(other) > rank(last)) last = other;
    if (last !== row) exchangeInPlace(result, row, last);
  }
  return result;
}

/** The matroid of the bases that contain `row`, without that row. It is outside the basis, and not zero. */
export function contracted(matroid: FundamentalCircuits, row: number): FundamentalCircuits {
  const result = new Map(matroid);
  const leaving = [...(matroid.get(row)?.keys() ?? [])].findLast((other) => other !== row);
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
export function circuitsByRow(matroid: FundamentalCircuits): Map<number, number[]> {
  const circuits = new Map<number, number[]>();
  for (const [owner, dependency] of matroid) {
    for (const row of dependency.keys()) {
      const owners = circuits.get(row);
      if (owners) owners.push(owner);
      else circuits.set(row, [owner]);
    }
  }
  return circuits;
}

/** The connected components: a basis is chosen in each independently. Rows in no circuit are left out. */
export function componentsOf(matroid: FundamentalCircuits): FundamentalCircuits[] {
  const circuits = circuitsByRow(matroid);
  const components: FundamentalCircuits[] = [];
  for (const [first, circuit] of matroid) {
    if (!circuits.has(first)) continue;
    const component = new Map([[first, circuit]]);
    for (const dependency of component.values()) {
      for (const row of dependency.keys()) {
        for (const owner of circuits.get(row) ?? []) component.set(owner, matroid.get(owner) ?? circuit);
        circuits.delete(row);
      }
    }
    components.push(component);
  }
  return components;
}

/** The complement of every basis, once each, starting with the given one. */
export function* complementsOfBases(matroid: FundamentalCircuits): Generator<number[]> {
  yield [...matroid.keys()];
  // Every other basis has a first row from outside this one.
  const rest = new Map(matroid);
  const passed: number[] = [];
  for (const [row, circuit] of matroid) {
    if (circuit.size > 1) {
      for (const complement of complementsOfBases(contracted(rest, row))) yield [...passed, ...complement];
    }
    rest.delete(row);
    passed.push(row);
  }
}
