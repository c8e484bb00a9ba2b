// Fourier–Motzkin elimination that keeps the systems on the way small. Each row is a sum of rows of a base, which is a
// minimal representation from some earlier step. By Chernikov's rule only sums whose rows are a circuit in the eliminated
// columns are needed, and of those only the ones that touch the set. Which are facets is decided in the base.
import { checkMemory, ticker, type Budget } from '../../base/budget';
import { compare, rational } from '../../exact/rational';
import type { System } from '../../exact/row';
import { usesSparseSimplex } from '../../lp/choose-proposer';
import { findRelativeInterior, type RelativeInterior } from '../../polyhedron/affine-hull/relative-interior';
import { maximiserOver } from '../../polyhedron/optimum/maximise';
import { optimalFace } from '../../polyhedron/optimum/optimal-face';
import { echelonOf } from '../cone/echelon';
import { bitCount } from '../cone/rays';
import { contactsOf, type RowSum } from './contacts';
import { cancelling, coefficientOf, minimalOf, unionOf, type Derived } from './derived';

const BATCH = 2000;
/** A step's result becomes the base if it is at most this many times as large. */
const NEW_BASE_GROWTH = 1.5;
/** With fewer facets than this for each sum that doubles leave open, the engine decides the whole step. */
const FACETS_FOR_EACH_OPEN = 10;

/** `face` names I_max in the base of a facet that was decided exactly. Only such a facet can have twins. */
type Circuit = Derived & RowSum & { readonly face?: string };

interface EliminationState {
  readonly base: System;
  readonly equalities: readonly Derived[];
  /** The columns that have gone since the base. */
  readonly gone: readonly number[];
  readonly facets: readonly Circuit[];
  /** Sums that touch the set in less than a facet, or repeat one. Their own sums may still be needed. */
  readonly others: readonly Circuit[];
}

function stageFrom(variableCount: number, rows: readonly Derived[]): EliminationState {
  return {
    base: { variableCount, rows: rows.map(({ row }) => row) },
    equalities: rows.filter(({ row }) => row.equality),
    gone: [],
    facets: rows.flatMap(({ row, sources, original }, index) =>
      row.equality ? [] : { row, sources, original, support: [index] },
    ),
    others: [],
  };
}

/** Of these rows of the base, in the columns that have gone. */
function rankIn({ base, gone }: Pick<EliminationState, 'base' | 'gone'>, rows: readonly number[]): number {
  return echelonOf(rows.map((row) => gone.map((column) => coefficientOf(base.rows[row], column)))).length;
}

/** The circuits that cancel the last of the columns that have gone. */
function* newCircuits(stage: EliminationState, tick: () => void): Generator<Circuit> {
  const { gone } = stage;
  const column = gone[gone.length - 1];
  const [rising, falling] = [1n, -1n].map((sign) =>
    [...stage.facets, ...stage.others].filter(({ row }) => coefficientOf(row, column) * sign > 0n),
  );
  const signatureOf = ({ support }: Circuit) => support.reduce((bits, row) => bits | (1 << (row & 31)), 0);
  const signatures = Int32Array.from(falling, signatureOf);
  const seen = new Set<string>();
  for (const first of rising) {
    tick();
    const own = signatureOf(first);
    for (let k = 0; k < falling.length; k++) {
      if (bitCount(own | signatures[k]) > gone.length + 1) continue;
      const support = unionOf(first.support, falling[k].support);
      if (support.length > gone.length + 1) continue;
      // Two rows make a circuit in only one way.
      if (support.length > 2) {
        const key = support.join();
        if (seen.has(key)) continue;
        seen.add(key);
        if (rankIn(stage, support) < support.length - 1) continue;
      }
      const { row, sources } = cancelling(first, falling[k], column);
      yield { row, sources, support };
    }
  }
}

