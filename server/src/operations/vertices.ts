// The vertices, rays and lines of a model, as exact texts.
import { checkMemory, OutOfTime, type Budget } from '../base/budget';
import type { NonEmpty } from '../diagnostics/checked-model';
import { readableDecimal } from '../diagnostics/wording/readable';
import { gcdOfDoubles } from '../exact/integer';
import { rational, toFraction } from '../exact/rational';
import { dot } from '../exact/row';
import { notesOnText } from '../formats/write';
import { pointsExt, pointsTable } from '../formats/writers/points';
import { neighboursOf } from '../geometry/adjacency';
import { echelonOf } from '../geometry/cone/echelon';
import { compareLexically, type Coordinates } from '../geometry/cone/vectors';
import { generatorsIn, withApex } from '../geometry/convex-hull';
import { exactCoordinates, generatorsOf, slackForm, type ConeGenerator } from '../geometry/generators';
import { LIMITS } from '../model/limits';
import type { Model } from '../model/model';
import { CUT_SHORT, type Listed, type Listing } from '../model/points';
import { minimalSystem } from '../polyhedron/representations/list';
import { analyseModel } from './analyse';
import { numberedFromOne } from './json';
import { operation, output, refuse, type Run } from './operation';
import type { Subject } from './select-face';
import { asConstraints, NO_SOLUTION, relaxedFace } from './sets';

/** A result of up to this many is sorted. A larger one comes as it is found. */
const MOST_SORTED = 4096;
const EXACT = /^-?\d+(?:\/[1-9]\d*)?$/;

/** Undefined if it is empty. Throws `OutOfTime`. */
export async function analysedSet(model: Model, face: readonly number[], { deadline, threads }: Budget) {
  const checked = await analyseModel(model, face, {
    deadline,
    threads,
    roundingTolerance: 0,
    keptOnly: true,
  });
  const { analysis } = checked;
  if (analysis.kind === 'empty') return undefined;
  if (analysis.kind === 'undecided' || analysis.verdicts.some(({ status }) => status === 'undecided'))
    throw new OutOfTime();
  return { ...checked, analysis } satisfies NonEmpty;
}

function textsOf(coordinates: ConeGenerator['coordinates']): string[] {
  const texts: string[] = [];
  if (coordinates instanceof Float64Array) {
    const weight = coordinates[0] || 1;
    for (let k = 1; k < coordinates.length; k++) {
      const value = coordinates[k];
      const common = weight === 1 ? 1 : gcdOfDoubles(Math.abs(value), weight);
      texts.push(common === weight ? `${value / common}` : `${value / common}/${weight / common}`);
    }
    return texts;
  }
  return coordinates.slice(1).map((value) => toFraction(rational(value, coordinates[0] || 1n)));
}

function listed({ coordinates }: Pick<ConeGenerator, 'coordinates'>, tight?: readonly number[]): Listed {
  return { kind: Number(coordinates[0]) === 0 ? 'ray' : 'vertex', values: textsOf(coordinates), tight };
}

function listedLines(lines: readonly Coordinates[], tight?: readonly number[]): Listed[] {
  return echelonOf(lines).map((line) => ({ kind: 'line', values: textsOf(line), tight }));
}

/** Of a file that lists points, those that are needed. */
function neededPoints({ system, analysis }: NonEmpty): Listed[] {
  const all = generatorsIn(system);
  const isLine = new Set(analysis.hull.tightRows);
  const needed = all.filter((_, row) => analysis.kept[row] && !isLine.has(row));
  const apex = withApex(all, system.variableCount).slice(all.length);
  const lines = analysis.hull.basis.map((row) => all[row].coordinates);
  return [...[...apex, ...needed].map((generator) => listed(generator)), ...listedLines(lines)];
}

/** In batches. An empty set has none. Throws `OutOfTime` and `TooLarge`. */
export async function* listGenerators(
  model: Model,
  face: readonly number[],
  budget: Budget,
  tellsTight: boolean,
): AsyncGenerator<readonly Listed[]> {
  const checked = await analysedSet(model, face, budget);
  if (!checked) return;
  if (model.kind === 'points') {
    yield neededPoints(checked);
    return;
  }
  const { system, analysis } = checked;
  const minimal = minimalSystem(system, analysis);
  const unneeded = tellsTight ? [...system.rows.keys()].filter((row) => !analysis.kept[row]) : [];
  const slacks = unneeded.map((row) => slackForm(system.rows[row]));
  function tightAt(corner: ConeGenerator): number[] | undefined {
    if (!tellsTight) return undefined;
    const coordinates = exactCoordinates(corner);
    const others = unneeded.filter((_, k) => dot(slacks[k], coordinates) === 0n);
    return [...analysis.hull.basis, ...corner.tight().map((row) => minimal.rows[row]), ...others].sort(
      (a, b) => a - b,
    );
  }

  let lines: Listed[] = [];
  let held: ConeGenerator[] | undefined = [];
  for await (const batch of generatorsOf(minimal.system, budget)) {
    if (batch.lines.length > 0)
      lines = listedLines(batch.lines, tellsTight ? [...system.rows.keys()] : undefined);
    const corners: ConeGenerator[] = [...(held ?? []), ...batch.generators];
    held = held && corners.length <= MOST_SORTED ? corners : undefined;
    if (!held) yield corners.map((corner) => listed(corner, tightAt(corner)));
  }
  const sorted = (held ?? []).map((corner) => ({ corner, exact: exactCoordinates(corner) }));
  sorted.sort((a, b) => compareLexically(a.exact, b.exact));
  yield [...sorted.map(({ corner }) => listed(corner, tightAt(corner))), ...lines];
}

