// VS Code waits after an edit for as long as a provider of lenses has lately taken to answer. One slow answer from a
// busy server would keep old counts on the screen for seconds. So the server sends the lenses, and this answers at once.
import {
  CodeLens,
  EventEmitter,
  languages,
  Range,
  window,
  workspace,
  type ExtensionContext,
  type TextDocument,
} from 'vscode';
import type { BaseLanguageClient, Command } from 'vscode-languageclient';
import { LENSES_NOTIFICATION, type Lenses } from '../../server/src/lsp/protocol';
import { SERVED_DOCUMENTS } from './documents';

const UNREAD: readonly Command[] = [{ title: 'analysing…', command: '' }];

/** VS Code forgets that it meant to ask when the editor loses the focus, so it is reminded. */
const REMINDER_MILLISECONDS = 600;
const MOST_REMINDERS = 3;

export function registerCodeLens(context: ExtensionContext, client: BaseLanguageClient): void {
  const sent = new Map<string, Lenses>();
  const answered = new WeakMap<TextDocument, string>();
  const changes = new EventEmitter<void>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function commandsFor({ uri, version }: TextDocument): readonly Command[] {
    const lenses = sent.get(uri.toString());
    if (!lenses?.commands.length) return [];
    return lenses.version === version ? lenses.commands : UNREAD;
  }

  function provideCodeLenses(document: TextDocument): CodeLens[] {
    const commands = commandsFor(document);
    answered.set(document, JSON.stringify(commands));
    return commands.map((command) => new CodeLens(new Range(0, 0, 0, 0), command));
  }

  function refresh(reminders = MOST_REMINDERS): void {
    clearTimeout(timer);
    const isOld = (document: TextDocument) =>
      sent.has(document.uri.toString()) && answered.get(document) !== JSON.stringify(commandsFor(document));
    if (!window.visibleTextEditors.some(({ document }) => isOld(document))) return;
    changes.fire();
    if (reminders > 0) timer = setTimeout(() => refresh(reminders - 1), REMINDER_MILLISECONDS);
  }

  context.subscriptions.push(
    changes,
    { dispose: () => clearTimeout(timer) },
    languages.registerCodeLensProvider(SERVED_DOCUMENTS, {
      provideCodeLenses,
      onDidChangeCodeLenses: changes.event,
    }),
    client.onNotification(LENSES_NOTIFICATION, (lenses: Lenses) => {
      const before = sent.get(lenses.uri);
      sent.set(lenses.uri, lenses);
      // Each refresh starts VS Code's wait anew, and reports of progress come faster than that.
      if (JSON.stringify(before) !== JSON.stringify(lenses)) refresh();
    }),
    window.onDidChangeVisibleTextEditors(() => refresh()),
    workspace.onDidCloseTextDocument(({ uri }) => sent.delete(uri.toString())),
  );
}
