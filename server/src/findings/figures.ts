import type { Model } from '../model/model';
import type { Analysis, EmptyAnalysis, Representation } from '../polyhedron/results';
import type { CheckedModel } from './checked-model';
import { dimensionOfPoints } from './points';
import type { Lines } from './positions';

// The verdicts as plain data for scripts, with rows numbered from 1. Null stands for what is not known.

export function numberedFromOne(rows: readonly number[]): number[] {
  return rows.map((row) => row + 1);
}

export function* numberedRepresentations(
  representations: Iterable<Representation>,
): Generator<Representation> {
  for (const { equalities, inequalities } of representations) {
    yield { equalities: numberedFromOne(equalities), inequalities: numberedFromOne(inequalities) };
  }
}

export function figuresOf({ model, analysis }: CheckedModel) {
  return analysis.kind === 'empty' ? emptyFigures(analysis) : knownFigures(model, analysis);
}

/** The figures and the constraints, which have a status unless the system is empty. */
export function verdictsOf({ model, analysis }: CheckedModel, lines: Lines) {
  const lineOf = (row: number) => lines.positionAt(model.constraints[row].span.start).line;
  if (analysis.kind === 'empty') {
    const constraints = model.constraints.map(({ name }, row) => ({
      index: row + 1,
      name,
      line: lineOf(row),
    }));
    return { ...emptyFigures(analysis), constraints };
  }
  const known = analysis.kind === 'non-empty' ? analysis : undefined;
  const constraints = model.constraints.map(({ name }, row) => ({
    index: row + 1,
    name,
    line: lineOf(row),
    status: known?.verdicts[row].status ?? ('undecided' as const),
    kept: known?.kept[row] ?? true,
  }));
  return { ...knownFigures(model, analysis), constraints };
}

function emptyFigures({ conflict }: EmptyAnalysis) {
  return { empty: true as const, conflict: numberedFromOne(conflict.rows) };
}

function knownFigures(model: Model, analysis: Exclude<Analysis, EmptyAnalysis>) {
  const size = model.constraints.length;
  const known = analysis.kind === 'non-empty' ? analysis : undefined;
  const summary = known?.summary;
  const count = summary?.representations;
  return {
    empty: known ? (false as const) : null,
    ...(model.listsPoints && { points: true }),
    dimension: model.listsPoints ? dimensionOfPoints(model) : (known?.dimension ?? null),
    degeneracy: known?.degeneracy ?? null,
    minimalSize: summary?.minimalSize ?? null,
    sizeReduction: summary ? size - summary.minimalSize : null,
    minimal: summary?.minimal ?? null,
    prime: summary?.prime ?? null,
    representations: count?.exact ? `${count.value}` : null,
    ...(count && !count.exact && { representationsAtLeast: `${count.value}` }),
    tight: known ? numberedFromOne(known.hull.tightRows) : null,
  };
}
