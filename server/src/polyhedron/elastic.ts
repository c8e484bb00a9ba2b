// The least change of right sides that gives a system a solution, by elastic programming (Chinneck, Feasibility and
// Infeasibility in Optimization, 2008): each row that may move gets an elastic variable, and their sum is minimised.
import type { Deadline } from '../base/budget';
import { abs, add, negate, ZERO, type Rational } from '../exact/rational';
import {
  faceOf,
  holdsAt,
  integerRow,
  slackAt,
  unitForm,
  type LinearForm,
  type Row,
  type System,
} from '../exact/row';
import type { Vector } from '../exact/vector';
import { withMaximiser, type Maximum } from './optimum/maximise';

export interface Repair {
  /** What to add to the bound b of each row that moves, in the numbers as written. The rows ascend. */
  readonly shifts: ReadonlyMap<number, Rational>;
  /** A solution of the system after that. */
  readonly point: Vector;
}

/** The search for fewer changes solves as many LPs as have this many entries together, and no more than `MOST_TRIES`. */
const SEARCH_ENTRIES = 100_000;
const MOST_TRIES = 40;

export function totalOf(shifts: Repair['shifts']): Rational {
  return [...shifts.values()].reduce((sum, shift) => add(sum, abs(shift)), ZERO);
}

interface Elastic {
  readonly column: number;
  /** The row that it loosens. */
  readonly row: number;
  /** The row that says that it is not negative. */
  readonly floor: number;
}

/** `a·x − s ≤ b` for an inequality that may move, and `a·x − s + t = b` for an equality, with s, t ≥ 0. */
function elasticProgramme({ variableCount, rows }: System, mayMove: (row: number) => boolean) {
  const elastics: Elastic[] = [];
  const loosened = rows.map((numbers, row): Row => {
    if (!mayMove(row)) return numbers;
    const { columns, coefficients, denominator, equality } = numbers;
    const added = equality ? [-denominator, denominator] : [-denominator];
    const own = added.map(() => {
      const { length } = elastics;
      elastics.push({ column: variableCount + length, row, floor: rows.length + length });
      return variableCount + length;
    });
    return { ...numbers, columns: [...columns, ...own], coefficients: [...coefficients, ...added] };
  });
  const floors = elastics.map(({ column }) => integerRow(unitForm(column, -1n)));
  return {
    elastics,
    programme: { variableCount: variableCount + elastics.length, rows: [...loosened, ...floors] },
  };
}

function weightedSum(elastics: readonly Elastic[], weightOf: (elastic: Elastic) => number): LinearForm {
  const weighted = elastics.filter((elastic) => weightOf(elastic) !== 0);
  return {
    columns: weighted.map(({ column }) => column),
    coefficients: weighted.map((elastic) => BigInt(weightOf(elastic))),
  };
}

/**
 * A vertex of the optimal face with few elastic variables in use, and among those with few on bounds. The fewest are
 * NP-hard to find, so this is a local search: each variable in turn takes over as much as it can.
 */
async function sparserOptimum(
  { programme, elastics }: ReturnType<typeof elasticProgramme>,
  isBound: (row: number) => boolean,
  optimum: Maximum,
  deadline: Deadline,
): Promise<Vector> {
  const binding = new Set(optimum.combination.rows);
  const open = elastics.filter(({ floor }) => !binding.has(floor));
  const usedAt = ({ numerators }: Vector) => open.filter(({ column }) => numerators[column] !== 0n);
  const costAt = (point: Vector) =>
    usedAt(point).reduce((sum, { row }) => sum + open.length + 1 + (isBound(row) ? 1 : 0), 0);
  const entries = programme.rows.reduce((sum, { columns }) => sum + columns.length, 0);
  const tries = open
    .toSorted((a, b) => +isBound(a.row) - +isBound(b.row))
    .slice(0, Math.min(MOST_TRIES, Math.floor(SEARCH_ENTRIES / entries)));
  let best = optimum.point;
  const isSettled = () => usedAt(best).length === 1 && !isBound(usedAt(best)[0].row);
  if (tries.length === 0 || isSettled()) return best;
  return withMaximiser(faceOf(programme, [...binding]), deadline, (maximise) => {
    for (const favoured of tries) {
      const used = new Set(usedAt(best));
      const found = maximise(weightedSum(open, (one) => (one === favoured ? 2 : +used.has(one))));
      if (found.kind === 'optimal' && costAt(found.point) < costAt(best)) best = found.point;
      if (isSettled()) break;
    }
    return best;
  });
}

/** Undefined if the rows that may not move have no solution. Throws `OutOfTime`. */
export async function leastRepair(
  system: System,
  mayMove: (row: number) => boolean,
  deadline: Deadline,
): Promise<Repair | undefined> {
  const elastic = elasticProgramme(system, mayMove);
  const first = weightedSum(elastic.elastics, () => -1);
  const optimum = await withMaximiser(elastic.programme, deadline, (maximise) => maximise(first), { first });
  if (optimum.kind !== 'optimal') return undefined;
  const isBound = (row: number) => system.rows[row].columns.length === 1;
  const { numerators, denominator } =
    optimum.value.num === 0n ? optimum.point : await sparserOptimum(elastic, isBound, optimum, deadline);
  const point = { numerators: numerators.slice(0, system.variableCount), denominator };
  const shifts = new Map<number, Rational>();
  system.rows.forEach((numbers, row) => {
    if (!holdsAt(numbers, point)) shifts.set(row, negate(slackAt(numbers, point)));
  });
  return { shifts, point };
}
