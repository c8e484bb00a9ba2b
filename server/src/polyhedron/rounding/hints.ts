// Sensitivity to rounding in the data: finds, by exact LPs, nearly redundant facets, near-equalities and
// near-feasibility.
// A quantity is measured against |b| + Σ|a_j x_j| plus the row's largest coefficient, so that terms near zero do not
// count as exact. That last part shrinks with a system whose rows all lie closer than 1 to the origin.
import { checkDeadline, inTime, type Deadline } from '../../base/budget';
import { absolute, log2Of, quotientToNumber } from '../../exact/integer';
import { abs, ONE, rational, ZERO, type Rational } from '../../exact/rational';
import {
  integerRow,
  negatedRow,
  scaledSlack,
  slackAt,
  unitForm,
  type Row,
  type System,
} from '../../exact/row';
import type { NullCombination } from '../../exact/row-multipliers';
import { moved, type Vector } from '../../exact/vector';
import { maximiseExactly } from '../../lp/exact-simplex';
import type { RelativeInterior } from '../affine-hull/relative-interior';
import { boundOfDependency, subsystem } from '../combinations';
import { isWorthScreening } from '../facets/dense/screening';
import { nearCopiesAmong, relativeDistance } from '../redundancy/near-copies';
import { PolarRows } from '../redundancy/safe-bound';
import type { NonEmptyAnalysis, RoundingHint, Witness } from '../results';
import { explorerFor, type Explorer } from './explorer';
import { suspectsAmong } from './suspects';

/** Each kind of hint gets at most this many exact LPs. */
const LP_BUDGET = 100;

function largestCoefficient({ coefficients }: Row): bigint {
  return coefficients.reduce((most, value) => (absolute(value) > most ? absolute(value) : most), 0n);
}

/** log2 of the distance from the origin to the furthest row; 0 if all pass through it. */
function log2Extent({ rows }: System): number {
  let extent = -Infinity;
  for (const row of rows) {
    if (row.bound === 0n || row.columns.length === 0) continue;
    extent = Math.max(extent, log2Of(row.bound) - log2Of(largestCoefficient(row)));
  }
  return extent === -Infinity ? 0 : extent;
}

/** The size that coordinates are taken to have near zero: 1, or less if the whole system is smaller. */
function unitOf(system: System): number {
  return 2 ** Math.min(0, log2Extent(system));
}

/** |slack| over the sizes of the row's terms at the point. */
function relativeSlack(row: Row, point: Vector, unit: number): number {
  const terms = row.columns.reduce(
    (sum, column, k) => sum + absolute(row.coefficients[k] * point.numerators[column]),
    absolute(row.bound) * point.denominator,
  );
  const slack = absolute(scaledSlack(row, point));
  if (slack === 0n) return 0;
  return (
    1 /
    (quotientToNumber(terms, slack) +
      unit * quotientToNumber(largestCoefficient(row) * point.denominator, slack))
  );
}

export function hintsForConflict(
  system: System,
  conflict: NullCombination,
  tolerance: number,
): RoundingHint[] {
  const gap = -boundOfDependency(system, conflict);
  const weighted = [...conflict].map(([row, value]) => {
    const weight = absolute(value);
    return { row, weight, size: weight * largestCoefficient(system.rows[row]) };
  });
  const bounds = weighted.reduce(
    (sum, { row, weight }) => sum + weight * absolute(system.rows[row].bound),
    0n,
  );
  const sizes = weighted.reduce((sum, { size }) => sum + size, 0n);
  const relativeSize = 1 / (quotientToNumber(bounds, gap) + unitOf(system) * quotientToNumber(sizes, gap));
  if (tolerance === 0 || !(relativeSize <= tolerance)) return [];
  const { row, weight } = weighted.reduce((best, other) => (other.size >= best.size ? other : best));
  return [
    { kind: 'barely-empty', row, size: rational(gap, weight * system.rows[row].denominator), relativeSize },
  ];
}

/** A point of greatest slack in a box around the origin, for a row whose slack has no bound. */
function widestInBox({ system, hull, effort }: RelativeInterior, facets: readonly number[], row: Row) {
  const radius = 10n ** BigInt(Math.max(0, Math.ceil(log2Extent(system) / Math.log2(10))) + 1);
  const walls = Array.from({ length: 2 * system.variableCount }, (_, k) =>
    integerRow(unitForm(k >> 1, k % 2 ? 1n : -1n), radius),
  );
  const { rows } = subsystem(system, [...hull.basis, ...facets], hull.basis.length);
  const result = maximiseExactly(
    { ...system, rows: [...rows, ...walls] },
    negatedRow(row),
    [],
    effort.deadline,
  );
  return result.kind === 'optimal' ? { point: result.point, within: rational(radius) } : undefined;
}

