// Enumerates the minimal representations of a polyhedron: a basis of its equalities, and one inequality for each facet.
import type { System } from '../../exact/row';
import {
  circuitsByRow,
  complementsOfBases,
  componentsOf,
  fundamentalCircuitsOf,
} from '../affine-hull/circuits';
import { ascending } from '../combinations';
import type { Count, NonEmptyAnalysis, Representation } from '../results';
import { countBases } from './count-bases';

/** A decision that can be made without regard to the others. */
export interface Choice {
  readonly kind: 'twins' | 'equalities';
  readonly rows: readonly number[];
  readonly count: Count;
  /** Each way to choose, as the rows to keep out of `rows`. The default comes first. */
  options(): Generator<number[]>;
}

function without(rows: readonly number[], dropped: Iterable<number>): number[] {
  const lookup = new Set(dropped);
  return rows.filter((row) => !lookup.has(row));
}

function twinSets({ verdicts, kept }: NonEmptyAnalysis): (readonly number[])[] {
  return verdicts.flatMap((verdict, row) => (verdict.status === 'facet' && kept[row] ? [verdict.twins] : []));
}

function representationOf({ hull }: NonEmptyAnalysis, kept: readonly boolean[]): Representation {
  const rows = [...kept.keys()].filter((row) => kept[row]);
  return {
    equalities: hull.tightRows.filter((row) => kept[row]),
    inequalities: without(rows, hull.tightRows),
  };
}

export function defaultRepresentation(analysis: NonEmptyAnalysis): Representation {
  return representationOf(analysis, analysis.kept);
}

/** The default, except that out of each pick's `rows` exactly `kept` stay. */
export function representationWith(
  analysis: NonEmptyAnalysis,
  picks: readonly { readonly rows: readonly number[]; readonly kept: readonly number[] }[],
): Representation {
  const kept = analysis.kept.slice();
  for (const pick of picks) {
    for (const row of pick.rows) kept[row] = false;
    for (const row of pick.kept) kept[row] = true;
  }
  return representationOf(analysis, kept);
}

/** One twin of each facet, in every way. */
function* twinChoices(sets: readonly (readonly number[])[]): Generator<number[]> {
  const picks = sets.map(() => 0);
  for (;;) {
    yield ascending(sets.map((twins, k) => twins[picks[k]]));
    const next = picks.findLastIndex((pick, k) => pick + 1 < sets[k].length);
    if (next < 0) return;
    picks[next]++;
    picks.fill(0, next + 1);
  }
}

function* inequalityChoices(analysis: NonEmptyAnalysis): Generator<number[]> {
  if (!analysis.search) {
    yield* twinChoices(twinSets(analysis));
    return;
  }
  const loose = without([...analysis.kept.keys()], analysis.hull.tightRows);
  for (const deleted of analysis.search.deletableSets) yield without(loose, deleted);
}

/** T1 × T3: every minimal representation once, lazily, the default first. Needs every row decided. */
export function* listRepresentations(analysis: NonEmptyAnalysis): Generator<Representation> {
  for (const dropped of complementsOfBases(fundamentalCircuitsOf(analysis.hull))) {
    const equalities = without(analysis.hull.tightRows, dropped);
    for (const inequalities of inequalityChoices(analysis)) yield { equalities, inequalities };
  }
}

/** The choices with more than one option, in the order of their first rows. */
export function independentChoices(analysis: NonEmptyAnalysis): Choice[] {
  const amongTwins = twinSets(analysis).map((twins): Choice => ({
    kind: 'twins',
    rows: ascending(twins),
    count: { value: BigInt(twins.length), exact: true },
    options: () => twinChoices([twins]),
  }));
  const amongEqualities = componentsOf(fundamentalCircuitsOf(analysis.hull)).map((component): Choice => {
    const rows = ascending(circuitsByRow(component).keys());
    let count: Choice['count'] | undefined;
    return {
      kind: 'equalities',
      rows,
      // Counting can take seconds, so it waits until it is asked for.
      get count() {
        return (count ??= countBases(component, Infinity));
      },
      *options() {
        for (const dropped of complementsOfBases(component)) yield without(rows, dropped);
      },
    };
  });
  return [...amongTwins, ...amongEqualities]
    .filter(({ rows }) => rows.length > 1)
    .sort((a, b) => a.rows[0] - b.rows[0]);
}

/** The default minimal representation, and which row of the system each of its rows is. */
export function minimalSystem(system: System, { kept, hull }: NonEmptyAnalysis) {
  const isTight = new Set(hull.tightRows);
  const rows = [...kept.keys()].filter((row) => kept[row]);
  return {
    rows,
    system: { ...system, rows: rows.map((row) => ({ ...system.rows[row], equality: isTight.has(row) })) },
  };
}
