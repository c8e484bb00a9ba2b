import { languages, type DocumentFilter, type TextDocument } from 'vscode';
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
