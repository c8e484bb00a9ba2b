// Presolve modulo the equalities: finds duplicate, opposite and constant rows by hashing, and confirms each exactly.
// A prime that hides something shows itself in a failed solve, and the next is tried. After eight, fractions take
// over.
import { checkDeadline, type Deadline } from '../../base/budget';
import type { Row, System } from '../../exact/row';
import {
  dependencyOf,
  negatedDependency,
  scaledGapOf,
  type NullCombination,
  type RowMultipliers,
} from '../../exact/row-multipliers';
import { fingerprintsFor, type Fingerprints } from './fingerprints';
import { spanOf, type Span } from './span';

/** What linear algebra alone says about inequalities, given some rows that are known to be tight. */
export interface RowGroups {
  readonly basis: readonly number[];
  /** Sets of twins, none of them constant. */
  readonly groups: number[][];
  /** Rows whose slack is a positive constant. */
  readonly slackRows: number[];
  /** Rows whose slack is zero everywhere, each with its dependency on the basis. */
  readonly tightRows: Map<number, NullCombination>;
  /** Dependencies that pair opposite inequalities, and sum to `0 ≤ 0`. */
  readonly pairs: NullCombination[];
  /** Sums to `0 ≤ −1`. The other fields are incomplete when it is set. */
  readonly conflict?: NullCombination;
}

function weightsIfParallel(
  system: System,
  known: number,
  { columns, coefficients }: Row,
): RowMultipliers | undefined {
  const other = system.rows[known];
  const [own, theirs] = [coefficients[0], other.coefficients[0]];
  const parallel =
    columns.length === other.columns.length &&
    columns.every(
      (column, k) => column === other.columns[k] && coefficients[k] * theirs === other.coefficients[k] * own,
    );
  if (!parallel) return undefined;
  return {
    rows: [known],
    numerators: [theirs < 0n ? -own : own],
    denominator: theirs < 0n ? -theirs : theirs,
  };
}

/** The weights on `known` and the basis that give exactly this row, bound included. */
function weightsIfMultiple(system: System, span: Span | undefined, known: number, row: Row) {
  const weights = weightsIfParallel(system, known, row) ?? span?.weightsWith(known, row);
  return weights && scaledGapOf(system.rows, weights, row) === 0n ? weights : undefined;
}

/** Undefined when the prime behind the fingerprints proves unlucky. */
function groupWith(
  system: System,
  equalities: readonly number[],
  groups: readonly (readonly number[])[],
  fingerprints: Fingerprints,
  deadline: Deadline,
): RowGroups | undefined {
  const { basis } = fingerprints;
  const grouped: RowGroups = { basis, groups: [], slackRows: [], tightRows: new Map(), pairs: [] };
  const span = spanOf(system, basis, deadline);
  const constantRow = (row: number) => {
    checkDeadline(deadline);
    const weights = span.weightsFor(system.rows[row]);
    return (
      weights && {
        gap: scaledGapOf(system.rows, weights, system.rows[row]),
        dependency: dependencyOf(row, weights),
      }
    );
  };

  const inBasis = new Set(basis);
  for (const row of equalities.filter((row) => !inBasis.has(row))) {
    const found = constantRow(row);
    if (!found) return undefined;
    const { gap, dependency } = found;
    if (gap !== 0n) return { ...grouped, conflict: gap < 0n ? dependency : negatedDependency(dependency) };
  }

  const buckets = new Map<number, number[][]>();
  const join = (group: readonly number[], bucket: readonly number[][]) => {
    for (const known of bucket) {
      checkDeadline(deadline);
      const weights = weightsIfMultiple(
        system,
        basis.length > 0 ? span : undefined,
        known[0],
        system.rows[group[0]],
      );
      if (!weights) continue;
      if (weights.numerators[0] < 0n) grouped.pairs.push(dependencyOf(group[0], weights));
      else {
        for (const row of group) known.push(row);
        return true;
      }
    }
    return false;
  };

  for (const group of groups) {
    const key = fingerprints.keyOf(system.rows[group[0]]);
    if (key === undefined) {
      for (const row of group) {
        const found = constantRow(row);
        if (!found) return undefined;
        if (found.gap < 0n) return { ...grouped, conflict: found.dependency };
        if (found.gap > 0n) grouped.slackRows.push(row);
        else grouped.tightRows.set(row, found.dependency);
      }
      continue;
    }
    const bucket = buckets.get(key);
    if (bucket && join(group, bucket)) continue;
    const own = group.slice();
    grouped.groups.push(own);
    buckets.set(key, bucket ? [...bucket, own] : [own]);
  }
  return grouped;
}

/** `groups` are the inequalities, with rows that are already known to be twins together. */
export function groupRows(
  system: System,
  equalities: readonly number[],
  groups: readonly (readonly number[])[],
  deadline: Deadline,
): RowGroups {
  for (let attempt = 0; ; attempt++) {
    const grouped = groupWith(
      system,
      equalities,
      groups,
      fingerprintsFor(system, equalities, attempt, deadline),
      deadline,
    );
    if (grouped) return grouped;
  }
}
