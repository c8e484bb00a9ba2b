// Ticks the steps of the walkthrough. VS Code listens only once a walkthrough has been opened, and never ticks a step
// whose context holds already by then. So the key `polymin.step` names a step for a moment, and does so again later.
import { commands, window, workspace } from 'vscode';
import { formatOf } from './documents';
import { isPreviewTab } from './results/placement';
import type { Extension } from './services';

/** As in package.json. */
type Step = 'write' | 'explain' | 'rewrite' | 'preview' | 'import';

const done = new Set<Step>();

function announce(step: Step): void {
  for (const value of [step, undefined]) void commands.executeCommand('setContext', 'polymin.step', value);
}

export function tick(step: Step): void {
  if (done.has(step)) return;
  done.add(step);
  announce(step);
}

export function registerWalkthrough({ context, statuses }: Extension): void {
  context.subscriptions.push(
    statuses.onDidChange(({ uri, state }) => {
      const document = workspace.textDocuments.find((open) => open.uri.toString() === uri);
      if (document && state !== 'foreign') tick(formatOf(document) === 'poly' ? 'write' : 'import');
    }),
    window.tabGroups.onDidChangeTabs(({ opened, changed }) => {
      if (opened.some(isPreviewTab)) tick('preview');
      // The walkthrough's tab is of a kind that extensions are not told.
      if ([...opened, ...changed].some(({ input }) => input === undefined)) done.forEach(announce);
    }),
  );
}
