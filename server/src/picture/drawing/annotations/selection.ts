// A point that is selected outside the picture, such as a vertex in a table, and its place in the figure.
import type { Point } from '../../shapes/frame';
import type { LabelledVertex, Picture } from '../picture';

/** The value of each of these variables. */
export interface NamedPoint {
  readonly variables: readonly string[];
  readonly coordinates: readonly number[];
}

export interface PlacedPoint {
  readonly caption: string;
  /** Absent where the picture cannot show it. The caption then says why. */
  readonly point?: Point;
  /** The figure's vertex at that place. The image of a vertex in a projection need not be one. */
  readonly vertex?: LabelledVertex;
}

const NAME = 'selected point';
/** A bound on the relative error of a coordinate, which is rounded a few times on its way here. */
const RELATIVE_ERROR = 8 * Number.EPSILON;
/** The share of an axis by which the point may be out of place. */
const MOST_DISPLACEMENT = 0.01;

export function placeSelected(picture: Picture, { variables, coordinates }: NamedPoint): PlacedPoint {
  const { figure, columns } = picture;
  if (!figure || picture.isTradeOff) return { caption: `${NAME}: shown only in a picture of the set` };
  const names = columns.map((column) => picture.variables[column]);
  const missing = names.find((name) => !variables.includes(name));
  if (missing !== undefined) return { caption: `${NAME}: has no value for ${missing}` };

  const { axes, shape } = figure;
  const scaled = names.map((name, k) => coordinates[variables.indexOf(name)] / 10 ** axes[k].exponent);
  const point = scaled.map((value, k) => value - axes[k].shift);
  const errors = scaled.map((value) => RELATIVE_ERROR * Math.abs(value));
  if (!axes.every(({ low, high }, k) => errors[k] <= MOST_DISPLACEMENT * (high - low)))
    return { caption: `${NAME}: has too many digits to be placed` };

  const matches = figure.vertices.filter(({ corner }) =>
    shape.corners[corner].point.every((value, k) => Math.abs(value - point[k]) <= errors[k]),
  );
  const vertex = matches.length === 1 ? matches[0] : undefined;
  const isInFrame = axes.every(({ low, high }, k) => low <= point[k] && point[k] <= high);
  const seenAs = columns.length < picture.variables.length ? ' (projected)' : '';
  const detail = vertex ? `: ${vertex.exact}` : isInFrame ? '' : ': outside the frame';
  return { caption: `${NAME}${seenAs}${detail}`, point, vertex };
}
