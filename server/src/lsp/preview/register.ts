import type { CancellationToken, Position } from 'vscode-languageserver';
import type { Model } from '../../model/model';
import { pictureOf, type Drawn } from '../../picture/content/describe';
import { highlightOf, type Chosen } from '../../picture/content/highlight';
import { obstacleToTradeOff } from '../../picture/content/trade-off';
import type { Picture } from '../../picture/drawing/picture';
import { defaultColumns, isDrawable, planOf, type Drawable } from '../../picture/plan';
import type { Analysis } from '../../polyhedron/results';
import { onRequest, refusal, requireFile, requireSettled, TEXT_HAS_CHANGED, type Context } from '../context';
import type { OpenFile, View } from '../open-file';
import { meet } from '../positions';
import { rowsUnder } from '../places';
import { createPool } from '../workers/pool';
import { outOfTime, withinBudget, type Run } from './budget';
import { bestIn, isWaiting, tradeOffIn } from './objectives';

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
    if (drawn?.plan.subject.columns.join() === columns.join()) return drawn;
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
    if (checked.model.kind === 'points')
      throw refusal('This file lists points. Take its convex hull to see the set.');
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
