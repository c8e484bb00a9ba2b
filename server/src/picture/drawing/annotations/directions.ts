// What the plane and space share in showing a direction: to the allowed side, or to better values.
import type { Point } from '../../shapes/frame';
import type { Level } from '../picture';
import { textOf, type Scene } from '../scene';
import { arrows, type Attributes, type Mark } from '../svg/marks';
import { along, contains, distanceToBox, middleOf, type Box, type Pixel, type Segment } from '../svg/pixels';
import type { Label, Labeller } from './labels';

export const LEVEL_STROKE = { 'stroke-width': 1.5, 'stroke-dasharray': '9 5' };
export const ARROW_WIDTH = 2.4;
export const ARROW_LENGTH = 44;
export const LARGE_ARROW = { length: 24, width: 2 };
/** A label that is nearer than this to a vertex is read as that vertex's. */
const VERTEX_REACH = 28;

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

/** The points of the optimal or efficient faces' corners, as keys. */
export function bestCorners({ picture }: Pick<Scene, 'picture'>): Set<string> {
  return new Set(picture.best?.shapes.flatMap(({ corners }) => corners.map(({ point }) => point.join())));
}

interface LevelLayout {
  readonly level: Level;
  readonly pixelOf: (point: Point) => Pixel;
  readonly draw: (stroke: Attributes) => Mark[];
  /** To better values. It has no length where it points along the line of sight. */
  readonly arrow: Segment;
  readonly hint: string;
  /** For the level's name, the best first. */
  readonly places: readonly Pixel[];
}

/** Reserves room for the arrow at once. The level's name keeps away from vertices that are not optimal. */
export function markLevel(scene: Scene, labeller: Labeller, layout: LevelLayout) {
  const { figure, palette } = scene;
  const { level, pixelOf, draw, arrow, hint, places } = layout;
  const [foot, tip] = arrow;
  for (const share of [0.4, 0.6, 0.8, 0.95]) labeller.reserve(along(foot, tip, share), 3);
  const attributes = { class: 'level-name', fill: palette.best, 'font-weight': 'bold' };
  const best = bestCorners(scene);
  const others = figure.vertices
    .map(({ corner }) => figure.shape.corners[corner].point)
    .filter((point) => !best.has(point.join()))
    .map(pixelOf);
  function isClear(box: Box): boolean {
    const reach = Math.min(VERTEX_REACH, distanceToBox(foot, box));
    return others.every((pixel) => distanceToBox(pixel, box) > reach);
  }

  return {
    marks: [
      ...draw({ class: 'level', stroke: palette.best, ...LEVEL_STROKE }),
      ...arrows([arrow], palette.best, ARROW_WIDTH, 'better'),
    ],
    placeName(): void {
      const name = { text: textOf(level, scene), vertex: level.exact, isUrgent: true, attributes };
      if (!labeller.on(places, { ...name, accepts: isClear })) labeller.on(places, name);
    },
    placeHint: () => void labeller.beside(tip, foot, { text: hint, isUrgent: true, attributes }),
  };
}
