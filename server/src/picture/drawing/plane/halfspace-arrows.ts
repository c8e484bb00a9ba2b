// Shows which side of its line or plane an inequality allows.
import type { Camera } from '../space/camera';
import type { Label, Labeller } from '../annotations/labels';
import type { Line } from './lines';
import { areas, arrows, type Mark } from '../svg/marks';
import {
  along,
  clipOutline,
  cornersOf,
  distance,
  middleOf,
  type Box,
  type Pixel,
  type Segment,
} from '../svg/pixels';
import type { Scene } from '../scene';
import { STYLES } from '../styles';
import type { PlaneSection } from '../space/surfaces';

/** With more lines than this, only those of a conflict and those that are lit have arrows. */
const MOST_LINES_WITH_ARROWS = 12;
const PIXELS_PER_ARROW = 80;
const SMALL = { length: 13, width: 1.1 };
const LARGE = { length: 24, width: 2 };
const LENGTH_IN_SPACE = 48;
/** The cosine from which a plane faces the viewer so squarely that its arrows alone could mislead. */
const FACE_ON = 0.35;

/** Arrows on the lines. A single lit line also has its side shaded and named. */
export function markSidesOfLines(
  { palette }: Scene,
  labeller: Labeller,
  box: Box,
  litLines: readonly Line[],
  lines: readonly Line[],
): { shading: Mark[]; marks: Mark[] } {
  const isInequality = ({ boundary }: Line) => !boundary.isEquality;
  const lit = litLines.filter(isInequality);
  const marks = lines.filter(isInequality).flatMap(({ boundary: { row, style }, segment }) => {
    if (lit.some(({ boundary }) => boundary.row === row)) return [];
    const colour = palette[STYLES[style].colour];
    if (style === 'conflict') return arrows(arrowsAlong(segment), colour, LARGE.width);
    if (lines.length > MOST_LINES_WITH_ARROWS || distance(...segment) < PIXELS_PER_ARROW) return [];
    const ends = [0.045, 0.955].map((share) => arrowAt(segment, share, SMALL.length));
    return arrows(ends, colour, SMALL.width);
  });
  const litArrows = lit.flatMap(({ segment }) => arrowsAlong(segment));
  marks.push(...arrows(litArrows, palette.lit, LARGE.width));
  if (lit.length !== 1) return { shading: [], marks };

  const [{ boundary, segment }] = lit;
  const [start, end] = segment;
  const places = [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((share) =>
    [20, 48].map((gap) => arrowAt(segment, share, LARGE.length + gap)[1]),
  );
  if (litArrows.length > 0) labeller.on(places, sideLabel('allowed side', boundary.row, palette.lit));
  const side = clipOutline(
    cornersOf(box),
    ([x, y]) => (y - start[1]) * (end[0] - start[0]) - (x - start[0]) * (end[1] - start[1]),
  );
  const shading = { class: 'allowed', fill: palette.lit, 'fill-opacity': 0.1 };
  return { shading: litArrows.length > 0 ? areas([side], shading) : [], marks };
}

function arrowsAlong(segment: Segment): Segment[] {
  const count = Math.round(distance(...segment) / PIXELS_PER_ARROW);
  return Array.from({ length: count }, (_, k) => arrowAt(segment, (k + 0.5) / count, LARGE.length));
}

/** From a place on the segment to its right, which is the allowed side. */
function arrowAt([start, end]: Segment, share: number, length: number): Segment {
  const [x, y] = along(start, end, share);
  const scale = length / distance(start, end);
  return [
    [x, y],
    [x - scale * (end[1] - start[1]), y + scale * (end[0] - start[0])],
  ];
}

/** Arrows from near the corners of a plane, and for a lit one words for the depth that they cannot show. */
export function markSideOfPlane(
  { highlight }: Scene,
  { boundary, colour }: PlaneSection,
  outline: readonly Pixel[],
  camera: Camera,
  labeller: Labeller,
): Mark[] {
  if (boundary.isEquality || outline.length === 0) return [];
  const [across, up] = [camera.right, camera.up].map(
    (direction) => LENGTH_IN_SPACE * camera.facing(boundary.normal, direction),
  );
  const middle = middleOf(outline);
  const segments = outline
    .map((corner) => along(corner, middle, 0.15))
    .map(([x, y]): Segment => [
      [x, y],
      [x - across, y + up],
    ]);
  const facing = camera.facing(boundary.normal);
  const depth = Math.abs(facing) < FACE_ON ? '' : facing > 0 ? ': behind' : ': in front';
  const places = segments.map(([, [x, y]]): Pixel => [x, y + (up < 0 ? -12 : 12)]);
  if (highlight?.rows.length === 1 && highlight.rows[0] === boundary.row)
    labeller.on(places, sideLabel(`allowed side${depth}`, boundary.row, colour));
  return arrows(segments, colour, LARGE.width);
}

function sideLabel(text: string, row: number, fill: string): Label {
  return {
    text,
    rows: [row],
    isUrgent: true,
    attributes: { class: 'side-name', fill, 'font-style': 'italic' },
  };
}
