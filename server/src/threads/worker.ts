// The entry of a worker thread: it looks up its workload, and then serves lists of tasks.
import { parentPort, workerData } from 'node:worker_threads';
import { serveTasks, type Workload } from '../base/task-pool';
import type { Assignment, TaskList } from '../base/threads';
import { adjacencyWorkload } from '../geometry/cone/parallel-cut';
import { denseWorkload } from '../polyhedron/facets/dense/batches';
import { sparseWorkload } from '../polyhedron/facets/sparse/rounds';

const WORKLOADS: Record<string, Workload<never, never, unknown>> = {
  adjacency: adjacencyWorkload,
  dense: denseWorkload,
  sparse: sparseWorkload,
};

const assignment = workerData as Assignment;
void serveTasks(WORKLOADS[assignment.workload], assignment, (report) => parentPort?.postMessage(report)).then(
  (serve) =>
    parentPort?.on('message', (list: TaskList<never>) => {
      serve(list);
      parentPort?.postMessage('done');
    }),
);
