// What the plane and space share in showing a direction: to the allowed side, or to better values.
import type { Point } from '../../shapes/frame';
import type { Scene } from '../scene';
import { arrows, type Attributes, type Mark } from '../svg/marks';
import { along, contains, middleOf, type Box, type Pixel, type Segment } from '../svg/pixels';
import type { Label, Labeller } from './labels';

export const LEVEL_STROKE = { 'stroke-width': 1.5, 'stroke-dasharray': '9 5' };
export const ARROW_WIDTH = 2.4;
export const ARROW_LENGTH = 44;
export const LARGE_ARROW = { length: 24, width: 2 };

export function sideLabel(text: string, row: number, fill: string): Label {
  const attributes = { class: 'side-name', fill, 'font-style': 'italic' };
  return { text, rows: [row], isUrgent: true, attributes };
}

/** The centroid of the optimal vertices, which lies on the level set. Undefined if it is out of view. */
export function footOf({ picture }: Scene, pixelOf: (point: Point) => Pixel, box: Box): Pixel | undefined {
  const vertices = picture.best?.shapes.at(0)?.corners.filter(({ isClipped }) => !isClipped) ?? [];
  const middle = middleOf(vertices.map(({ point }) => pixelOf(point)));
  return contains(box, middle) ? middle : undefined;
}

/** Reserves room for the arrow at once. `placeLabels` is called after the vertices have their labels. */
export function markLevel(
  { palette }: Scene,
  labeller: Labeller,
  drawLevel: (stroke: Attributes) => Mark[],
  [foot, tip]: Segment,
  { places, name, hint }: { places: readonly Pixel[]; name: string; hint: string },
) {
  for (const share of [0.4, 0.6, 0.8, 0.95]) labeller.reserve(along(foot, tip, share), 3);
  const level = drawLevel({ class: 'level', stroke: palette.best, ...LEVEL_STROKE });
  const attributes = { class: 'level-name', fill: palette.best, 'font-weight': 'bold' };
  return {
    marks: [...level, ...arrows([[foot, tip]], palette.best, ARROW_WIDTH)],
    placeLabels() {
      labeller.beside(tip, foot, { text: hint, isUrgent: true, attributes });
      labeller.on(places, { text: name, isUrgent: true, attributes });
    },
  };
}
