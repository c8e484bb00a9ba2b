import { OutOfTime, type Deadline } from '../../exact/deadline';
import type { Frame } from '../../picture/shapes/frame';
import { shapeIn, type Subject } from '../../picture/shapes/outline';
import { figureOf } from '../../picture/content/figure';
import type { Plan } from '../../picture/plan';

/** Each gives undefined when time runs out. */
export const PREVIEW_JOBS = {
  figure: ({ plan, deadline }: { plan: Plan; deadline: Deadline }) => inTime(figureOf(plan, deadline)),
  shape: ({ frame, subject, deadline }: { frame: Frame; subject: Subject; deadline: Deadline }) =>
    inTime(shapeIn(frame, subject, deadline)),
};

async function inTime<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}