/** Sorts out, by exact LPs and ranks, the sums on which doubles were unsure. */
async function decideExactly(
  stage: EliminationState,
  interior: RelativeInterior,
  open: readonly Circuit[],
  tick: () => void,
) {
  const { system, representatives, hull, effort } = interior;
  const maximise = maximiserOver(interior, representatives);
  const known = new Set(stage.facets.flatMap(({ face }) => face ?? []));
  const facets: Circuit[] = [];
  const others: Circuit[] = [];
  for (const circuit of open) {
    tick();
    const optimum = maximise(circuit.row);
    if (optimum.kind !== 'optimal') throw new Error('A sum of rows is bounded');
    if (compare(optimum.value, rational(circuit.row.bound)) < 0) continue;
    const { tight, basis } = await optimalFace(system, optimum, effort);
    const isFacet = basis.length - hull.basis.length - rankIn(stage, tight) === 1;
    const face = tight.join();
    if (isFacet && !known.has(face)) facets.push({ ...circuit, face });
    else others.push(circuit);
    if (isFacet) known.add(face);
  }
  return { facets, others };
}

async function withoutColumn(
  before: EliminationState,
  column: number,
  budget: Budget,
  tellsLeft: string,
): Promise<EliminationState> {
  const stage = { ...before, gone: [...before.gone, column] };
  const { base, equalities } = stage;
  const lacksColumn = ({ row }: Circuit) => !row.columns.includes(column);
  const facets = stage.facets.filter(lacksColumn);
  const open = stage.others.filter(lacksColumn);
  const tell = ticker(budget, () => ({ activity: `${tellsLeft}, ${facets.length} constraints` }));
  let count = 0;
  const tick = () => {
    tell();
    const held = facets.length + open.length;
    const width = Math.min(base.variableCount, 2 * (facets.at(-1)?.row.columns.length ?? 1));
    checkMemory(budget, 80 * count + held * (400 + 40 * width), () => `${held} constraints on the way to it`);
  };

  const lp = { deadline: budget.deadline, proposer: 'auto' } as const;
  const found = usesSparseSimplex(base, lp) ? undefined : await findRelativeInterior(base, new Set(), lp);
  const interior = found?.kind === 'non-empty' && !found.usesHighs ? found : undefined;
  let batch: Circuit[] = [];
  const sortBatch = () => {
    const contacts = interior && batch.length > 0 ? contactsOf(interior, batch) : [];
    batch.forEach((circuit, k) => {
      if (contacts[k] !== 'nowhere') (contacts[k] === 'simply' ? facets : open).push(circuit);
    });
    count += batch.length;
    batch = [];
    tick();
  };
  for (const circuit of newCircuits(stage, tick)) if (batch.push(circuit) === BATCH) sortBatch();
  sortBatch();

  if (!interior || open.length * FACETS_FOR_EACH_OPEN > facets.length) {
    const minimal = await minimalOf(base.variableCount, [...equalities, ...facets, ...open], budget);
    if ('conflict' in minimal) throw new Error('The projection of a set with a point is not empty');
    return stageFrom(base.variableCount, minimal);
  }
  const decided = await decideExactly(stage, interior, open, tick);
  const all = facets.concat(decided.facets);
  if (all.length <= NEW_BASE_GROWTH * base.rows.length)
    return stageFrom(base.variableCount, [...equalities, ...all]);
  return { ...stage, facets: all, others: decided.others };
}

/** The column whose elimination adds the fewest rows. */
function cheapestOf({ facets }: EliminationState, columns: readonly number[]): number {
  const counts = new Map(columns.map((column) => [column, [0, 0]]));
  for (const { row } of facets) {
    row.columns.forEach((column, k) => {
      const own = counts.get(column);
      if (own) own[Number(row.coefficients[k] > 0n)]++;
    });
  }
  const costs = [...counts].map(([column, [down, up]]) => ({ column, cost: down * up - down - up }));
  return costs.reduce((best, other) => (other.cost < best.cost ? other : best)).column;
}

/** From a minimal representation whose equalities lack the columns, one of its projection. */
export async function eliminate(
  variableCount: number,
  rows: readonly Derived[],
  columns: readonly number[],
  budget: Budget,
): Promise<Derived[]> {
  let stage = stageFrom(variableCount, rows);
  for (let left = columns; left.length > 0;) {
    const column = cheapestOf(stage, left);
    stage = await withoutColumn(
      stage,
      column,
      budget,
      `variable ${columns.length - left.length + 1} of ${columns.length}`,
    );
    left = left.filter((other) => other !== column);
  }
  return [...stage.equalities, ...stage.facets];
}
