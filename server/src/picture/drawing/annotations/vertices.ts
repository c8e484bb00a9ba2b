// The dots and coordinates of vertices.
import type { Point } from '../../shapes/frame';
import { textOf, type Scene, type Target } from '../scene';
import { crosses, dots, mark, rounded, textWidth, type Mark } from '../svg/marks';
import { contains, distance, type Pixel } from '../svg/pixels';
import { bestCorners } from './directions';
import { HALF_HEIGHT, WIDE_GAP, type Labeller } from './labels';

/** Where a corner of the shape is drawn. */
export interface Spot {
  readonly pixel: Pixel;
  /** On the far side of a solid. */
  readonly isBehind?: boolean;
}

const MOST_MARKED_VERTICES = 300;
/** How much of the picture the labels of vertices may cover. */
const MOST_LABEL_SHARE = 0.13;
const MOST_LABELS = 16;
/** Between labelled vertices, where only some are. */
const LEAST_DISTANCE = 70;
const RADIUS = 3.2;
const RING_RADIUS = 12;

/** Marks the vertices that have a spot, and labels as many as can be told apart. */
export function markVertices(
  scene: Scene,
  labeller: Labeller,
  spotOf: (corner: number) => Spot | undefined,
  inside: Pixel,
  pixelOf: (point: Point) => Pixel,
) {
  const { picture, figure, selected, palette, size } = scene;
  const points = (figure.points ?? []).map((one) => ({ ...one, pixel: pixelOf(one.point) }));
  const pointsThat = (areNeeded: boolean) =>
    points.flatMap(({ isNeeded, pixel }) => (isNeeded === areNeeded ? [pixel] : []));
  const best = bestCorners(scene);
  const seen = figure.vertices.flatMap((vertex) => {
    const { corner, exact } = vertex;
    const spot = spotOf(corner);
    const written = textOf(vertex, scene);
    const { rows, point } = figure.shape.corners[corner];
    return spot
      ? [{ ...spot, corner, label: written, rows, vertex: exact, isBest: best.has(point.join()) }]
      : [];
  });
  const marked = seen.length > MOST_MARKED_VERTICES ? [] : seen;
  const front = marked.filter(({ isBehind }) => !isBehind);
  const behind = marked.filter(({ isBehind }) => isBehind);
  const room = MOST_LABEL_SHARE * size.width * size.height;
  const fit = (vertices: typeof seen) =>
    vertices.length <= MOST_LABELS && vertices.reduce((area, { label }) => area + areaOf(label), 0) <= room;
  const labelled = [[...front, ...behind], front].find(fit) ?? someOf(front, room / 3);

  for (const { pixel } of labelled) labeller.reserve(pixel, RADIUS + 1);
  const ring = selected?.point && pixelOf(selected.point);
  const isRingSeen = ring !== undefined && contains(labeller.bounds, ring);
  const selectedVertex = selected?.vertex;
  if (isRingSeen) {
    labeller.reserve(ring, RING_RADIUS - 2);
    const label = {
      text: selectedVertex ? textOf(selectedVertex, scene) : 'selected',
      vertex: selectedVertex?.exact,
      rows: selectedVertex && figure.shape.corners[selectedVertex.corner].rows,
      attributes: { class: 'selected-name', fill: palette.selected, 'font-weight': 'bold' },
      isUrgent: true,
    };
    labeller.beside(ring, inside, label, WIDE_GAP);
  }
  const hasLargeDot = picture.best?.shapes.some(({ corners }) => corners.length === 1);
  const named = labelled.filter(({ corner, pixel, label, rows, vertex, isBehind, isBest }) => {
    if (corner === selectedVertex?.corner) return false;
    const attributes = { class: 'vertex', fill: isBehind ? palette.muted : palette.text };
    return labeller.beside(
      pixel,
      inside,
      { text: label, rows, vertex, attributes, isUrgent: isBest },
      isBest && hasLargeDot ? WIDE_GAP - 3 : undefined,
    );
  });
  // Among many dots, the larger ones are those that the labels belong to.
  const isCrowded = labelled.length < front.length;
  const radius = isCrowded ? RADIUS - 1.2 : RADIUS;
  const pixelsOf = (vertices: typeof seen) => vertices.map(({ pixel }) => pixel);
  return {
    marks: [
      ...crosses(pointsThat(false), palette.redundant),
      // A vertex of the hull may lie inside its projection.
      ...dots(
        picture.columns.length < picture.variables.length ? pointsThat(true) : [],
        RADIUS - 1.2,
        palette.text,
      ),
      ...dots(pixelsOf(behind), radius, palette.muted),
      ...dots(pixelsOf(behind), radius - 1.2, palette.background),
      ...dots(pixelsOf(front), radius, palette.text),
      ...dots(isCrowded ? pixelsOf(named) : [], RADIUS + 1, palette.text),
      ...(isRingSeen ? ringMarks(ring, palette.selected) : []),
    ],
    targets: [
      ...points.map(({ pixel, row }): Target => ({ pixels: [pixel], rows: [row] })),
      ...seen.map(({ pixel, rows, vertex }): Target => ({ pixels: [pixel], rows, vertex })),
    ],
  };
}

function ringMarks([x, y]: Pixel, colour: string): Mark[] {
  const circle = { class: 'selected', cx: rounded(x), cy: rounded(y), r: RING_RADIUS };
  return [
    mark('circle', { ...circle, stroke: colour, 'stroke-width': 2.5 }),
    ...dots([[x, y]], RADIUS + 0.5, colour),
  ];
}

function areaOf(label: string): number {
  return 2 * HALF_HEIGHT * textWidth(label);
}

/** Vertices that are well apart, the best and then those with the shortest labels first, until the room is used up. */
function someOf<Vertex extends Spot & { label: string; isBest: boolean }>(
  vertices: readonly Vertex[],
  room: number,
): Vertex[] {
  const chosen: Vertex[] = [];
  let left = room;
  for (const vertex of vertices.toSorted(
    (a, b) => Number(b.isBest) - Number(a.isBest) || a.label.length - b.label.length,
  )) {
    if (chosen.some(({ pixel }) => distance(pixel, vertex.pixel) < LEAST_DISTANCE)) continue;
    left -= areaOf(vertex.label);
    if (left < 0 || chosen.length >= MOST_LABELS / 2) break;
    chosen.push(vertex);
  }
  return chosen;
}
