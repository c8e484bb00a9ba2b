import type { Context } from '../context';

const DELAY_MILLISECONDS = 50;

/** Has the editor ask again for what it shows once an analysis ends, which it cannot tell from the text. */
export function refreshAfterAnalysis(
  { workspace }: Context,
  isSupported: () => boolean | undefined,
  refresh: () => Promise<void>,
): void {
  const states = new WeakMap<object, string>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  workspace.onDidChange((file) => {
    if (file.isClosed() || !isSupported()) return;
    const state = file.view().activity.kind;
    if (states.get(file) === state) return;
    states.set(file, state);
    clearTimeout(timer);
    // An editor that refuses only goes on showing what it has.
    timer = setTimeout(() => void refresh().catch(() => undefined), DELAY_MILLISECONDS);
  });
}
