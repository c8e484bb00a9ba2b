// The exact basic solution of a floating-point simplex basis, and the exact test of its primal feasibility.
import { trialSolver } from '../../exact/choose-solver';
import { lcm } from '../../exact/integer';
import { fromNumber, multiply, rational, type Rational } from '../../exact/rational';
import { scaledSlack } from '../../exact/row';
import { transposedLists, type SparseLists } from '../../exact/sparse-lists';
import type { Vector } from '../../exact/vector';
import { product } from '../../lp/float-rows';
import type { SimplexState } from '../../lp/sparse/simplex-state';
import { NO_ROW, type StandardForm } from '../../lp/sparse/standard-form';
import type { CentredLp } from './centred-lp';

/** A variable between its bounds is fixed at a multiple of this. */
const GRID = 2 ** -44;

/** What fixes the simplex's point exactly. */
export interface BasicSolution {
  readonly tightRows: readonly number[];
  /** The other nonbasic variables, each with its offset from the inner point. */
  readonly superbasics: ReadonlyMap<number, number>;
}

/** `at` has the values at which rows are tight, and the offset of any variable that stands elsewhere. */
export function basicSolutionOf(
  { simplex, form }: { simplex: Pick<SimplexState, 'values' | 'positions'>; form: StandardForm },
  at: { lower: Float64Array; upper: Float64Array; offsets: Float64Array } = {
    ...form,
    offsets: simplex.values,
  },
): BasicSolution {
  const { values, positions } = simplex;
  const tightRows: number[] = [];
  const superbasics = new Map<number, number>();
  for (let variable = 0; variable < values.length; variable++) {
    if (positions[variable] >= 0) continue;
    let row = NO_ROW;
    if (values[variable] === at.lower[variable]) row = form.lowerRows[variable];
    else if (values[variable] === at.upper[variable]) row = form.upperRows[variable];
    if (row === NO_ROW) superbasics.set(variable, at.offsets[variable]);
    else tightRows.push(row);
  }
  return { tightRows, superbasics };
}

function superbasicValue(value: number, exponent: number): Rational {
  const power = exponent < 0 ? rational(1n, 1n << BigInt(-exponent)) : rational(1n << BigInt(exponent));
  return multiply(fromNumber(Math.round(value / GRID) * GRID), power);
}

/** The exact point of a basic solution. It may break other rows, and even its own if those are dependent. */
export function pointOf(
  { model, form }: CentredLp,
  { tightRows, superbasics }: BasicSolution,
): Vector | undefined {
  const { system, matrix, centre, deadline } = model;
  const { rows, variableCount } = system;
  const isKnown = new Uint8Array(variableCount);
  const known: [number, Rational][] = [];
  const sides: [number, Rational][] = [];
  for (const row of tightRows) {
    const { coefficients, bound } = rows[row];
    const variable = form.variableOf[row];
    if (variable >= variableCount) sides.push([row, rational(bound)]);
    else {
      isKnown[variable] = 1;
      if (bound !== 0n) known.push([variable, rational(bound, coefficients[0])]);
    }
  }
  for (const [variable, offset] of superbasics) {
    const row = form.upperRows[variable];
    const value =
      variable < variableCount ? centre[variable] + offset : product(matrix, row, centre) + offset;
    if (!(Math.abs(value) < 1e200)) return undefined;
    if (variable >= variableCount) sides.push([row, superbasicValue(value, -matrix.rowExponents[row])]);
    else {
      isKnown[variable] = 1;
      known.push([variable, superbasicValue(value, matrix.columnExponents[variable])]);
    }
  }
  const scale = [...known, ...sides].reduce((common, [, { den }]) => lcm(common, den), 1n);
  const numerators = new Array<bigint>(variableCount).fill(0n);
  for (const [column, { num, den }] of known) numerators[column] = num * (scale / den);

  const unknowns: number[] = [];
  const unknownOf = new Int32Array(variableCount);
  for (let column = 0; column < variableCount; column++) {
    if (!isKnown[column]) unknownOf[column] = unknowns.push(column) - 1;
  }
  const right: bigint[] = [];
  const equations = sides.map(([row, { num, den }]) => {
    const { columns, coefficients } = rows[row];
    const equation = { columns: [] as number[], coefficients: [] as bigint[] };
    let side = num * (scale / den);
    for (let k = 0; k < columns.length; k++) {
      if (!isKnown[columns[k]]) {
        equation.columns.push(unknownOf[columns[k]]);
        equation.coefficients.push(coefficients[k]);
      } else if (numerators[columns[k]] !== 0n) side -= coefficients[k] * numerators[columns[k]];
    }
    right.push(side);
    return equation;
  });
  const solution = trialSolver(equations, unknowns.length, deadline).solve(right);
  if (!solution) return undefined;
  for (const [column] of known) numerators[column] *= solution.denominator;
  unknowns.forEach((column, k) => (numerators[column] = solution.numerators[k]));
  return { numerators, denominator: scale * solution.denominator };
}

/** Exact tests of points that are zero in most columns. A row without a term that counts is judged by its bound alone. */
export class PointCheck {
  private readonly byColumn: SparseLists;
  /** The equalities and representatives that the origin breaks. */
  private readonly awayFromOrigin: readonly number[];
  /** The sign of each row's slack at the last point. */
  private readonly signs: Int8Array;
  private readonly signsAtOrigin: Int8Array;
  private readonly isMeasured: Uint8Array;

  constructor(private readonly lp: CentredLp) {
    const { system, matrix, equalities, representatives } = lp.model;
    const { starts, columns, values, columnCount, rowCount } = matrix;
    this.byColumn = transposedLists({ starts, indexes: columns, values }, columnCount);
    this.signsAtOrigin = Int8Array.from(system.rows, ({ bound }) => Math.sign(Number(bound)));
    this.signs = new Int8Array(rowCount);
    this.isMeasured = new Uint8Array(rowCount);
    this.awayFromOrigin = [
      ...equalities.filter((row) => this.signsAtOrigin[row] !== 0),
      ...representatives.filter((row) => this.signsAtOrigin[row] < 0),
    ];
  }

  /** Whether the point satisfies the equalities and the rows that the LP holds. */
  holdsAt(point: Vector): boolean {
    const { lp, signs, isMeasured } = this;
    const { isEquality } = lp;
    const { starts, indexes } = this.byColumn;
    const { rows } = lp.model.system;
    signs.set(this.signsAtOrigin);
    isMeasured.fill(0);
    const isBroken = (row: number) => (isEquality[row] ? signs[row] !== 0 : signs[row] < 0 && lp.holds(row));
    for (let column = 0; column < point.numerators.length; column++) {
      if (point.numerators[column] === 0n) continue;
      for (let k = starts[column]; k < starts[column + 1]; k++) {
        const row = indexes[k];
        if (isMeasured[row] || lp.form.variableOf[row] < 0) continue;
        isMeasured[row] = 1;
        const slack = scaledSlack(rows[row], point);
        signs[row] = slack === 0n ? 0 : slack < 0n ? -1 : 1;
        if (isBroken(row)) return false;
      }
    }
    return !this.awayFromOrigin.some(isBroken);
  }

  /** For a representative, and the last point, which must have held. */
  isTight(row: number): boolean {
    return this.signs[row] === 0;
  }
}
