import type {
  Position,
  TextDocumentIdentifier,
  VersionedTextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Highlight, Picture } from '../../picture/drawing/picture';

export interface PreviewRequests {
  /** Waits for the analysis. If the file lacks one of the variables, it chooses all of them itself. */
  'polymin/picture': {
    params: TextDocumentIdentifier & { variables?: readonly string[] };
    result: { version: number; picture: Picture };
  };
  /** What to light in the last picture for a cursor; null for nothing, and for another version of the text. */
  'polymin/highlight': {
    params: VersionedTextDocumentIdentifier & { position: Position };
    result: Highlight | null;
  };
}
