// A heuristic for a small irreducible infeasible subsystem (IIS). The dual simplex method follows a parametric
// relaxation of all bounds, at other rates in each round; the last Farkas certificate on the way tends to be sparse.
import { checkDeadline, inTime, OutOfTime } from '../../base/budget';
import { seededRandom } from '../../base/random';
import type { System } from '../../exact/row';
import type { NullCombination } from '../../exact/row-multipliers';
import { chooseColumnExponents, toFloatRows } from '../../lp/float-rows';
import type { Effort } from '../../lp/proposer';
import { farkasTermsOf, dualMethodFor, type FarkasTerm } from '../../lp/sparse/dual-simplex';
import type { SimplexState } from '../../lp/sparse/simplex-state';
import { farkasCertificateOf, firstSimplex } from './farkas-certificate';

const MOST_ROUNDS = 60;
/** After a round at random speeds come this many in which the rows of its conflict give way slowest. */
const FOLLOW_UPS = 2;
/** In matrix entries visited: about half a second. */
const BUDGET = 3e8;
const MOST_ROWS = 100_000;

class ConflictSearch {
  readonly simplex: SimplexState;
  private readonly isEquality: boolean[];
  private readonly restore;

  constructor(
    private readonly system: System,
    public best: NullCombination,
    { deadline }: Effort,
  ) {
    const matrix = toFloatRows(system, chooseColumnExponents(system));
    this.isEquality = system.rows.map(({ equality }) => equality);
    this.simplex = firstSimplex(system, matrix, deadline);
    this.restore = dualMethodFor(this.simplex, () => {
      checkDeadline(deadline);
      if (this.simplex.work > BUDGET) throw new OutOfTime();
    });
  }

  /**
   * Relaxes each variable's bounds at its own rate until the LP is feasible, and returns the last Farkas
   * certificate.
   */
  lastToGo(speeds: Float64Array): readonly FarkasTerm[] {
    const { simplex } = this;
    const { lower, upper } = simplex.form;
    let last: readonly FarkasTerm[] = [];
    for (let time = 0, conflicts = 0; conflicts < 100 && simplex.work <= BUDGET; conflicts++) {
      speeds.forEach((speed, variable) =>
        simplex.shiftBounds(variable, lower[variable] - time * speed, upper[variable] + time * speed),
      );
      simplex.settle();
      const outcome = this.restore();
      if (typeof outcome === 'string') break;
      last = farkasTermsOf(simplex, outcome);
      this.consider(last);
      const speed = last.reduce((sum, { variable, rate }) => sum + Math.abs(rate) * speeds[variable], 0);
      time = 1.01 * (time + outcome.shortfall / speed);
    }
    return last;
  }

  private consider(farkasTerms: readonly FarkasTerm[]): void {
    if (farkasTerms.length >= this.best.size) return;
    const found = farkasCertificateOf(this.system, this.simplex, farkasTerms, this.isEquality);
    this.simplex.work += 100 * (farkasTerms.length + this.simplex.form.equationCount);
    if (found && found.bound < 0n && found.circuit.size < this.best.size) this.best = found.circuit;
  }
}

/** An irreducible conflict with no more rows than the given one. */
export function smallConflict(system: System, conflict: NullCombination, effort: Effort): NullCombination {
  if (conflict.size <= 2 || system.rows.length > MOST_ROWS || effort.proposer === 'none') return conflict;
  const search = new ConflictSearch(system, conflict, effort);
  const speeds = new Float64Array(search.simplex.form.variableCount);
  const random = seededRandom(5);
  inTime(() => {
    let last: readonly FarkasTerm[] = [];
    for (let round = 0; round < MOST_ROUNDS && search.best.size > 2; round++) {
      if (round % (FOLLOW_UPS + 1) === 0)
        speeds.set(speeds.map(() => (round === 0 ? 1 : 2 ** (6 * random()))));
      else {
        const mean = last.reduce((sum, { rate }) => sum + Math.abs(rate), 0) / last.length;
        speeds.fill(1);
        for (const { variable, rate } of last) speeds[variable] = mean / (mean + Math.abs(rate));
      }
      last = search.lastToGo(speeds);
    }
  });
  return search.best;
}
