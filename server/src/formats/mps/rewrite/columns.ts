import { addTo } from '../../../base/lists';
import type { Variable } from '../../shared/variables';
import { hasColumn } from '../sections';
import type { ColumnFates } from './bounds';
import { cardLines } from './cards';
import { dataLines, type Line, type MpsDocument } from './document';
import { addBelow, cardAt, idleRow, type Draft } from './draft';

/** Lines of one column that follow each other. */
interface Run {
  readonly variable: Variable;
  readonly lines: Line[];
  readonly isFirst: boolean;
  /** The first to lie between integer markers. */
  readonly makesInteger: boolean;
}

function runsOf(document: MpsDocument): Run[] {
  const runs: Run[] = [];
  const [seen, marked] = [new Set<Variable>(), new Set<Variable>()];
  let current: Run | undefined;
  let betweenMarkers = false;
  for (const line of dataLines(document, 'COLUMNS')) {
    const variable = line.marker === undefined && document.mps.variables.get(line.subject?.text ?? '');
    if (!variable) {
      if (line.marker?.startsWith('INT')) betweenMarkers = line.marker === 'INTORG';
      current = undefined;
    } else if (current?.variable === variable) {
      current.lines.push(line);
    } else {
      const makesInteger = betweenMarkers && !marked.has(variable);
      runs.push((current = { variable, lines: [line], isFirst: !seen.has(variable), makesInteger }));
      seen.add(variable);
      if (betweenMarkers) marked.add(variable);
    }
  }
  return runs;
}

function markerLines(document: MpsDocument, kind: string): string[] {
  return cardLines(document, { owner: 'MARKER', entries: ["'MARKER'", '', `'${kind}'`] });
}

/** Keeps every column in its place and as integer as it was, and gives it its entries in the new rows. */
export function rewriteColumns(draft: Draft, { toMark, standIns }: ColumnFates): void {
  const { document } = draft;
  const runs = runsOf(document);
  const needsMarkers = (run: Run | undefined) => run?.isFirst === true && toMark.has(run.variable);
  const sharesMarkers = (first: Run | undefined, second: Run | undefined) =>
    needsMarkers(first) && needsMarkers(second) && second?.lines[0].previous === first?.lines.at(-1);
  runs.forEach((run, k) => {
    const { variable, lines, isFirst, makesInteger } = run;
    if (!isFirst && !makesInteger) return;
    const [first, last] = [lines[0], lines[lines.length - 1]];
    if (!lines.some((line) => cardAt(draft, line))) {
      const row = idleRow(draft, (free) => !hasColumn(free, variable.column));
      draft.cards.set(first, { owner: first.subject, entries: [row, '0'] });
    }
    for (const entries of (isFirst && standIns.get(variable)) || []) {
      addBelow(draft, last, { owner: variable.word, entries });
    }
    if (!needsMarkers(run)) return;
    if (!sharesMarkers(runs[k - 1], run))
      addTo(draft.below, first.previous ?? first, ...markerLines(document, 'INTORG'));
    if (!sharesMarkers(run, runs[k + 1])) addTo(draft.below, last, ...markerLines(document, 'INTEND'));
  });
}
