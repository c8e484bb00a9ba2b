// The basis of the revised simplex method: LU factors with product-form updates (an eta file), FTRAN for the pivot
// column and BTRAN for the pivot row.
import { checkDeadline, type Deadline } from '../../base/budget';
import { ListWriter, type SparseLists } from '../../exact/sparse-lists';
import { factorise, solveTriangle, type BasisFactors } from './basis-factors';
import type { StandardForm } from './standard-form';

/** Entries of a row or column below this are rounding. */
const NOISE = 1e-14;
const MOST_UPDATES = 200;

/** A vector with a list of the entries that may not be zero. */
export class WorkVector {
  count = 0;
  readonly indexes: Int32Array;
  readonly values: Float64Array;

  constructor(length: number) {
    this.indexes = new Int32Array(length);
    this.values = new Float64Array(length);
  }

  clear(): void {
    for (let k = 0; k < this.count; k++) this.values[this.indexes[k]] = 0;
    this.count = 0;
  }

  /** Makes the list from the values. */
  gather(): void {
    const { indexes, values } = this;
    let count = 0;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      // Without a branch, which the processor could not predict.
      const counts = +(Math.abs(value) > NOISE);
      indexes[count] = index;
      values[index] = value * counts;
      count += counts;
    }
    this.count = count;
  }
}

/** A basis B, from which rows and columns of the simplex tableau are computed on demand. */
export class FactorisedBasis {
  /** The basic variable at each position. */
  readonly basis: Int32Array;
  /** Each variable's position, or −1. */
  readonly positions: Int32Array;
  /** The pivot column −B⁻¹a by position, from the last `computePivotColumn` or `ftran`. */
  readonly column: WorkVector;
  /** The pivot row by nonbasic variable, from the last `computePivotRow`. */
  readonly row: WorkVector;
  factors: BasisFactors;
  /** Counts entries visited, as a measure of time that is the same on every machine. */
  work = 0;
  /** The column of each exchange since the factorisation, with its pivot's position and inverse first. */
  private readonly etaFile = new ListWriter(MOST_UPDATES, 1024);
  private updateWork = 0;
  private readonly scratch: Float64Array;
  /** The equations in the last pivot row, packed with their multiples. */
  private readonly used: WorkVector;
  private readonly isListed: Uint8Array;

  constructor(
    readonly form: StandardForm,
    wanted: ArrayLike<number>,
    readonly deadline: Deadline,
  ) {
    this.basis = new Int32Array(form.equationCount);
    this.positions = new Int32Array(form.variableCount).fill(-1);
    this.column = new WorkVector(form.equationCount);
    this.row = new WorkVector(form.variableCount);
    this.scratch = new Float64Array(form.equationCount);
    this.used = new WorkVector(form.equationCount);
    this.isListed = new Uint8Array(form.variableCount);
    this.factors = factorise(form, wanted, deadline);
    this.adopt(this.factors);
  }

  /** Whether a new factorisation would pay, or must come before the next exchange. */
  get needsRefactorisation(): boolean {
    return this.etaFile.count === MOST_UPDATES || this.updateWork > this.factors.cost;
  }

  get isFresh(): boolean {
    return this.etaFile.count === 0;
  }

  /** Changes the positions, and the basis too where it has become dependent. */
  refactorise(): void {
    checkDeadline(this.deadline);
    this.adopt(factorise(this.form, this.basis, this.deadline));
    this.work += this.factors.cost;
  }

  adopt(factors: BasisFactors): void {
    const { basis, positions } = this;
    for (let position = 0; position < basis.length; position++) positions[basis[position]] = -1;
    basis.set(factors.basis);
    for (let position = 0; position < basis.length; position++) positions[basis[position]] = position;
    this.factors = factors;
    this.etaFile.clear();
    this.updateWork = 0;
  }

  computePivotColumn(variable: number): void {
    this.column.clear();
    this.addMove(variable, 1);
    this.ftran();
  }

  /** Adds to a joint move of variables, which starts from a cleared `column` and ends with `ftran`. */
  addMove(variable: number, step: number): void {
    const { starts, indexes, values } = this.form.byVariable;
    const { stepOfEquation, inverseDiagonal } = this.factors;
    const right = this.column.values;
    for (let k = starts[variable], end = starts[variable + 1]; k < end; k++) {
      const at = stepOfEquation[indexes[k]];
      right[at] -= step * values[k] * inverseDiagonal[at];
    }
  }

  /** FTRAN: solves with the LU factors and then the eta file, in place in `column`. */
  ftran(): void {
    const vector = this.column.values;
    solveTriangle(this.factors.forColumns[0], vector);
    solveTriangle(this.factors.forColumns[1], vector);
    const { starts, indexes, values, count } = this.etaFile;
    let work = 0;
    for (let update = 0; update < count; update++) {
      const first = starts[update];
      if (vector[indexes[first]] === 0) continue;
      const value = (vector[indexes[first]] *= values[first]);
      const end = starts[update + 1];
      for (let k = first + 1; k < end; k++) vector[indexes[k]] += values[k] * value;
      work += end - first;
    }
    this.updateWork += work;
    this.work += work + this.factors.size;
    this.column.gather();
  }

