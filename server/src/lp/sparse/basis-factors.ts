// The sparse LU factorisation of a simplex basis, with triangular solves, and repair of a singular basis by slacks.
import type { Deadline } from '../../base/budget';
import { eliminate } from '../../exact/eliminate';
import { ListWriter, transposedLists, type SparseLists } from '../../exact/sparse-lists';
import type { SparseLu } from '../../exact/sparse-lu';
import type { StandardForm } from './standard-form';

/** The time for an entry of the factors and for a step of elimination, in entries that a solve visits. */
const ENTRY_COST = 60;
const FILL_COST = 8;

/** A triangle with ones on its diagonal, and those of its lists that are not empty, in the order of a solve. */
interface Triangle extends SparseLists {
  readonly order: Int32Array;
}

/** A basis B = D·Uᵀ·Lᵀ, with its variables and the equations both in the order of the pivots. */
export interface BasisFactors {
  readonly basis: Int32Array;
  readonly equations: Int32Array;
  readonly stepOfEquation: Int32Array;
  readonly inverseDiagonal: Float64Array;
  readonly forColumns: readonly [Triangle, Triangle];
  readonly forRows: readonly [Triangle, Triangle];
  /** The number of entries. */
  readonly size: number;
  /** About how many entries a solve could visit in the time that the factorisation took. */
  readonly cost: number;
}

function triangleOf({ starts, indexes, values }: SparseLists, ascending: boolean): Triangle {
  const used = new Int32Array(starts.length);
  let count = 0;
  for (let step = 0; step + 1 < starts.length; step++)
    if (starts[step + 1] > starts[step]) used[count++] = step;
  const order = used.subarray(0, count);
  return { starts, indexes, values, order: ascending ? order : order.reverse() };
}

export function solveTriangle({ starts, indexes, values, order }: Triangle, vector: Float64Array): void {
  for (let at = 0; at < order.length; at++) {
    const step = order[at];
    const value = vector[step];
    if (value === 0) continue;
    for (let k = starts[step], end = starts[step + 1]; k < end; k++) vector[indexes[k]] -= values[k] * value;
  }
}

function eliminated(
  { byVariable, equationCount }: StandardForm,
  variables: ArrayLike<number>,
  deadline: Deadline,
) {
  const { starts, indexes, values } = byVariable;
  const lists = new ListWriter(variables.length, 4 * variables.length);
  for (let at = 0; at < variables.length; at++) {
    for (let k = starts[variables[at]]; k < starts[variables[at] + 1]; k++) lists.add(indexes[k], values[k]);
    lists.endList();
  }
  return eliminate(lists.finish(), equationCount, 0, deadline);
}

function costOf({ lower, upper, pivotRows }: SparseLu): number {
  let cost = 0;
  for (let step = 0; step < pivotRows.length; step++) {
    const below = lower.starts[step + 1] - lower.starts[step];
    const beside = upper.starts[step + 1] - upper.starts[step];
    cost += ENTRY_COST * (1 + below + beside) + FILL_COST * below * beside;
  }
  return cost;
}

/** Takes as many of the variables as are independent, and the equations' own variables for the rest. */
export function factorise(
  form: StandardForm,
  wanted: ArrayLike<number>,
  deadline: Deadline,
  repairs = 0,
): BasisFactors {
  const { equationCount: count, columnCount } = form;
  const lu = eliminated(form, wanted, deadline);
  const { lower, upper, pivotInverses } = lu;
  const basis = new Int32Array(count);
  const stepOfWanted = new Int32Array(wanted.length);
  const stepOfEquation = new Int32Array(count).fill(-1);
  for (let step = 0; step < lu.pivotRows.length; step++) {
    basis[step] = wanted[lu.pivotRows[step]];
    stepOfWanted[lu.pivotRows[step]] = stepOfEquation[lu.pivotColumns[step]] = step;
  }
  if (lu.pivotRows.length < Math.max(count, wanted.length)) {
    for (let equation = 0, step = lu.pivotRows.length; equation < count; equation++) {
      if (stepOfEquation[equation] < 0) basis[step++] = columnCount + equation;
    }
    // Should the repaired basis go on seeming dependent, the equations' own variables never do.
    return factorise(form, repairs < 3 ? basis : [], deadline, (repairs + 1) % 4);
  }
  for (let k = 0; k < lower.starts[count]; k++) lower.indexes[k] = stepOfWanted[lower.indexes[k]];
  for (let k = 0; k < upper.starts[count]; k++) {
    upper.indexes[k] = stepOfEquation[upper.indexes[k]];
    upper.values[k] *= pivotInverses[upper.indexes[k]];
  }
  return {
    basis,
    equations: Int32Array.from(lu.pivotColumns),
    stepOfEquation,
    inverseDiagonal: pivotInverses,
    forColumns: [triangleOf(upper, true), triangleOf(transposedLists(lower, count), false)],
    forRows: [triangleOf(lower, true), triangleOf(transposedLists(upper, count), false)],
    size: count + lower.starts[count] + upper.starts[count],
    cost: costOf(lu),
  };
}
