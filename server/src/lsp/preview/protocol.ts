import type {
  Position,
  TextDocumentIdentifier,
  VersionedTextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Highlight, Picture } from '../../picture/drawing/picture';

export interface PreviewRequests {
  /** Waits for the analysis. If the file lacks one of the variables, it chooses all of them itself. */
  'polymin/picture': {
    params: TextDocumentIdentifier & {
      variables?: readonly string[];
      /**
       * Without it nothing waits for the objectives. `best` adds what they make of the set, for a large file once
       * solving is asked for. `trade-off` asks, and draws the space of two or three objectives.
       */
      objectives?: 'best' | 'trade-off';
    };
    result: { version: number; picture: Picture; waitsUntilAsked: boolean };
  };
  /** What to light in the last picture for a cursor; null for nothing, and for another version of the text. */
  'polymin/highlight': {
    params: VersionedTextDocumentIdentifier & { position: Position };
    result: Highlight | null;
  };
}
