// The arrows and names on the planes of a picture in space.
import type { Plane } from '../../shapes/frame';
import { ARROW_LENGTH, footOf, LARGE_ARROW, markLevel, sideLabel } from '../annotations/directions';
import { placesBeside, WIDE_GAP, type Labeller } from '../annotations/labels';
import { textOf, type Scene } from '../scene';
import { areas, arrows, type Attributes, type Mark } from '../svg/marks';
import { along, clipPolygon, middleOf, type Box, type Pixel, type Segment } from '../svg/pixels';
import { sectionOf, type Camera } from './camera';
import type { PlaneSection } from './surfaces';

/** Beyond these cosines an arrow points so nearly along the line of sight that words give its depth. */
const END_ON = { side: 0.35, level: 0.6 };
const SIDE_ARROW_LENGTH = 48;
/** Shares of an arrow's length. */
const LEAST_SEEN_SHARE = 0.03;
const LEAST_DRAWN_SHARE = 0.6;

/** Arrows to the allowed side from near the plane's corners, with words if it alone is highlighted. */
export function markSideOfPlane(
  { highlight }: Scene,
  { boundary, colour }: PlaneSection,
  outline: readonly Pixel[],
  camera: Camera,
  labeller: Labeller,
): Mark[] {
  if (boundary.isEquality || outline.length === 0) return [];
  const segments = inset(outline, 0.15).map((foot) => arrowAlong(camera, boundary, foot, -SIDE_ARROW_LENGTH));
  const words = `allowed side${depthOf(-camera.facing(boundary.normal), END_ON.side)}`;
  const places = segments.map(([foot, [x, y]]): Pixel => [x, y + (y < foot[1] ? -12 : 12)]);
  if (highlight?.rows.length === 1 && highlight.rows[0] === boundary.row)
    labeller.on(places, sideLabel(words, boundary.row, colour));
  return arrows(segments, colour, LARGE_ARROW.width);
}

export function markLevelPlane(scene: Scene, camera: Camera, box: Box, labeller: Labeller, inside: Pixel) {
  const level = scene.picture.best?.level;
  const outline = level ? clipPolygon(sectionOf(scene.figure, level).map(camera.pixelOf), box) : [];
  if (!level || outline.length === 0) return undefined;
  const optimum = footOf(scene, camera.pixelOf, box);
  const middle = middleOf(outline);
  const arrow = arrowAlong(camera, level, optimum ?? middle, 1.4 * ARROW_LENGTH);
  const hint = `better${depthOf(camera.facing(level.normal), END_ON.level)}`;
  // A plane spreads over vertices that are not on it, so its name goes beside the optimum.
  const places = optimum
    ? placesBeside(optimum, inside, textOf(level, scene), WIDE_GAP)
    : placesIn(outline, 0.15);
  const draw = (stroke: Attributes) => areas([outline], stroke);
  return markLevel(scene, labeller, { level, pixelOf: camera.pixelOf, draw, arrow, hint, places });
}

/** Places for a label near the corners of a plane, from the top down. */
export function placesIn(outline: readonly Pixel[], share: number): Pixel[] {
  return inset(outline, share).sort((a, b) => a[1] - b[1]);
}

function inset(outline: readonly Pixel[], share: number): Pixel[] {
  return outline.map((corner) => along(corner, middleOf(outline), share));
}

/** Foreshortened, but not so much that it is lost. It has no length if it is seen end on. */
function arrowAlong({ right, up, facing }: Camera, { normal }: Plane, foot: Pixel, length: number): Segment {
  const [x, y] = [facing(normal, right), -facing(normal, up)];
  const share = Math.hypot(x, y);
  const scale = share < LEAST_SEEN_SHARE ? 0 : length * Math.max(1, LEAST_DRAWN_SHARE / share);
  return [foot, [foot[0] + scale * x, foot[1] + scale * y]];
}

function depthOf(cosine: number, threshold: number): string {
  return Math.abs(cosine) < threshold ? '' : cosine > 0 ? ': in front' : ': behind';
}
