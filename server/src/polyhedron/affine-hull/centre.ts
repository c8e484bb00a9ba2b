// Moves a relative interior point towards the analytic centre, and rescales the variables to the widths there.
import type { Deadline } from '../../base/budget';
import type { System } from '../../exact/row';
import { FloatEqualities } from '../../lp/float-equalities';
import { product, quantile, toFloatRows, type FloatRows } from '../../lp/float-rows';
import { hintFrom, variablesOf } from '../../lp/sparse/factorised-basis';
import { expelFixedVariables, moveToCentre, roomOf } from '../../lp/sparse/analytic-centre';
import { SimplexState } from '../../lp/sparse/simplex-state';
import { standardForm } from '../../lp/sparse/standard-form';
import type { InnerGuess } from './implicit-equalities';

/** A column that moves less than this share of the typical one is constant, but for rounding. */
const CONSTANT = 1e-10;

export interface CentredView extends InnerGuess {
  /** In units in which each column can move by about one from the point. */
  readonly matrix: FloatRows;
  readonly equalities: FloatEqualities;
}

/** Moves a guess to about the analytic centre, and scales the system to suit that place. */
export function centredView(
  system: System,
  matrix: FloatRows,
  rows: { readonly equalities: readonly number[]; readonly inequalities: readonly number[] },
  guess: InnerGuess,
  deadline: Deadline,
  tick: () => void,
): CentredView | undefined {
  const form = standardForm(matrix, rows.equalities, rows.inequalities, matrix.bounds);
  const { columnCount, variableCount, lower, upper } = form;
  const simplex = new SimplexState(form, variablesOf(form, guess.basis), deadline);
  const { values } = simplex;
  values.set(guess.point);
  for (let variable = columnCount; variable < variableCount; variable++)
    values[variable] = product(matrix, form.upperRows[variable], guess.point);
  expelFixedVariables(simplex);
  const isInside = (variable: number) => lower[variable] === upper[variable] || roomOf(simplex, variable) > 0;
  if (![...values.keys()].every(isInside)) return undefined;

  const widths = moveToCentre(simplex, tick).subarray(0, columnCount);
  const typical = quantile(widths.filter(Boolean), 0.5) ?? 1;
  const shifts = Int32Array.from(widths, (width) =>
    Math.round(Math.log2(width > CONSTANT * typical ? width : typical)),
  );
  const scaled = toFloatRows(
    system,
    matrix.columnExponents.map((exponent, column) => exponent + shifts[column]),
  );
  const basis = hintFrom(simplex);
  const fixed = [...shifts.keys()].filter((column) => lower[column] === upper[column]);
  return {
    matrix: scaled,
    equalities: new FloatEqualities(scaled, rows.equalities, deadline, [...basis.columns, ...fixed]),
    point: Float64Array.from(shifts, (shift, column) => values[column] * 2 ** -shift),
    basis,
  };
}
