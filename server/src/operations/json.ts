import type { Lines } from '../base/text';
import { publicStatus, type CheckedModel } from '../diagnostics/checked-model';
import { objectiveNotices } from '../diagnostics/messages/optimum';
import { dimensionOf } from '../diagnostics/points';
import { isAllPriced, type Prices } from '../diagnostics/sensitivity';
import { toFraction } from '../exact/rational';
import { entriesOf, type Vector } from '../exact/vector';
import type { Efficient, Solution } from '../geometry/programme';
import type { Model, Problem } from '../model/model';
import type { Limit } from '../polyhedron/optimum/basis-ranging';
import type { Slope } from '../polyhedron/optimum/sensitivity';
import type { Analysis, EmptyAnalysis } from '../polyhedron/results';

// The verdicts as plain data for scripts, with rows numbered from 1. Null stands for what is not known.

export function numberedFromOne(rows: readonly number[]): number[] {
  return rows.map((row) => row + 1);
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
    status: known ? publicStatus(known.verdicts[row]) : ('undecided' as const),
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
    ...(model.kind === 'points' && { points: true }),
    dimension: dimensionOf({ model, analysis }),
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

// A solution as plain data for scripts.

export function exactTexts(vector: Vector): string[] {
  return entriesOf(vector).map(toFraction);
}

function efficientFigures({ faces, unfinished }: Efficient) {
  const status = faces.length > 0 ? 'optimal' : unfinished ? 'undecided' : 'unbounded';
  const listed = faces.map(({ tight, dimension, minimalSize, weights }) => ({
    tight: numberedFromOne(tight),
    dimension,
    minimalSize,
    weights: weights.map(String),
  }));
  return { status, complete: unfinished === undefined, faces: listed } as const;
}

export const UNDECIDED = 'undecided';

/** Null for no limit. */
export function limitText(limit: Limit | undefined): string | null {
  return limit === undefined ? UNDECIDED : limit && toFraction(limit);
}

function sensitivityFigures({ constraints, variables }: Model, prices: Prices) {
  const slope = (own?: Slope) => ({ rate: limitText(own?.rate), limit: limitText(own?.limit) });
  return {
    complete: isAllPriced(prices),
    constraints: prices.constraints.map(({ raise, lower }, row) => ({
      index: row + 1,
      name: constraints[row].name,
      raise: slope(raise),
      lower: slope(lower),
    })),
    variables: prices.variables.map(({ raise, lower }, column) => ({
      name: variables[column],
      raise: { limit: limitText(raise) },
      lower: { limit: limitText(lower) },
    })),
  };
}

function ownFigures(solution: Solution) {
  if (solution.kind === 'efficient') return efficientFigures(solution);
  if (solution.kind === 'empty' || solution.kind === 'undecided') return { status: solution.kind, faces: [] };
  const point = exactTexts(solution.point);
  if (solution.kind === 'unbounded')
    return { status: solution.kind, point, ray: solution.ray.map(String), faces: [] };
  const { kind, value, tight, dimension } = solution;
  const faces = [{ tight: numberedFromOne(tight), dimension }];
  return { status: kind, value: toFraction(value), point, unique: dimension === 0, faces };
}

export function solutionFigures(model: Model, solution: Solution & { readonly prices?: Prices }) {
  const { variables, integers, otherParts } = model;
  const { status, ...rest } = ownFigures(solution);
  const isRelaxed = integers.length > 0 || otherParts.some(({ constrains }) => constrains);
  const setAside = objectiveNotices({ otherParts });
  return {
    status,
    variables,
    ...(isRelaxed && { relaxation: true }),
    ...(setAside.length > 0 && { setAside }),
    ...rest,
    ...(solution.prices && { sensitivity: sensitivityFigures(model, solution.prices) }),
  };
}

/** A problem as scripts see it. The end is the position after its last character. */
export function diagnosticOf(lines: Lines, { code, severity, span, message }: Problem) {
  const { line, column } = lines.positionAt(span.start);
  const end = lines.positionAt(span.end);
  return { code, severity, line, column, endLine: end.line, endColumn: end.column, message };
}
