// The picture in the space of the objectives.
import { obstacleToSolving } from '../../diagnostics/messages/optimum';
import { counted } from '../../diagnostics/wording/phrase';
import type { Efficient } from '../../geometry/programme';
import type { Model } from '../../model/model';
import type { Picture } from '../drawing/picture';
import type { Drawable } from '../plan';
import type { TradeOff } from '../shapes/trade-off';
import { efficientOverlay, listed, objectiveNames } from './best';
import { axisOf, pictureOf } from './describe';
import { labelledVertices } from './figure';

/** Why the model has no trade-off to draw, as the end of a sentence about the file. */
export function obstacleToTradeOff(model: Model): string | undefined {
  const count = model.objectives.length;
  if (count === 2 || count === 3) return obstacleToSolving(model);
  return `has ${counted(count, 'objective')}, and a trade-off is drawn for two or three`;
}

export function tradeOffPicture(
  drawable: Drawable,
  text: string,
  efficient: Efficient,
  found?: TradeOff,
): Picture {
  const { model } = drawable;
  const names = objectiveNames(model);
  const wishes = names.map(
    (name, k) => `${model.objectives[k].sense === 'maximize' ? 'more' : 'less'} ${name}`,
  );
  const corners = found ? `: ${counted(found.vertices.length, 'corner')}` : '';
  return {
    ...pictureOf(drawable, text, []),
    title: `Trade-off of ${listed(names)}${efficient.unfinished ? ' (incomplete)' : corners}`,
    notes: [`Better is ${listed(wishes)}.`],
    isTradeOff: true,
    standIn: `values that some solution ${efficient.unfinished ? 'is known to reach or beat' : 'reaches or beats'}`,
    best: efficientOverlay(model, efficient, found?.faces ?? []),
    figure: found && {
      axes: names.map((name, k) => axisOf(name, found.frame.axes[k])),
      isUniform: found.frame.isUniform,
      isBounded: found.isBounded,
      shape: found.shape,
      vertices: labelledVertices(found.vertices, found.frame),
      boundaries: [],
    },
  };
}
