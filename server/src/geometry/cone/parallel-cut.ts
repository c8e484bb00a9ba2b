// One iteration of the double description method, with its adjacency tests shared among threads.
import type { Budget } from '../../base/budget';
import { TaskPool, type Workload } from '../../base/task-pool';
import type { DoubleDescription } from './double-description';
import { neighboursIn, type Share } from './neighbours';

/** Threads are started once the searches have taken this long, and share those with this many pairs of rays to try. */
const WORTH_SHARING = { milliseconds: 300, pairs: 2e6 };

export const adjacencyWorkload: Workload<unknown, Share, Int32Array> = (_, tick) => (share, emit) =>
  emit(neighboursIn(share, tick));

/** Cuts a cone with the help of other cores, where the search for neighbours is long. The result is the same without. */
export function parallelCutter(
  method: DoubleDescription,
  { threads, deadline }: Budget,
  worth = WORTH_SHARING,
) {
  const pool = new TaskPool<Share, Int32Array>(threads, { workload: 'adjacency', deadline }, (share, emit) =>
    emit(neighboursIn(share, method.tick)),
  );
  let spent = 0;
  async function cut(): Promise<void> {
    const boundary = method.beginCut();
    const start = Date.now();
    const found: Int32Array[] = [];
    if (boundary) {
      const isLong =
        boundary.open.length * boundary.sizes.length > worth.pairs && spent >= worth.milliseconds;
      const parts = isLong ? await pool.start() : 1;
      const shares = Array.from({ length: parts }, (_, part) => ({ boundary, part, parts }));
      await pool.run(
        shares,
        (neighbours, part) => (found[part] = neighbours),
        () => undefined,
      );
    }
    method.endCut(found);
    spent += Date.now() - start;
  }
  return { cut, close: () => pool.close() };
}
