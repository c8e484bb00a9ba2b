import type { Rational } from '../../../exact/rational';
import { alters, fatesOf, survives, touchesKeptRow } from '../../../model/fates';
import type { Changes } from '../../../model/model';
import { revisedRight, revisionsBySource, type Revision } from '../../shared/solver-file';
import { asWritten } from '../../shared/written';
import type { Source } from '../contents';
import type { MpsDocument } from './document';

/** A constraint after its change, with its right side. */
export interface RevisedSide extends Revision {
  readonly value: Rational;
}

/** What becomes of a row, or of a variable's bounds. */
export interface RevisedSource {
  /** Those that stay, the lower first. */
  readonly sides: readonly RevisedSide[];
  /** How many there were. */
  readonly count: number;
  readonly leavesComment: boolean;
}

/** For each source that changes, in the order of the file. Undefined if a change cannot or may not be made. */
export function outcomesOf(
  { model, sources }: MpsDocument,
  changes: Changes,
): Map<Source, RevisedSource> | undefined {
  const fates = fatesOf(model, changes);
  if (touchesKeptRow(model, fates)) return undefined;
  const outcomes = new Map<Source, RevisedSource>();
  for (const [source, own] of revisionsBySource(model, sources, fates)) {
    if (!own.some(({ fate }) => alters(fate))) continue;
    const sides: RevisedSide[] = [];
    for (const revision of own.filter(({ fate }) => survives(fate))) {
      const value = revisedRight(revision, asWritten(revision.was).right);
      if (!value) return undefined;
      sides.push({ ...revision, value });
    }
    const leavesComment = own.some(({ fate }) => fate === 'commentOut');
    outcomes.set(source, { sides, count: own.length, leavesComment });
  }
  return outcomes;
}