/** The same list, in which each vertex and ray has its neighbours. It comes whole, and needs the tight rows. */
async function* withNeighbours(
  listing: Listing,
  { variables }: Model,
  budget: Budget,
  keepsTight: boolean,
): Listing {
  const all: Listed[] = [];
  for await (const batch of listing) {
    for (const entry of batch) all.push(entry);
    checkMemory(budget, all.length * (300 + 80 * variables.length), () => `${all.length} vertices and rays`);
  }
  // The lines come last.
  const corners = all.flatMap(({ kind, tight = [] }) =>
    kind === 'line' ? [] : { isVertex: kind === 'vertex', tight },
  );
  const neighbours = neighboursOf(
    corners,
    variables.length - (all.length - corners.length) - 1,
    budget.deadline,
  );
  yield all.map((entry, k) => ({
    ...entry,
    tight: keepsTight ? entry.tight : undefined,
    neighbours: neighbours[k] ?? [],
  }));
}

/** Pairs of vertices, and pairs of a vertex and a ray, each numbered from 1 within its own list. */
function edgesAmong(all: readonly Listed[]) {
  const counts = { vertex: 0, ray: 0, line: 0 };
  const numbers = all.map(({ kind }) => ++counts[kind]);
  const pairsWith = (other: Listed['kind']) =>
    all.flatMap(({ kind, neighbours = [] }, k) =>
      neighbours
        .filter((next) => kind === 'vertex' && all[next].kind === other && (other === 'ray' || next > k))
        .map((next) => [numbers[k], numbers[next]]),
    );
  return { edges: pairsWith('vertex'), unboundedEdges: pairsWith('ray') };
}

/** The whole list as plain data for scripts. Throws `OutOfTime` and `TooLarge`. */
export async function generatorFigures(
  { variables }: Model,
  listing: Listing,
  budget: Budget,
  { tight: hasTight, edges: hasEdges }: Pick<VerticesParams, 'tight' | 'edges'>,
) {
  const lists = {
    vertex: [] as (readonly string[])[],
    ray: [] as (readonly string[])[],
    line: [] as (readonly string[])[],
  };
  const tights = { vertex: [] as number[][], ray: [] as number[][], line: [] as number[][] };
  let count = 0;
  let edges: Partial<ReturnType<typeof edgesAmong>> = {};
  for await (const batch of listing) {
    if (hasEdges) edges = edgesAmong(batch);
    for (const { kind, values, tight } of batch) {
      lists[kind].push(values);
      if (tight) tights[kind].push(numberedFromOne(tight));
    }
    count += batch.length;
    checkMemory(budget, count * (100 + 50 * variables.length), () => `${count} vertices and rays`);
  }
  const tight = hasTight ? { tight: { vertices: tights.vertex, rays: tights.ray } } : {};
  return { variables, vertices: lists.vertex, rays: lists.ray, lines: lists.line, ...tight, ...edges };
}

interface VerticesParams extends Subject {
  /** Also gives the constraints that are tight at each. */
  readonly tight?: boolean;
  /** Also gives the pairs that an edge joins. */
  readonly edges?: boolean;
}

/** The listing, which counts what it gives. */
async function countedListing(params: VerticesParams, run: Run) {
  const { model, tight = false, edges = false } = params;
  if (tight && model.kind === 'points')
    refuse('bad-option', 'this needs constraints, but the file lists points', { option: 'tight' });
  const face = await relaxedFace(params, run);
  const counts = { vertex: 0, ray: 0, line: 0 };
  async function* listing(): Listing {
    const plain = listGenerators(edges ? await asConstraints(model, run) : model, face, run, tight || edges);
    for await (const batch of edges ? withNeighbours(plain, model, run, tight) : plain) {
      for (const { kind } of batch) counts[kind]++;
      yield batch;
    }
    if (counts.vertex === 0) run.notify('remark', [NO_SOLUTION]);
  }
  return { counts, listing: listing() };
}

export const vertices = operation(async (params: VerticesParams, run) => {
  const { counts, listing } = await countedListing(params, run);
  return { counts, figures: await generatorFigures(params.model, listing, run, params) };
});

/** For people: each line of the table that has a fraction ends with its point in decimals. */
async function* withDecimals(table: AsyncIterable<string>, { variables }: Model): AsyncGenerator<string> {
  const decimalOf = (cell: string) => {
    const [num, den = '1'] = cell.split('/');
    return den === '1' ? num : readableDecimal(rational(BigInt(num), BigInt(den)));
  };
  for await (const piece of table)
    yield piece.replace(/^vertex\t.*/gm, (line) => {
      const cells = line.split('\t').slice(1, variables.length + 1);
      const hasFraction = cells.some((cell) => cell.includes('/')) && cells.every((cell) => EXACT.test(cell));
      return hasFraction ? `${line}\t# (${cells.map(decimalOf).join(', ')})` : line;
    });
}

/** The same as a table, or as an `.ext` file. A table that a limit cuts short says so in its last line. */
export const verticesText = operation(
  async (params: VerticesParams & { readonly to: 'table' | 'ext'; readonly decimals?: boolean }, run) => {
    const { model, to } = params;
    const { counts, listing } = await countedListing(params, run);
    async function* extPieces() {
      for await (const piece of pointsExt(model, listing)) {
        run.notify('loss', notesOnText(piece, 'ine'));
        yield piece;
      }
    }
    const table = pointsTable(model, listing, params);
    try {
      return {
        counts,
        text: await output(
          run,
          to === 'ext' ? extPieces() : params.decimals ? withDecimals(table, model) : table,
          LIMITS.editorBytes,
        ),
      };
    } catch (error) {
      if (to === 'table' && counts.vertex + counts.ray > 0) run.onOutput?.(`${CUT_SHORT}\n`);
      throw error;
    }
  },
);
