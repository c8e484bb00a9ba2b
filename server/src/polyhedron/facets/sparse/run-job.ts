import { VertexWalk, type Vertex } from '../../optimum/vertex-walk';
import type { Implied } from '../../redundancy/implied';
import type { Job, Report } from './job';
import { climb, probe, type Attempt, type Obstacle } from './obstacles';
import type { Prover } from './prover';
import { impliedBySingleEquations } from './single-equations';
import { findTouchingPoints } from './touching';

/** How long a probe may take, and how many more probes may fail than three times those that work. */
interface Probing {
  readonly steps: number;
  readonly patience: number;
}

const FOR_FACETS: Probing = { steps: 8, patience: 30 };
/** A probe ends at the first sum that will do, where a whole LP goes on to the best one. */
const FOR_SUMS: Probing = { steps: 100, patience: 5 };

/** The end of an LP that took longer than this many factorisations is worth keeping. */
const LONG_CLIMB = 3;

/** Tries to pass each row. `onObstacle` returns whether that settles the row. */
function tryToPass(
  prover: Prover,
  rows: readonly number[],
  { steps, patience }: Probing,
  report: Report,
  onObstacle: (row: number, obstacle: Obstacle, vertex?: Vertex) => boolean,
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
    } else if (attempt && onObstacle(row, attempt, longWalk?.vertex())) open.delete(row);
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
    for (const row of open) if (walk.paceOf(row) > walk.paceOf(nearest)) nearest = row;
    const vertex = vertices?.get(nearest);
    if (vertex) walk.returnTo(vertex);
    const longWork = lp.simplex.work + LONG_CLIMB * lp.simplex.factors.cost;
    const attempt = climb(walk, nearest);
    conclude(nearest, attempt, lp.simplex.work > longWork ? walk : undefined);
    open.delete(nearest);
    lp.tick();
  }
}

function findFacets(prover: Prover, { rows }: Job, report: Report): void {
  tryToPass(prover, rows, FOR_FACETS, report, (row, obstacle, vertex) => {
    prover.lp.leaveOut(row);
    report({ row, obstacle: obstacle.rows, vertex });
    return true;
  });
}

function proveRedundant(prover: Prover, { rows, obstacles, vertices }: Job, report: Report): void {
  const simple = impliedBySingleEquations(prover.lp);
  const enter = (row: number, implied: Implied | undefined) => {
    if (implied) report({ row, implied });
    return implied !== undefined;
  };
  const unproved = rows.filter((row) => {
    const proposed = simple.get(row)?.() ?? obstacles?.get(row);
    prover.lp.tick();
    return !enter(row, proposed && prover.impliedByRows(row, proposed));
  });
  tryToPass(
    prover,
    unproved,
    FOR_SUMS,
    report,
    (row, obstacle) => enter(row, prover.impliedByObstacle(row, obstacle)),
    vertices,
  );
}

export function runJob(prover: Prover, job: Job, report: Report): void {
  prover.lp.holdOnly(job.held);
  prover.lp.reset();
  if (job.kind === 'touch') findTouchingPoints(prover, job.rows, report);
  else (job.kind === 'find-facets' ? findFacets : proveRedundant)(prover, job, report);
}
