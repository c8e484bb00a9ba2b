// Finds all implicit equalities (I_max) with a relative interior point, or an irreducible infeasible subsystem (IIS).
import { checkDeadline, type Deadline } from '../../base/budget';
import type { System } from '../../exact/row';
import type { Vector } from '../../exact/vector';
import { cancelled, type NullCombination } from '../../exact/row-multipliers';
import { usesSparseSimplex } from '../../lp/choose-proposer';
import type { BasisHint } from '../../lp/sparse/factorised-basis';
import { maximiseExactly } from '../../lp/exact-simplex';
import { FloatEqualities } from '../../lp/float-equalities';
import type { FloatRows } from '../../lp/float-rows';
import type { Effort } from '../../lp/proposer';
import { centredView } from './centre';
import { findForcings } from './implicit-equalities';
import { findCentre, innerPointNear } from './inner-point';
import { boundOfDependency, subsystem } from '../combinations';
import { groupRows } from './duplicate-rows';

export interface Conflict {
  readonly kind: 'empty';
  /** Irreducible. */
  readonly conflict: NullCombination;
}

/** I_max: the written equalities and the keys of `forcedBy`. */
export interface TightRows {
  readonly kind: 'non-empty';
  /** For each implicit equality, a sum to `0 ≤ 0` that is positive on it and on every inequality in it. */
  readonly forcedBy: ReadonlyMap<number, NullCombination>;
  /** Some basis of I_max. */
  readonly equalities: FloatEqualities;
  /** The system in doubles, perhaps in other units than it was given in. */
  readonly matrix: FloatRows;
  /** A basis that suits the inner point, from the sparse simplex method. */
  readonly basisHint?: BasisHint;
  readonly innerPoint: Vector;
  /** The other rows: sets of twins, and rows whose slack is constant. */
  readonly groups: readonly (readonly number[])[];
  readonly slackRows: readonly number[];
}

/** I_max and an inner point that are already proved for this system. */
export interface KnownTightRows extends Pick<TightRows, 'forcedBy' | 'innerPoint' | 'basisHint'> {
  /** The rows of earlier `equalities`, which give the same frame again. */
  readonly equalityRows?: readonly number[];
  readonly dependentColumns?: readonly number[];
}

/** Adds earlier proofs to a sum that uses implicit equalities backwards, until it no longer does. */
function withValidSigns(
  dependency: NullCombination,
  forcedBy: ReadonlyMap<number, NullCombination>,
): NullCombination {
  let sum = dependency;
  // The proofs are positive on every inequality, so only a row that starts negative can be negative.
  dependency.forEach((value, row) => {
    const proof = value < 0n && forcedBy.get(row);
    if (proof && (sum.get(row) ?? 0n) < 0n) sum = cancelled(sum, proof, row);
  });
  return sum;
}

/** A circuit is irreducible, as any fewer of its rows are independent; a sum of several is searched for one. */
function conflictFrom(
  system: System,
  circuit: NullCombination,
  forcedBy: ReadonlyMap<number, NullCombination>,
  deadline: Deadline,
): Conflict {
  const valid = withValidSigns(circuit, forcedBy);
  if (valid === circuit) return { kind: 'empty', conflict: circuit };
  const rows = [...valid.keys()];
  const noObjective = { columns: [], coefficients: [] };
  const result = maximiseExactly(subsystem(system, rows, 0), noObjective, [...rows.keys()], deadline);
  if (result.kind !== 'infeasible') throw new Error('Rows that sum to 0 ≤ −1 have a solution');
  return { kind: 'empty', conflict: new Map([...result.conflict].map(([k, value]) => [rows[k], value])) };
}

/** Turns inequalities that are proved tight into equalities, round after round, until some point is strict in the rest. */
export async function findTightRows(
  system: System,
  matrix: FloatRows,
  effort: Effort,
  known?: KnownTightRows,
  tick = () => checkDeadline(effort.deadline),
): Promise<TightRows | Conflict> {
  const { deadline } = effort;
  const forcedBy = new Map(known?.forcedBy);
  const isTight = (row: number) => system.rows[row].equality || forcedBy.has(row);
  const enter = (dependency: NullCombination) => {
    const proof = withValidSigns(dependency, forcedBy);
    const fresh = [...dependency.keys()].filter((row) => !isTight(row));
    for (const row of fresh) forcedBy.set(row, proof);
    return fresh;
  };

  const isSparse = usesSparseSimplex(system, effort);
  const forcings = isSparse && !known ? findForcings(system, matrix, deadline, tick) : undefined;
  for (const circuit of forcings?.circuits ?? []) {
    if (boundOfDependency(system, circuit) < 0n) return conflictFrom(system, circuit, forcedBy, deadline);
    enter(circuit);
  }
  let guess = forcings?.guess;

  let spanning = [...system.rows.keys()].filter(isTight);
  let groups = [...system.rows.keys()].filter((row) => !isTight(row)).map((row) => [row]);
  const slackRows: number[] = [];
  for (;;) {
    const grouped = groupRows(system, spanning, groups, deadline);
    if (grouped.conflict) return conflictFrom(system, grouped.conflict, forcedBy, deadline);
    for (const row of grouped.slackRows) slackRows.push(row);
    for (const [row, dependency] of grouped.tightRows)
      forcedBy.set(row, withValidSigns(dependency, forcedBy));

    let blocked = grouped.pairs;
    if (blocked.length === 0) {
      const inequalities = grouped.groups.map(([row]) => row);
      const found = { kind: 'non-empty', forcedBy, groups: grouped.groups, slackRows } as const;
      const view =
        guess &&
        centredView(system, matrix, { equalities: grouped.basis, inequalities }, guess, deadline, tick);
      const point =
        view?.equalities.usable && innerPointNear({ system, ...view, inequalities, effort }, view.point);
      if (point)
        return {
          ...found,
          matrix: view.matrix,
          equalities: view.equalities,
          innerPoint: point,
          basisHint: view.basis,
        };
      guess = undefined;

      const candidates = isSparse ? known?.dependentColumns : undefined;
      const equalities = new FloatEqualities(
        matrix,
        known?.equalityRows ?? grouped.basis,
        deadline,
        candidates,
      );
      const centre = known
        ? { kind: 'inside' as const, point: known.innerPoint }
        : await findCentre({ system, matrix, equalities, inequalities, effort });
      if (centre.kind === 'inside') {
        return { ...found, matrix, equalities, innerPoint: centre.point, basisHint: known?.basisHint };
      }
      if (boundOfDependency(system, centre.dependency) < 0n) {
        return conflictFrom(system, centre.dependency, forcedBy, deadline);
      }
      blocked = [centre.dependency];
    }

    spanning = [...grouped.basis, ...blocked.flatMap(enter)];
    groups = grouped.groups
      .map((group) => group.filter((row) => !isTight(row)))
      .filter((group) => group.length > 0);
  }
}
