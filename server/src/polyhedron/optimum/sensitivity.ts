// Sensitivity analysis that needs no basis: the one-sided shadow prices of the rows with their linearity intervals, and
// the intervals of the costs in which a point stays optimal. What the ratio tests of one basis leave open takes an LP.
import { inTime, ticker, type Budget } from '../../base/budget';
import { negate, rational, ZERO, type Rational } from '../../exact/rational';
import {
  dot,
  integerRow,
  scaledSlack,
  unitForm,
  type LinearForm,
  type Row,
  type System,
} from '../../exact/row';
import { nonZeroWeights, type RowMultipliers } from '../../exact/row-multipliers';
import type { Vector } from '../../exact/vector';
import { ExactBasis, isNonbasicFree } from '../../lp/exact-basis';
import {
  maximiseFromBasis,
  type Infeasible,
  type OptimalBasis,
  type Unbounded,
} from '../../lp/exact-simplex';
import { BasisRanging, DIRECTIONS, type Direction, type Limit } from './basis-ranging';
import { NearbyLps, type NearbyLp } from './nearby-lp';

/** Moving a bound by t in one direction moves the maximum by `rate × t` in that direction, for t up to `limit`. */
export interface Slope {
  /** Null where any such move leaves no solution. The limit is then zero. */
  readonly rate: Rational | null;
  readonly limit: Limit;
}

/** For a raise and for a fall. What time did not suffice for is undefined. */
export type BothWays<Answer> = Partial<Record<Direction, Answer>>;

/** In the units of the integer rows and objective. */
export interface Sensitivity {
  readonly rows: readonly BothWays<Slope>[];
  readonly columns: readonly BothWays<Limit>[];
}

/** An optimal point, with a basis that proves it so. */
export interface Solved {
  readonly point: Vector;
  readonly basis: readonly number[];
}

/** An optimal dual solution, with its basis. */
interface Dual {
  readonly weights: RowMultipliers;
  readonly basis: readonly number[];
}

/** Each may take a megabyte. */
const MOST_KNOWN_DUALS = 200;

function weightOf({ rows, numerators, denominator }: RowMultipliers, row: number): Rational {
  return rational(numerators[rows.indexOf(row)] ?? 0n, denominator);
}

function optimalOrNone(result: OptimalBasis | Unbounded | Infeasible): OptimalBasis | undefined {
  if (result.kind === 'unbounded') throw new Error('No direction improves on an optimum');
  return result.kind === 'optimal' ? result : undefined;
}

class Analyser {
  private readonly basis: ExactBasis;
  private readonly duals: Vector;
  private readonly dual: Dual;
  /** The rows, then the objective, and then a row for each variable. */
  private readonly lps: NearbyLps;
  /** The directions that stay in the set from the point, among the rows of `lps`. */
  private readonly tangentCone: readonly (Row | undefined)[];
  private readonly knownDuals = new Map<string, Dual | undefined>();
  private ranging?: BasisRanging;

  constructor(
    private readonly system: System,
    private readonly objective: LinearForm,
    private readonly point: Vector,
    proposed: readonly number[],
    private readonly deadline: number,
  ) {
    const { rows, variableCount } = system;
    this.basis = new ExactBasis(system, proposed, deadline, point);
    // No pivot is needed, unless an unlucky prime has dropped a row. Pivots cannot leave an optimal point.
    maximiseFromBasis(system, objective, this.basis, deadline);
    this.duals = this.basis.multipliersOf(objective);
    this.dual = { weights: nonZeroWeights(this.basis.entries, this.duals), basis: this.basis.entries };
    const units = Array.from({ length: variableCount }, (_, column) => integerRow(unitForm(column)));
    const all = [...rows, integerRow(objective), ...units];
    this.lps = new NearbyLps({ variableCount, rows: all }, deadline);
    this.tangentCone = all.map((row, k) =>
      k < rows.length && scaledSlack(row, point) === 0n ? { ...row, bound: 0n } : undefined,
    );
  }

  /** Pays where most rows and columns are asked for. */
  runRatioTests(tick: () => void): void {
    this.ranging = new BasisRanging(this.system, this.basis, this.point, this.duals, tick);
  }

  /** Undefined if it would take an LP, and `maySolve` is false. */
  slope(row: number, direction: Direction, maySolve: boolean): Slope | undefined {
    const rate = weightOf(this.dual.weights, row);
    if (this.isFreeToMove(row, direction, rate)) return { rate, limit: null };
    const keepsBasis = this.ranging?.keepsBasis(row, direction);
    const limit = keepsBasis ? this.ranging?.limitOfBound(row, direction) : undefined;
    if (limit !== undefined) return { rate, limit };
    if (!maySolve) return undefined;
    const tight = this.tangentCone[row];
    if (keepsBasis || !tight) return this.slopeUnder(this.dual, row, direction);

    const lp = this.coneLp(row, { ...tight, bound: BigInt(direction) });
    const proposed = this.lps.propose(lp);
    // Any optimal dual solution that holds for some way has the true rate, which spares this LP its exact point.
    const dual = proposed.brokenRow === undefined ? this.dualOf(proposed.basis) : undefined;
    const likely = dual && this.slopeUnder(dual, row, direction);
    if (likely && likely.limit?.num !== 0n) return likely;
    const steepest = optimalOrNone(this.lps.maximise(lp, proposed));
    return steepest ? this.slopeUnder(steepest, row, direction) : { rate: null, limit: ZERO };
  }

