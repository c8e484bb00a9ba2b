// What the extension and the page of the results view say to each other.
import type { Span } from '../../../server/src/base/text';
import type { SentResults } from '../../../server/src/lsp/results/protocol';

export type ToPage =
  /** With `isUpdate` they replace an earlier run of the same command, whose order and filter stay. */
  | { readonly type: 'results'; readonly results: SentResults; readonly isUpdate: boolean }
  /** `note` is about work that goes on or has failed. */
  | { readonly type: 'state'; readonly isStale: boolean; readonly isBusy: boolean; readonly note?: string };

/** Some rows of a table, in the order in which they are shown. */
export interface Excerpt {
  readonly table: number;
  readonly rows: readonly number[];
}

export type FromPage =
  /** `ready` comes first, each time that the page loads. */
  | { readonly type: 'ready' | 'run' }
  | { readonly type: 'reveal'; readonly place: Span; readonly takesFocus: boolean }
  | { readonly type: 'select'; readonly table: number; readonly row?: number }
  | ({ readonly type: 'copy'; readonly hasHeadings: boolean } & Excerpt)
  | ({ readonly type: 'save' } & Excerpt);