  /** BTRAN on a unit vector, and then the product with the nonbasic columns. */
  computePivotRow(position: number): void {
    const vector = this.scratch;
    vector[position] = 1;
    const { starts, indexes, values, count, size } = this.etaFile;
    for (let update = count - 1; update >= 0; update--) {
      const first = starts[update];
      let sum = vector[indexes[first]];
      for (let k = first + 1, end = starts[update + 1]; k < end; k++) sum += values[k] * vector[indexes[k]];
      vector[indexes[first]] = sum * values[first];
    }
    this.updateWork += size;
    solveTriangle(this.factors.forRows[0], vector);
    solveTriangle(this.factors.forRows[1], vector);
    this.work += size + this.factors.size + this.sumEquations(vector);
  }

  /** Puts a variable in the basis. Its column must have been computed last. */
  exchange(variable: number, position: number): void {
    const { etaFile, column, basis, positions } = this;
    etaFile.add(position, -1 / column.values[position]);
    for (let k = 0; k < column.count; k++) {
      if (column.indexes[k] !== position) etaFile.add(column.indexes[k], column.values[column.indexes[k]]);
    }
    etaFile.endList();
    positions[basis[position]] = -1;
    positions[(basis[position] = variable)] = position;
  }

  /** Sets `row` from the multiples of the equations, which are consumed. Returns the work done. */
  private sumEquations(multiples: Float64Array): number {
    const { starts } = this.form.byEquation;
    const { equations, inverseDiagonal } = this.factors;
    const { row, used } = this;
    let count = 0;
    let work = 0;
    for (let step = 0; step < multiples.length; step++) {
      if (multiples[step] === 0) continue;
      const multiple = multiples[step] * inverseDiagonal[step];
      multiples[step] = 0;
      if (Math.abs(multiple) < NOISE) continue;
      const equation = equations[step];
      used.indexes[count] = equation;
      used.values[count++] = multiple;
      work += starts[equation + 1] - starts[equation];
    }
    used.count = count;
    row.clear();
    subtractLists(this.form.byEquation, used, row.values);
    if (2 * work > row.values.length) this.listAllOfRow();
    else this.listUsedOfRow();
    return work;
  }

  /** Lists the row's nonbasic entries by a pass over all variables, and clears the others. */
  private listAllOfRow(): void {
    const { row, basis } = this;
    for (let position = 0; position < basis.length; position++) row.values[basis[position]] = 0;
    row.gather();
  }

  /** The same by a second pass over the equations that were summed. */
  private listUsedOfRow(): void {
    const { starts, indexes } = this.form.byEquation;
    const { row, used, positions, isListed } = this;
    const { indexes: listed, values: sums } = row;
    let count = 0;
    for (let at = 0; at < used.count; at++) {
      for (let k = starts[used.indexes[at]], end = starts[used.indexes[at] + 1]; k < end; k++) {
        const variable = indexes[k];
        if (isListed[variable] === 1) continue;
        if (positions[variable] < 0 && Math.abs(sums[variable]) > NOISE) {
          isListed[variable] = 1;
          listed[count++] = variable;
        } else sums[variable] = 0;
      }
    }
    for (let k = 0; k < count; k++) isListed[listed[k]] = 0;
    row.count = count;
  }
}

/** Takes multiples of some lists from `sums`. The k-th of `used` has a list's number and its factor. */
function subtractLists({ starts, indexes, values }: SparseLists, used: WorkVector, sums: Float64Array): void {
  for (let at = 0; at < used.count; at++) {
    const multiple = used.values[at];
    for (let k = starts[used.indexes[at]], end = starts[used.indexes[at] + 1]; k < end; k++)
      sums[indexes[k]] -= multiple * values[k];
  }
}

/** A basis in terms that outlive its form: the basic columns, and the rows whose own variables are basic. */
export interface BasisHint {
  readonly columns: readonly number[];
  readonly rows: readonly number[];
}

export function hintFrom({ basis, form }: FactorisedBasis): BasisHint {
  const variables = [...basis];
  return {
    columns: variables.filter((variable) => variable < form.columnCount),
    rows: variables.flatMap((variable) => (variable < form.columnCount ? [] : [form.upperRows[variable]])),
  };
}

/** The hint's variables that this form has and does not fix. */
export function variablesOf(form: StandardForm, hint: BasisHint | undefined): number[] {
  if (!hint) return [];
  const own = hint.rows.map((row) => form.variableOf[row]).filter((variable) => variable >= form.columnCount);
  return [...hint.columns, ...own].filter((variable) => form.lower[variable] < form.upper[variable]);
}
