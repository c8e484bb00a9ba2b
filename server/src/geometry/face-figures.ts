// The implicit equalities, dimension and minimal size of an LP's optimal face, from the edges at its optimal basis.
import { OutOfTime, type Deadline } from '../base/budget';
import { dot, faceOf, scaledSlack, type Row, type System } from '../exact/row';
import { entryOf, moved, type Vector } from '../exact/vector';
import { ExactBasis, isNonbasicFree } from '../lp/exact-basis';
import { analyse } from '../polyhedron/analyse';
import type { Maximum } from '../polyhedron/optimum/maximise';
import { formOf, primitive } from './cone/vectors';

/** Up to this many edges from the optimal vertex, a face is analysed in coordinates along them. */
const MOST_EDGES = 12;

export interface FaceFigures {
  /** I_max, ascending. */
  readonly tight: readonly number[];
  readonly dimension: number;
  readonly minimalSize: number;
}

/** A set by all of its rows, and by fewer. */
export interface Reduced {
  readonly whole: System;
  readonly system: System;
}

/** The system in the points `origin + Σ t × edge`, without the rows that are constant there. */
function alongEdges({ rows }: System, origin: Vector, edges: readonly Vector[]): System {
  const local = rows.flatMap((row): Row[] => {
    const rates = edges.map(({ numerators }) => dot(row, numerators) * origin.denominator);
    if (rates.every((rate) => rate === 0n)) return [];
    const [bound, ...coefficients] = primitive([scaledSlack(row, origin), ...rates]);
    return [{ ...formOf(coefficients), bound, denominator: 1n, equality: row.equality }];
  });
  return { variableCount: edges.length, rows: local };
}

/** The figures of the face on which an LP over the reduced system is optimal. Throws `OutOfTime`. */
export async function describeFace(
  { whole, system }: Reduced,
  proof: Maximum,
  deadline: Deadline,
): Promise<FaceFigures> {
  const face = faceOf(system, proof.combination.rows);
  const isLoose = (entry: number) => isNonbasicFree(entry) || !face.rows[entry].equality;
  let edges: Vector[] | undefined;
  if (proof.basis.filter(isLoose).length <= MOST_EDGES) {
    const basis = new ExactBasis(face, proof.basis, deadline);
    edges = basis.entries.flatMap((entry, position) =>
      isLoose(entry) ? { numerators: primitive(basis.edge(position, -1n).numerators), denominator: 1n } : [],
    );
  }
  const analysis = await analyse(edges ? alongEdges(face, proof.point, edges) : face, {
    deadline,
    roundingTolerance: 0,
  });
  if (analysis.kind === 'empty') throw new Error('An optimal face is not empty');
  if (analysis.kind === 'undecided' || !analysis.summary) throw new OutOfTime();
  const { hull, dimension, summary } = analysis;
  const inside = edges?.reduce(
    (point, edge, k) => moved(point, entryOf(hull.innerPoint, k), edge),
    proof.point,
  );
  return {
    tight: [...whole.rows.keys()].filter(
      (row) => scaledSlack(whole.rows[row], inside ?? hull.innerPoint) === 0n,
    ),
    dimension,
    minimalSize: whole.variableCount - dimension + summary.minimalSize - hull.basis.length,
  };
}
