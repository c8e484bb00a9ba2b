// The constraints' lines and the level line in a flat picture, and their names.
import { ARROW_LENGTH, footOf, LARGE_ARROW, markLevel, sideLabel } from '../annotations/directions';
import type { Labeller } from '../annotations/labels';
import { strokeOf, STYLES, type Boundary, type Style } from '../picture';
import { colourOfSet, namesOf, type Scene } from '../scene';
import { areas, arrows, paths, type Attributes, type Mark } from '../svg/marks';
import {
  along,
  clipOutline,
  cornersOf,
  distance,
  rightOf,
  type Box,
  type Pixel,
  type Segment,
} from '../svg/pixels';
import type { Chart } from './axes-2d';

export interface Line {
  readonly boundary: Boundary;
  readonly segment: Segment;
}

const MOST_LABELLED_LINES = 20;
const MOST_LINES_WITH_FORMULAS = 12;
const MOST_NAMES_ON_AN_EDGE = 3;
const PLACES_ON_A_LINE = [0.12, 0.88, 0.07, 0.93, 0.2, 0.8, 0.28, 0.72, 0.36, 0.64, 0.44, 0.56];

export function linesOf(boundaries: readonly Boundary[], { segmentOf }: Chart): Line[] {
  return boundaries.flatMap((boundary) => {
    const segment = segmentOf(boundary);
    return segment ? [{ boundary, segment }] : [];
  });
}

/** One path a style, fainter the more lines it has, so that thousands neither hide the set nor slow it. */
export function lineMarks({ palette }: Scene, lines: readonly Line[]): Mark[] {
  return (Object.keys(STYLES) as Style[]).flatMap((style) => {
    const group = lines.filter(({ boundary }) => boundary.style === style);
    const opacity = Math.max(0.12, Math.min(1, Math.sqrt(12 / group.length))).toFixed(2);
    const stroke = { class: style, ...strokeOf(style, palette), 'stroke-opacity': opacity };
    return paths(
      group.map(({ segment }) => segment),
      stroke,
    );
  });
}

export function labelLines(
  { picture, palette }: Scene,
  labeller: Labeller,
  litLines: readonly Line[],
  lines: readonly Line[],
): void {
  const nameOf = namesOf(picture);
  const isSparse = lines.length <= MOST_LINES_WITH_FORMULAS;
  function label({ boundary: { row, style }, segment }: Line, look: Attributes, isLit = false): void {
    const [isUrgent, attributes] = [isLit || style === 'conflict', { class: 'name', ...look }];
    const { text, formula } = nameOf([row]);
    labeller.on(placesOn(segment), {
      text,
      formula: isSparse || isUrgent ? formula : text,
      rows: [row],
      isUrgent,
      attributes,
    });
  }

  for (const line of litLines) label(line, { fill: palette.lit, 'font-weight': 'bold' }, true);
  // A formula takes much room, so the lines that have names come first.
  const unnamed = new Set(picture.entries.flatMap(({ row, shortFormula }) => (shortFormula ? [row] : [])));
  const others = lines
    .filter(({ boundary }) => !litLines.some((lit) => lit.boundary.row === boundary.row))
    .sort((a, b) => Number(unnamed.has(a.boundary.row)) - Number(unnamed.has(b.boundary.row)));
  const unbroken = others.filter(({ boundary }) => STYLES[boundary.style].dashes === undefined);
  for (const line of [others, unbroken].find(({ length }) => length <= MOST_LABELLED_LINES) ?? []) {
    label(line, { fill: palette[STYLES[line.boundary.style].colour] });
  }
}

/** In a projection an edge may follow from rows that have no line of their own. */
export function labelEdges(
  scene: Scene,
  labeller: Labeller,
  edges: readonly { segment: Segment; rows: readonly number[] }[],
  inside: Pixel,
): void {
  if (edges.length > MOST_LABELLED_LINES) return;
  const nameOf = namesOf(scene.picture);
  const attributes = { class: 'name', fill: colourOfSet(scene) };
  const hasLine = new Set(scene.figure.boundaries.map(({ row }) => row));
  for (const { rows, segment } of edges) {
    if (rows.length > MOST_NAMES_ON_AN_EDGE || rows.every((row) => hasLine.has(row))) continue;
    labeller.beside(along(...segment, 0.5), inside, { text: nameOf(rows).text, rows, attributes });
  }
}

export function markLevelLine(scene: Scene, chart: Chart, labeller: Labeller) {
  const level = scene.picture.best?.level;
  const segment = level && chart.segmentOf(level);
  if (!level || !segment || distance(...segment) === 0) return undefined;
  const foot = footOf(scene, chart.pixelOf, chart.box) ?? along(...segment, 0.5);
  const arrow: Segment = [foot, rightOf(segment, foot, -ARROW_LENGTH)];
  const draw = (stroke: Attributes) => paths([segment], stroke);
  return markLevel(scene, labeller, {
    level,
    pixelOf: chart.pixelOf,
    draw,
    arrow,
    hint: 'better',
    places: placesOn(segment),
  });
}

function placesOn(segment: Segment): Pixel[] {
  return PLACES_ON_A_LINE.map((share) => along(...segment, share));
}

// Shows which side of its line an inequality allows.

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
    for (const end of ends) labeller.reserve(along(...end, 0.6), 4);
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
