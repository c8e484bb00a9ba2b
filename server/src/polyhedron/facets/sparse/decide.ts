import type { Interior } from '../../affine-hull/interior';
import type { ProvedRows } from '../proved-rows';
import { Rays } from '../rays';
import { inheritProofs, type Inheritance } from '../reuse';
import type { Threads } from '../../../base/threads';
import { shootAlongEdges } from './edges';
import { settleOpenRows, settleRedundantRows } from './hard-rows';
import { Prover, proverInputFor } from './prover';
import { Rounds } from './rounds';
import { impliedBySingleEquations } from './single-equations';
import { substituter } from './substitution';

/** First the rows whose proposed sums have only facets in them, then those whose sums use such rows. */
async function proveRedundantRows(
  rounds: Rounds,
  proved: ProvedRows,
  stillOpen: () => number[],
  simple: ReadonlyMap<number, () => number[]>,
): Promise<void> {
  const { obstacles, vertices } = rounds;
  const isKept = (row: number) => proved.isKept(row);
  await rounds.run(
    'prove-redundant',
    stillOpen().filter((row) => obstacles.get(row)?.every(isKept)),
  );

  const proposed = new Map(obstacles);
  const sumFor = (row: number) =>
    proved.implied.get(row)?.support ?? proposed.get(row) ?? simple.get(row)?.();
  const sumOfFacets = substituter(sumFor, isKept);
  obstacles.clear();
  for (const row of stillOpen()) {
    const similar =
      vertices.size === 0 || vertices.has(row) ? row : sumFor(row)?.find((other) => vertices.has(other));
    rounds.enter({ row, obstacle: sumOfFacets(row), vertex: vertices.get(similar ?? row) });
  }
  await rounds.run('prove-redundant', stillOpen());
  rounds.forgetProposals();
}

/** Decides the leaders of a sparse model: the facets, then sums of facets for the others, then whether those touch. */
export async function decideSparsely(
  interior: Interior,
  proved: ProvedRows,
  inheritance: Inheritance | undefined,
  threads: Threads | undefined,
): Promise<void> {
  const { leaders } = interior;
  if (inheritance) inheritProofs(inheritance, { interior, proved, rays: new Rays(interior) });
  const stillOpen = () => leaders.filter((row) => proved.isOpen(row));
  const unfinished = () => leaders.filter((row) => proved.implied.has(row) && !proved.redundantVerdict(row));
  const restsOnFacets = (row: number) => proved.restsOnKeptRows(proved.implied.get(row));
  if (stillOpen().length + unfinished().length === 0) return;

  const prover = new Prover(proverInputFor(interior, proved.tick), proved.tick);
  const rounds = new Rounds(prover, proved, threads);
  try {
    shootAlongEdges(prover, proved);
    const simple = impliedBySingleEquations(prover.lp);
    const unknown = stillOpen().filter((row) => !simple.has(row));
    await rounds.run('find-facets', unknown, unknown);

    for (const row of proved.implied.keys()) if (!restsOnFacets(row)) proved.implied.delete(row);
    await proveRedundantRows(rounds, proved, stillOpen, simple);
    settleOpenRows(prover, interior, proved, stillOpen());

    await rounds.run('touch', unfinished().filter(restsOnFacets));
    settleRedundantRows(prover, interior, proved, unfinished());
  } finally {
    rounds.close();
  }
}
