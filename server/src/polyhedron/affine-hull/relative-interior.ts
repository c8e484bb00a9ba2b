// The affine hull of a polyhedron, a point in its relative interior, and one representative of each class of duplicate
// inequalities (twins). Every redundancy test starts from these.
import { checkDeadline, type Deadline } from '../../base/budget';
import { quotientToNumber } from '../../exact/integer';
import { scaledSlack, type System } from '../../exact/row';
import { dependencyOf, type NullCombination } from '../../exact/row-multipliers';
import type { FloatEqualities } from '../../lp/float-equalities';
import { chooseColumnExponents, toFloatPoint, toFloatRows, type FloatRows } from '../../lp/float-rows';
import { proposerFactory, usesHighs, usesSparseSimplex } from '../../lp/choose-proposer';
import type { Effort, Proposer } from '../../lp/proposer';
import type { AffineHull } from '../results';
import { ascending, combinationFor } from '../combinations';
import { greedyBasisCircuits, type FundamentalCircuits } from './circuits';
import { spanOf } from './span';
import { findTightRows, type Conflict, type KnownTightRows, type TightRows } from './tight-rows';

/** A non-empty set seen from a point inside it, which is where all questions about its inequalities start. */
export interface RelativeInterior {
  readonly kind: 'non-empty';
  readonly system: System;
  readonly keep: ReadonlySet<number>;
  readonly effort: Effort;
  readonly hull: AffineHull;
  readonly matroid: FundamentalCircuits;
  readonly forcedBy: TightRows['forcedBy'];
  readonly slackRows: readonly number[];
  /** The sets of twins, each under its preferred row, the representative, which is also its first. */
  readonly twinsOf: ReadonlyMap<number, readonly number[]>;
  readonly representatives: readonly number[];
  readonly matrix: FloatRows;
  /** The same in units that even out the coefficients, where those of `matrix` may suit the inner point instead. */
  evenMatrix(): FloatRows;
  readonly equalities: FloatEqualities;
  /** The inner point in the matrix's scale. */
  readonly centre: Float64Array;
  /** The representatives' slacks at the inner point in the matrix's scale, with a relative error below 2^-51. */
  readonly slacks: Float64Array;
  /** Whether the sparse simplex method decides the rows, and the basis that it found the inner point with. */
  readonly sparse: boolean;
  readonly basisHint: TightRows['basisHint'];
  /** Whether proposals come from HiGHS, which makes an LP costly beside a ray. */
  readonly usesHighs: boolean;
  /** For the representatives, with the inner point as origin. The caller disposes of it. */
  createProposer(): Proposer | undefined;
}

/** The distinct representatives but `row` in a proposed list, which may hold anything. */
export function otherRepresentatives(
  { twinsOf }: RelativeInterior,
  row: number,
  proposed: readonly number[],
): number[] {
  return [...new Set(proposed)].filter((other) => other !== row && twinsOf.has(other));
}

export interface KnownInterior extends KnownTightRows {
  readonly columnExponents: Int32Array;
}

/** Rows marked `keep` that can stay as written, then written equalities, then the earliest. */
function preferredMatroid(system: System, tight: TightRows, keep: ReadonlySet<number>, deadline: Deadline) {
  const { rows } = system;
  const tightRows = [...rows.keys()].filter((row) => rows[row].equality || tight.forcedBy.has(row));
  const basis = new Set(tight.equalities.rows);
  const matroid = new Map<number, NullCombination>();
  if (tightRows.length > basis.size) {
    const span = spanOf(system, tight.equalities.rows, deadline);
    for (const row of tightRows.filter((row) => !basis.has(row))) {
      checkDeadline(deadline);
      const weights = span.weightsFor(rows[row]);
      if (!weights) throw new Error('A tight row is outside the span of the basis');
      matroid.set(row, dependencyOf(row, weights));
    }
  }
  const rank = (row: number) => row + rows.length * (!rows[row].equality ? 2 : keep.has(row) ? 0 : 1);
  return { tightRows, matroid: new Map([...greedyBasisCircuits(matroid, rank)].sort(([a], [b]) => a - b)) };
}

/** With `forFacets`, HiGHS is not loaded for a sparse system, whose facets need no proposer. */
export async function findRelativeInterior(
  system: System,
  keep: ReadonlySet<number>,
  effort: Effort,
  known?: KnownInterior,
  tick?: () => void,
  forFacets = false,
): Promise<RelativeInterior | Conflict> {
  checkDeadline(effort.deadline);
  const firstMatrix = toFloatRows(system, known?.columnExponents ?? chooseColumnExponents(system));
  const tight = await findTightRows(system, firstMatrix, effort, known, tick);
  if (tight.kind === 'empty') return tight;
  const { matrix, equalities, innerPoint, forcedBy, slackRows, basisHint } = tight;

  const { tightRows, matroid } = preferredMatroid(system, tight, keep, effort.deadline);
  const basis = tightRows.filter((row) => !matroid.has(row));
  const dependencies = new Map(
    [...matroid].map(([row, circuit]) => [row, combinationFor(system, row, circuit)]),
  );

  const twinsOf = new Map<number, readonly number[]>();
  const slacks = new Float64Array(system.rows.length);
  for (const group of tight.groups) {
    const twins = group.length === 1 ? group : ascending(group).sort((a, b) => +keep.has(b) - +keep.has(a));
    const representative = twins[0];
    twinsOf.set(representative, twins);
    const slack = scaledSlack(system.rows[representative], innerPoint);
    slacks[representative] = quotientToNumber(
      slack,
      innerPoint.denominator,
      matrix.rowExponents[representative],
    );
  }
  const representatives = [...twinsOf.keys()];

  const sparse = usesSparseSimplex(system, effort);
  const wantsHighs = usesHighs(matrix, basis.length, effort);
  const factory =
    sparse && wantsHighs && forFacets ? () => undefined : await proposerFactory(matrix, basis.length, effort);
  const freeDirections = () => equalities.freeDirections();
  const problem = {
    matrix,
    slacks,
    equalities: equalities.rows,
    inequalities: representatives,
    freeDirections,
  };
  return {
    kind: 'non-empty',
    system,
    keep,
    effort,
    hull: { tightRows, basis, dependencies, innerPoint },
    matroid,
    forcedBy,
    slackRows,
    twinsOf,
    representatives,
    matrix,
    evenMatrix: () => (known ? toFloatRows(system, chooseColumnExponents(system)) : firstMatrix),
    equalities,
    centre: toFloatPoint(innerPoint, matrix.columnExponents),
    slacks,
    sparse,
    basisHint,
    usesHighs: wantsHighs,
    createProposer: () => (equalities.usable ? factory(problem) : undefined),
  };
}
