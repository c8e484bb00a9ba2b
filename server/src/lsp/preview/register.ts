import type { CancellationToken, Position } from 'vscode-languageserver';
import type { Solution } from '../../geometry/programme';
import type { Model } from '../../model/model';
import { notationOf } from '../../model/numbers';
import { bestOf, bestSubjects, obstacleToTradeOff, tradeOffPicture } from '../../picture/content/best';
import { highlightOf, pictureOf, type Chosen, type Drawn } from '../../picture/content/describe';
import type { ObjectiveOverlay, Picture } from '../../picture/drawing/picture';
import { defaultColumns, isDrawable, planOf, type Drawable } from '../../picture/plan';
import type { Shape } from '../../picture/shapes/shape';
import type { TradeOff } from '../../picture/shapes/trade-off';
import type { Analysis } from '../../polyhedron/results';
import {
  onRequest,
  refusal,
  requireFile,
  requireSettled,
  signalOf,
  TEXT_HAS_CHANGED,
  type Context,
} from '../context';
import type { OpenFile, View } from '../open-file';
import { resultOf, sourceOf } from '../perform';
import { rowsUnder } from '../places';
import { meet } from '../positions';
import { knownSolution, nextSolving, solutionOf, waitsUntilAsked } from '../solutions';
import { createPool } from '../workers/pool';
import { outOfTime, withinBudget, type Run } from './budget';

const DRAWING_WORKERS = 2;

export function registerPreview(context: Context): void {
  // With workers of its own, a drawing never holds up an analysis or a hover.
  const pool = createPool(context.runtime, DRAWING_WORKERS);
  const lastDrawn = new WeakMap<Analysis, Drawn>();

  async function drawnOf(
    file: OpenFile,
    drawable: Drawable,
    columns: readonly number[],
    token: CancellationToken,
  ) {
    let drawn = lastDrawn.get(drawable.analysis);
    // An analysis outlasts an edit from 1/2 to 0.5, but the labels do not.
    const isInStyle = drawn?.plan.notation === notationOf(drawable.model);
    if (isInStyle && drawn?.plan.subject.columns.join() === columns.join()) return drawn;
    lastDrawn.delete(drawable.analysis);
    const plan = planOf(drawable, columns);
    if (!plan) return undefined;
    drawn = {
      plan,
      ...(await withinBudget(pool, file, token, (worker, deadline) =>
        worker.run('figure', { plan, deadline }),
      )),
    };
    if (!token.isCancellationRequested) lastDrawn.set(drawable.analysis, drawn);
    return drawn;
  }

  onRequest(context, 'polymin/picture', async ({ uri, variables, objectives }, token) => {
    const file = await requireFile(context, uri);
    const view = await requireSettled(context, uri, token);
    const { checked, document, version } = view;
    if (!checked) throw refusal(TEXT_HAS_CHANGED);
    if (checked.model.kind === 'points') {
      const params = {
        source: sourceOf(view),
        variables: columnsNamed(checked.model, variables)?.map((column) => checked.model.variables[column]),
      };
      const outcome = await withinBudget(pool, file, token, (worker, deadline) =>
        worker.run('plot', { ...params, deadline }),
      );
      if (document.version !== version) throw refusal(TEXT_HAS_CHANGED);
      return { version, picture: resultOf(outcome).value.picture, waitsUntilAsked: false };
    }
    if (!isDrawable(checked)) throw outOfTime(file, 'analysing');
    const text = document.getText();
    const columns = columnsNamed(checked.model, variables) ?? defaultColumns(checked);
    const run: Run = (work) => withinBudget(pool, file, token, work);
    const request = { context, view, drawable: checked, token, run };
    const hasTradeOff = checked.analysis.kind !== 'empty' && !obstacleToTradeOff(checked.model);
    const draw = async (): Promise<Picture> => {
      if (objectives === 'trade-off' && hasTradeOff) return tradeOffIn(request, text);
      const drawn = await drawnOf(file, checked, columns, token);
      const plain = pictureOf(checked, text, columns, drawn);
      const isSolved = drawn && objectives === 'best' && plain.objectiveCount > 0;
      return isSolved ? { ...plain, best: await bestIn(request, drawn) } : plain;
    };
    const picture = await draw().catch(({ message }: Error) => ({
      ...pictureOf(checked, text, columns),
      failure: message,
    }));
    if (document.version !== version) throw refusal(TEXT_HAS_CHANGED);
    return { version, picture, waitsUntilAsked: picture.objectiveCount > 0 && isWaiting(request) };
  });

  onRequest(context, 'polymin/highlight', async ({ uri, version, position }, token) => {
    const file = await requireFile(context, uri);
    const view = file.view();
    const { checked, document } = view;
    if (document.version !== version || !checked || !isDrawable(checked)) return null;
    const drawn = lastDrawn.get(checked.analysis);
    const chosen = chosenAt(view, checked.model, position);
    if (!drawn || !chosen) return null;
    const highlight = await highlightOf(checked, drawn, chosen, (subject) =>
      withinBudget(pool, file, token, (worker, deadline) =>
        worker.run('shape', { frame: drawn.frame, subject, deadline }),
      ),
    );
    return document.version === version ? highlight : null;
  });
}

function columnsNamed({ variables }: Model, names: readonly string[] = []): number[] | undefined {
  const columns = [...new Set(names)].map((name) => variables.indexOf(name));
  return columns.length >= 1 && columns.length <= 3 && !columns.includes(-1) ? columns : undefined;
}

function chosenAt(view: View, model: Model, position: Position): Chosen | undefined {
  const { document } = view;
  const offsetOf = (line: number, character = 0) => document.offsetAt({ line, character });
  const faceIn = (start: number, end: number) => model.faces.find(({ span }) => meet(span, { start, end }));
  const cursor = offsetOf(position.line, position.character);
  const rows = rowsUnder(view, model, { start: position, end: position });
  const wholeLine = () => faceIn(offsetOf(position.line), Math.max(cursor, offsetOf(position.line + 1) - 1));
  const face = faceIn(cursor, cursor) ?? (rows.length === 0 ? wholeLine() : undefined);
  if (face) return { rows: face.rows, face: face.name };
  return rows.length > 0 ? { rows } : undefined;
}

// The parts of a picture that wait for the objectives to be solved.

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

function isWaiting({ context, view, drawable }: Request): boolean {
  return waitsUntilAsked(drawable.model) && !knownSolution(context, view);
}

async function solved({ context, view, token }: Request, asked: boolean): Promise<Solution> {
  // Solving an old text would end the solving of the new one.
  const isWanted = () => !token.isCancellationRequested && view.document.version === view.version;
  const solution = isWanted() ? await solutionOf(context, view, asked) : undefined;
  if (!solution || !isWanted()) throw refusal(TEXT_HAS_CHANGED);
  return solution;
}

async function bestIn(request: Request, drawn: Drawn): Promise<ObjectiveOverlay> {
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

async function tradeOffIn(request: Request, text: string): Promise<Picture> {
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
