// The level line or plane of an objective, and the way in which it improves.
import type { Point } from '../../shapes/frame';
import { sectionOf, type Camera } from '../space/camera';
import type { Chart } from '../plane/axes-2d';
import type { Label, Labeller } from './labels';
import { PLACES_ON_A_LINE } from '../plane/lines';
import { areas, arrows, paths, type Mark } from '../svg/marks';
import {
  along,
  clipPolygon,
  contains,
  distance,
  grown,
  middleOf,
  type Box,
  type Pixel,
  type Segment,
} from '../svg/pixels';
import type { Scene } from '../scene';

export const LEVEL_STROKE = { 'stroke-width': 1.5, 'stroke-dasharray': '9 5' };
export const ARROW_WIDTH = 2.4;

const ARROW_LENGTH = 44;
/** The cosine from which the arrow points so nearly along the line of sight that it needs words. */
const END_ON = 0.6;

/** It keeps other labels off its arrow from the start, but its own wait until the vertices have theirs. */
interface DrawnLevel {
  readonly marks: readonly Mark[];
  readonly placeLabels: () => void;
}

const NO_LEVEL: DrawnLevel = { marks: [], placeLabels: () => undefined };

export function markLevelLine(scene: Scene, chart: Chart, labeller: Labeller): DrawnLevel {
  const level = scene.picture.best?.level;
  const segment = level && chart.segmentOf(level);
  if (!level || !segment || distance(...segment) === 0) return NO_LEVEL;
  const [start, end] = segment;
  const [x, y] = footOf(scene, chart.pixelOf, chart.box) ?? along(start, end, 0.5);
  const scale = ARROW_LENGTH / distance(start, end);
  const tip: Pixel = [x + scale * (end[1] - start[1]), y - scale * (end[0] - start[0])];
  const places = PLACES_ON_A_LINE.map((share) => along(start, end, share));
  return withArrow(scene, labeller, paths([segment], strokeOf(scene)), [[x, y], tip], {
    places,
    name: level.label,
    hint: 'better',
  });
}

export function markLevelPlane(scene: Scene, camera: Camera, box: Box, labeller: Labeller): DrawnLevel {
  const level = scene.picture.best?.level;
  const outline = level ? clipPolygon(sectionOf(scene.figure, level).map(camera.pixelOf), box) : [];
  if (!level || outline.length === 0) return NO_LEVEL;
  const middle = middleOf(outline);
  const [x, y] = footOf(scene, camera.pixelOf, box) ?? middle;
  const [across, up] = [camera.right, camera.up].map(
    (direction) => 1.4 * ARROW_LENGTH * camera.facing(level.normal, direction),
  );
  const facing = camera.facing(level.normal);
  const depth = Math.abs(facing) < END_ON ? '' : facing > 0 ? ': in front' : ': behind';
  const places = outline.toSorted((a, b) => a[1] - b[1]).map((corner) => along(corner, middle, 0.15));
  const tip: Pixel = [x + across, y - up];
  const words = { places, name: level.label, hint: `better${depth}` };
  return withArrow(scene, labeller, areas([outline], strokeOf(scene)), [[x, y], tip], words);
}

/** The middle of the vertices of what is lit, which lies on the level; if it can be seen. */
function footOf({ picture }: Scene, pixelOf: (point: Point) => Pixel, box: Box): Pixel | undefined {
  const vertices = picture.best?.shapes.at(0)?.corners.filter(({ isClipped }) => !isClipped) ?? [];
  const middle = middleOf(vertices.map(({ point }) => pixelOf(point)));
  return contains(box, middle) ? middle : undefined;
}

function withArrow(
  scene: Scene,
  labeller: Labeller,
  level: readonly Mark[],
  [foot, tip]: Segment,
  { places, name, hint }: { places: readonly Pixel[]; name: string; hint: string },
): DrawnLevel {
  for (const share of [0.4, 0.6, 0.8, 0.95]) {
    const [x, y] = along(foot, tip, share);
    labeller.reserve(grown({ left: x, top: y, right: x, bottom: y }, 3));
  }
  return {
    marks: [...level, ...arrows([[foot, tip]], scene.palette.best, ARROW_WIDTH)],
    placeLabels() {
      labeller.beside(tip, foot, labelOf(scene, hint));
      labeller.on(places, labelOf(scene, name));
    },
  };
}

function strokeOf({ palette }: Scene) {
  return { class: 'level', stroke: palette.best, ...LEVEL_STROKE };
}

function labelOf({ palette }: Scene, text: string): Label {
  return {
    text,
    rows: [],
    isUrgent: true,
    attributes: { class: 'level-name', fill: palette.best, 'font-weight': 'bold' },
  };
}
