import type { System } from '../../exact/row';
import type { Analysis } from '../results';
import { compactProofs } from './compact';
import { fullProofs } from './full';
import { independenceJson } from './independence';
import { combinationJson, fields } from './json-text';

// The format is described in docs/proofs.md.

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
