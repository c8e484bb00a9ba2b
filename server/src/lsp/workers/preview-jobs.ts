import { inTime, type Deadline } from '../../base/budget';
import type { Efficient, Programme } from '../../geometry/programme';
import { figureOf } from '../../picture/content/figure';
import type { Plan } from '../../picture/plan';
import type { Viewport } from '../../picture/shapes/frame';
import { shapeIn, shapesIn, type Subject } from '../../picture/shapes/outline';
import { tradeOffOf } from '../../picture/shapes/trade-off';

/** Each gives undefined when time runs out. */
export const PREVIEW_JOBS = {
  figure: ({ plan, deadline }: { plan: Plan; deadline: Deadline }) => inTime(() => figureOf(plan, deadline)),
  shape: ({ frame, subject, deadline }: { frame: Viewport; subject: Subject; deadline: Deadline }) =>
    inTime(() => shapeIn(frame, subject, deadline)),
  shapes: ({ frame, subjects, deadline }: { frame: Viewport; subjects: Subject[]; deadline: Deadline }) =>
    // The worker is ended at the deadline, and what it has found by then must be back before that.
    shapesIn(frame, subjects, (Date.now() + 4 * deadline) / 5),
  tradeOff: (job: { programme: Programme; efficient: Efficient; deadline: Deadline }) =>
    inTime(() => tradeOffOf(job.programme, job.efficient, job.deadline).then((found) => ({ found }))),
};
