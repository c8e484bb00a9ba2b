// Exact dual multipliers for a proposed support or basis of a sparse LP. Variable bounds stay out of the linear solve:
// their multipliers are the reduced costs that it leaves.
import { trialSolver } from '../../exact/choose-solver';
import type { Deadline } from '../../base/budget';
import { absolute, lcm } from '../../exact/integer';
import type { LinearForm, System } from '../../exact/row';
import { nonZeroWeights, type RowMultipliers } from '../../exact/row-multipliers';
import { NO_ROW, type StandardForm } from './standard-form';

/** Rows to sum, and the columns in which their sum may differ from the target. */
export interface DualSupport {
  readonly rows: readonly number[];
  readonly isLoose: Uint8Array;
}

export interface PartialMultipliers {
  readonly weights: RowMultipliers;
  /** The target less the sum, times the weights' denominator, in the loose columns where that is not zero. */
  readonly rest: readonly { readonly column: number; readonly value: bigint }[];
}

/** The support of proposed rows. A column is loose if one of them is a bound on it. */
export function supportOfRows(form: StandardForm, proposed: readonly number[]): DualSupport {
  const rows: number[] = [];
  const isLoose = new Uint8Array(form.columnCount);
  for (const row of proposed) {
    if (form.variableOf[row] >= form.columnCount) rows.push(row);
    else isLoose[form.variableOf[row]] = 1;
  }
  return { rows, isLoose };
}

/** The support of a basis: all nonbasic variables, with no multiplier assumed to be zero. */
export function supportOfBasis(form: StandardForm, isBasic: (variable: number) => boolean): DualSupport {
  const rows: number[] = [];
  for (let variable = form.columnCount; variable < form.variableCount; variable++) {
    if (!isBasic(variable)) rows.push(form.upperRows[variable]);
  }
  return { rows, isLoose: new Uint8Array(form.columnCount).map((_, column) => +!isBasic(column)) };
}

/** The rows that get a weight are independent on the columns that are not loose. */
export function solveRowMultipliers(
  system: System,
  target: LinearForm,
  { rows, isLoose }: DualSupport,
  deadline: Deadline,
): PartialMultipliers | undefined {
  const equations: { columns: number[]; coefficients: bigint[] }[] = [];
  /** For each column, one more than its place among the equations, or later in the rest. */
  const places = new Int32Array(isLoose.length);
  for (let unknown = 0; unknown < rows.length; unknown++) {
    const { columns, coefficients } = system.rows[rows[unknown]];
    for (let k = 0; k < columns.length; k++) {
      if (isLoose[columns[k]]) continue;
      const equation =
        equations[(places[columns[k]] ||= equations.push({ columns: [], coefficients: [] })) - 1];
      equation.columns.push(unknown);
      equation.coefficients.push(coefficients[k]);
    }
  }
  const right = new Array<bigint>(equations.length).fill(0n);
  for (const [k, column] of target.columns.entries()) {
    if (places[column] > 0) right[places[column] - 1] = target.coefficients[k];
    else if (!isLoose[column]) return undefined;
  }
  const solution = trialSolver(equations, rows.length, deadline).solve(right);
  if (!solution) return undefined;

  const weights = nonZeroWeights(rows, solution);
  const rest: { column: number; value: bigint }[] = [];
  const addToRest = ({ columns, coefficients }: LinearForm, factor: bigint) => {
    for (let k = 0; k < columns.length; k++) {
      const column = columns[k];
      if (!isLoose[column]) continue;
      if (places[column] > 0) rest[places[column] - 1].value += factor * coefficients[k];
      else places[column] = rest.push({ column, value: factor * coefficients[k] });
    }
  };
  addToRest(target, weights.denominator);
  weights.rows.forEach((row, k) => addToRest(system.rows[row], -weights.numerators[k]));
  return { weights, rest: rest.filter(({ value }) => value !== 0n) };
}

/** Makes up the rest with the bounds on its side, if there are any. */
export function withBounds(
  system: System,
  form: StandardForm,
  { weights, rest }: PartialMultipliers,
): RowMultipliers | undefined {
  const rows = weights.rows.slice();
  let scale = 1n;
  for (const { column, value } of rest) {
    const row = (value > 0n ? form.upperRows : form.lowerRows)[column];
    if (row === NO_ROW) return undefined;
    rows.push(row);
    const size = absolute(system.rows[row].coefficients[0]);
    if (scale % size !== 0n) scale = lcm(scale, size);
  }
  const numerators = weights.numerators.map((value) => value * scale);
  for (const { value } of rest) {
    const factor = scale / system.rows[rows[numerators.length]].coefficients[0];
    numerators.push(factor === 1n ? value : value * factor);
  }
  return { rows, numerators, denominator: weights.denominator * scale };
}

/** Independent rows whose left sides sum to the target's, with weights of any sign. */
export function multipliersOnSupport(
  system: System,
  form: StandardForm,
  target: LinearForm,
  dualSupport: DualSupport,
  deadline: Deadline,
): RowMultipliers | undefined {
  const partial = solveRowMultipliers(system, target, dualSupport, deadline);
  return partial && withBounds(system, form, partial);
}
