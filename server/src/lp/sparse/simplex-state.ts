// The state of the bounded-variable revised simplex method: primal values, bounds, reduced costs and pricing weights.
import type { Deadline } from '../../base/budget';
import { seededRandom } from '../../base/random';
import type { StandardForm } from './standard-form';
import { FactorisedBasis } from './factorised-basis';

/**
 * Shared by the primal and the dual method. A nonbasic variable may lie between its bounds (superbasic), so both
 * can start at an interior point. Nothing here is to be trusted unchecked.
 */
export class SimplexState extends FactorisedBasis {
  readonly values: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** How far a basic variable may pass a bound. */
  readonly tolerances: Float64Array;
  /** The reduced costs of the nonbasic variables, for minimisation. */
  readonly reducedCosts: Float64Array;
  /** The coefficient of |x − x₀| in the objective, for a nonbasic variable that is still at its start x₀. */
  readonly moveCosts: Float64Array;
  /** Devex's estimate of the squared length of each basic variable's row. */
  readonly rowWeights: Float64Array;
  /** Between 1 and 2 for each variable, to break ties. */
  readonly perturbations: Float64Array;
  /** The inverse square of a typical step for each variable, and the cost of one unit that makes such steps cost alike. */
  readonly referenceWeights: Float64Array;
  readonly unitCosts: Float64Array;

  constructor(form: StandardForm, wanted: ArrayLike<number>, deadline: Deadline) {
    super(form, wanted, deadline);
    const count = form.variableCount;
    const random = seededRandom(3);
    this.values = new Float64Array(count);
    this.lower = form.lower.slice();
    this.upper = form.upper.slice();
    this.tolerances = new Float64Array(count).fill(1e-9);
    this.reducedCosts = new Float64Array(count);
    this.moveCosts = new Float64Array(count);
    this.rowWeights = new Float64Array(count).fill(1);
    this.perturbations = new Float64Array(count).map(() => 1 + random());
    this.referenceWeights = new Float64Array(count).fill(1);
    this.unitCosts = this.perturbations.slice();
  }

  setTypicalStep(variable: number, step: number): void {
    this.referenceWeights[variable] = step ** -2;
    this.unitCosts[variable] = this.perturbations[variable] / step;
  }

  /** Moves the basic variables by `step` times `column`. */
  advance(step: number): void {
    const { column, basis, values } = this;
    const { indexes, values: rates } = column;
    for (let k = 0; k < column.count; k++) values[basis[indexes[k]]] += step * rates[indexes[k]];
  }

  /** Brings the nonbasic variables within their bounds, and corrects the others so that the equations hold. */
  settle(): void {
    const { values, positions, lower, upper } = this;
    this.column.clear();
    for (let variable = 0; variable < values.length; variable++) {
      if (positions[variable] < 0)
        values[variable] = Math.min(upper[variable], Math.max(lower[variable], values[variable]));
      if (values[variable] !== 0) this.addMove(variable, values[variable]);
    }
    this.ftran();
    this.advance(1);
  }

  /** Sheds the rounding errors that have built up. */
  refresh(): void {
    this.refactorise();
    this.settle();
  }

  /** A nonbasic variable follows a bound that it stands at. `settle` must come next. */
  shiftBounds(variable: number, lower: number, upper: number): void {
    const { values } = this;
    const value = values[variable];
    const followed = value === this.lower[variable] ? lower : value === this.upper[variable] ? upper : value;
    if (this.positions[variable] < 0 && Number.isFinite(followed)) values[variable] = followed;
    this.lower[variable] = lower;
    this.upper[variable] = upper;
  }

  /** A nonbasic variable moves within them at once. */
  setBounds(variable: number, lower: number, upper: number): void {
    const value = this.values[variable];
    const wanted = Math.min(upper, Math.max(lower, value));
    this.lower[variable] = lower;
    this.upper[variable] = upper;
    if (this.positions[variable] >= 0 || wanted === value) return;
    this.computePivotColumn(variable);
    this.advance(wanted - value);
    this.values[variable] = wanted;
  }

  /** Sets the objective, which is to be minimised, to one variable times `cost`. */
  takeObjective(variable: number, cost: number): void {
    const { reducedCosts, positions, row } = this;
    this.moveCosts.fill(0);
    reducedCosts.fill(0);
    if (positions[variable] < 0) reducedCosts[variable] = cost;
    else {
      this.computePivotRow(positions[variable]);
      for (let k = 0; k < row.count; k++) reducedCosts[row.indexes[k]] = cost * row.values[row.indexes[k]];
    }
  }

  /** Sets the objective to the weighted 1-norm distance from the present point. */
  holdInPlace(): void {
    this.reducedCosts.fill(0);
    this.moveCosts.set(this.unitCosts);
    this.rowWeights.fill(1);
  }

  /** Puts each nonbasic variable at its nearer bound, with a cost that holds it there. */
  moveToBounds(): void {
    const { values, positions, lower, upper, reducedCosts, unitCosts } = this;
    this.moveCosts.fill(0);
    reducedCosts.fill(0);
    for (let variable = 0; variable < values.length; variable++) {
      if (positions[variable] >= 0 || (lower[variable] === -Infinity && upper[variable] === Infinity))
        continue;
      const isLower = values[variable] - lower[variable] <= upper[variable] - values[variable];
      values[variable] = isLower ? lower[variable] : upper[variable];
      reducedCosts[variable] = isLower ? unitCosts[variable] : -unitCosts[variable];
    }
    this.settle();
  }

  /** Whether the computed row and column agree on their common entry. */
  isSoundPivot(variable: number, position: number): boolean {
    const rate = this.column.values[position];
    return Math.abs(rate - this.row.values[variable]) < (this.isFresh ? 1e-3 : 1e-7) * Math.abs(rate);
  }

  /** A basis change, which updates the reduced costs. The pivot row and column must have been computed. */
  pivot(variable: number, position: number): void {
    const { row, reducedCosts } = this;
    const { indexes, values: rates } = row;
    const price = reducedCosts[variable] / rates[variable];
    for (let k = 0; price !== 0 && k < row.count; k++) reducedCosts[indexes[k]] -= price * rates[indexes[k]];
    reducedCosts[variable] = 0;
    reducedCosts[this.basis[position]] = price;
    this.exchange(variable, position);
    if (this.needsRefactorisation) this.refresh();
  }
}
