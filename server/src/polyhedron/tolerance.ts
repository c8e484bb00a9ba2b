// Finds the inequalities that hardly cut. On the whole set of the other rows, each of them holds as
// a·x ≤ b + T (|b| + max |a_j|). That is proved by a safe bound or by an exact LP.
// A system that suits screening is screened with each right side loosened. In a small or unbounded one each facet
// gets an exact LP instead, and a last analysis confirms the bound for all dropped rows together.
import { OutOfTime, ticker } from '../base/budget';
import { absolute, quotientToNumber } from '../exact/integer';
import { compare, rational, type Rational } from '../exact/rational';
import { scaledSlack, type Row, type System } from '../exact/row';
import { SAFETY } from '../lp/float-rows';
import { findRelativeInterior, type RelativeInterior } from './affine-hull/relative-interior';
import { analyse } from './analyse';
import { ascending } from './combinations';
import { isWorthScreening, screenRows } from './facets/dense/screening';
import { withMaximiser } from './optimum/maximise';
import type { AnalyseOptions } from './options';
import { withoutRows } from './undisputed';

type Options = Pick<AnalyseOptions, 'keep' | 'disputed' | 'deadline' | 'threads' | 'onProgress'>;

/** |b| + max |a_j|. */
function sizeOf({ bound, coefficients }: Row): bigint {
  let [least, most] = [0n, 0n];
  for (const value of coefficients) {
    if (value > most) most = value;
    else if (value < least) least = value;
  }
  return absolute(bound) + (most > -least ? most : -least);
}

/** The row with the bound that the tolerance allows. */
function loosened(row: Row, { num, den }: Rational): Row {
  const bound = row.bound * den + num * sizeOf(row);
  return { ...row, coefficients: row.coefficients.map((value) => value * den), bound, denominator: 1n };
}

/** A little less than the share of its slack at the inner point by which the row may be passed. */
function allowedShare(
  { system, hull: { innerPoint } }: Pick<RelativeInterior, 'system' | 'hull'>,
  index: number,
  { num, den }: Rational,
): number {
  const row = system.rows[index];
  const share = quotientToNumber(
    num * sizeOf(row) * innerPoint.denominator,
    den * scaledSlack(row, innerPoint),
  );
  return Math.min(share / SAFETY, 1e9);
}

/** For a tall, bounded system: the rows outside the working set of Clarkson's algorithm. */
function byScreening(
  interior: RelativeInterior,
  tolerance: Rational,
  options: Options,
): number[] | undefined {
  const { representatives, twinsOf, keep, effort } = interior;
  // A twin may have another tolerance than its representative, if they differ by equalities.
  const shareOf = (row: number) =>
    (twinsOf.get(row) ?? [row]).reduce(
      (least, twin) => Math.min(least, allowedShare(interior, twin, tolerance)),
      Infinity,
    );
  // The last factor makes up for the rounding of the limit.
  const limits = new Map(representatives.map((row) => [row, (1 + shareOf(row)) * (1 - 2 ** -51)]));
  let decided = 0;
  const snapshot = () => ({ kind: 'undecided', roundingHints: [] }) as const;
  const screening = screenRows(interior, {
    limitOf: (row) => limits.get(row) ?? 0,
    start: representatives.filter((row) => keep.has(row)),
    isSettled: () => false,
    keepsTheRest: true,
    onSettled: () => decided++,
    tick: ticker(
      { ...effort, onProgress: options.onProgress },
      () => ({ stage: 'constraints', decided, total: limits.size, snapshot }) as const,
    ),
  });
  return (
    screening &&
    representatives.filter((row) => !screening.working.has(row)).flatMap((row) => twinsOf.get(row) ?? [])
  );
}

/** For any system: tries the facets one by one, the latest first, and then checks all that would go against the rest. */
async function byExactLps(system: System, tolerance: Rational, options: Options): Promise<number[]> {
  const { deadline = Infinity } = options;
  const analysed = async (own: System, keep?: readonly number[]) => {
    const analysis = await analyse(own, {
      ...options,
      keep,
      disputed: [],
      roundingTolerance: 0,
      keptOnly: true,
    });
    if (analysis.kind !== 'non-empty' || !analysis.summary) throw new OutOfTime();
    return analysis;
  };
  const { verdicts, kept, hull } = await analysed(system, options.keep);
  const [isMarked, isTight] = [new Set(options.keep), new Set(hull.tightRows)];
  const isFree = (row: number) => !isMarked.has(row) && !isTight.has(row);
  const going = new Set([...kept.keys()].filter((row) => !kept[row] && isFree(row)));

  for (let row = kept.length - 1; row >= 0; row--) {
    const verdict = verdicts[row];
    if (!kept[row] || !isFree(row) || verdict.status !== 'facet') continue;
    // The ray that proves a facet may already show that it cuts deep.
    const { witness } = verdict;
    if (witness.kind === 'float' && witness.margin > 2 * allowedShare({ system, hull }, row, tolerance))
      continue;
    const loose = loosened(system.rows[row], tolerance);
    const optimum = await withMaximiser(
      withoutRows(system, new Set(going).add(row)),
      deadline,
      (maximise) => maximise(loose),
      { first: loose },
    );
    if (optimum.kind === 'optimal' && compare(optimum.value, rational(loose.bound)) <= 0) going.add(row);
  }

  // Each step may have let the set grow past a row that went earlier. A loosened row that is needed comes back.
  for (;;) {
    const rows = system.rows.map((row, index) => (going.has(index) ? loosened(row, tolerance) : row));
    const check = await analysed(
      { ...system, rows },
      [...rows.keys()].filter((row) => !going.has(row)),
    );
    const needed = [...going].filter((row) => check.kept[row]);
    if (needed.length === 0) return [...going];
    for (const row of needed) going.delete(row);
  }
}

/**
 * The inequalities that may go together, ascending. None is marked `keep`, disputed or tight on the whole set, and no proof
 * rests on a disputed row. The other rows need not be minimal. Throws `OutOfTime`.
 */
export async function rowsWithinTolerance(
  given: System,
  tolerance: Rational,
  options: Options,
): Promise<number[]> {
  const disputed = new Set(options.disputed);
  const system = withoutRows(given, disputed);
  const keep = new Set(options.keep);
  const interior = await findRelativeInterior(system, keep, {
    deadline: options.deadline ?? Infinity,
    proposer: 'auto',
  });
  if (interior.kind === 'empty' || tolerance.num === 0n) return [];
  const screened = isWorthScreening(interior) ? byScreening(interior, tolerance, options) : undefined;
  const going = screened ?? (await byExactLps(system, tolerance, options));
  return ascending(going.filter((row) => !disputed.has(row) && !keep.has(row)));
}
