// The constraints' lines and the level line in a flat picture, and their names.
import { ARROW_LENGTH, footOf, markLevel } from '../annotations/directions';
import type { Labeller } from '../annotations/labels';
import type { Boundary, Style } from '../picture';
import { colourOfSet, namesOf, type Scene } from '../scene';
import { strokeOf, STYLES } from '../styles';
import { paths, type Attributes, type Mark } from '../svg/marks';
import { along, distance, rightOf, type Pixel, type Segment } from '../svg/pixels';
import type { Chart } from './axes-2d';

export interface Line {
  readonly boundary: Boundary;
  readonly segment: Segment;
}

const MOST_LABELLED_LINES = 20;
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
  function label({ boundary: { row, style }, segment }: Line, look: Attributes, isLit = false): void {
    const [isUrgent, attributes] = [isLit || style === 'conflict', { class: 'name', ...look }];
    labeller.on(placesOn(segment), { text: nameOf(row), rows: [row], isUrgent, attributes });
  }

  for (const line of litLines) label(line, { fill: palette.lit, 'font-weight': 'bold' }, true);
  const others = lines.filter(({ boundary }) => !litLines.some((lit) => lit.boundary.row === boundary.row));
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
    labeller.beside(along(...segment, 0.5), inside, { text: rows.map(nameOf).join(' & '), rows, attributes });
  }
}

export function markLevelLine(scene: Scene, chart: Chart, labeller: Labeller) {
  const level = scene.picture.best?.level;
  const segment = level && chart.segmentOf(level);
  if (!level || !segment || distance(...segment) === 0) return undefined;
  const foot = footOf(scene, chart.pixelOf, chart.box) ?? along(...segment, 0.5);
  const arrow: Segment = [foot, rightOf(segment, foot, -ARROW_LENGTH)];
  const words = { places: placesOn(segment), name: level.label, hint: 'better' };
  return markLevel(scene, labeller, (stroke) => paths([segment], stroke), arrow, words);
}

function placesOn(segment: Segment): Pixel[] {
  return PLACES_ON_A_LINE.map((share) => along(...segment, share));
}
