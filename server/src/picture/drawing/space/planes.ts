// The arrows and names on the planes of a picture in space.
import type { Plane } from '../../shapes/frame';
import { ARROW_LENGTH, footOf, LARGE_ARROW, markLevel, sideLabel } from '../annotations/directions';
import type { Labeller } from '../annotations/labels';
import type { Scene } from '../scene';
import { areas, arrows, type Mark } from '../svg/marks';
import { along, clipPolygon, middleOf, type Box, type Pixel, type Segment } from '../svg/pixels';
import { sectionOf, type Camera } from './camera';
import type { PlaneSection } from './surfaces';

/** Beyond these cosines an arrow points so nearly along the line of sight that words give its depth. */
const END_ON = { side: 0.35, level: 0.6 };
const SIDE_ARROW_LENGTH = 48;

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

export function markLevelPlane(scene: Scene, camera: Camera, box: Box, labeller: Labeller) {
  const level = scene.picture.best?.level;
  const outline = level ? clipPolygon(sectionOf(scene.figure, level).map(camera.pixelOf), box) : [];
  if (!level || outline.length === 0) return undefined;
  const foot = footOf(scene, camera.pixelOf, box) ?? middleOf(outline);
  const arrow = arrowAlong(camera, level, foot, 1.4 * ARROW_LENGTH);
  const hint = `better${depthOf(camera.facing(level.normal), END_ON.level)}`;
  const words = { places: placesIn(outline, 0.15), name: level.label, hint };
  return markLevel(scene, labeller, (stroke) => areas([outline], stroke), arrow, words);
}

/** Places for a label near the corners of a plane, from the top down. */
export function placesIn(outline: readonly Pixel[], share: number): Pixel[] {
  return inset(outline, share).sort((a, b) => a[1] - b[1]);
}

function inset(outline: readonly Pixel[], share: number): Pixel[] {
  return outline.map((corner) => along(corner, middleOf(outline), share));
}

function arrowAlong({ right, up, facing }: Camera, { normal }: Plane, foot: Pixel, length: number): Segment {
  return [foot, [foot[0] + length * facing(normal, right), foot[1] - length * facing(normal, up)]];
}

function depthOf(cosine: number, threshold: number): string {
  return Math.abs(cosine) < threshold ? '' : cosine > 0 ? ': in front' : ': behind';
}
