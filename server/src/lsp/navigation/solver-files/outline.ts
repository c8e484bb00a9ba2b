import { SymbolKind, type ServerCapabilities, type SymbolInformation } from 'vscode-languageserver';
import type { Context } from '../../context';
import { isSolverFormat } from '../../document-format';
import type { View } from '../../open-file';
import { rangeOf } from '../../positions';
import { excerpt, MOST_ENTRIES, type OutlineEntry } from '../outline';
import { isName, type Mention } from './mention';
import { declarationsAmong, mentionsIn } from './names';

export const SYMBOL_KINDS: Record<Mention['kind'], SymbolKind> = {
  section: SymbolKind.Namespace,
  row: SymbolKind.Property,
  'unlabelled-row': SymbolKind.Property,
  variable: SymbolKind.Variable,
};

type Parent = OutlineEntry & { readonly children: OutlineEntry[] };

/** Comments, and the colon after a label. */
const NO_DETAIL = /^(?:\s|\\[^\r\n]*(?![^\r\n]))*:+|\\[^\r\n]*/g;

function entryOf(text: string, mention: Mention, end: number): Parent {
  const { kind, start, statement } = mention;
  const code = statement && excerpt(text, mention.end, statement.end, NO_DETAIL);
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

const MOST_RESULTS = 500;

/** Finds rows and variables by a part of their name in the open files, however many an outline leaves out. */
export function registerSymbolSearch({ connection, workspace }: Context): ServerCapabilities {
  connection.onWorkspaceSymbol(async ({ query }) =>
    (await workspace.all()).flatMap((file) => symbolsMatching(file.view(), query.toLowerCase())),
  );
  return { workspaceSymbolProvider: true };
}

function symbolsMatching({ document, format, isForeign }: View, query: string): SymbolInformation[] {
  if (!isSolverFormat(format) || isForeign) return [];
  return [...declarationsAmong(mentionsIn(document, format))]
    .filter((mention) => isName(mention) && mention.text.toLowerCase().includes(query))
    .sort((a, b) => a.text.length - b.text.length)
    .slice(0, MOST_RESULTS)
    .map((mention) => ({
      name: mention.text,
      kind: SYMBOL_KINDS[mention.kind],
      location: { uri: document.uri, range: rangeOf(document, mention) },
    }));
}
