// Writes an analysis's certificates (Farkas multipliers, interior point, facet witnesses) in the format of
// docs/reference/proofs.md.
import type { System } from '../../exact/row';
import { denseOf, type SparseVector } from '../../exact/vector';
import type { Analysis, FarkasCertificate, NonEmptyAnalysis } from '../results';
import { compactProofs } from './compact';
import { implication } from './explain';
import { independenceJson } from './independence';
import { claimHead, combinationJson, fields, list, vectorJson } from './json-text';
import { witnessFinder } from './witnesses';

/** The text of a proof file, in pieces. Every row of the analysis must be decided. An optimal face has its `optimality`. */
export function* prove(
  system: System,
  analysis: Analysis,
  version: 1 | 2 = 1,
  optimality?: object,
): Generator<string> {
  if (analysis.kind === 'undecided' || (analysis.kind === 'non-empty' && !analysis.summary)) {
    throw new Error('An unfinished analysis has no proof');
  }
  yield '{\n  "format": "polymin-proof"';
  yield fields({
    version,
    variables: system.variableCount,
    constraints: system.rows.length,
    equalities: system.rows.flatMap(({ equality }, row) => (equality ? [row + 1] : [])),
    empty: analysis.kind === 'empty',
    ...(optimality && { optimality }),
  });
  if (analysis.kind === 'empty') {
    const { conflict } = analysis;
    yield fields({
      conflict: combinationJson(conflict),
      independence: independenceJson(system, conflict.rows.slice(1)),
    });
  } else {
    const { dimension, degeneracy, summary } = analysis;
    yield fields({ dimension, degeneracy, minimalSize: summary?.minimalSize });
    yield* (version === 1 ? fullProofs : compactProofs)(system, analysis);
  }
  yield '\n}\n';
}

/** Numbers shared items in order of first use. */
function numbering<Item>() {
  const numbers = new Map<Item, number>();
  const numberOf = (item: Item) => {
    if (!numbers.has(item)) numbers.set(item, numbers.size + 1);
    return numbers.get(item);
  };
  return { numberOf, items: () => numbers.keys() };
}

export function* fullProofs(system: System, analysis: NonEmptyAnalysis): Generator<string> {
  const { hull, verdicts, kept } = analysis;
  const witnesses = witnessFinder(system, analysis);
  const forcings = numbering<FarkasCertificate>();
  const touchingPoints = numbering<SparseVector>();
  const claimOf = (row: number) => {
    const verdict = verdicts[row];
    return {
      ...claimHead(analysis, row),
      ...(verdict.status === 'implicit-equality' && { forcing: forcings.numberOf(verdict.forcedBy) }),
      ...(verdict.status === 'weakly-redundant' && {
        touchingPoint: touchingPoints.numberOf(verdict.touchingPoint),
      }),
      ...(verdict.status === 'facet' && kept[row] && { witness: vectorJson(witnesses.short(row)) }),
      ...(!kept[row] && { followsFrom: combinationJson(implication(system, analysis, row).combination) }),
    };
  };
  yield fields({
    innerPoint: vectorJson(hull.innerPoint),
    independence: independenceJson(system, hull.basis),
  });
  yield* list('claims', verdicts.keys(), claimOf);
  yield* list('forcings', forcings.items(), combinationJson);
  yield* list('touchingPoints', touchingPoints.items(), (point) =>
    vectorJson(denseOf(point, system.variableCount)),
  );
}
