// A simplex basis in exact arithmetic, as a set of active constraints: its vertex, edge directions and dual values.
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

/**
 * A basis entry is an active row, or `~column` for a nonbasic free column, whose variable is held at a fixed
 * value.
 */
export function isNonbasicFree(entry: number): boolean {
  return entry < 0;
}

/** Dixon lifting is quick on sparse rows with short numbers. On others, a dense inverse pays up to a larger size. */
function suitsInverse({ variableCount, rows }: System): boolean {
  if (variableCount <= FEW_VARIABLES) return true;
  if (variableCount > MOST_VARIABLES) return false;
  return 2 * rows.filter(({ coefficients }) => coefficients.some(exceedsDouble)).length > rows.length;
}

/** As many independent rows and free columns as there are variables. */
export class ExactBasis {
  readonly entries: number[];
  /** Kept for small systems, where an update is cheaper than solving afresh. */
  inverse?: ExactInverse;
  pivotCount = 0;
  private byRows?: LinearSolver;
  private byColumns?: (target: LinearForm) => Vector;

  /**
   * Takes as many of the proposed entries as are independent, and makes the remaining columns nonbasic, at their
   * values in `anchor` or else at zero. With their `inverse`, the proposed entries are taken as they are.
   */
  constructor(
    private readonly system: System,
    proposed: readonly number[],
    private readonly deadline: Deadline,
    private readonly anchor?: Vector,
    inverse?: ExactInverse,
  ) {
    if (inverse) {
      this.entries = proposed.slice();
      this.inverse = inverse;
      return;
    }
    if (suitsInverse(system)) {
      this.entries = Array.from({ length: system.variableCount }, (_, column) => ~column);
      this.inverse = this.pivotIn(proposed);
      return;
    }
    const solver = trialSolver(this.formsOf(proposed), system.variableCount, deadline);
    const determined = new Set(solver.pivotUnknowns);
    this.entries = solver.pivotEquations.toSorted((a, b) => a - b).map((k) => proposed[k]);
    if (this.entries.length === proposed.length && proposed.length === system.variableCount)
      this.byRows = solver;
    for (let column = 0; column < system.variableCount; column++) {
      if (!determined.has(column)) this.entries.push(~column);
    }
  }

  replace(position: number, row: number): void {
    this.pivotCount++;
    this.inverse = this.inverse?.replaced(position, this.inverse.multipliersOf(this.system.rows[row]));
    this.entries[position] = row;
    this.byRows = this.byColumns = undefined;
  }

  /** The point where the rows are tight and the free columns hold. */
  vertex(): Vector {
    const anchor = this.entries.some(isNonbasicFree) ? this.anchor : undefined;
    const scale = anchor?.denominator ?? 1n;
    const { numerators, denominator } = this.solve(
      this.entries.map((entry) =>
        isNonbasicFree(entry) ? (anchor?.numerators[~entry] ?? 0n) : this.system.rows[entry].bound * scale,
      ),
    );
    return { numerators, denominator: denominator * scale };
  }

  /** The direction that changes the entry at `position` by `change` and no other. */
  edge(position: number, change: bigint): Vector {
    return this.solve(this.entries.map((_, k) => (k === position ? change : 0n)));
  }

  /** The multiplier of each entry in the sum that gives `target`. */
  multipliersOf(target: LinearForm): Vector {
    if (this.inverse) return this.inverse.multipliersOf(target);
    this.byColumns ??= multiplierFinder(this.formsOf(this.entries), this.deadline);
    return this.byColumns(target);
  }

  /** Each row takes the place of a free column, if possible one that was not proposed. */
  private pivotIn(proposed: readonly number[]): ExactInverse {
    let inverse = ExactInverse.identity(this.entries.length, this.deadline);
    for (const row of proposed.filter((entry) => !isNonbasicFree(entry))) {
      checkDeadline(this.deadline);
      const multipliers = inverse.multipliersOf(this.system.rows[row]);
      const freeEntries = this.entries.filter(
        (entry, k) => isNonbasicFree(entry) && multipliers.numerators[k] !== 0n,
      );
      const freeEntry = freeEntries.find((entry) => !proposed.includes(entry)) ?? freeEntries.at(0);
      if (freeEntry === undefined) continue;
      inverse = inverse.replaced(~freeEntry, multipliers);
      this.entries[~freeEntry] = row;
    }
    return inverse;
  }

  private formsOf(entries: readonly number[]): LinearForm[] {
    return entries.map((entry) => (isNonbasicFree(entry) ? unitForm(~entry) : this.system.rows[entry]));
  }

  private solve(right: readonly bigint[]): Vector {
    if (this.inverse) return this.inverse.solve(right);
    this.byRows ??= fullRankSolver(this.formsOf(this.entries), this.entries.length, this.deadline);
    return solved(this.byRows, right);
  }
}
