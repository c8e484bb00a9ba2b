// Exact LPs that differ from a solved one only in which rows hold, and where. The sparse simplex method in doubles goes
// from a known basis to a proposal, and the exact one tests that and corrects it.
import { checkDeadline, type Deadline } from '../../base/budget';
import { quotientToNumber } from '../../exact/integer';
import { integerRow, negatedRow, scaledSlack, type Row, type System } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import { isNonbasicFree } from '../../lp/exact-basis';
import { maximiseExactly } from '../../lp/exact-simplex';
import { chooseColumnExponents, toFloatRows, type FloatRows } from '../../lp/float-rows';
import { dualMethodFor } from '../../lp/sparse/dual-simplex';
import { minimiseCosts } from '../../lp/sparse/primal-simplex';
import { SimplexState } from '../../lp/sparse/simplex-state';
import { standardForm } from '../../lp/sparse/standard-form';
import { NO_OBJECTIVE } from './highs-refinement';
import { basisEntriesOf } from './sparse-refinement';

const ABSENT = integerRow(NO_OBJECTIVE, 1n);

export interface NearbyLp {
  /** Each row as it is to be, with the same left side, or undefined to leave it out. */
  readonly rows: readonly (Row | undefined)[];
  /** The row, which is left out, whose left side times `sign` is maximised. */
  readonly target: number;
  readonly sign: 1 | -1;
  /** A basis whose rows are tight, or nearly so, at `origin`. */
  readonly start: readonly number[];
  readonly origin: Vector;
}

/** A guess, never to be trusted unchecked. */
export interface Proposed {
  readonly basis: readonly number[];
  /** Where the LP seems to have no solution, the row that contradicts the basis. */
  readonly brokenRow?: number;
}

export class NearbyLps {
  private readonly matrix: FloatRows;

  constructor(
    private readonly system: System,
    private readonly deadline: Deadline,
  ) {
    this.matrix = toFloatRows(system, chooseColumnExponents(system));
  }

  maximise(lp: NearbyLp, { basis, brokenRow } = this.propose(lp)) {
    const { system, deadline } = this;
    const objective = lp.sign > 0 ? system.rows[lp.target] : negatedRow(system.rows[lp.target]);
    const over = (isHeld: (row: number) => boolean) => {
      const rows = lp.rows.map((row, k) => (row && isHeld(k) ? row : ABSENT));
      return maximiseExactly({ ...system, rows }, objective, basis, deadline, lp.origin);
    };
    if (brokenRow !== undefined) {
      // Among all rows, the exact method would turn to other broken ones first.
      const suspects = new Set([...basis, brokenRow]);
      const part = over((row) => suspects.has(row));
      if (part.kind === 'infeasible') return part;
    }
    return over(() => true);
  }

  propose({ rows, target, sign, start, origin }: NearbyLp): Proposed {
    const { matrix, deadline } = this;
    const [equalities, inequalities]: number[][] = [[], [target]];
    const slacks = new Float64Array(rows.length).fill(Infinity);
    let worst = 0;
    rows.forEach((row, k) => {
      if (!row) return;
      (row.equality ? equalities : inequalities).push(k);
      slacks[k] = quotientToNumber(scaledSlack(row, origin), origin.denominator, matrix.rowExponents[k]);
      if (slacks[k] !== 0) worst = Math.max(worst, Math.abs(slacks[k]));
    });
    // A cone has no scale of its own, so its one shifted row is put at a distance of 1.
    const isCone = slacks.filter((slack) => slack !== 0 && slack !== Infinity).length === 1;
    const form = standardForm(
      matrix,
      equalities,
      inequalities,
      isCone ? slacks.map((slack) => slack / worst) : slacks,
    );
    const variableOf = (entry: number) => (isNonbasicFree(entry) ? ~entry : form.variableOf[entry]);
    const nonbasic = new Set(start.map(variableOf));
    const basic = [...form.lower.keys()].filter((variable) => !nonbasic.has(variable));
    const simplex = new SimplexState(form, basic, deadline);
    for (const entry of start) {
      if (isNonbasicFree(entry) || !rows[entry]) continue;
      simplex.values[variableOf(entry)] = (form.units[entry] > 0 ? form.upper : form.lower)[
        variableOf(entry)
      ];
    }
    simplex.settle();
    const tick = () => checkDeadline(deadline);
    const unit = -sign * Math.sign(form.units[target]);
    simplex.takeObjective(variableOf(target), unit);
    const outcome = dualMethodFor(simplex, tick)();
    if (outcome === 'feasible') {
      simplex.takeObjective(variableOf(target), unit);
      minimiseCosts(simplex, tick);
    }
    const basis = basisEntriesOf({ simplex, form }).filter((entry) => isNonbasicFree(entry) || rows[entry]);
    if (typeof outcome === 'string') return { basis };
    return { basis, brokenRow: (outcome.sign > 0 ? form.lowerRows : form.upperRows)[outcome.variable] };
  }
}
