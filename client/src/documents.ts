import { languages, window, type DocumentFilter, type TextDocument } from 'vscode';
import { DOCUMENT_FORMATS, knownFormatOf, type DocumentFormat } from '../../server/src/lsp/document-format';

/** Our own languages, and the files of solvers even where another extension has claimed their endings. */
export const SERVED_DOCUMENTS = [
  ...DOCUMENT_FORMATS.map((language) => ({ language })),
  { pattern: '**/*.{lp,ilp,mps,qps,mop,LP,ILP,MPS,QPS,MOP}' },
] satisfies DocumentFilter[];

export const SERVED_KINDS = 'a .poly, .ine, .lp or .mps file';

/** Undefined for a document that is not served. */
export function formatOf(document: TextDocument): DocumentFormat | undefined {
  const isServed = languages.match(SERVED_DOCUMENTS, document) > 0;
  return isServed ? knownFormatOf(document.languageId, document.uri.toString()) : undefined;
}

/** What a command of the palette is about: the active editor's document or, beside a webview, the only one in sight. */
export function currentDocument(): TextDocument | undefined {
  if (window.activeTextEditor) return window.activeTextEditor.document;
  const inSight = new Set(window.visibleTextEditors.map(({ document }) => document).filter(formatOf));
  return inSight.size === 1 ? [...inSight][0] : undefined;
}
