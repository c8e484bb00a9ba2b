import { checkDeadline, type Deadline } from '../base/budget';
import { fullRankSolver, solved, trialSolver } from '../exact/choose-solver';
import { exceedsDouble } from '../exact/integer';
import type { LinearSolver } from '../exact/linear-solver';
import { unitForm, type LinearForm, type System } from '../exact/row';
import type { Vector } from '../exact/vector';
import { multiplierFinder } from './basis-multipliers';
import { ExactInverse } from './exact-inverse';

const FEW_VARIABLES = 16;
const MOST_VARIABLES = 64;

/** In place of a row, a slot may hold a pin, which keeps one variable still. It is written as `~column`. */
export function isPin(slot: number): boolean {
  return slot < 0;
}

/** Lifting thrives on zeros and short numbers. Without them, a dense inverse pays up to a larger size. */
function suitsInverse({ variableCount, rows }: System): boolean {
  if (variableCount <= FEW_VARIABLES) return true;
  if (variableCount > MOST_VARIABLES) return false;
  return 2 * rows.filter(({ coefficients }) => coefficients.some(exceedsDouble)).length > rows.length;
}

/** As many independent rows and pins as there are variables. */
export class ExactBasis {
  readonly slots: number[];
  /** Kept for small systems, where an update is cheaper than solving afresh. */
  inverse?: ExactInverse;
  pivotCount = 0;
  private byRows?: LinearSolver;
  private byColumns?: (target: LinearForm) => Vector;

  /**
   * Takes as many of the proposed rows and pins as are independent, and pins the variables that they leave free.
   * A pin holds its variable at the value that it has in `anchor`, or else at zero. With their `inverse`, the proposed slots are taken as they are.
   */
  constructor(
    private readonly system: System,
    proposed: readonly number[],
    private readonly deadline: Deadline,
    private readonly anchor?: Vector,
    inverse?: ExactInverse,
  ) {
    if (inverse) {
      this.slots = proposed.slice();
      this.inverse = inverse;
      return;
    }
    if (suitsInverse(system)) {
      this.slots = Array.from({ length: system.variableCount }, (_, column) => ~column);
      this.inverse = this.pivotIn(proposed);
      return;
    }
    const solver = trialSolver(this.formsOf(proposed), system.variableCount, deadline);
    const determined = new Set(solver.pivotUnknowns);
    this.slots = solver.pivotEquations.toSorted((a, b) => a - b).map((k) => proposed[k]);
    if (this.slots.length === proposed.length && proposed.length === system.variableCount)
      this.byRows = solver;
    for (let column = 0; column < system.variableCount; column++) {
      if (!determined.has(column)) this.slots.push(~column);
    }
  }

  replace(position: number, row: number): void {
    this.pivotCount++;
    this.inverse = this.inverse?.replaced(position, this.inverse.multipliersOf(this.system.rows[row]));
    this.slots[position] = row;
    this.byRows = this.byColumns = undefined;
  }

  /** The point where the rows are tight and the pins hold. */
  vertex(): Vector {
    const anchor = this.slots.some(isPin) ? this.anchor : undefined;
    const scale = anchor?.denominator ?? 1n;
    const { numerators, denominator } = this.solve(
      this.slots.map((slot) =>
        isPin(slot) ? (anchor?.numerators[~slot] ?? 0n) : this.system.rows[slot].bound * scale,
      ),
    );
    return { numerators, denominator: denominator * scale };
  }

  /** The direction that changes the slot at `position` by `change` and no other. */
  edge(position: number, change: bigint): Vector {
    return this.solve(this.slots.map((_, k) => (k === position ? change : 0n)));
  }

  /** The multiplier of each slot in the sum that gives `target`. */
  multipliersOf(target: LinearForm): Vector {
    if (this.inverse) return this.inverse.multipliersOf(target);
    this.byColumns ??= multiplierFinder(this.formsOf(this.slots), this.deadline);
    return this.byColumns(target);
  }

  /** Each row takes the place of a pin, if possible one that was not proposed. */
  private pivotIn(proposed: readonly number[]): ExactInverse {
    let inverse = ExactInverse.identity(this.slots.length, this.deadline);
    for (const row of proposed.filter((slot) => !isPin(slot))) {
      checkDeadline(this.deadline);
      const multipliers = inverse.multipliersOf(this.system.rows[row]);
      const pins = this.slots.filter((slot, k) => isPin(slot) && multipliers.numerators[k] !== 0n);
      const pin = pins.find((slot) => !proposed.includes(slot)) ?? pins.at(0);
      if (pin === undefined) continue;
      inverse = inverse.replaced(~pin, multipliers);
      this.slots[~pin] = row;
    }
    return inverse;
  }

  private formsOf(slots: readonly number[]): LinearForm[] {
    return slots.map((slot) => (isPin(slot) ? unitForm(~slot) : this.system.rows[slot]));
  }

  private solve(right: readonly bigint[]): Vector {
    if (this.inverse) return this.inverse.solve(right);
    this.byRows ??= fullRankSolver(this.formsOf(this.slots), this.slots.length, this.deadline);
    return solved(this.byRows, right);
  }
}
