// Cloning thousands of small objects to or from a worker costs more than analysing one edited row.
import { sameRow, type Row, type System } from '../../exact/row';
import type { Analysis, NonEmptyAnalysis, Verdict } from '../../polyhedron/results';

/** A system as the rows that differ from an earlier one, between `head` and `tail` rows that do not. */
export interface SystemPatch {
  readonly variableCount: number;
  readonly head: number;
  readonly rows: readonly Row[];
  readonly tail: number;
}

export function patchBetween(before: System | undefined, { variableCount, rows }: System): SystemPatch {
  const old = before?.rows ?? [];
  const most = Math.min(old.length, rows.length);
  let head = 0;
  while (head < most && sameRow(old[head], rows[head])) head++;
  let tail = 0;
  while (head + tail < most && sameRow(old[old.length - 1 - tail], rows[rows.length - 1 - tail])) tail++;
  return { variableCount, head, rows: rows.slice(head, rows.length - tail), tail };
}

export function patched(
  before: System | undefined,
  { variableCount, head, rows, tail }: SystemPatch,
): System {
  const old = before?.rows ?? [];
  return { variableCount, rows: old.slice(0, head).concat(rows, old.slice(old.length - tail)) };
}

interface PackedVerdicts extends Omit<NonEmptyAnalysis, 'verdicts'> {
  /** For each row in turn: the two lists of a strongly redundant one, each after its length, and its share of slack, or else `ABSENT`. */
  readonly lists: Float64Array;
  readonly otherVerdicts: readonly Verdict[];
}

export type PackedAnalysis = Exclude<Analysis, NonEmptyAnalysis> | PackedVerdicts;

const ABSENT = -1;

function packedSize(verdict: Verdict): number {
  if (verdict.status !== 'strongly-redundant') return 1;
  return 3 + verdict.support.length + (verdict.nearest?.length ?? 0);
}

export function packAnalysis(analysis: Analysis): PackedAnalysis {
  if (analysis.kind !== 'non-empty') return analysis;
  const { verdicts, ...rest } = analysis;
  const lists = new Float64Array(verdicts.reduce((size, verdict) => size + packedSize(verdict), 0));
  const otherVerdicts: Verdict[] = [];
  let next = 0;
  const write = (list?: readonly number[]) => {
    lists[next++] = list?.length ?? ABSENT;
    if (list) for (let k = 0; k < list.length; k++) lists[next++] = list[k];
  };
  for (const verdict of verdicts) {
    if (verdict.status === 'strongly-redundant') {
      write(verdict.support);
      write(verdict.nearest);
      lists[next++] = verdict.slackShare ?? ABSENT;
    } else {
      write(undefined);
      otherVerdicts.push(verdict);
    }
  }
  return { ...rest, lists, otherVerdicts };
}

export function unpackAnalysis(packed: PackedAnalysis): Analysis {
  if (packed.kind !== 'non-empty') return packed;
  const { lists, otherVerdicts, ...rest } = packed;
  let next = 0;
  const read = () => {
    const length = lists[next++];
    if (length === ABSENT) return undefined;
    const list = new Array<number>(length);
    for (let k = 0; k < length; k++) list[k] = lists[next++];
    return list;
  };
  const verdicts: Verdict[] = [];
  let nextOther = 0;
  while (next < lists.length) {
    const support = read();
    if (!support) verdicts.push(otherVerdicts[nextOther++]);
    else {
      const [nearest, share] = [read(), lists[next++]];
      verdicts.push({
        status: 'strongly-redundant',
        support,
        nearest,
        slackShare: share === ABSENT ? undefined : share,
      });
    }
  }
  return { ...rest, verdicts };
}
