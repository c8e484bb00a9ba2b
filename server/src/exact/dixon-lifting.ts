// Exact solution of sparse linear systems by Dixon's p-adic lifting and rational reconstruction.
import { checkDeadline, type Deadline } from '../base/budget';
import { eliminate } from './eliminate';
import { log2Of } from './integer';
import type { LinearSolver } from './linear-solver';
import { digitsOf, primeFor, reduce, residueOf } from './modular';
import { rationalReconstruction } from './rational-reconstruction';
import { dot, type LinearForm } from './row';
import { ListWriter } from './sparse-lists';
import { substitute, type SparseLu } from './sparse-lu';

export function eliminateModulo(
  forms: readonly LinearForm[],
  columnCount: number,
  prime: number,
  deadline: Deadline,
): SparseLu {
  const rows = new ListWriter(
    forms.length,
    forms.reduce((size, { columns }) => size + columns.length, 0),
  );
  for (const { columns, coefficients } of forms) {
    for (let k = 0; k < columns.length; k++) {
      const residue = residueOf(coefficients[k], prime);
      if (residue !== 0) rows.add(columns[k], residue);
    }
    rows.endList();
  }
  return eliminate(rows.finish(), columnCount, prime, deadline);
}

/** The pivot rows written in base p: for each place, a list of digits for each pivot. */
function layersOf(
  equations: readonly LinearForm[],
  { pivotRows, modulus }: SparseLu,
  deadline: Deadline,
): ListWriter[] {
  const layers = [new ListWriter(pivotRows.length, 4 * pivotRows.length)];
  const add = (place: number, step: number, unknown: number, digit: number) => {
    const layer = (layers[place] ??= new ListWriter(pivotRows.length, 8));
    while (layer.count < step) layer.endList();
    if (digit !== 0) layer.add(unknown, digit);
  };
  pivotRows.forEach((equation, step) => {
    const { columns, coefficients } = equations[equation];
    for (let k = 0; k < columns.length; k++) {
      const value = Number(coefficients[k]);
      if (2 * Math.abs(value) < modulus) add(0, step, columns[k], value);
      else digitsOf(coefficients[k], modulus).forEach((digit, place) => add(place, step, columns[k], digit));
      if (layers.length > 20) checkDeadline(deadline);
    }
  });
  for (const layer of layers) layer.endList();
  return layers;
}

function subtractProduct(
  layer: ListWriter,
  rows: readonly number[],
  solution: Float64Array,
  residual: Float64Array,
): void {
  const { starts, indexes, values, count } = layer;
  for (let step = 0, k = 0; step < count; step++) {
    const end = starts[step + 1];
    if (k === end) continue;
    let sum = 0;
    for (; k < end; k++) sum += values[k] * solution[indexes[k]];
    residual[rows[step]] -= sum;
  }
}

/**
 * Dixon's p-adic lifting on a sparse elimination modulo one prime: each pass gives one more digit of the solution,
 * all in doubles, and it stops as soon as the fractions that the digits suggest satisfy the equations.
 */
export function liftingSolver(
  equations: readonly LinearForm[],
  unknownCount: number,
  attempt: number,
  deadline: Deadline,
): LinearSolver {
  let [least, most] = [-1n, 1n];
  for (const { coefficients } of equations) {
    for (const value of coefficients) {
      if (value > most) most = value;
      else if (value < least) least = value;
    }
  }
  const bits = Math.max(log2Of(least), log2Of(most));
  const prime = primeFor(Math.max(equations.length, unknownCount) * Math.ceil((bits + 2) / 12), attempt);
  const lu = eliminateModulo(equations, unknownCount, prime, deadline);
  let layers: ListWriter[] | undefined;
  const isPivot = new Uint8Array(equations.length);
  for (const row of lu.pivotRows) isPivot[row] = 1;
  const otherRows = [...equations.keys()].filter((row) => isPivot[row] === 0);

  /** The pivot rows' solution has no p in its denominator, so a row that it breaks modulo p is truly broken. */
  function otherRowsHoldModulo(digits: Float64Array, right: readonly bigint[]): boolean {
    return otherRows.every((row) => {
      const { columns, coefficients } = equations[row];
      let sum = -residueOf(right[row], prime);
      for (let k = 0; k < columns.length; k++) {
        if (digits[columns[k]] !== 0) sum += residueOf(coefficients[k], prime) * digits[columns[k]];
      }
      return reduce(sum, prime) === 0;
    });
  }

  function solve(right: readonly bigint[]) {
    layers ??= layersOf(equations, lu, deadline);
    const rightDigits = lu.pivotRows
      .filter((row) => right[row] !== 0n)
      .map((row) => ({ row, digits: digitsOf(right[row], prime) }));
    const residual = new Float64Array(equations.length);
    const scratch = new Float64Array(equations.length);
    const places: Float64Array[] = [];
    for (let wanted = 4; ; wanted = 2 * Math.ceil(wanted * (wanted < 60 ? 0.7 : 0.6))) {
      while (places.length < wanted) {
        checkDeadline(deadline);
        const place = places.length;
        for (const { row, digits } of rightDigits) if (place < digits.length) residual[row] += digits[place];
        for (let k = 1; k < layers.length && k <= place; k++)
          subtractProduct(layers[k], lu.pivotRows, places[place - k], residual);
        const digits = new Float64Array(unknownCount);
        scratch.set(residual);
        substitute(lu, scratch, digits);
        subtractProduct(layers[0], lu.pivotRows, digits, residual);
        for (let row = 0; row < residual.length; row++) residual[row] /= prime;
        places.push(digits);
        if (place === 0 && !otherRowsHoldModulo(digits, right)) return undefined;
      }
      const guess = rationalReconstruction(places, prime);
      if (!guess) continue;
      const holds = (row: number) => dot(equations[row], guess.numerators) === right[row] * guess.denominator;
      if (!lu.pivotRows.every(holds)) continue;
      return otherRows.every(holds) ? guess : undefined;
    }
  }

  return { pivotEquations: lu.pivotRows, pivotUnknowns: lu.pivotColumns, solve };
}
