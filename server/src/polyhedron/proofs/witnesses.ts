// Certificates of irredundancy: exact points that violate only one facet, by a ratio test along its ray and rounding.
import { log2Of, quotientToNumber } from '../../exact/integer';
import { add, compare, multiply, ONE, rational, subtract, type Rational } from '../../exact/rational';
import { dot, holdsAt, scaledSlack, type System } from '../../exact/row';
import { inLowestTerms, moved, type Vector } from '../../exact/vector';
import { completerFor, denseDirection, fromFloatPoint } from '../affine-hull/exact-coordinates';
import type { FacetVerdict, NonEmptyAnalysis } from '../results';

/** Systems with no more entries than this get a search for a pretty point. */
const SMALL_SYSTEM = 3000;

/** Each coordinate at the nearest multiple of 10^-places. */
function rounded({ numerators, denominator }: Vector, places: number): Vector {
  const power = 10n ** BigInt(Math.abs(places));
  const [up, down] = places >= 0 ? [power, 1n] : [1n, power];
  const divisor = denominator * down;
  const nearest = (value: bigint) => (2n * value * up + (value < 0n ? -divisor : divisor)) / (2n * divisor);
  return { numerators: numerators.map((value) => nearest(value) * down), denominator: up };
}

const lengthOf = ({ numerators, denominator }: Vector) =>
  numerators.reduce((sum, value) => sum + (value === 0n ? 0 : 1 + log2Of(value)), 8 * log2Of(denominator));

/** Turns the rays that prove facets into exact points. */
export function witnessFinder(system: System, analysis: NonEmptyAnalysis) {
  const { hull, frame, verdicts } = analysis;
  const { rows } = system;
  const completer =
    frame.dependentColumns.length === hull.basis.length
      ? completerFor(system, hull.basis, frame.dependentColumns, Infinity)
      : undefined;
  const innerSlacks: bigint[] = [];

  function verdictOf(row: number): FacetVerdict {
    const verdict = verdicts[row];
    if (verdict.status !== 'facet') throw new Error(`Row ${row + 1} is not a facet`);
    return verdict;
  }

  /** The steps along the ray at which it meets the facet and the next row. */
  function stretchOf(row: number) {
    const { witness, twins } = verdictOf(row);
    const direction =
      witness.kind === 'exact'
        ? witness.direction
        : completer?.direction(
            fromFloatPoint(denseDirection(witness, system.variableCount), frame.columnExponents),
          );
    if (!direction) throw new Error('The frame of a proved witness is singular');
    const meeting = (index: number) => ({
      slack: (innerSlacks[index] ??= scaledSlack(rows[index], hull.innerPoint)),
      rate: dot(rows[index], direction.numerators),
    });
    const own = meeting(row);
    const skipped = new Set(twins);
    // With nothing in the way, a few times the way to the facet is far enough.
    let next = { slack: own.slack * 5n, rate: own.rate };
    for (let other = 0; other < rows.length; other++) {
      const found = skipped.has(other) ? next : meeting(other);
      if (found.rate > 0n && found.slack * next.rate < next.slack * found.rate) next = found;
    }
    const stepTo = ({ slack, rate }: typeof own) =>
      rational(slack * direction.denominator, rate * hull.innerPoint.denominator);
    return { direction, from: stepTo(own), to: stepTo(next) };
  }

  const breaksOnly = (row: number, point: Vector, twins = new Set(verdictOf(row).twins)) =>
    !holdsAt(rows[row], point) && rows.every((other, index) => twins.has(index) || holdsAt(other, point));

  function pointAlong({ direction, from, to }: ReturnType<typeof stretchOf>, share: Rational): Vector {
    const step = compare(share, ONE) === 0 ? to : add(from, multiply(share, subtract(to, from)));
    return moved(hull.innerPoint, step, direction);
  }

  /** The point with as few decimals in its free columns as still do the job. */
  function shortened(row: number, point: Vector, firstPlaces: number, tries: number): Vector | undefined {
    for (let places = firstPlaces; completer && places < firstPlaces + tries; places++) {
      const candidate = completer.point(rounded(point, places));
      if (breaksOnly(row, candidate)) return inLowestTerms(candidate);
    }
    return undefined;
  }

  function placesFor(row: number, point: Vector): number {
    const size = rows[row].coefficients.reduce((most, value) => Math.max(most, log2Of(value)), 0);
    const depth = log2Of(scaledSlack(rows[row], point)) - log2Of(point.denominator) - size;
    return Math.ceil(-depth * Math.log10(2));
  }

  /** A short witness, found with little work. */
  function short(row: number): Vector {
    const point = pointAlong(stretchOf(row), rational(1n, 2n));
    const places = placesFor(row, point);
    return shortened(row, point, places + 1, 2) ?? shortened(row, point, places + 7, 1) ?? point;
  }

  /** Takes coordinates to zero, then to whole numbers, one at a time while the point stays a witness. */
  function tidied(row: number, start: Vector): Vector {
    let point = start;
    for (let column = 0; completer && column < system.variableCount; column++) {
      const value = quotientToNumber(point.numerators[column], point.denominator);
      const wholes = Math.abs(value) < 1e15 ? [0, Math.trunc(value), Math.round(value)] : [0];
      const better = wholes
        .map((whole) => ({
          ...point,
          numerators: point.numerators.with(column, BigInt(whole) * point.denominator),
        }))
        .map((candidate) => inLowestTerms(completer.point(candidate)))
        .find((candidate) => lengthOf(candidate) < lengthOf(point) && breaksOnly(row, candidate));
      point = better ?? point;
    }
    return point;
  }

  function simplest(row: number): Vector {
    if (rows.length * system.variableCount > SMALL_SYSTEM || system.variableCount > 30) return short(row);
    const stretch = stretchOf(row);
    const candidates = [1n, 2n, 4n, 6n, 8n].map((eighths) => {
      const point = pointAlong(stretch, rational(eighths, 8n));
      return tidied(row, shortened(row, point, placesFor(row, point) - 2, 7) ?? point);
    });
    return candidates.reduce((best, other) => (lengthOf(other) < lengthOf(best) ? other : best));
  }

  return { short, simplest };
}
