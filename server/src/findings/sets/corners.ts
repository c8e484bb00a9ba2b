// The vertices, rays and lines of a model, as exact texts.
import { OutOfTime } from '../../exact/deadline';
import { gcdOfDoubles } from '../../exact/integer';
import { rational, toFraction } from '../../exact/rational';
import { dot, type System } from '../../exact/row';
import { echelonOf } from '../../geometry/cone/echelon';
import { compareLexically, type Coordinates } from '../../geometry/cone/vectors';
import type { GeometryEffort } from '../../geometry/effort';
import { exactCoordinates, generatorsOf, slackForm, type Corner } from '../../geometry/generators';
import { generatorsIn, withApex } from '../../geometry/hull';
import type { Model } from '../../model/model';
import type { Listed } from '../../model/points';
import type { NonEmptyAnalysis } from '../../polyhedron/results';
import type { NonEmpty } from '../checked-model';
import { analyseModel } from '../run-engine';

/** A result of up to this many is sorted. A larger one comes as it is found. */
const MOST_SORTED = 4096;

/** Undefined if it is empty. Throws `OutOfTime`. */
export async function analysedSet(
  model: Model,
  face: readonly number[],
  { deadline, threads }: GeometryEffort,
) {
  const checked = await analyseModel(model, face, { deadline, threads, roundingTolerance: 0 });
  const { analysis } = checked;
  if (analysis.kind === 'empty') return undefined;
  if (analysis.kind === 'undecided' || analysis.verdicts.some(({ status }) => status === 'undecided'))
    throw new OutOfTime();
  return { ...checked, analysis } satisfies NonEmpty;
}

/** The default minimal representation, and which row of the system each of its rows is. */
export function minimalSystem(system: System, { kept, hull }: NonEmptyAnalysis) {
  const isTight = new Set(hull.tightRows);
  const rows = [...kept.keys()].filter((row) => kept[row]);
  return {
    rows,
    system: { ...system, rows: rows.map((row) => ({ ...system.rows[row], equality: isTight.has(row) })) },
  };
}

function textsOf(coordinates: Corner['coordinates']): string[] {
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

function listed({ coordinates }: Pick<Corner, 'coordinates'>, tight?: readonly number[]): Listed {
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
export async function* cornersOf(
  model: Model,
  face: readonly number[],
  effort: GeometryEffort,
  tellsTight: boolean,
): AsyncGenerator<readonly Listed[]> {
  const checked = await analysedSet(model, face, effort);
  if (!checked) return;
  if (model.listsPoints) {
    yield neededPoints(checked);
    return;
  }
  const { system, analysis } = checked;
  const minimal = minimalSystem(system, analysis);
  const unneeded = tellsTight ? [...system.rows.keys()].filter((row) => !analysis.kept[row]) : [];
  const slacks = unneeded.map((row) => slackForm(system.rows[row]));
  function tightAt(corner: Corner): number[] | undefined {
    if (!tellsTight) return undefined;
    const coordinates = exactCoordinates(corner);
    const others = unneeded.filter((_, k) => dot(slacks[k], coordinates) === 0n);
    return [...analysis.hull.basis, ...corner.tight().map((row) => minimal.rows[row]), ...others].sort(
      (a, b) => a - b,
    );
  }

  let lines: Listed[] = [];
  let held: Corner[] | undefined = [];
  for await (const batch of generatorsOf(minimal.system, effort)) {
    if (batch.lines.length > 0)
      lines = listedLines(batch.lines, tellsTight ? [...system.rows.keys()] : undefined);
    const corners: Corner[] = [...(held ?? []), ...batch.corners];
    held = held && corners.length <= MOST_SORTED ? corners : undefined;
    if (!held) yield corners.map((corner) => listed(corner, tightAt(corner)));
  }
  const sorted = (held ?? []).map((corner) => ({ corner, exact: exactCoordinates(corner) }));
  sorted.sort((a, b) => compareLexically(a.exact, b.exact));
  yield [...sorted.map(({ corner }) => listed(corner, tightAt(corner))), ...lines];
}
