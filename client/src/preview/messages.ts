// What the extension and the preview's webview say to each other.
import type { NamedPoint } from '../../../server/src/picture/drawing/annotations/selection';
import type { Highlight, Picture } from '../../../server/src/picture/drawing/picture';
import type { LabelMode } from '../../../server/src/picture/drawing/scene';
import type { View } from '../../../server/src/picture/drawing/view';

/** How one file is shown. */
export interface FileState {
  readonly uri: string;
  /** Absent until the user picks some. */
  readonly variables?: readonly string[];
  readonly view: View;
  /** Whether the axes are the objectives, where there are two or three. */
  readonly isTradeOff?: boolean;
}

/** What outlives the webview, through `setState`. */
export interface PreviewState extends FileState {
  readonly labels?: LabelMode;
  /** The set is drawn without its optimal or efficient faces. */
  readonly hidesBest?: boolean;
  /** It stays on its file when another becomes active. */
  readonly isLocked?: boolean;
}

/** Why a picture does not yet show what is best. */
export type Solving = 'running' | 'unasked';

export type ToWebview =
  /** The preview is now of this file. */
  | { readonly type: 'file'; readonly file: FileState }
  | { readonly type: 'picture'; readonly picture: Picture; readonly solving?: Solving }
  | { readonly type: 'highlight'; readonly highlight?: Highlight }
  | { readonly type: 'point'; readonly point?: NamedPoint }
  /** The last picture is no longer that of the text, and why there is no new one yet. */
  | { readonly type: 'stale'; readonly reason: string };

export type FromWebview =
  /** `ready` comes first, each time that the webview loads. */
  | { readonly type: 'ready' | 'state'; readonly state: PreviewState }
  | { readonly type: 'reveal'; readonly row: number }
  | { readonly type: 'solve' }
  | { readonly type: 'export' };
