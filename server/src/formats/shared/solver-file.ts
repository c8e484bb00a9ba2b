// What the readers of CPLEX LP, lp_solve's LP and MPS have in common.
import { addTo } from '../../base/lists';
import type { Span } from '../../base/text';
import { add, multiply, negate, rational, type Rational } from '../../exact/rational';
import type { Constraint, Fate, Fates, Model, Objective, Relation } from '../../model/model';
import { toDecimal } from '../../model/numbers';
import type { Report } from '../../model/report';
import { scaleAfterShift } from '../../model/spelling';
import { limitedSum, modelOf, type StatedConstraint } from './constraints';
import { OTHER_PARTS, type PartKind } from './other-parts';
import {
  addUnlessInfinite,
  boundName,
  INFINITE,
  reaches,
  type Bound,
  type Variable,
  type Variables,
} from './variables';

/** What a file has said so far. */
export class SolverFile {
  readonly variables: Variables = new Map();
  /** The first place of each kind. */
  readonly otherParts = new Map<PartKind, Span>();

  constructor(readonly report: Report) {}
}

export function addOtherPart({ otherParts }: SolverFile, kind: PartKind, { start, end }: Span): void {
  if (!otherParts.has(kind)) otherParts.set(kind, { start, end });
}

/** A comparison with a number, written with the variables on the left. */
export interface Limit extends Bound {
  readonly relation: Relation;
}

/** The limit once the constant of the left side has moved across. */
export function lessConstant({ relation, value, span }: Limit, constant: Rational): Limit {
  return {
    relation,
    value: typeof value === 'string' ? value : limitedSum(value, negate(constant), span),
    span,
  };
}

/** A row of an LP file as constraints. The halves of a range are called `r_lower` and `r_upper`. */
export function addLimits(
  constraints: Constraint[],
  row: Omit<StatedConstraint, 'span' | 'relation' | 'right'> & { name: string },
  limits: readonly Limit[],
): void {
  const { terms, label, name, role, constantSide, dispute } = row;
  const isRange = limits.length === 2 && limits.every(({ value }) => typeof value !== 'string');
  for (const { relation, value, span } of limits) {
    const named = (whole: string) => (isRange ? boundName(whole, relation) : whole);
    const stated = {
      span,
      terms,
      relation,
      label: label && named(label),
      name: named(name),
      role,
      constantSide,
      dispute,
    };
    addUnlessInfinite(constraints, stated, value);
  }
}

export function solverModelOf(
  file: SolverFile,
  constraints: readonly Constraint[],
  objectives: readonly Objective[],
  isInteger: (variable: Variable) => boolean,
): Model {
  const variables = [...file.variables.values()];
  const parts = Array.from(file.otherParts, ([kind, span]) => ({ ...OTHER_PARTS[kind], span }));
  return {
    ...modelOf([...file.variables.keys()], constraints),
    objectives,
    integers: variables.filter(isInteger).map(({ column }) => column),
    otherParts: parts.sort((a, b) => a.span.start - b.span.start),
    variableSpans: variables.map(({ word: { start, end } }) => ({ start, end })),
  };
}

/** A constraint with its fate, and its relation and mark afterwards. */
export interface Revision {
  readonly was: Constraint;
  readonly fate: Fate;
  readonly relation: Relation;
  readonly keep: boolean;
  /** What both sides are multiplied by. */
  readonly scale: bigint;
}

/** For each row or variable that a fate touches, all its constraints. Both are in the model's order. */
export function revisionsBySource<Source>(
  model: Model,
  sources: readonly Source[],
  fates: Fates,
): Map<Source, Revision[]> {
  const touched = new Set(Array.from(fates.keys(), (row) => sources[row]));
  const revisions = new Map<Source, Revision[]>();
  model.constraints.forEach((was, row) => {
    if (!touched.has(sources[row])) return;
    const fate = fates.get(row) ?? 'stay';
    const relation = fate === 'makeEquality' ? '=' : was.relation;
    const scale = typeof fate === 'string' ? 1n : scaleAfterShift(model, was.row, fate);
    addTo(revisions, sources[row], { was, fate, relation, scale, keep: was.keep || fate === 'markKeep' });
  });
  return revisions;
}

/** The right side after the revision. Undefined where a solver's file cannot hold that number. */
export function revisedRight({ fate, relation, scale }: Revision, right: Rational): Rational | undefined {
  const value =
    typeof fate === 'string'
      ? right
      : multiply(add(right, relation === '>=' ? negate(fate) : fate), rational(scale));
  const isWritable = value === right || toDecimal(value) !== undefined;
  return isWritable && !reaches(value, INFINITE) ? value : undefined;
}