/** The deepest point past a facet, if deciding the row has already found it. */
function knownDeepestPoint(
  { hull, kept }: NonEmptyAnalysis,
  witness: Witness | undefined,
): Vector | undefined {
  if (witness?.kind !== 'exact' || !witness.deepestAgainst?.every((row) => kept[row])) return undefined;
  return moved(hull.innerPoint, ONE, witness.direction);
}

/** Facets that the whole set nearly lies in, and facets that barely cut. One hint for a row at most. */
export function hintsForFacets(
  whole: RelativeInterior,
  analysis: NonEmptyAnalysis,
  tolerance: number,
  deadline: Deadline,
): RoundingHint[] {
  const interior = { ...whole, effort: { ...whole.effort, deadline } };
  const witnesses = new Map<number, Witness>();
  analysis.verdicts.forEach((verdict, row) => {
    if (verdict.status === 'facet' && analysis.kept[row]) witnesses.set(row, verdict.witness);
  });
  const suspects = suspectsAmong(interior, witnesses, tolerance);
  if (!suspects.hasAny) return [];

  const { rows } = interior.system;
  const facets = [...witnesses.keys()];
  const unit = unitOf(interior.system);
  const hints = new Map<number, RoundingHint>();
  const isSlight = (row: number, point: Vector) => relativeSlack(rows[row], point, unit) <= tolerance;
  const consider = (
    kind: RoundingHint['kind'],
    row: number,
    { point, ...rest }: { point?: Vector; within?: Rational },
  ) => {
    if (!point || scaledSlack(rows[row], point) === 0n || !isSlight(row, point)) return;
    const size = abs(slackAt(rows[row], point));
    hints.set(row, { kind, row, ...rest, size, relativeSize: relativeSlack(rows[row], point, unit) });
  };

  // In a large system an exact LP for each near-copy would use up the time for hints.
  const polar = isWorthScreening(interior)
    ? PolarRows.of({ ...interior, representatives: facets })
    : undefined;
  const copied = new Set<number>();
  for (const [copyOf, copies] of polar ? nearCopiesAmong(polar, facets, new Set()) : []) {
    for (const row of copies.slice(1)) {
      if (!polar || relativeDistance(polar.form(row), polar.form(copyOf)) > tolerance) continue;
      hints.set(row, { kind: 'near-copy', row, copyOf, size: ZERO, relativeSize: 0 });
      copied.add(row).add(copyOf);
    }
  }
  const unmeasured = suspects.shallow.filter((row) => {
    if (copied.has(row)) return false;
    const point = knownDeepestPoint(analysis, witnesses.get(row));
    consider('barely-cuts', row, { point });
    return !point;
  });
  const measure = (explorer: Explorer) => {
    const widePoints: Vector[] = [];
    for (const row of suspects.thin(explorer)) {
      checkDeadline(deadline);
      if (widePoints.length === LP_BUDGET) break;
      if (!widePoints.every((point) => isSlight(row, point))) continue;
      const point = explorer.extreme(row, -1);
      const widest = point ? { point } : widestInBox(interior, facets, rows[row]);
      if (!widest) continue;
      widePoints.push(widest.point);
      consider('thin', row, widest);
    }
    let budget = LP_BUDGET;
    for (const row of unmeasured) {
      checkDeadline(deadline);
      if (hints.has(row) || !suspects.mayBarelyCut(explorer, row)) continue;
      if (budget-- === 0) break;
      consider('barely-cuts', row, { point: explorer.extreme(row, 1) });
    }
  };
  const explorer = inTime(() => explorerFor(interior, facets));
  try {
    if (explorer) inTime(() => measure(explorer));
  } finally {
    explorer?.dispose();
  }
  return [...hints.values()].sort((a, b) => a.row - b.row);
}

/** The share of the verdicts' time that hints may take after them, and the least and the most, in milliseconds. */
const SHARE = 0.5;
const LEAST = 60;
const MOST = 3000;
/** The hints of a system with no more binary digits than this take no time to speak of, and are never cut short. */
const FEW_DIGITS = 20_000;

function isSmall({ rows }: System): boolean {
  let digits = 0;
  return rows.every(({ coefficients }) =>
    coefficients.every((value) => (digits += 8 + log2Of(value)) <= FEW_DIGITS),
  );
}

/** When to stop looking for hints, if that starts now and the analysis started at `start`. */
export function hintDeadline(system: System, start: number, deadline: Deadline): Deadline {
  const now = Date.now();
  return isSmall(system)
    ? deadline
    : Math.min(deadline, now + MOST, now + Math.max(LEAST, SHARE * (now - start)));
}
