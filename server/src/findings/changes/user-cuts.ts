// A solver may ignore a user cut, so a proof that rests on one is no reason to change any other row.
import type { Model } from '../../model/model';
import { spanOf } from '../../polyhedron/hull/span';
import { implication } from '../../polyhedron/proofs/explain';
import type { Combination } from '../../polyhedron/results';
import { remembered, type NonEmpty } from '../checked-model';
import { labelOf } from '../messages/formulas';
import { code, phrase, plainText, type Phrase } from '../messages/phrase';

type CutFinder = (row: number) => number | undefined;

const cutFinderOf = remembered(cutFinderFor);

/** A disputed bound counts as one. */
export function isCut(model: Model, row: number): boolean {
  const { role, dispute } = model.constraints[row];
  return role === 'user-cut' || dispute !== undefined;
}

/**
 * For a row that is no user cut: a cut on which the proof rests that it can go or, for an implicit equality, that it
 * is one. The row then stays as it is written, although another proof might do without cuts.
 */
export function cutBehind(checked: NonEmpty, row: number): number | undefined {
  return cutFinderOf(checked)(row);
}

/** Whether a row that is no user cut follows from a twin of it without the help of cuts. */
export function areTwinsWithoutCuts(checked: NonEmpty, row: number, twin: number): boolean {
  return [row, twin].every((one) => !isCut(checked.model, one) && cutBehind(checked, one) === undefined);
}

/** "rests on the user cut u, which a solver may ignore". */
export function restsOnCut(model: Model, cut: number): Phrase {
  const kind = model.constraints[cut].dispute ? 'bound' : 'user cut';
  return phrase`rests on the ${kind} ${code(labelOf(model, cut))}, which a solver may ignore`;
}

export function staysForCut(model: Model, row: number, cut: number): string {
  return `${labelOf(model, row)} stays: the proof ${plainText(restsOnCut(model, cut))}`;
}

function cutFinderFor({ model, system, analysis }: NonEmpty): CutFinder {
  if (!model.constraints.some((_, row) => isCut(model, row))) return () => undefined;
  const { verdicts, hull, kept } = analysis;
  const isTight = new Set(hull.tightRows);
  const span = spanOf(system, hull.basis, Infinity);
  const cutIn = (rows: readonly number[]) => rows.find((row) => isCut(model, row));

  const cutsOfSums = new Map<Combination, number | undefined>();
  const cutsForcing = new Map<number, number>();
  const forcedWithoutCuts: (readonly number[])[] = [];
  for (const row of hull.tightRows) {
    const verdict = verdicts[row];
    if (verdict.status !== 'implicit-equality') continue;
    const sum = verdict.forcedBy;
    if (!cutsOfSums.has(sum)) {
      cutsOfSums.set(sum, cutIn(sum.rows));
      if (cutsOfSums.get(sum) === undefined) forcedWithoutCuts.push(sum.rows);
    }
    const cut = cutsOfSums.get(sum);
    if (cut !== undefined) cutsForcing.set(row, cut);
  }
  // A sum forces every row in it, also those whose own proofs went another way.
  for (const rows of forcedWithoutCuts) for (const row of rows) cutsForcing.delete(row);

  /** For rows that a proof uses, with those of I_max as equalities. */
  const cutAmong = (rows: readonly number[]) =>
    cutIn(rows) ?? cutsForcing.get(rows.find((row) => cutsForcing.has(row)) ?? -1);
  const isBasisSound = cutAmong(hull.basis) === undefined;

  function cutInSupport(row: number, support: readonly number[]): number | undefined {
    if (cutAmong(support) === undefined) return undefined;
    const cut = cutIn(support.filter((other) => !isTight.has(other)));
    if (cut !== undefined) return cut;
    const { rows, multipliers } = implication(system, analysis, row).combination;
    return cutIn(rows) ?? cutAmong(rows.filter((_, k) => multipliers.numerators[k] < 0n));
  }

  function find(row: number): number | undefined {
    const verdict = verdicts[row];
    if (verdict.status === 'implicit-equality') return cutsForcing.get(row);
    if (kept[row]) return undefined;
    if ('support' in verdict) return cutInSupport(row, verdict.support);
    if (verdict.status !== 'facet') return cutAmong(hull.dependencies.get(row)?.rows ?? []);
    const [leader] = verdict.twins;
    if (isBasisSound) return cutIn([leader]);
    return cutAmong(span.weightsWith(leader, system.rows[row])?.rows ?? [leader, ...hull.basis]);
  }

  const known = new Map<number, number | undefined>();
  return (row) => {
    if (!known.has(row)) known.set(row, isCut(model, row) ? undefined : find(row));
    return known.get(row);
  };
}
