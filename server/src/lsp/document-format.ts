// Which documents are served, and as what. The extension bundles this file too, so it imports nothing.

/** The formats that are edited in place. Each is also a language id and an extension. */
export const DOCUMENT_FORMATS = ['poly', 'ine', 'lp', 'mps'] as const;
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

/** The formats of solvers, in which variables have bounds. */
const SOLVER_FORMATS = ['lp', 'mps'] as const;
export type SolverFormat = (typeof SOLVER_FORMATS)[number];

export function isSolverFormat(format: string | undefined): format is SolverFormat {
  return SOLVER_FORMATS.some((known) => known === format);
}

/** By the language id or, as another extension may own the file's ending, by that ending. */
export function knownFormatOf(languageId: string, uri: string): DocumentFormat | undefined {
  const path = uri
    .replace(/[?#].*/, '')
    .toLowerCase()
    .replace(/\.gz$/, '')
    .replace(/\.ext$/, '.ine')
    .replace(/\.ilp$/, '.lp')
    .replace(/\.(qps|mop)$/, '.mps');
  return (
    DOCUMENT_FORMATS.find((format) => format === languageId) ??
    DOCUMENT_FORMATS.find((format) => path.endsWith(`.${format}`))
  );
}

export function formatOfDocument({ languageId, uri }: { languageId: string; uri: string }): DocumentFormat {
  return knownFormatOf(languageId, uri) ?? 'poly';
}

/** A `.mop` file is an MPS document with a reader of its own. */
export function readerFormatOf(document: { languageId: string; uri: string }): DocumentFormat | 'mop' {
  const format = formatOfDocument(document);
  return format === 'mps' && /\.mop(\.gz)?$/i.test(document.uri.replace(/[?#].*/, '')) ? 'mop' : format;
}
