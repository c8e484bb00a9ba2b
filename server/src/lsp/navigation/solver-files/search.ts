import type { ServerCapabilities, SymbolInformation } from 'vscode-languageserver';
import type { Context } from '../../context';
import { isSolverFormat } from '../../document-format';
import type { View } from '../../open-file';
import { rangeOf } from '../../positions';
import { isName } from './mention';
import { declarationsAmong, mentionsIn } from './names';
import { SYMBOL_KINDS } from './outline';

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
