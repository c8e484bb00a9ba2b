import { checkDeadline, OutOfTime, type Budget, type Deadline } from '../../base/budget';
import type { Thread } from '../../base/threads';
import type { DoubleDescription } from './double-description';
import { neighboursIn, type Boundary, type Share } from './neighbours';

/** Threads are started once the searches have taken this long, and share those with this many pairs of rays to try. */
const WORTH_SHARING = { milliseconds: 300, pairs: 2e6 };

export interface NeighbourInput {
  readonly findsNeighbours: true;
  readonly deadline: Deadline;
}

/** A thread's side. It reports nothing once time has run out. */
export function neighbourWorker({ deadline }: NeighbourInput) {
  return (share: Share, report: (neighbours: Int32Array) => void) => {
    try {
      report(neighboursIn(share, () => checkDeadline(deadline)));
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
    }
  };
}

/** Cuts cones with the help of other cores, where the search for neighbours is long. The result is the same without. */
export class Team {
  private threads?: Thread<Share, Int32Array>[];
  private spent = 0;

  constructor(
    private readonly budget: Budget,
    private readonly worth = WORTH_SHARING,
  ) {}

  async cut(method: DoubleDescription): Promise<void> {
    const boundary = method.beginCut();
    const start = Date.now();
    method.endCut(boundary && (await this.neighboursOn(boundary, method.tick)));
    this.spent += Date.now() - start;
  }

  close(): void {
    for (const thread of this.threads ?? []) thread.close();
  }

  private async neighboursOn(boundary: Boundary, tick: () => void): Promise<Int32Array[]> {
    const { threads, deadline } = this.budget;
    const pairs = boundary.open.length * boundary.sizes.length;
    if (pairs > this.worth.pairs && this.spent >= this.worth.milliseconds)
      this.threads ??= await threads?.({ findsNeighbours: true, deadline }, true);
    const helpers = pairs > this.worth.pairs ? (this.threads ?? []) : [];
    const parts = helpers.length + 1;
    const shares: Int32Array[] = [];
    const others = Promise.allSettled(
      helpers.map((thread, part) => thread.run({ boundary, part, parts }, (found) => (shares[part] = found))),
    );
    shares[parts - 1] = neighboursIn({ boundary, part: parts - 1, parts }, tick);
    await others;
    // The share of a thread that has failed is made up for here.
    return Array.from(
      { length: parts },
      (_, part) => shares[part] ?? neighboursIn({ boundary, part, parts }, tick),
    );
  }
}
