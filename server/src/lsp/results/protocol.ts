// What the results view is sent. The extension bundles this file, so it imports nothing but types.
import type { TextDocumentIdentifier } from 'vscode-languageserver';
import type { Span } from '../../base/text';
import type { SentFile } from '../protocol';

export interface SentRow {
  /** As they are shown. */
  readonly cells: readonly string[];
  /** By column, the value of each number that is not shown in full: a whole number, a decimal or a fraction. */
  readonly exact?: Readonly<Record<number, string>>;
  readonly place?: Span;
}

export interface SentColumn {
  readonly heading: string;
  /** It may also hold words, such as "undecided". */
  readonly hasNumbers: boolean;
  /** The variable whose coordinate it holds, where each row is a point. */
  readonly variable?: string;
  /** Where its cells are lists of constraints, the place of each by its name. */
  readonly places?: readonly (readonly [string, Span])[];
}

export interface SentTable {
  readonly title: string;
  readonly columns: readonly SentColumn[];
  readonly rows: readonly SentRow[];
}

export interface SentResults {
  /** Of the text that the places are in. */
  readonly version: number;
  readonly sentences: readonly string[];
  /** Each has rows. */
  readonly tables: readonly SentTable[];
  /** What a further request would add, as a sentence for the time that it takes. */
  readonly pending?: string;
}

/** A document's whole set, or one of its faces. */
type SetParams = TextDocumentIdentifier & { face?: string };

declare module '../protocol' {
  interface Requests {
    /** Without `prices` it gives the values, and says in `pending` whether there are prices to ask for. */
    'polymin/solutionResults': { params: TextDocumentIdentifier & { prices?: boolean }; result: SentResults };
    /** Whether `optimal` can name a face, beside those that the file declares. */
    'polymin/hasOptimalFace': { params: TextDocumentIdentifier; result: boolean };
    'polymin/rangeResults': { params: SetParams; result: SentResults };
    'polymin/vertexResults': { params: SetParams; result: SentResults };
    'polymin/differenceResults': {
      params: TextDocumentIdentifier & { other: SentFile; names: [string, string] };
      result: SentResults;
    };
    /** `exact` is there if the message rounds the volume. */
    'polymin/volumeMessage': { params: SetParams; result: { message: string; exact?: string } };
  }
}
