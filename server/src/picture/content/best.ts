// The objective overlay: the optimal or efficient faces, a level set, and their caption.
import { shortened } from '../../base/text';
import {
  extremeOf,
  faceCount,
  NO_EFFICIENT_POINT,
  obstacleToSolving,
  shapeWords,
  solvingNotices,
} from '../../diagnostics/messages/optimum';
import { counted } from '../../diagnostics/wording/phrase';
import { equalTo, isRounded, numberStyleOf, readableDecimal } from '../../diagnostics/wording/readable';
import { add, multiply, rational, type Rational } from '../../exact/rational';
import { inner, type Coordinates } from '../../geometry/cone/vectors';
import { maximisedRow, type Efficient, type Solution } from '../../geometry/programme';
import type { Model } from '../../model/model';
import type { Level, ObjectiveOverlay, Picture } from '../drawing/picture';
import { faceSubject, type Drawable } from '../plan';
import { planeIn } from '../shapes/frame';
import { facetsOfHull, normalOf, usesOnly } from '../shapes/halfspaces';
import type { Subject } from '../shapes/outline';
import { clip, type Shape } from '../shapes/shape';
import type { TradeOff } from '../shapes/trade-off';
import { axisOf, pictureOf, type Drawn } from './describe';
import { labelledVertices } from './figure';

const LONGEST_EXACT_OPTIMUM = 60;

/** The optimal face or the efficient ones, whose shapes are the slow part. */
export function bestSubjects(drawable: Drawable, { plan }: Drawn, solution: Solution): Subject[] {
  const faces =
    solution.kind === 'optimal' ? [solution] : solution.kind === 'efficient' ? solution.faces : [];
  return faces.map(({ tight }) => faceSubject(drawable, plan, tight));
}

/** `shapes` are those of `bestSubjects`, as far as there was time for them. */
export function bestOf(
  { model }: Drawable,
  drawn: Drawn,
  solution: Solution,
  shapes: readonly Shape[],
): ObjectiveOverlay {
  if (solution.kind === 'efficient') return efficientOverlay(model, solution, shapes);
  if (solution.kind === 'empty' || solution.kind === 'undecided')
    return {
      caption: 'Time ran out before the optimum was found.',
      name: 'optimal',
      shapes: [],
      isIncomplete: true,
    };

  const [objective] = model.objectives;
  const [name] = objectiveNames(model);
  const { columns } = drawn.plan.subject;
  const row = maximisedRow(objective);
  const isShown = usesOnly(row, columns);
  const shown = (weight: bigint, values: readonly bigint[]) => [
    weight,
    ...columns.map((column) => values[column]),
  ];
  // An unbounded ray may start at any solution. The anchor is in view, which the solver's point may not be.
  const point =
    solution.kind === 'optimal' ? shown(solution.point.denominator, solution.point.numerators) : drawn.anchor;
  const level = isShown && row.columns.length > 0 ? levelThrough(model, drawn, point) : undefined;
  const hidden = isShown
    ? []
    : [
        `It uses variables that are not shown, so it has no level ${columns.length < 3 ? 'line' : 'plane'} here.`,
      ];
  const captionOf = (...sentences: string[]) => [...sentences, ...hidden, ...solvingNotices(model)].join(' ');

  if (solution.kind === 'optimal') {
    const where = solution.dimension === 0 ? 'at one point' : `on ${shapeWords(solution.dimension)}`;
    const caption = captionOf(
      `The ${extremeOf(objective)} of ${name} is ${optimumText(model, solution.value)}, ${where}.`,
      ...undrawn(1, shapes),
    );
    return {
      caption,
      name: 'optimal',
      shapes: shapes.filter(isSeen),
      level,
      isIncomplete: shapes.length === 0,
    };
  }
  const { shape } = clip(facetsOfHull([point, shown(0n, solution.ray)], Infinity), drawn.frame, Infinity);
  return {
    caption: captionOf(`There is no ${extremeOf(objective)}: ${name} improves without end.`),
    name: 'a ray along which it improves',
    shapes: shape.edges.length > 0 ? [shape] : [],
    level,
    isIncomplete: false,
  };
}

/** "36", "40/3 (≈13.3333)" or, in a file of decimals, "≈13.3333 (exactly 40/3)". */
function optimumText(model: Model, value: Rational): string {
  const numbers = numberStyleOf(model);
  const [text, exact, decimal] = [numbers.text(value), numbers.exact(value), readableDecimal(value)];
  if (isRounded(text)) return exact.length <= LONGEST_EXACT_OPTIMUM ? `${text} (exactly ${exact})` : text;
  return text.includes('/') && isRounded(decimal) ? `${text} (${decimal})` : text;
}

export function efficientOverlay(
  model: Model,
  efficient: Efficient,
  shapes: readonly Shape[],
): ObjectiveOverlay {
  const { faces, unfinished } = efficient;
  const names = listed(objectiveNames(model));
  let found = `${faceCount(efficient)} for ${names}.`;
  if (unfinished) found = `Incomplete, as ${unfinished}: ${found}`;
  else if (faces.length === 0) found = `For ${names} ${NO_EFFICIENT_POINT}.`;
  return {
    caption: [found, ...undrawn(faces.length, shapes), ...solvingNotices(model)].join(' '),
    name: unfinished ? 'efficient, as far as proved' : 'efficient',
    shapes: shapes.filter(isSeen),
    isIncomplete: unfinished !== undefined || shapes.length < faces.length,
  };
}

export function objectiveNames({ objectives }: Model): string[] {
  const unnamed = (k: number) => (objectives.length === 1 ? 'the objective' : `objective ${k + 1}`);
  return objectives.map(({ name }, k) => shortened(name ?? unnamed(k)));
}

export function listed(names: readonly string[]): string {
  return names.length > 3
    ? `${names.length} objectives`
    : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

function isSeen({ corners }: Shape): boolean {
  return corners.length > 0;
}

function undrawn(count: number, shapes: readonly Shape[]): string[] {
  const [late, far] = [count - shapes.length, shapes.filter((shape) => !isSeen(shape)).length];
  return [
    ...(late > 0 ? [`Time ran out with ${counted(late, 'face')} not drawn.`] : []),
    ...(far > 0 ? [`${counted(far, 'face is', 'faces are')} outside the frame.`] : []),
  ];
}

/** For an objective in the shown variables alone, and a point in those. */
function levelThrough(model: Model, { plan, frame }: Drawn, point: Coordinates): Level {
  const [objective] = model.objectives;
  const { columns } = plan.subject;
  const rates = normalOf(maximisedRow(objective), columns).with(0, 0n);
  const normal = rates.map((rate) => rate * point[0]).with(0, -inner(rates, point));
  const terms = objective.columns.map((column, k) =>
    multiply(objective.values[k], rational(point[columns.indexOf(column) + 1], point[0])),
  );
  const value = terms.reduce(add, objective.constant);
  const { text, exact } = numberStyleOf(model);
  const name = shortened(objective.name ?? 'objective');
  return {
    ...planeIn(frame.axes, normal),
    label: `${name} ${equalTo(text(value))}`,
    exact: `${name} = ${exact(value)}`,
  };
}

// The picture in the space of the objectives.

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
      vertices: labelledVertices(found.vertices, found.frame, numberStyleOf(model)),
      boundaries: [],
    },
  };
}
