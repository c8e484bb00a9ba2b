// Assembles the analysis of a Cartesian product of polyhedra from those of its factors, in the original variables.
import { checkDeadline, type Deadline } from '../../base/budget';
import { fullRankSolver, solved } from '../../exact/choose-solver';
import { lcm } from '../../exact/integer';
import type { LinearSolver } from '../../exact/linear-solver';
import { rational } from '../../exact/rational';
import type { System } from '../../exact/row';
import { denseOf, inLowestTerms, moved, sparseOf, type SparseVector, type Vector } from '../../exact/vector';
import { chooseColumnExponents } from '../../lp/float-rows';
import {
  completerFor,
  denseDirection,
  fromFloatPoint,
  type Completer,
} from '../affine-hull/exact-coordinates';
import { ascending } from '../combinations';
import {
  isBoundedSafely,
  type AffineHull,
  type ColumnScaling,
  type FarkasCertificate,
  type NonEmptyAnalysis,
  type Summary,
  type Verdict,
  type Witness,
} from '../results';
import { inWhole, type Block } from './block';
import type { ImpliedLink } from './split';

function combinationInWhole(block: Block, { rows, multipliers }: FarkasCertificate): FarkasCertificate {
  return { rows: inWhole(block, rows), multipliers };
}

function mergedHull(blocks: readonly Block[], hulls: readonly AffineHull[], innerPoint: Vector): AffineHull {
  const all = (rowsOf: (hull: AffineHull) => readonly number[]) =>
    ascending(blocks.flatMap((block, k) => inWhole(block, rowsOf(hulls[k]))));
  const dependencies = blocks.flatMap((block, k) =>
    [...hulls[k].dependencies].map(
      ([row, sum]) => [block.rows[row], combinationInWhole(block, sum)] as const,
    ),
  );
  return {
    tightRows: all((hull) => hull.tightRows),
    basis: all((hull) => hull.basis),
    dependencies: new Map(dependencies.sort(([a], [b]) => a - b)),
    innerPoint,
  };
}

function frameFor(system: System, hull: AffineHull, deadline: Deadline): ColumnScaling {
  const equalities = hull.basis.map((row) => system.rows[row]);
  return {
    columnExponents: chooseColumnExponents(system),
    dependentColumns: fullRankSolver(equalities, system.variableCount, deadline).pivotUnknowns,
  };
}

function mergedSummary(summaries: readonly Summary[], hasLinks: boolean): Summary {
  return {
    minimalSize: summaries.reduce((size, { minimalSize }) => size + minimalSize, 0),
    minimal: !hasLinks && summaries.every(({ minimal }) => minimal),
    prime: !hasLinks && summaries.every(({ prime }) => prime),
    representations: {
      value: summaries.reduce((count, { representations }) => count * representations.value, 1n),
      exact: summaries.every(({ representations }) => representations.exact),
    },
  };
}

/** Calls `compute` once for each key, so that what a block's verdicts share stays shared. */
function once<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    const value = values.get(key) ?? compute(key);
    values.set(key, value);
    return value;
  };
}

/** Restates a block's verdicts for the whole system. Its rays and points leave all other blocks at their inner points. */
function verdictTranslator(
  block: Block,
  { hull, frame }: NonEmptyAnalysis,
  embed: Embedding,
  pointAt: (point: Vector) => SparseVector,
) {
  const { variableCount } = block.system;
  let completer: Completer | undefined;
  const exactWitness = once((witness: Witness): Witness => {
    if (witness.kind === 'exact') return { kind: 'exact', direction: embed(witness.direction) };
    completer ??= completerFor(block.system, hull.basis, frame.dependentColumns, Infinity);
    if (!completer) throw new Error('The frame of a proved witness is singular');
    const free = fromFloatPoint(denseDirection(witness, variableCount), frame.columnExponents);
    return { kind: 'exact', direction: embed(completer.direction(free)) };
  });
  const touchingPoint = once((point: SparseVector) => pointAt(denseOf(point, variableCount)));
  return once((verdict: Verdict): Verdict => {
    switch (verdict.status) {
      case 'facet':
        return {
          status: 'facet',
          twins: inWhole(block, verdict.twins),
          witness: exactWitness(verdict.witness),
        };
      case 'redundant':
        return { status: verdict.status, support: inWhole(block, verdict.support) };
      case 'strongly-redundant':
        return {
          status: verdict.status,
          support: inWhole(block, verdict.support),
          slackShare: isBoundedSafely(verdict) ? 0 : undefined,
        };
      case 'weakly-redundant':
        return {
          status: verdict.status,
          support: inWhole(block, verdict.support),
          touchingPoint: touchingPoint(verdict.touchingPoint),
        };
      case 'implicit-equality':
        return { status: verdict.status, forcedBy: combinationInWhole(block, verdict.forcedBy) };
      default:
        return verdict;
    }
  });
}

/** The analysis of a product, in the user's rows and variables, that grows as those of its blocks come in. */
export class MergedAnalysis {
  private readonly hull: AffineHull;
  private readonly frame: ColumnScaling;
  private readonly verdicts: Verdict[];
  private readonly kept: boolean[];
  /** By block, as a block is entered again each time that more of it is known. */
  private readonly summaries = new Map<number, Summary>();
  /** From the inner point to a point of one block. */
  private readonly offsets: ReadonlyMap<Block, (point: Vector) => SparseVector>;
  private readonly translators: ((verdict: Verdict) => Verdict)[];

