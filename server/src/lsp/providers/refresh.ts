import type { Context } from '../context';
import type { OpenFile } from '../open-file';

const DELAY_MILLISECONDS = 50;

/** Has the editor ask again for what it shows once an analysis ends or a setting changes, as the text tells neither. */
export function refreshAfterAnalysis(
  { workspace }: Context,
  isSupported: () => boolean | undefined,
  refresh: () => Promise<void>,
): void {
  const shown = new WeakMap<OpenFile, unknown[]>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  workspace.onDidChange((file) => {
    if (file.isClosed() || !isSupported()) return;
    const { activity, settings } = file.view();
    const sources = [activity.kind, settings];
    if (shown.get(file)?.every((source, index) => source === sources[index])) return;
    shown.set(file, sources);
    clearTimeout(timer);
    // An editor that refuses only goes on showing what it has.
    timer = setTimeout(() => void refresh().catch(() => undefined), DELAY_MILLISECONDS);
  });
}