  /** The least that the objective loses along a direction that moves the variable by one unit. */
  costLimit(column: number, direction: Direction, maySolve: boolean): Limit | undefined {
    const limit = this.ranging?.limitOfCost(column, direction);
    if (limit !== undefined || !maySolve) return limit;
    const unit = integerRow(unitForm(column), BigInt(direction), true);
    const best = optimalOrNone(this.lps.maximise(this.coneLp(this.system.rows.length + 1 + column, unit)));
    return best ? negate(rational(dot(this.objective, best.point.numerators), best.point.denominator)) : null;
  }

  /** To loosen an inequality changes nothing if the optimum can be proved without it. */
  private isFreeToMove(row: number, direction: Direction, rate: Rational): boolean {
    return direction > 0 && !this.system.rows[row].equality && rate.num === 0n;
  }

  private slopeUnder(dual: Dual, row: number, direction: Direction): Slope {
    const rate = weightOf(dual.weights, row);
    return {
      rate,
      limit: this.isFreeToMove(row, direction, rate) ? null : this.farthestMove(row, direction, dual),
    };
  }

  /** The objective over the tangent cone with one row changed. Its dual solution is optimal for the system too. */
  private coneLp(index: number, row: Row): NearbyLp {
    return {
      rows: this.tangentCone.with(index, row),
      target: this.system.rows.length,
      sign: 1,
      start: this.basis.entries,
      origin: { numerators: this.point.numerators.map(() => 0n), denominator: 1n },
    };
  }

  /** The dual solution of a proposed basis, if it is optimal. Many rows lead to the same basis. */
  private dualOf(proposed: readonly number[]): Dual | undefined {
    const { system, objective, deadline, tangentCone, knownDuals } = this;
    const key = proposed.toSorted((a, b) => a - b).join();
    if (knownDuals.has(key)) return knownDuals.get(key);
    const basis = new ExactBasis(system, proposed, deadline);
    const weights = nonZeroWeights(basis.entries, basis.multipliersOf(objective));
    const isOptimal = weights.rows.every(
      (row, k) =>
        !isNonbasicFree(row) && tangentCone[row] && (system.rows[row].equality || weights.numerators[k] > 0n),
    );
    if (knownDuals.size === MOST_KNOWN_DUALS) knownDuals.clear();
    knownDuals.set(key, isOptimal ? { weights, basis: basis.entries } : undefined);
    return knownDuals.get(key);
  }

  /** How far the row's bound can move while some point stays complementary to the dual solution. */
  private farthestMove(row: number, direction: Direction, { weights, basis }: Dual): Limit {
    const own = this.system.rows[row];
    const rows: (Row | undefined)[] = this.tangentCone.map((_, k) => this.system.rows.at(k));
    for (const held of weights.rows) rows[held] = { ...this.system.rows[held], equality: true };
    rows[row] = undefined;
    const end = this.lps.maximise({ rows, target: row, sign: direction, start: basis, origin: this.point });
    if (end.kind === 'infeasible')
      throw new Error('An optimal point is complementary to every dual solution');
    if (end.kind === 'unbounded') return null;
    return rational(-BigInt(direction) * scaledSlack(own, end.point), end.point.denominator);
  }
}

/** For the maximum of the objective. With `onlyRow`, all else stays undefined. */
export function sensitivityAt(
  system: System,
  objective: LinearForm,
  { point, basis }: Solved,
  budget: Budget,
  onlyRow?: number,
): Sensitivity {
  const rows = system.rows.map((): BothWays<Slope> => ({}));
  const columns = point.numerators.map((): BothWays<Limit> => ({}));
  let done = 0;
  const tick = ticker(budget, () => ({
    activity: `${done} of ${2 * (rows.length + columns.length)} prices and ranges`,
  }));
  function fill<Answer>(answers: BothWays<Answer>, find: (direction: Direction) => Answer | undefined) {
    for (const direction of DIRECTIONS) {
      if (answers[direction] !== undefined) continue;
      answers[direction] = find(direction);
      if (answers[direction] !== undefined) done++;
    }
  }
  inTime(() => {
    const analyser = new Analyser(system, objective, point, basis, budget.deadline);
    if (onlyRow !== undefined) return fill(rows[onlyRow], (way) => analyser.slope(onlyRow, way, true));
    const fillAll = (maySolve: boolean, each = () => {}) => {
      rows.forEach((answers, row) => fill(answers, (way) => (each(), analyser.slope(row, way, maySolve))));
      columns.forEach((answers, k) => fill(answers, (way) => (each(), analyser.costLimit(k, way, maySolve))));
    };
    fillAll(false);
    analyser.runRatioTests(tick);
    fillAll(false);
    fillAll(true, tick);
  });
  return { rows, columns };
}
