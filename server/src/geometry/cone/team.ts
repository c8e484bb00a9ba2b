import { checkDeadline, OutOfTime, type Deadline } from '../../exact/deadline';
import type { Thread } from '../../polyhedron/facets/threads';
import type { GeometryEffort } from '../effort';
import type { DoubleDescription } from './double-description';
import { neighboursIn, type Boundary, type Share } from './neighbours';

/** Pairs of an open ray and any other: from how many threads are started, and from how many they get a share. */
const WORTH_STARTING = 3e7;
const WORTH_SHARING = 2e6;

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

  constructor(private readonly effort: GeometryEffort) {}

  async cut(method: DoubleDescription): Promise<void> {
    const boundary = method.beginCut();
    method.endCut(boundary && (await this.neighboursOn(boundary, method.tick)));
  }

  close(): void {
    for (const thread of this.threads ?? []) thread.close();
  }

  private async neighboursOn(boundary: Boundary, tick: () => void): Promise<Int32Array[]> {
    const { threads, deadline } = this.effort;
    const pairs = boundary.open.length * boundary.sizes.length;
    if (pairs > WORTH_STARTING) this.threads ??= await threads?.({ findsNeighbours: true, deadline }, true);
    const helpers = pairs > WORTH_SHARING ? (this.threads ?? []) : [];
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
