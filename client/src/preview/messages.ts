// What the extension and the preview's webview say to each other.
import type { Highlight, Picture } from '../../../server/src/picture/drawing/picture';
import type { LabelMode } from '../../../server/src/picture/drawing/scene';
import type { View } from '../../../server/src/picture/drawing/view';

/** How one file is shown. */
export interface FileState {
  readonly uri: string;
  /** Absent until the user picks some. */
  readonly variables?: readonly string[];
  readonly view: View;
}

/** What outlives the webview, through `setState`. */
export interface PreviewState extends FileState {
  readonly labels?: LabelMode;
  /** It stays on its file when another becomes active. */
  readonly isLocked?: boolean;
}

export type ToWebview =
  /** The preview is now of this file. */
  | { readonly type: 'file'; readonly file: FileState }
  | { readonly type: 'picture'; readonly picture: Picture }
  | { readonly type: 'highlight'; readonly highlight?: Highlight }
  /** The last picture is no longer that of the text, and why there is no new one yet. */
  | { readonly type: 'stale'; readonly reason: string };

export type FromWebview =
  /** `ready` comes first, each time that the webview loads. */
  | { readonly type: 'ready' | 'state'; readonly state: PreviewState }
  | { readonly type: 'reveal'; readonly row: number }
  | { readonly type: 'export' };
