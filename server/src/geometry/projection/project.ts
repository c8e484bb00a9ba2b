// Projection of a polyhedron onto some variables, by Fourier–Motzkin elimination or by the convex hull method.
import { checkDeadline, type Budget, type Deadline } from '../../base/budget';
import { unitForm, type System } from '../../exact/row';
import { withMaximiser } from '../../polyhedron/optimum/maximise';
import { echelonOf, reducedBy } from '../cone/echelon';
import { keyOf, primitive, type Coordinates } from '../cone/vectors';
import { rowOfNormal } from '../convex-hull';
import { imageOf, type ImageSide } from '../image';
import { cancelling, coefficientOf, minimalOf, unionOf, type Derived } from './derived';
import { eliminate } from './elimination';

export type Method = 'elimination' | 'hull';

/** Rows over the system's own columns, of which they use only the kept ones. */
export interface Projection {
  readonly rows: readonly Derived[];
  /** The one row of an empty set is `0 ≤ −1`. */
  readonly isEmpty: boolean;
}

/** The hull method pays for the result's vertices, and elimination for each column that goes. */
function methodFor(keptCount: number, goingCount: number): Method {
  if (goingCount <= 1) return 'elimination';
  return keptCount <= 3 || (keptCount <= 7 && goingCount > keptCount) ? 'hull' : 'elimination';
}

/** Uses up each equality that has a column which goes. The rows stay minimal. */
function substituted(rows: readonly Derived[], going: ReadonlySet<number>, deadline: Deadline): Derived[] {
  let left = [...rows];
  for (;;) {
    checkDeadline(deadline);
    const usable = left.filter(({ row }) => row.equality && row.columns.some((column) => going.has(column)));
    if (usable.length === 0) return left;
    const equality = usable.reduce((best, other) =>
      other.row.columns.length < best.row.columns.length ? other : best,
    );
    const column = equality.row.columns.find((candidate) => going.has(candidate)) ?? -1;
    left = left.flatMap((own) =>
      own === equality ? [] : own.row.columns.includes(column) ? cancelling(own, equality, column) : own,
    );
  }
}

async function byHull(
  variableCount: number,
  rows: readonly Derived[],
  kept: readonly number[],
  budget: Budget,
) {
  const forms = kept.map((column) => unitForm(column));
  const system = { variableCount, rows: rows.map(({ row }) => row) };
  const image = await withMaximiser(system, budget.deadline, (maximise) =>
    imageOf({ maximise, forms }, budget),
  );
  const sides = image?.sides ?? [];
  const derivedFrom = ({ normal, equality, proofs }: ImageSide): Derived => {
    const row = rowOfNormal(normal, equality);
    const used = proofs.flatMap(({ combination }) => combination.rows);
    return {
      row: { ...row, columns: row.columns.map((k) => kept[k]) },
      sources: used.map((k) => rows[k].sources).reduce(unionOf, []),
    };
  };

  // Where a row of the system says the same as a side, it stands for it.
  const normalOf = ({ row }: Derived): Coordinates => [
    row.bound,
    ...kept.map((column) => -coefficientOf(row, column)),
  ];
  const untouched = rows.filter(({ row }) => row.columns.every((column) => kept.includes(column)));
  const result = untouched.filter(({ row }) => row.equality);
  for (const side of sides.filter(({ equality }) => equality)) {
    if (echelonOf([...result.map(normalOf), side.normal]).length > result.length)
      result.push(derivedFrom(side));
  }
  const lines = echelonOf(result.map(normalOf));
  const keyOfNormal = (normal: Coordinates) => keyOf(primitive(reducedBy(lines, normal)));
  const standIns = new Map(untouched.map((own) => [keyOfNormal(normalOf(own)), own]));
  const facets = sides.filter(({ equality }) => !equality);
  return [...result, ...facets.map((side) => standIns.get(keyOfNormal(side.normal)) ?? derivedFrom(side))];
}

/** A minimal representation of the projection onto the kept columns, which ascend. Throws `OutOfTime` and `TooLarge`. */
export async function project(
  system: System,
  kept: readonly number[],
  budget: Budget,
  method?: Method,
): Promise<Projection> {
  const { variableCount } = system;
  const minimal = await minimalOf(
    variableCount,
    system.rows.map((row, index) => ({ row, sources: [index], original: index })),
    budget,
  );
  if ('conflict' in minimal) return { rows: [minimal.conflict], isEmpty: true };
  const isKept = new Set(kept);
  const goingIn = (rows: readonly Derived[]) =>
    [...new Set(rows.flatMap(({ row }) => row.columns))].filter((column) => !isKept.has(column));
  const going = goingIn(minimal);
  const equalityCount = minimal.filter(({ row }) => row.equality).length;
  // Substitution fills a large model in, so there the equalities are only counted.
  const goingCount = going.length <= 3 ? going.length : Math.max(2, going.length - equalityCount);
  if ((method ?? methodFor(kept.length, goingCount)) === 'hull') {
    return { rows: await byHull(variableCount, minimal, kept, budget), isEmpty: false };
  }
  const rows = substituted(minimal, new Set(going), budget.deadline);
  return { rows: await eliminate(variableCount, rows, goingIn(rows), budget), isEmpty: false };
}
