// Redundancy removal for sparse systems: ray shooting along the edges of a basis, activity bounds, and then LPs.
// Bounds stay out of every factorisation. Near the analytic centre, the basis holds the variables with the most room.
// Each other variable can then reach its own bound first, so its edge is a ray that proves a facet with no LP.
import type { SimplexState } from '../../../lp/sparse/simplex-state';
import { NO_ROW } from '../../../lp/sparse/standard-form';
import type { RelativeInterior } from '../../affine-hull/relative-interior';
import type { ProvedRows } from '../proved-rows';
import { Rays } from '../ray-shooting';
import { inheritProofs, type DecideOptions } from '../reuse';
import { impliedBySingleEquations, rowsOfSide } from './activity-bounds';
import { settleOpenRows, settleRedundantRows } from './hard-rows';
import { Prover, proverInputFor } from './prover';
import { Rounds } from './rounds';

/** First the rows whose proposed sums have only facets in them, then those whose sums use such rows. */
async function proveRedundantRows(
  rounds: Rounds,
  proved: ProvedRows,
  stillOpen: () => number[],
  simpleSumFor: (row: number) => number[] | undefined,
): Promise<void> {
  const { dualBounds, vertices } = rounds;
  const isKept = (row: number) => proved.isKept(row);
  await rounds.run(
    'prove-redundant',
    stillOpen().filter((row) => dualBounds.get(row)?.every(isKept)),
  );

  const proposed = new Map(dualBounds);
  const sumFor = (row: number) => proved.implied.get(row)?.support ?? proposed.get(row) ?? simpleSumFor(row);
  const sumOfFacets = substituter(sumFor, isKept);
  dualBounds.clear();
  for (const row of stillOpen()) {
    const similar =
      vertices.size === 0 || vertices.has(row) ? row : sumFor(row)?.find((other) => vertices.has(other));
    rounds.enter({ row, dualBound: sumOfFacets(row), vertex: vertices.get(similar ?? row) });
  }
  await rounds.run('prove-redundant', stillOpen());
  rounds.forgetProposals();
}

/**
 * Decides the representatives of a sparse model: the facets, then sums of facets for the others, then whether those
 * touch.
 */
export async function decideSparsely(
  interior: RelativeInterior,
  proved: ProvedRows,
  { inheritance, threads, goesOn }: DecideOptions,
): Promise<void> {
  const { representatives } = interior;
  if (inheritance) inheritProofs(inheritance, { interior, proved, rays: new Rays(interior) });
  const stillOpen = () => representatives.filter((row) => proved.isOpen(row));
  const unfinished = () =>
    representatives.filter((row) => proved.implied.has(row) && !proved.isFinished(row));
  const restsOnFacets = (row: number) => proved.restsOnKeptRows(proved.implied.get(row));
  if (stillOpen().length + unfinished().length === 0) return;

  const prover = new Prover(proverInputFor(interior, proved.tick), proved.tick);
  const rounds = new Rounds(prover, proved, threads);
  try {
    shootAlongEdges(prover, proved);
    const simple = impliedBySingleEquations(prover.lp);
    const unknown = stillOpen().filter((row) => !simple.has(row));
    await rounds.run('find-facets', unknown, unknown);

    for (const row of proved.implied.keys()) if (!restsOnFacets(row)) proved.implied.delete(row);
    await proveRedundantRows(rounds, proved, stillOpen, (row) => {
      const side = simple.get(row);
      return side && rowsOfSide(prover.lp, row, side);
    });
    settleOpenRows(prover, interior, proved, stillOpen());

    const unfounded = unfinished().filter((row) => !restsOnFacets(row));
    settleRedundantRows(prover, interior, proved, unfounded);

    if (unfinished().length > 0 && !goesOn()) return;
    await rounds.run('touch', unfinished());
    settleRedundantRows(prover, interior, proved, unfinished());
  } finally {
    rounds.close();
  }
}

const MOST_DEPTH = 200;

/**
 * Replaces, again and again, the rows of a proposed sum that are not kept by their own proposed sums. The result is
 * undefined for a row that lacks a sum, or needs itself.
 */
export function substituter(
  sumFor: (row: number) => readonly number[] | undefined,
  isKept: (row: number) => boolean,
): (row: number) => readonly number[] | undefined {
  const known = new Map<number, readonly number[] | undefined>();
  const substituted = (row: number, depth: number): readonly number[] | undefined => {
    if (known.has(row) || depth > MOST_DEPTH) return known.get(row);
    known.set(row, undefined);
    const sum = sumFor(row);
    if (!sum || sum.every(isKept)) return known.set(row, sum).get(row);
    const rows = new Set<number>();
    for (const other of sum) {
      const parts = isKept(other) ? [other] : substituted(other, depth + 1);
      if (!parts) return undefined;
      for (const part of parts) rows.add(part);
    }
    return known.set(row, [...rows]).get(row);
  };
  return (row) => substituted(row, 0);
}

/** The row that a move along the computed column seems to meet first, and the step to it. */
function firstRowMet({ column, basis, form }: SimplexState, entering: number, sign: number) {
  let row = NO_ROW;
  let fastest = 0;
  for (let k = -1; k < column.count; k++) {
    const variable = k < 0 ? entering : basis[column.indexes[k]];
    const rate = k < 0 ? sign : sign * column.values[column.indexes[k]];
    const activity = rate / (rate > 0 ? form.upper : form.lower)[variable];
    if (!(activity > fastest && activity < Infinity)) continue;
    fastest = activity;
    row = (rate > 0 ? form.upperRows : form.lowerRows)[variable];
  }
  return { row, step: sign / fastest };
}

/** Shoots both ways along each edge of the centre's basis. That proves most facets of a real model, with no LP. */
export function shootAlongEdges(prover: Prover, proved: ProvedRows): void {
  const { simplex, form } = prover.lp;
  prover.lp.reset();
  for (let variable = 0; variable < form.variableCount; variable++) {
    if (simplex.positions[variable] >= 0 || form.lower[variable] === form.upper[variable]) continue;
    simplex.computePivotColumn(variable);
    for (const sign of [1, -1]) {
      const { row, step } = firstRowMet(simplex, variable, sign);
      if (row !== NO_ROW && proved.isOpen(row)) proved.addHit(prover.shootAlongEdge(variable, step));
    }
    if (variable % 16 === 0) proved.tick();
  }
}
