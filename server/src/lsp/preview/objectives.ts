// The parts of a picture that wait for the objectives to be solved.
import type { CancellationToken } from 'vscode-languageserver';
import type { Solution } from '../../geometry/programme';
import { bestOf, bestSubjects } from '../../picture/content/best';
import type { Drawn } from '../../picture/content/describe';
import { tradeOffPicture } from '../../picture/content/trade-off';
import type { ObjectiveOverlay, Picture } from '../../picture/drawing/picture';
import type { Drawable } from '../../picture/plan';
import type { Shape } from '../../picture/shapes/shape';
import type { TradeOff } from '../../picture/shapes/trade-off';
import { refusal, signalOf, TEXT_HAS_CHANGED, type Context } from '../context';
import { knownSolution, nextSolving, solutionOf, waitsUntilAsked } from '../solutions';
import type { View } from '../open-file';
import type { Run } from './budget';

interface Request {
  readonly context: Context;
  readonly view: View;
  readonly drawable: Drawable;
  readonly token: CancellationToken;
  readonly run: Run;
}

// A solution outlasts an edit to labels or comments, and so do these.
const lastShapes = new WeakMap<Solution, { drawn: Drawn; shapes: Shape[] }>();
const tradeOffs = new WeakMap<Solution, { found?: TradeOff }>();

export function isWaiting({ context, view, drawable }: Request): boolean {
  return waitsUntilAsked(drawable.model) && !knownSolution(context, view);
}

async function solved({ context, view, token }: Request, asked: boolean): Promise<Solution> {
  // Solving an old text would end the solving of the new one.
  const isWanted = () => !token.isCancellationRequested && view.document.version === view.version;
  const solution = isWanted() ? await solutionOf(context, view, asked) : undefined;
  if (!solution || !isWanted()) throw refusal(TEXT_HAS_CHANGED);
  return solution;
}

export async function bestIn(request: Request, drawn: Drawn): Promise<ObjectiveOverlay> {
  const { context, view, drawable, token, run } = request;
  if (isWaiting(request)) await nextSolving(context, view.document.uri, signalOf(token));
  const solution = await solved(request, false);
  const subjects = bestSubjects(drawable, drawn, solution);
  const last = lastShapes.get(solution);
  let shapes = last?.drawn === drawn ? last.shapes : [];
  if (shapes.length < subjects.length) {
    // Where drawing fails the picture still has the set and the value, and says what is not drawn.
    shapes = await run((worker, deadline) =>
      worker.run('shapes', { frame: drawn.frame, subjects, deadline }),
    ).catch(() => []);
    lastShapes.set(solution, { drawn, shapes });
  }
  return bestOf(drawable, drawn, solution, shapes);
}

export async function tradeOffIn(request: Request, text: string): Promise<Picture> {
  const { drawable, run } = request;
  const efficient = await solved(request, isWaiting(request));
  if (efficient.kind !== 'efficient') throw refusal('The objectives could not be solved.');
  const programme = { system: drawable.system, objectives: drawable.model.objectives };
  const result =
    tradeOffs.get(efficient) ??
    (await run((worker, deadline) => worker.run('tradeOff', { programme, efficient, deadline })));
  tradeOffs.set(efficient, result);
  return tradeOffPicture(drawable, text, efficient, result.found);
}
