// All stages of a picture in one go, for a caller that can wait for the whole.
import { OutOfTime, type Deadline } from '../base/budget';
import { programmeOf, solve, type Solution } from '../geometry/programme';
import type { Notation } from '../model/numbers';
import { bestOf, bestSubjects, tradeOffPicture } from './content/best';
import { highlightOf, pictureOf, type Chosen } from './content/describe';
import { figureOf } from './content/figure';
import type { Highlight, Picture } from './drawing/picture';
import { planOf, type Drawable } from './plan';
import type { Viewport } from './shapes/frame';
import { shapeIn, shapesIn } from './shapes/outline';
import { tradeOffOf } from './shapes/trade-off';

/** What to show of the objectives: their best solutions on the set, or their values. */
export type Goal = 'best' | 'trade-off';

interface Wishes {
  readonly columns: readonly number[];
  readonly chosen?: Chosen;
  readonly goal?: Goal;
  /** The file's, where the model is computed from it. */
  readonly notation?: Notation;
}

/** Throws `OutOfTime`. */
export async function composePicture(
  drawable: Drawable,
  text: string,
  { columns, chosen, goal, notation }: Wishes,
  deadline: Deadline,
): Promise<{ picture: Picture; highlight?: Highlight; solution?: Solution; frame?: Viewport }> {
  const programme = programmeOf(drawable.model);
  // A quarter of the time is left for drawing what was proved.
  const solved = () => solve(programme, { deadline: (Date.now() + 3 * deadline) / 4 });
  const isEmpty = drawable.analysis.kind === 'empty';
  if (goal === 'trade-off' && !isEmpty) {
    const solution = await solved();
    if (solution.kind !== 'efficient') throw new OutOfTime();
    const found = await tradeOffOf(programme, solution, deadline);
    return { picture: tradeOffPicture(drawable, text, solution, found), solution };
  }
  const plan = planOf(drawable, columns, notation);
  const drawn = plan && { plan, ...(await figureOf(plan, deadline)) };
  const picture = pictureOf(drawable, text, columns, drawn);
  if (drawn && goal && !isEmpty) {
    const solution = await solved();
    const subjects = bestSubjects(drawable, drawn, solution);
    const shapes = await shapesIn(drawn.frame, subjects, deadline);
    return { picture: { ...picture, best: bestOf(drawable, drawn, solution, shapes) }, solution };
  }
  const highlight =
    drawn &&
    chosen &&
    (await highlightOf(drawable, drawn, chosen, (subject) => shapeIn(drawn.frame, subject, deadline)));
  return { picture, highlight, frame: drawn?.frame };
}
