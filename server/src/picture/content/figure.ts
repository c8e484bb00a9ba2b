// The slow part of a picture. It knows no names, so that it outlasts an edit to labels or comments.
import type { Deadline } from '../../base/budget';
import { digitsDownTo, placeOfFirstDigit, positional } from '../../base/digits';
import { APPROXIMATELY, NUMBER_STYLES, type NumberStyle } from '../../diagnostics/wording/readable';
import { compare, type Rational } from '../../exact/rational';
import type { Boundary, Figure, Labelled, LabelledVertex } from '../drawing/picture';
import type { Plan, StyledRow } from '../plan';
import { planeIn, type Scale, type Viewport } from '../shapes/frame';
import { normalOf } from '../shapes/halfspaces';
import { outlineOf, type Outline } from '../shapes/outline';
import type { Vertex } from '../shapes/shape';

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
    vertices: against ? [] : labelledVertices(vertices, frame, NUMBER_STYLES[plan.notation]),
    boundaries: boundaries.map((row) => boundaryOf(row, frame, subject.columns)),
  };
  return { frame, anchor, figure };
}

export function labelledVertices(
  vertices: readonly Vertex[],
  { axes }: Viewport,
  numbers: NumberStyle,
): LabelledVertex[] {
  return vertices
    .toSorted(byCoordinates)
    .map(({ corner, coordinates }) => ({ corner, ...coordinateTexts(coordinates, axes, numbers) }));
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

// The coordinates of a vertex as text.

const SHORT_FRACTION = /^-?\d{1,3}\/\d{1,2}$/;
const LONGEST_DECIMAL = 8;
const LONGEST_ROUNDED = 40;
/** A rounded coordinate has this many digits after its first, or after those that the axis's ticks need. */
const EXTRA_DIGITS = 3;

/** A vertex in full, and as a label, which has a few digits in place of a long number. */
function coordinateTexts(
  values: readonly Rational[],
  scales: readonly Scale[],
  numbers: NumberStyle,
): Labelled {
  const labels = values.map((value, k) => shortText(value, scales[k], numbers));
  return { exact: tupleOf(values.map(numbers.exact)), label: tupleOf(labels) };
}

function isShort(text: string): boolean {
  return text.includes('/') ? SHORT_FRACTION.test(text) : text.length <= LONGEST_DECIMAL;
}

function shortText(value: Rational, { shift, exponent }: Scale, numbers: NumberStyle): string {
  const exact = numbers.exact(value);
  if (isShort(exact) && (numbers.notation === 'fractions' || !exact.includes('/'))) return exact;
  const first = placeOfFirstDigit(value);
  // Far from the origin, the first digits are the same for every vertex.
  const last = (shift === 0n ? first : Math.min(first, exponent)) - EXTRA_DIGITS;
  const place = first < LONGEST_DECIMAL ? Math.min(last, 0) : last;
  const { digits, isExact } = digitsDownTo(value, place, 'nearest');
  const text = `${value.num < 0n ? '-' : ''}${positional(digits, place)}`;
  if (text.length > LONGEST_ROUNDED) return numbers.text(value);
  // Among fractions, a decimal is always a rounded number.
  return isExact ? exact : `${APPROXIMATELY}${text}`;
}

function tupleOf(texts: readonly string[]): string {
  return texts.length === 1 ? texts[0] : `(${texts.join(', ')})`;
}
