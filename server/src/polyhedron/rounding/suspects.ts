// Screens facets in doubles for near-redundancy and near-equality, so that few need an exact sensitivity LP.
import { largestSize, product } from '../../lp/float-rows';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import type { Witness } from '../results';
import type { Explorer } from './explorer';

/** Doubles clear a row only by this many times the tolerance. */
const CAUTION = 2;
/** What an LP in doubles may get wrong, beside the size of a row's terms. */
const SOLVER_NOISE = 1e-8;

/** The facets that may be nearly equalities, and those that may barely cut: doubles clear all the others. */
export function suspectsAmong(
  interior: RelativeInterior,
  witnesses: ReadonlyMap<number, Witness>,
  tolerance: number,
) {
  const { centre, matrix, slacks } = interior;
  const { starts, columns, values, bounds, columnExponents } = matrix;
  const units = Float64Array.from(columnExponents, (exponent) => 2 ** exponent);
  /** Errs on the large side. No coordinate counts as smaller than `floor`, in the user's units. */
  const sizeOfTerms = (row: number, offset: ArrayLike<number>, step: number, floor = 1) => {
    let size = Math.abs(bounds[row]);
    for (let k = starts[row]; k < starts[row + 1]; k++) {
      const column = columns[k];
      size +=
        Math.abs(values[k]) * (Math.abs(centre[column] + step * offset[column]) + floor / units[column]);
    }
    return size;
  };
  /** The slack at `step × offset` from the inner point over the size of the terms there. */
  const relativeSlack = (row: number, offset: ArrayLike<number>, step: number, floor = 1) =>
    (slacks[row] - step * product(matrix, row, offset)) / sizeOfTerms(row, offset, step, floor);
  /** Far enough out even a thin wedge is wide, so here the slack is measured against the whole point. */
  const thinAt = (rows: readonly number[], offset: ArrayLike<number>, step: number, limit: number) => {
    const floor = 1 + largestSize(centre.map((value, k) => (value + step * offset[k]) * units[k]));
    return rows.filter((row) => !(relativeSlack(row, offset, step, floor) > limit));
  };
  const cutsDeep = (row: number, witness?: Witness) => {
    if (witness?.kind !== 'float') return false;
    // A direction in some columns lacks the dependent ones, so its point is taken to be about as large as the inner one.
    if (witness.columns)
      return slacks[row] * witness.margin > CAUTION * tolerance * sizeOfTerms(row, centre, 1);
    const step = (slacks[row] * (1 + witness.margin)) / product(matrix, row, witness.direction);
    return -relativeSlack(row, witness.direction, step) > CAUTION * tolerance;
  };

  const facets = [...witnesses.keys()];
  const thin = thinAt(facets, centre, 0, CAUTION * tolerance);
  const shallow = facets.filter((row) => !cutsDeep(row, witnesses.get(row)));
  const clearly = Math.max(CAUTION * tolerance, SOLVER_NOISE);
  return {
    shallow,
    hasAny: thin.length + shallow.length > 0,
    /** Each LP may clear several rows. */
    *thin(explorer: Explorer): Generator<number> {
      for (let open = thin; open.length > 0;) {
        const [row] = open;
        const widest = explorer.guess(row, -1);
        if (widest) open = thinAt(open, widest, 1, clearly);
        if (open[0] !== row) continue;
        open = open.slice(1);
        yield row;
      }
    },
    mayBarelyCut(explorer: Explorer, row: number): boolean {
      const deepest = explorer.guess(row, 1);
      return !(deepest && -relativeSlack(row, deepest, 1) > clearly);
    },
  };
}
