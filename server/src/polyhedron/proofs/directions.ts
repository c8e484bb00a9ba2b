// Rounds the ray that certifies a facet to short integers, and repeats its ratio test exactly.
import { gcdOfAll, log2Of, quotientToNumber } from '../../exact/integer';
import { dot, scaledSlack, type System } from '../../exact/row';
import { denseOf, sparseOf, type SparseVector } from '../../exact/vector';
import { completerFor, denseDirection, fromFloatPoint } from '../affine-hull/exact-coordinates';
import { ascending } from '../combinations';
import type { NonEmptyAnalysis, Witness } from '../results';
import { regularElimination } from './independence';

/** The precisions, in bits of the largest entry, to which a direction is rounded in turn. */
const PRECISIONS = [2, 5, 9, 14, 20, 30, 50];
/** A direction of no more bits is not worth shortening. */
const SHORT_BITS = 120;

const lengthOf = ({ numerators }: SparseVector) =>
  numerators.reduce((sum, value) => sum + 10 + log2Of(value), 0);

/** The shortest whole numbers with these ratios. */
function primitive(columns: readonly number[], values: readonly bigint[]): SparseVector {
  const divisor = gcdOfAll(values);
  return {
    columns: columns.filter((_, k) => values[k] !== 0n),
    numerators: values.filter((value) => value !== 0n).map((value) => value / divisor),
    denominator: 1n,
  };
}

/** The direction with `bits` bits in its largest entry, as measured in the frame's scaled columns. */
function rounded({ columns, numerators }: SparseVector, exponents: Int32Array, bits: number): SparseVector {
  const top = columns.reduce(
    (most, column, k) => Math.max(most, Math.round(log2Of(numerators[k])) - exponents[column]),
    -Infinity,
  );
  const least = columns.reduce((lowest, column) => Math.min(lowest, exponents[column]), Infinity);
  const values = columns.map((column, k) => {
    const value = quotientToNumber(numerators[k], 1n, bits - top - exponents[column]);
    return BigInt(Math.round(value)) << BigInt(exponents[column] - least);
  });
  return primitive(columns, values);
}

/** The columns that the basis is solved for: the frame's, unless doubles could not tell its rows apart. */
function pivotsFor(system: System, { hull, frame }: NonEmptyAnalysis) {
  const { basis } = hull;
  const on = (columns: readonly number[]) => {
    const completer = columns.length === basis.length && completerFor(system, basis, columns, Infinity);
    return completer && { pivotColumns: ascending(columns), completer };
  };
  const forms = basis.map((row) => system.rows[row]);
  const found =
    on(frame.dependentColumns) || on(regularElimination(forms, system.variableCount).pivotColumns);
  if (!found) throw new Error('The basis is singular on its own pivots');
  return found;
}

/** Turns the rays that prove facets into short directions, given by their free columns. */
export function directionFinder(system: System, analysis: NonEmptyAnalysis) {
  const { hull, frame, verdicts, kept } = analysis;
  const { rows, variableCount } = system;
  const { pivotColumns, completer } = pivotsFor(system, analysis);
  const pivots = new Set(pivotColumns);
  const facets = [...kept.keys()].filter((row) => kept[row] && verdicts[row].status === 'facet');
  const slacks = rows.map((row) => scaledSlack(row, hull.innerPoint));

  function freePartOf(witness: Witness): SparseVector {
    const { columns, numerators } = sparseOf(
      witness.kind === 'exact'
        ? witness.direction
        : fromFloatPoint(denseDirection(witness, variableCount), frame.columnExponents),
    );
    return primitive(
      columns,
      numerators.map((value, k) => (pivots.has(columns[k]) ? 0n : value)),
    );
  }

  function meetsFirst(row: number, free: SparseVector): boolean {
    const direction = completer.direction(denseOf(free, variableCount)).numerators;
    const ownRate = dot(rows[row], direction);
    const isLater = (other: number) => {
      const rate = dot(rows[other], direction);
      return rate <= 0n || other === row || rate * slacks[row] < ownRate * slacks[other];
    };
    return ownRate > 0n && facets.every(isLater);
  }

  function directionTo(row: number): SparseVector {
    const verdict = verdicts[row];
    if (verdict.status !== 'facet') throw new Error(`Row ${row + 1} is not a facet`);
    const proved = freePartOf(verdict.witness);
    const length = lengthOf(proved);
    for (const bits of length > SHORT_BITS ? PRECISIONS : []) {
      const candidate = rounded(proved, frame.columnExponents, bits);
      if (lengthOf(candidate) >= length) break;
      if (meetsFirst(row, candidate)) return candidate;
    }
    return proved;
  }

  return { pivotColumns, directionTo };
}
