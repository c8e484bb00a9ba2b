// Splits a sparse system's redundancy LPs into jobs for parallel threads, and collects their certificates.
import { TaskPool, type Workload } from '../../../base/task-pool';
import type { Threads } from '../../../base/threads';
import type { Vertex } from '../../optimum/vertex-walk';
import type { ProvedRows } from '../proved-rows';
import type { Job, RowResult } from './job';
import { Prover, type ProverInput } from './prover';
import { runJob } from './run-job';

/** Work that is worth a job of its own, in rows times the entries of the matrix and of its factors. */
const JOB_SIZE = 3e6;
const MOST_JOBS = 8;
/** Each job's first LP is a long way from the inner point, so a job should have many. */
const LEAST_JOB_ROWS = 250;
/** One vertex touches many rows, but only those of its own job count. */
const LEAST_TOUCH_ROWS = 1000;
const LEAST_SHARED_ROWS = 40;

function restricted<Value>(values: ReadonlyMap<number, Value> | undefined, rows: readonly number[]) {
  const kept = new Map<number, Value>();
  for (const row of rows) {
    const value = values?.get(row);
    if (value) kept.set(row, value);
  }
  return kept;
}

function jobsOf({ kind, held, rows, dualBounds, vertices }: Job, rowCost: number): Job[] {
  const most = Math.min(
    MOST_JOBS,
    (rows.length * rowCost) / JOB_SIZE,
    Math.max(2, rows.length / (kind === 'touch' ? LEAST_TOUCH_ROWS : LEAST_JOB_ROWS)),
    rows.length / LEAST_SHARED_ROWS,
  );
  const count = rows.length === 0 ? 0 : Math.max(1, 2 * Math.floor(most / 2));
  return Array.from({ length: count }, (_, job) => {
    const own = rows.slice(
      Math.floor((job * rows.length) / count),
      Math.floor(((job + 1) * rows.length) / count),
    );
    return {
      kind,
      held,
      rows: own,
      dualBounds: restricted(dualBounds, own),
      vertices: restricted(vertices, own),
    };
  });
}

/** Cuts one kind of work at a time into jobs, and enters their results. */
export class Rounds {
  /** What earlier rounds have proposed, for later ones to start from. */
  readonly dualBounds = new Map<number, readonly number[]>();
  readonly vertices = new Map<number, Vertex>();
  private readonly pool: TaskPool<Job, RowResult>;
  private readonly rowCost: number;

  constructor(
    prover: Prover,
    private readonly proved: ProvedRows,
    threads: Threads | undefined,
  ) {
    const assignment = { workload: 'sparse', input: prover.input, deadline: prover.input.model.deadline };
    this.pool = new TaskPool(threads, assignment, (job, emit) => runJob(prover, job, emit));
    this.rowCost = prover.lp.model.matrix.values.length + prover.lp.simplex.factors.size;
  }

  /** The LPs hold the facets and `alsoHeld`. */
  async run(kind: Job['kind'], rows: readonly number[], alsoHeld: readonly number[] = []): Promise<void> {
    const { proved, dualBounds, vertices } = this;
    const held = Int32Array.from([...proved.facets, ...alsoHeld]);
    const jobs = jobsOf({ kind, held, rows, dualBounds, vertices }, this.rowCost);
    await this.pool.run(jobs, (result) => this.enter(result), proved.tick);
    proved.sortAfter(0);
  }

  enter({ row, witness, implied, touchingPoint, dualBound, vertex }: RowResult): void {
    this.proved.addHit({ row, witness });
    if (implied) this.proved.implied.set(row, implied);
    if (touchingPoint) this.proved.addTouchingPoint(row, touchingPoint);
    if (dualBound) this.dualBounds.set(row, dualBound);
    if (vertex) this.vertices.set(row, vertex);
  }

  forgetProposals(): void {
    this.dualBounds.clear();
    this.vertices.clear();
  }

  close(): void {
    this.pool.close();
  }
}

export const sparseWorkload: Workload<ProverInput, Job, RowResult> = (input, tick) => {
  const prover = new Prover(input, tick);
  return (job, emit) => runJob(prover, job, emit);
};
