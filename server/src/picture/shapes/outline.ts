// Projects a set onto the shown variables, chooses a viewport for it and clips it to that.
import { inTime, type Deadline } from '../../base/budget';
import type { Row } from '../../exact/row';
import { combined, type Coordinates } from '../../geometry/cone/vectors';
import type { Viewport } from './frame';
import { frameAround } from './framing';
import { generatorsOf, normalOf, projectedHalfspaces, type Halfspace } from './halfspaces';
import { clip, type Shape, type Vertex } from './shape';

export interface NumberedRow {
  /** Its number in the file's system. */
  readonly index: number;
  readonly row: Row;
}

/** A set, and the one to three of its variables that are shown. */
export interface Subject {
  readonly variableCount: number;
  readonly rows: readonly NumberedRow[];
  readonly columns: readonly number[];
}

/** Rows in the shown variables. The viewport includes all `required` ones, and `neighbours` that are near. */
export interface Surroundings {
  readonly required: readonly Row[];
  readonly neighbours: readonly Row[];
}

export interface Outline {
  readonly frame: Viewport;
  readonly shape: Shape;
  readonly vertices: readonly Vertex[];
  readonly isBounded: boolean;
  /** A point of the set that is in the frame. */
  readonly anchor: Coordinates;
}

/** The exact projection of a set that is not empty, in a frame that suits it. Throws `OutOfTime`. */
export async function outlineOf(
  subject: Subject,
  surroundings: Surroundings,
  deadline: Deadline,
): Promise<Outline> {
  const halfspaces = await halfspacesOf(subject, deadline);
  const normalsOf = (rows: readonly Row[]) => rows.map((row) => normalOf(row, subject.columns));
  const [required, neighbours] = [surroundings.required, surroundings.neighbours].map(normalsOf);
  return outlineWithin(halfspaces, subject.columns.length, deadline, required, neighbours);
}

/** The same for a set that is given by its halfspaces. */
export function outlineWithin(
  halfspaces: readonly Halfspace[],
  axisCount: number,
  deadline: Deadline,
  required: readonly Coordinates[] = [],
  neighbours: readonly Coordinates[] = [],
): Outline {
  const generators = generatorsOf(halfspaces, axisCount, deadline);
  const frame = frameAround(generators, required, neighbours);
  const isBounded = generators.directions.length === 0;
  const anchor = generators.points.slice(0, 4).reduce((sum, point) => combined(point[0], sum, sum[0], point));
  return {
    frame,
    anchor,
    ...clip(halfspaces, frame, deadline, isBounded ? generators.rays : undefined),
    isBounded,
  };
}

/** The exact projection of any set, such as a face, in the frame of another. Throws `OutOfTime`. */
export async function shapeIn(frame: Viewport, subject: Subject, deadline: Deadline): Promise<Shape> {
  return clip(await halfspacesOf(subject, deadline), frame, deadline).shape;
}

async function halfspacesOf(
  { variableCount, rows, columns }: Subject,
  deadline: Deadline,
): Promise<Halfspace[]> {
  const halfspaces = await projectedHalfspaces(
    { variableCount, rows: rows.map(({ row }) => row) },
    columns,
    deadline,
  );
  return halfspaces.map((halfspace) => {
    const inequalities = halfspace.rows.filter((k) => !rows[k].row.equality);
    const named = inequalities.length > 0 ? inequalities : halfspace.rows;
    return { ...halfspace, rows: named.map((k) => rows[k].index) };
  });
}

/** The shapes of as many of the subjects, in order, as time allows. */
export async function shapesIn(
  frame: Viewport,
  subjects: readonly Subject[],
  deadline: Deadline,
): Promise<Shape[]> {
  const shapes: Shape[] = [];
  await inTime(async () => {
    for (const subject of subjects) shapes.push(await shapeIn(frame, subject, deadline));
  });
  return shapes;
}
