// Shows which side of its line an inequality allows.
import { LARGE_ARROW, sideLabel } from '../annotations/directions';
import type { Labeller } from '../annotations/labels';
import type { Scene } from '../scene';
import { STYLES } from '../styles';
import { areas, arrows, type Mark } from '../svg/marks';
import { along, clipOutline, cornersOf, distance, rightOf, type Box, type Segment } from '../svg/pixels';
import type { Line } from './lines';

/** With more lines than this, only those of a conflict and those that are lit have arrows. */
const MOST_LINES_WITH_ARROWS = 12;
const PIXELS_PER_ARROW = 80;
const SMALL_ARROW = { length: 13, width: 1.1 };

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
    if (style === 'conflict') return arrows(arrowsAlong(segment), colour, LARGE_ARROW.width);
    if (lines.length > MOST_LINES_WITH_ARROWS || distance(...segment) < PIXELS_PER_ARROW) return [];
    const ends = [0.045, 0.955].map((share) => arrowAt(segment, share, SMALL_ARROW.length));
    return arrows(ends, colour, SMALL_ARROW.width);
  });
  const litArrows = lit.flatMap(({ segment }) => arrowsAlong(segment));
  marks.push(...arrows(litArrows, palette.lit, LARGE_ARROW.width));
  if (lit.length !== 1) return { shading: [], marks };

  const [{ boundary, segment }] = lit;
  const [start, end] = segment;
  const places = [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((share) =>
    [20, 48].map((gap) => arrowAt(segment, share, LARGE_ARROW.length + gap)[1]),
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
  return Array.from({ length: count }, (_, k) => arrowAt(segment, (k + 0.5) / count, LARGE_ARROW.length));
}

/** From a place on the segment to its right, which is the allowed side. */
function arrowAt(segment: Segment, share: number, length: number): Segment {
  const foot = along(...segment, share);
  return [foot, rightOf(segment, foot, length)];
}
