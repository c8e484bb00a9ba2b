// `Changes` row by row, as the rewriters need them.
import type { Rational } from '../exact/rational';
import type { Changes, Model } from './model';

/** What happens to a row. A number is added to its bound. */
export type Fate = 'stay' | 'remove' | 'commentOut' | 'makeEquality' | 'markKeep' | Rational;
export type Fates = ReadonlyMap<number, Fate>;

/** Leaves out a mark or an equality that is there already. */
export function fatesOf({ constraints }: Model, changes: Changes): Fates {
  const fates = new Map<number, Fate>();
  for (const fate of ['remove', 'commentOut', 'makeEquality', 'markKeep'] as const) {
    for (const row of changes[fate] ?? []) {
      const { keep, relation } = constraints[row];
      const isDone = fate === 'markKeep' ? keep : fate === 'makeEquality' && relation === '=';
      if (!isDone) fates.set(row, fate);
    }
  }
  for (const [row, shift] of changes.shiftBound ?? []) fates.set(row, shift);
  return fates;
}

export function survives(fate: Fate | undefined): boolean {
  return fate !== 'remove' && fate !== 'commentOut';
}

/** Whether the constraint goes, or says something else. */
export function alters(fate: Fate): boolean {
  return fate !== 'stay' && fate !== 'markKeep';
}

export function touchesKeptRow({ constraints }: Model, fates: Fates): boolean {
  return [...fates.keys()].some((row) => constraints[row].keep);
}
