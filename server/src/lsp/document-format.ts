// Which documents are served, and as what. The extension bundles this file too.
import {
  DESCRIPTORS,
  DOCUMENT_FORMATS,
  formatOfPath,
  inputOf,
  type DocumentFormat,
  type Format,
  type SolverFormat,
} from '../formats/descriptors';

export { DOCUMENT_FORMATS, type DocumentFormat, type SolverFormat };

export function isSolverFormat(format: string | undefined): format is SolverFormat {
  return DOCUMENT_FORMATS.some((known) => known === format && DESCRIPTORS[known].family === 'solver');
}

function byExtension(uri: string): { format?: Format; language?: string } {
  const format = formatOfPath(uri.replace(/[?#].*/, ''));
  return { format, language: format && inputOf(format).editing?.language };
}

/** By the language id or, as another extension may own the file's ending, by that ending. */
export function knownFormatOf(languageId: string, uri: string): DocumentFormat | undefined {
  const named = (id?: string) => DOCUMENT_FORMATS.find((format) => format === id);
  return named(languageId) ?? named(byExtension(uri).language);
}

export function formatOfDocument({ languageId, uri }: { languageId: string; uri: string }): DocumentFormat {
  return knownFormatOf(languageId, uri) ?? 'poly';
}

/** Formats may share a language: a `.mop` file is an MPS document with a reader of its own. */
export function readerFormatOf(document: { languageId: string; uri: string }): Format {
  const own = formatOfDocument(document);
  const { format = own, language } = byExtension(document.uri);
  return language === own ? format : own;
}
