// Containment of polyhedra: finds the constraints of one system that another does not imply, by one LP for each.
import { rational } from '../exact/rational';
import { dot, faceOf, holdsAt, negatedRow, scaledSlack, type Row, type System } from '../exact/row';
import { moved, type Vector } from '../exact/vector';
import { scaledGapOf, trialCombiner } from '../exact/row-multipliers';
import { isNonbasicFree } from '../lp/exact-basis';
import { analyse } from '../polyhedron/analyse';
import type { HighsRefinementLp } from '../polyhedron/optimum/highs-refinement';
import { withMaximiser, type Maximise } from '../polyhedron/optimum/maximise';
import { keyOf, primitive } from './cone/vectors';
import { ticker, type Budget } from '../base/budget';

/** From this many open rows on, one analysis of both systems together is tried first. */
const MANY_ROWS = 100;
/** How many of the latest points are tried on a row before it gets an LP. */
const RECENT_POINTS = 20;

export interface Violation {
  readonly row: number;
  /** A solution of the other system that breaks the row. */
  readonly point: Vector;
}

function sidesOf(row: Row): Row[] {
  return row.equality ? [row, negatedRow(row)] : [row];
}

function keyOfSide({ columns, coefficients, bound }: Row): string {
  return `${columns.join()} ${keyOf(primitive([bound, ...coefficients]))}`;
}

function keysOf({ rows }: System): Set<string> {
  return new Set(rows.flatMap(sidesOf).map(keyOfSide));
}

function openSides(shared: ReadonlySet<string>, rows: readonly Row[]) {
  return rows.flatMap((own, row) =>
    sidesOf(own).flatMap((side) => (shared.has(keyOfSide(side)) ? [] : { row, side })),
  );
}

/** The same set. Where many rows are open and some reverse the system's own, its implicit equalities are written out. */
async function preparedFor(
  system: System,
  rows: readonly Row[],
  { deadline, threads }: Budget,
): Promise<System> {
  const shared = keysOf(system);
  const open = openSides(shared, rows);
  if (open.length < MANY_ROWS || !open.some(({ side }) => shared.has(keyOfSide(negatedRow(side)))))
    return system;
  const analysis = await analyse(system, { deadline, threads, roundingTolerance: 0 });
  return analysis.kind === 'non-empty' ? faceOf(system, analysis.hull.tightRows) : system;
}

/** Whether a minimal representation of both together has only the system's rows, as the system has them. */
async function impliesAll(
  system: System,
  rows: readonly Row[],
  { deadline, threads }: Budget,
): Promise<boolean> {
  const both = { ...system, rows: [...system.rows, ...rows.map((row) => ({ ...row, equality: false }))] };
  const analysis = await analyse(both, { deadline, threads, roundingTolerance: 0 });
  if (analysis.kind !== 'non-empty') return false;
  const isOwn = (row: number) => row < system.rows.length;
  return analysis.verdicts.every(
    (verdict, row) =>
      !analysis.kept[row] ||
      (isOwn(row) && (verdict.status !== 'implicit-equality' || verdict.forcedBy.rows.every(isOwn))),
  );
}

/** A sum of the rows that HiGHS proposes needs no vertex. False proves nothing. */
function isPlainlyImplied(
  { rows }: System,
  highsLp: HighsRefinementLp,
  side: Row,
  { deadline }: Budget,
): boolean {
  const guess = highsLp.guess(side);
  if (guess?.status !== 'optimal' || guess.support.some(isNonbasicFree)) return false;
  const weights = trialCombiner(rows, guess.support, deadline)(side);
  if (!weights?.rows.every((row, k) => rows[row].equality || weights.numerators[k] > 0n)) return false;
  return scaledGapOf(rows, weights, side) >= 0n;
}

function pointBeyond(maximise: Maximise, side: Row): Vector | undefined {
  const optimum = maximise(side);
  if (optimum.kind === 'empty') return undefined;
  const slack = scaledSlack(side, optimum.point);
  if (slack < 0n) return optimum.point;
  if (optimum.kind === 'optimal') return undefined;
  const ray = { numerators: primitive(optimum.ray.numerators), denominator: 1n };
  const steps = slack / (dot(side, ray.numerators) * optimum.point.denominator) + 1n;
  return moved(optimum.point, rational(steps), ray);
}

/** Those of `rows` that the system does not imply, ascending. Throws `OutOfTime`. */
export async function violationsOf(
  given: System,
  rows: readonly Row[],
  budget: Budget,
): Promise<Violation[]> {
  const system = await preparedFor(given, rows, budget);
  const open = openSides(keysOf(system), rows);
  if (open.length === 0) return [];
  if (
    open.length >= MANY_ROWS &&
    (await impliesAll(
      system,
      open.map(({ side }) => side),
      budget,
    ))
  )
    return [];

  return withMaximiser(system, budget.deadline, (maximise, highsLp) => {
    const breaches: Violation[] = [];
    const points: Vector[] = [];
    let done = 0;
    const tick = ticker(budget, () => ({ activity: `${done} of ${open.length} constraints compared` }));
    for (const { row, side } of open) {
      tick();
      done++;
      if (breaches.at(-1)?.row === row) continue;
      let point = points.slice(-RECENT_POINTS).find((known) => !holdsAt(side, known));
      if (!point && !(highsLp && isPlainlyImplied(system, highsLp, side, budget))) {
        point = pointBeyond(maximise, side);
        if (point) points.push(point);
      }
      if (point) breaches.push({ row, point });
    }
    return breaches;
  });
}
