// The slow part of a picture. It knows no names, so that it outlasts an edit to labels or comments.
import type { Deadline } from '../../base/budget';
import { digitsDownTo, placeOfFirstDigit, positional } from '../../base/digits';
import { APPROXIMATELY, readableNumber } from '../../diagnostics/wording/readable';
import { compare, toFraction, type Rational } from '../../exact/rational';
import { toDecimal, toExactText } from '../../model/numbers';
import type { Boundary, Figure, LabelledVertex } from '../drawing/picture';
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

// The coordinates of a vertex as text.

const SHORT_FRACTION = /^-?\d{1,3}\/\d{1,2}$/;
const LONGEST_DECIMAL = 8;
const LONGEST_ROUNDED = 40;
/** A rounded coordinate has this many digits after its first, or after those that the axis's ticks need. */
const EXTRA_DIGITS = 3;

/** A vertex in full, and as a label, which has a short decimal in place of a long number. */
export function coordinateTexts(values: readonly Rational[], scales: readonly Scale[]) {
  let texts = values.map(toExactText);
  // (4/5, 24/7) reads better than (0.8, 24/7).
  if (texts.some((text) => text.includes('/'))) {
    texts = texts.map((text, k) => (values[k].den < 100n ? toFraction(values[k]) : text));
  }
  const labels = texts.every(isShort) ? texts : values.map((value, k) => decimalOf(value, scales[k]));
  return { exact: tupleOf(texts), label: tupleOf(labels) };
}

function isShort(text: string): boolean {
  return text.includes('/') ? SHORT_FRACTION.test(text) : text.length <= LONGEST_DECIMAL;
}

function decimalOf(value: Rational, { shift, exponent }: Scale): string {
  const exact = toDecimal(value);
  if (exact !== undefined && isShort(exact)) return exact;
  const first = placeOfFirstDigit(value);
  // Far from the origin, the first digits are the same for every vertex.
  const last = (shift === 0n ? first : Math.min(first, exponent)) - EXTRA_DIGITS;
  const place = first < LONGEST_DECIMAL ? Math.min(last, 0) : last;
  const { digits, isExact } = digitsDownTo(value, place, 'nearest');
  const text = `${value.num < 0n ? '-' : ''}${positional(digits, place)}`;
  if (text.length > LONGEST_ROUNDED) return readableNumber(value);
  return isExact ? text : `${APPROXIMATELY}${text}`;
}

function tupleOf(texts: readonly string[]): string {
  return texts.length === 1 ? texts[0] : `(${texts.join(', ')})`;
}