  /** `starts` has the verdicts on each block's I_max. */
  constructor(
    private readonly system: System,
    private readonly blocks: readonly Block[],
    starts: readonly NonEmptyAnalysis[],
    deadline: Deadline,
  ) {
    const embeddings = embeddingsOf(system, blocks, deadline);
    const hulls = starts.map(({ hull }) => hull);
    const parts = embeddings.map((embed, k) => {
      checkDeadline(deadline);
      return sparseOf(inLowestTerms(embed(hulls[k].innerPoint)));
    });
    const innerPoint = sumOf(parts, system.variableCount, deadline);
    this.offsets = new Map(
      blocks.map((block, k) => [
        block,
        (point) => sparseOf(embeddings[k](moved(point, rational(-1n), hulls[k].innerPoint))),
      ]),
    );
    this.hull = mergedHull(blocks, hulls, innerPoint);
    this.frame = frameFor(system, this.hull, deadline);
    this.translators = blocks.map((block, k) =>
      verdictTranslator(block, starts[k], embeddings[k], (point) => this.pointAt(new Map([[block, point]]))),
    );
    this.verdicts = system.rows.map(() => ({ status: 'undecided' }));
    this.kept = system.rows.map(() => true);
    starts.forEach((start, k) => this.enter(k, start, Infinity));
  }

  /** Takes over what is proved of one block. If time runs out, that is only the rows before some row, with their twins. */
  enter(index: number, { verdicts, kept, summary }: NonEmptyAnalysis, deadline: Deadline): void {
    const { rows } = this.blocks[index];
    verdicts.forEach((verdict, row) => {
      checkDeadline(deadline);
      const translated = this.translators[index](verdict);
      for (const twin of verdict.status === 'facet' ? verdict.twins : [row]) {
        this.verdicts[rows[twin]] = translated;
        this.kept[rows[twin]] = kept[twin];
      }
    });
    if (summary) this.summaries.set(index, summary);
  }

  enterLink(row: number, { support, touching }: ImpliedLink): void {
    this.kept[row] = false;
    this.verdicts[row] = touching
      ? { status: 'weakly-redundant', support: ascending(support), touchingPoint: this.pointAt(touching) }
      : { status: 'strongly-redundant', support: ascending(support) };
  }

  snapshot(): NonEmptyAnalysis {
    const { system, hull, frame, blocks, summaries } = this;
    const finished =
      summaries.size === blocks.length && this.verdicts.every(({ status }) => status !== 'undecided');
    const hasLinks = blocks.reduce((count, { rows }) => count + rows.length, 0) < system.rows.length;
    return {
      kind: 'non-empty',
      hull,
      frame,
      dimension: system.variableCount - hull.basis.length,
      degeneracy: hull.dependencies.size,
      verdicts: this.verdicts.slice(),
      kept: this.kept.slice(),
      roundingHints: [],
      ...(finished && { summary: mergedSummary([...summaries.values()], hasLinks) }),
    };
  }

  /** The inner point with some blocks moved to points of their own. */
  private pointAt(points: ReadonlyMap<Block, Vector>): SparseVector {
    const offsets = [...points].flatMap(([block, point]) => this.offsets.get(block)?.(point) ?? []);
    return sparseOf(sumOf([sparseOf(this.hull.innerPoint), ...offsets], this.system.variableCount, Infinity));
  }
}

/**
 * The vector of the whole system on which a block's rows have the values that they have on its own, and all others
 * zero.
 */
export type Embedding = (vector: Vector) => Vector;

export function sumOf(vectors: readonly SparseVector[], length: number, deadline: Deadline): Vector {
  let denominator = 1n;
  for (const vector of vectors) {
    checkDeadline(deadline);
    denominator = lcm(denominator, vector.denominator);
  }
  const numerators = new Array<bigint>(length).fill(0n);
  for (const vector of vectors) {
    checkDeadline(deadline);
    const factor = denominator / vector.denominator;
    vector.columns.forEach((column, k) => (numerators[column] += factor * vector.numerators[k]));
  }
  return { numerators, denominator };
}

/** One for each block. A variable that no other block uses stands for itself; each other takes one solve. */
export function embeddingsOf(system: System, blocks: readonly Block[], deadline: Deadline): Embedding[] {
  const userOf = new Map<number, Block | undefined>();
  for (const block of blocks) {
    for (const column of new Set(block.basis.flatMap((row) => system.rows[row].columns)))
      userOf.set(column, userOf.has(column) ? undefined : block);
  }
  const basis = blocks.flatMap((block) => block.basis.map((row) => ({ block, form: system.rows[row] })));
  let solver: LinearSolver | undefined;

  function axisOf(owner: Block, column: number): SparseVector {
    if (userOf.get(column) === owner) return { columns: [column], numerators: [1n], denominator: 1n };
    solver ??= fullRankSolver(
      basis.map(({ form }) => form),
      system.variableCount,
      deadline,
    );
    const right = basis.map(({ block, form }) =>
      block === owner ? (form.coefficients[form.columns.indexOf(column)] ?? 0n) : 0n,
    );
    return sparseOf(inLowestTerms(solved(solver, right)));
  }

  return blocks.map((block) => {
    const axes = block.columns.map((column) => axisOf(block, column));
    return ({ numerators, denominator }) => {
      const terms = axes.map((axis, k) => ({
        ...axis,
        numerators: axis.numerators.map((value) => value * numerators[k]),
      }));
      const sum = sumOf(terms, system.variableCount, Infinity);
      return { ...sum, denominator: sum.denominator * denominator };
    };
  });
}
