// Runs a batch of redundancy LPs: short dual simplex probes first, then warm-started primal LPs, nearest row first.
import { VertexWalk, type Vertex } from '../../optimum/vertex-walk';
import type { RedundancyCertificate } from '../../redundancy/certificate';
import type { Job, Report } from './job';
import { solveWholeLp, probe, type Attempt, type DualBound } from './dual-bounds';
import type { Prover } from './prover';
import { boundProver, impliedBySingleEquations, rowsOfSide } from './activity-bounds';
import { findTouchingPoints } from './weak-redundancy';

/**
 * The pivot limit of a probe, and a starting credit: a success adds 3, a failure costs 1, and probing stops at
 * 0.
 */
interface Probing {
  readonly steps: number;
  readonly patience: number;
}

const FOR_FACETS: Probing = { steps: 8, patience: 30 };
/** A probe ends at the first sum that will do, where a whole LP goes on to the best one. */
const FOR_SUMS: Probing = { steps: 100, patience: 5 };

/** The end of an LP that took longer than this many factorisations is worth keeping. */
const LONG_LP = 3;

/** Tries to pass each row. `onDualBound` returns whether that settles the row. */
function tryToPass(
  prover: Prover,
  rows: readonly number[],
  { steps, patience }: Probing,
  report: Report,
  onDualBound: (row: number, dualBound: DualBound, vertex?: Vertex) => boolean,
  vertices?: Job['vertices'],
): void {
  const { lp } = prover;
  const open = new Set(rows);
  const shoot = (row: number) => {
    const hit = prover.shootThroughPoint(row);
    if (hit?.witness && open.delete(hit.row)) report(hit);
    return !open.has(row);
  };
  const conclude = (row: number, attempt: Attempt, longWalk?: VertexWalk) => {
    if (attempt === 'passed') {
      if (shoot(row)) return;
      lp.simplex.refresh();
      shoot(row);
    } else if (attempt && onDualBound(row, attempt, longWalk?.vertex())) open.delete(row);
  };

  let credit = patience;
  for (const row of open) {
    if (vertices?.has(row)) continue;
    conclude(row, probe(lp, row, steps));
    lp.tick();
    credit += open.has(row) ? -1 : 3;
    if (credit <= 0) break;
  }
  const walk = new VertexWalk(lp);
  while (open.size > 0) {
    let [nearest] = open;
    for (const row of open) if (walk.relativeActivity(row) > walk.relativeActivity(nearest)) nearest = row;
    const vertex = vertices?.get(nearest);
    if (vertex) walk.returnTo(vertex);
    const longWork = lp.simplex.work + LONG_LP * lp.simplex.factors.cost;
    const attempt = solveWholeLp(walk, nearest);
    conclude(nearest, attempt, lp.simplex.work > longWork ? walk : undefined);
    open.delete(nearest);
    lp.tick();
  }
}

function findFacets(prover: Prover, { rows }: Job, report: Report): void {
  tryToPass(prover, rows, FOR_FACETS, report, (row, dualBound, vertex) => {
    prover.lp.leaveOut(row);
    report({ row, dualBound: dualBound.rows, vertex });
    return true;
  });
}

function proveRedundant(prover: Prover, { rows, dualBounds, vertices }: Job, report: Report): void {
  const simple = impliedBySingleEquations(prover.lp);
  const proveBound = boundProver(prover.lp);
  const enter = (row: number, implied: RedundancyCertificate | undefined) => {
    if (implied) report({ row, implied });
    return implied !== undefined;
  };
  const unproved = rows.filter((row) => {
    const side = simple.get(row);
    prover.lp.tick();
    if (side && enter(row, proveBound(row, side))) return false;
    const proposed = side ? rowsOfSide(prover.lp, row, side) : dualBounds?.get(row);
    return !enter(row, proposed && prover.impliedByRows(row, proposed));
  });
  tryToPass(
    prover,
    unproved,
    FOR_SUMS,
    report,
    (row, dualBound) => enter(row, prover.impliedByDualBound(row, dualBound)),
    vertices,
  );
}

export function runJob(prover: Prover, job: Job, report: Report): void {
  prover.lp.holdOnly(job.held);
  prover.lp.reset();
  if (job.kind === 'touch') findTouchingPoints(prover, job.rows, report);
  else (job.kind === 'find-facets' ? findFacets : proveRedundant)(prover, job, report);
}
