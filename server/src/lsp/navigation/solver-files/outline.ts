import { SymbolKind } from 'vscode-languageserver';
import { shortened } from '../../../base/text';
import { DETAIL_LENGTH, MOST_ENTRIES, type OutlineEntry } from '../outline';
import type { Mention } from './mention';
import { declarationsAmong } from './names';

export const SYMBOL_KINDS: Record<Mention['kind'], SymbolKind> = {
  section: SymbolKind.Namespace,
  row: SymbolKind.Property,
  'unlabelled-row': SymbolKind.Property,
  variable: SymbolKind.Variable,
};

type Parent = OutlineEntry & { readonly children: OutlineEntry[] };

function excerpt(text: string, start: number, end: number): string {
  const code = text.slice(start, Math.min(end, start + 10 * DETAIL_LENGTH)).replace(/\\[^\r\n]*/g, '');
  return shortened(
    code
      .replace(/^\s*:+/, '')
      .replace(/\s+/g, ' ')
      .trim(),
    DETAIL_LENGTH,
  );
}

function entryOf(text: string, mention: Mention, end: number): Parent {
  const { kind, start, statement } = mention;
  const code = statement && excerpt(text, mention.end, statement.end);
  const words =
    kind === 'unlabelled-row'
      ? { name: code || '…' }
      : { name: mention.text.replace(/\s+/g, ' '), detail: code };
  return { ...words, kind: SYMBOL_KINDS[kind], span: { start, end }, nameSpan: mention, children: [] };
}

/** The sections with their rows. A variable stands where it is first mentioned. */
export function solverOutline(text: string, mentions: readonly Mention[]): OutlineEntry[] {
  const sections = mentions.filter(({ kind }) => kind === 'section');
  const counts = { section: 0, row: 0, 'unlabelled-row': 0, variable: 0 };
  const outline: OutlineEntry[] = [];
  const parents: Parent[] = [];
  for (const mention of declarationsAmong(mentions)) {
    if (++counts[mention.kind] > MOST_ENTRIES) continue;
    const nextSection = sections.at(counts.section)?.start ?? text.length + 1;
    const end = mention.kind === 'section' ? nextSection - 1 : (mention.statement ?? mention).end;
    const entry = entryOf(text, mention, end);
    while (parents.length > 0 && parents[parents.length - 1].span.end <= mention.start) parents.pop();
    (parents.at(-1)?.children ?? outline).push(entry);
    parents.push(entry);
  }
  return outline;
}
