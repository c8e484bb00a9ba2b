// A picture of the set, of its conflict, or of the values of its objectives.
import { inTime } from '../base/budget';
import { shortened } from '../base/text';
import { isUnfinished } from '../diagnostics/checked-model';
import { obstacleToSolving } from '../diagnostics/messages/optimum';
import type { Model } from '../model/model';
import { notationOf } from '../model/numbers';
import { composePicture, type Goal } from '../picture/compose';
import type { Chosen } from '../picture/content/describe';
import { obstacleToTradeOff } from '../picture/content/best';
import { withPoints } from '../picture/content/points';
import { defaultColumns, isDrawable } from '../picture/plan';
import { analysed, refuseUndecided } from './check';
import type { ValidSource } from './open';
import { operation, refuse } from './operation';
import { columnsNamed, isNameInFile, rowsOfFace } from './select-face';
import { asConstraints } from './sets';

export interface PlotParams {
  readonly source: ValidSource;
  /** One, two or three. */
  readonly variables?: readonly string[];
  /** A face, `optimal` or `efficient`. */
  readonly highlight?: string;
  readonly tradeOff?: boolean;
}

/** What is asked of the objectives. A face or a label in the file wins over `optimal` and `efficient`. */
function goalOf(model: Model, { highlight, tradeOff }: PlotParams): Goal | undefined {
  const face = highlight?.trim();
  if (!tradeOff && ((face !== 'optimal' && face !== 'efficient') || isNameInFile(model, face)))
    return undefined;
  const obstacle = (tradeOff ? obstacleToTradeOff : obstacleToSolving)(model);
  if (obstacle)
    refuse('bad-option', `the file ${obstacle}`, { option: tradeOff ? 'trade-off' : 'highlight' });
  return tradeOff ? 'trade-off' : 'best';
}

function chosenRows(model: Model, face: string): Chosen {
  const rows = rowsOfFace(model, face, { option: 'highlight' });
  const isFace = rows.length > 1 || model.faces.some(({ name }) => name === face.trim());
  return { rows, face: isFace ? face : undefined };
}

export const plot = operation(async (params: PlotParams, run) => {
  const { source, variables, highlight } = params;
  const model = await asConstraints(source.model, run);
  const goal = goalOf(model, params);
  const named = variables && columnsNamed(model, variables, 'variables');
  const chosen = goal || highlight === undefined ? undefined : chosenRows(model, highlight);
  const { checked } = await analysed({ model }, run);
  if (!isDrawable(checked) || isUnfinished(checked)) refuseUndecided(checked);
  const columns = named ?? defaultColumns(checked);
  const drawn = await inTime(() =>
    composePicture(
      checked,
      source.text,
      { columns, chosen, goal, notation: notationOf(source.model) },
      run.deadline,
    ),
  );
  if (!drawn) refuse('undecided', 'time ran out while drawing');

  const isEmpty = checked.analysis.kind === 'empty';
  const names = columns.map((column) => shortened(model.variables[column])).join(' and ');
  if (isEmpty) run.notify('remark', ['the system has no solution, so the picture is of its conflict']);
  else if (!named && !drawn.picture.isTradeOff && columns.length < model.variables.length)
    run.notify('remark', [`this is the projection onto ${names}; choose others with --variables`]);
  if (source.model.kind === 'constraints' || highlight !== undefined) return { ...drawn, isEmpty };
  const points = (await analysed({ model: source.model }, run)).checked;
  if (!isDrawable(points) || isUnfinished(points)) refuseUndecided(points);
  return { ...drawn, picture: withPoints(drawn.picture, drawn.frame, points, source.text), isEmpty };
});
