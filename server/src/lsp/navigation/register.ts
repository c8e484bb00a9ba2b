import {
  CompletionItemKind,
  DocumentHighlightKind,
  InsertTextFormat,
  type CompletionItem,
  type DocumentSymbol,
  type Position,
  type Range,
  type ServerCapabilities,
  type SymbolInformation,
  type TextDocumentIdentifier,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { LIMITS } from '../../model/limits';
import { format } from '../../operations/format';
import { takesVersionedEdits, type Client } from '../client';
import { refusal, type Context } from '../context';
import { formatOfDocument, isSolverFormat } from '../document-format';
import { protocolEdits, rangeOf } from '../positions';
import { completionsAt, type Completion } from './completion';
import { polyNavigator, type Navigator } from './navigator';
import type { OutlineEntry } from './outline';
import { renameAt, renameTargetAt } from './rename';
import { solverNavigator } from './solver-files/navigator';

interface Request {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
}

interface Place {
  readonly document: TextDocument;
  readonly text: string;
  readonly offset: number;
}

/** Editors ask for completions and highlights unbidden, and in a longer text the answer would hold up the rest. */
const LONGEST_WHILE_TYPING = 2_000_000;

function nestedSymbols(document: TextDocument, entries: readonly OutlineEntry[]): DocumentSymbol[] {
  return entries.map(({ span, nameSpan, children, ...entry }) => ({
    ...entry,
    range: rangeOf(document, span),
    selectionRange: rangeOf(document, nameSpan),
    children: children?.length ? nestedSymbols(document, children) : undefined,
  }));
}

function flatSymbols(document: TextDocument, entries: readonly OutlineEntry[]): SymbolInformation[] {
  return entries.flatMap(({ name, kind, span, children = [] }) => [
    { name, kind, location: { uri: document.uri, range: rangeOf(document, span) } },
    ...flatSymbols(document, children),
  ]);
}

function completionItem(completion: Completion, range: Range, { capabilities }: Client): CompletionItem {
  const { label, detail, snippet } = completion;
  // A client that lists no kinds knows only those of the protocol's first version.
  const hasAllKinds = capabilities.textDocument?.completion?.completionItemKind?.valueSet !== undefined;
  const kind =
    hasAllKinds || completion.kind <= CompletionItemKind.Reference
      ? completion.kind
      : CompletionItemKind.Value;
  if (snippet === undefined || !capabilities.textDocument?.completion?.completionItem?.snippetSupport) {
    return { label, kind, detail, textEdit: { range, newText: label } };
  }
  return {
    label,
    kind,
    detail,
    textEdit: { range, newText: snippet },
    insertTextFormat: InsertTextFormat.Snippet,
  };
}

/** Sets up the features that need only a document's text, and gives the capabilities to announce. */
export function registerNavigation(
  { connection, client, workspace }: Context,
  documents: TextDocuments<TextDocument>,
): ServerCapabilities {
  function placeOf({ textDocument, position }: Request): Place | undefined {
    const document = documents.get(textDocument.uri);
    const text = document?.getText() ?? '';
    if (!document || text.length > LIMITS.editorBytes) return undefined;
    return { document, text, offset: position ? document.offsetAt(position) : 0 };
  }

  function inPoly<Params extends Request, Result>(answer: (place: Place, params: Params) => Result) {
    return (params: Params): Result | null => {
      const place = placeOf(params);
      return place && formatOfDocument(place.document) === 'poly' ? answer(place, params) : null;
    };
  }

  function withNames<Params extends Request, Result>(
    answer: (navigator: Navigator, place: Place, params: Params) => Result,
  ) {
    return async (params: Params): Promise<Result | null> => {
      const file = await workspace.get(params.textDocument.uri);
      const place = placeOf(params);
      if (!file || !place) return null;
      const format = formatOfDocument(place.document);
      if (format === 'poly') return answer(polyNavigator(place.text), place, params);
      if (!isSolverFormat(format) || file.view().isForeign) return null;
      return answer(solverNavigator(place.document, format), place, params);
    };
  }

  connection.onCompletion(
    inPoly(({ document, text, offset }) => {
      const completions = text.length > LONGEST_WHILE_TYPING ? undefined : completionsAt(text, offset);
      if (!completions) return null;
      const range = rangeOf(document, completions.span);
      return completions.items.map((completion) => completionItem(completion, range, client));
    }),
  );
  connection.onDefinition(
    withNames((navigator, { document, offset }) => {
      const span = navigator.definitionAt(offset);
      return span ? { uri: document.uri, range: rangeOf(document, span) } : null;
    }),
  );
  connection.onReferences(
    withNames((navigator, { document, offset }, { context }) =>
      navigator
        .occurrencesAt(offset)
        .filter(({ declares }) => context.includeDeclaration || !declares)
        .map(({ span }) => ({ uri: document.uri, range: rangeOf(document, span) })),
    ),
  );
  connection.onDocumentHighlight(
    withNames((navigator, { document, text, offset }) =>
      (text.length > LONGEST_WHILE_TYPING ? [] : navigator.occurrencesAt(offset)).map(
        ({ span, declares }) => ({
          range: rangeOf(document, span),
          kind: declares ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
        }),
      ),
    ),
  );
  connection.onPrepareRename(
    inPoly(({ document, text, offset }) => {
      const target = renameTargetAt(text, offset);
      if ('refusal' in target) throw refusal(target.refusal);
      return { range: rangeOf(document, target.symbol), placeholder: target.symbol.name };
    }),
  );
  connection.onRenameRequest(
    inPoly(({ document, text, offset }, { newName }) => {
      const result = renameAt(text, offset, newName);
      if ('refusal' in result) throw refusal(result.refusal);
      const { uri, version } = document;
      const edits = protocolEdits(document, result);
      if (!takesVersionedEdits(client)) return { changes: { [uri]: edits } };
      return { documentChanges: [{ textDocument: { uri, version }, edits }] };
    }),
  );
  connection.onDocumentSymbol(
    withNames((navigator, { document }) =>
      client.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? nestedSymbols(document, navigator.outline())
        : flatSymbols(document, navigator.outline()),
    ),
  );
  connection.onDocumentFormatting(
    inPoly(({ document, text }) => {
      const outcome = format({ text });
      return outcome.ok ? protocolEdits(document, outcome.value.edits) : [];
    }),
  );

  return {
    completionProvider: {},
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: { prepareProvider: true },
    documentSymbolProvider: true,
    documentFormattingProvider: true,
  };
}
