// The slow part of a picture. It knows no names, so that it outlasts an edit to labels or comments.
import type { Boundary, Figure, LabelledVertex } from '../drawing/picture';
import type { Deadline } from '../../base/budget';
import { compare } from '../../exact/rational';
import { planeIn, type Viewport } from '../shapes/frame';
import { outlineOf, type Outline } from '../shapes/outline';
import type { Vertex } from '../shapes/shape';
import { normalOf } from '../shapes/halfspaces';
import { coordinateTexts } from './coordinates';
import type { Plan, StyledRow } from '../plan';

export interface FramedFigure {
  readonly frame: Viewport;
  readonly anchor: Outline['anchor'];
  readonly figure: Omit<Figure, 'axes'>;
}

/** Throws `OutOfTime`. */
export async function figureOf(plan: Plan, deadline: Deadline): Promise<FramedFigure> {
  const { subject, against, boundaries } = plan;
  const surroundings = {
    required: against ? [against.row] : [],
    neighbours: boundaries.filter(({ style }) => style !== 'facet').map(({ row }) => row),
  };
  const { frame, anchor, shape, vertices, isBounded } = await outlineOf(subject, surroundings, deadline);
  const figure = {
    isUniform: frame.isUniform,
    isBounded,
    shape,
    // An empty set has no vertices, whatever a part of its conflict has.
    vertices: against ? [] : labelledVertices(vertices, frame),
    boundaries: boundaries.map((row) => boundaryOf(row, frame, subject.columns)),
  };
  return { frame, anchor, figure };
}

export function labelledVertices(vertices: readonly Vertex[], { axes }: Viewport): LabelledVertex[] {
  return vertices
    .toSorted(byCoordinates)
    .map(({ corner, coordinates }) => ({ corner, ...coordinateTexts(coordinates, axes) }));
}

export function boundaryOf(
  { index, row, style }: StyledRow,
  frame: Viewport,
  columns: readonly number[],
): Boundary {
  return { row: index, style, isEquality: row.equality, ...planeIn(frame.axes, normalOf(row, columns)) };
}

function byCoordinates(a: Vertex, b: Vertex): number {
  return a.coordinates.reduce((order, value, k) => order || compare(value, b.coordinates[k]), 0);
}
