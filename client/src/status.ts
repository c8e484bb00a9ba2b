import {
  commands,
  EventEmitter,
  languages,
  LanguageStatusSeverity,
  window,
  workspace,
  type Command,
  type Event,
  type ExtensionContext,
  type Uri,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import {
  EXTENSION_COMMANDS,
  STATUS_NOTIFICATION,
  TRAITS,
  type AnalysisState,
  type Status,
} from '../../server/src/lsp/protocol';
import { currentDocument, formatOf, SERVED_DOCUMENTS } from './documents';

/** How far the analysis of each open document is. */
export interface Statuses {
  readonly of: (uri: Uri) => Status | undefined;
  readonly onDidChange: Event<Status>;
}

const SHOW_PROBLEMS = { title: 'Show Problems', command: 'workbench.actions.view.problems' };
const { Information, Warning, Error } = LanguageStatusSeverity;

const APPEARANCES: Record<AnalysisState, { severity: LanguageStatusSeverity; command?: Command }> = {
  foreign: { severity: Information },
  errors: { severity: Information, command: SHOW_PROBLEMS },
  waiting: { severity: Information, command: { title: 'Analyse Now', command: 'polymin.analyse' } },
  analysing: { severity: Information },
  done: {
    severity: Information,
    command: { title: 'Summary', command: EXTENSION_COMMANDS.showSummary },
  },
  empty: { severity: Warning, command: SHOW_PROBLEMS },
  partial: {
    severity: Warning,
    command: {
      title: 'Time Budget',
      command: 'workbench.action.openSettings',
      arguments: ['polymin.timeBudget'],
    },
  },
  failed: { severity: Error, command: { title: 'Try Again', command: 'polymin.analyse' } },
};

export function registerStatus(context: ExtensionContext, client: BaseLanguageClient): Statuses {
  const statuses = new Map<string, Status>();
  const changes = new EventEmitter<Status>();
  const item = languages.createLanguageStatusItem('polymin.status', SERVED_DOCUMENTS);
  item.name = 'Polymin';

  const keys = new Map<string, unknown>();
  function setKey(name: string, value: unknown): void {
    if (keys.get(name) === value) return;
    keys.set(name, value);
    void commands.executeCommand('setContext', `polymin.${name}`, value);
  }

  function show(): void {
    const document = currentDocument();
    const status = document && statuses.get(document.uri.toString());
    const { state, traits = [] } = status ?? {};
    const appearance = APPEARANCES[state ?? 'analysing'];
    item.text = status?.text ?? 'Polymin';
    item.detail = status?.detail;
    item.busy = state === 'analysing';
    item.severity = appearance.severity;
    item.command = appearance.command;
    if (keys.get('state') !== state) item.selector = state === 'foreign' ? [] : SERVED_DOCUMENTS;
    setKey('state', state);
    setKey('format', document && state && state !== 'foreign' ? formatOf(document) : undefined);
    for (const trait of TRAITS) setKey(trait, traits.includes(trait));
  }

  context.subscriptions.push(
    item,
    changes,
    client.onNotification(STATUS_NOTIFICATION, (status: Status) => {
      statuses.set(status.uri, status);
      changes.fire(status);
      show();
    }),
    window.onDidChangeActiveTextEditor(show),
    window.onDidChangeVisibleTextEditors(show),
    workspace.onDidCloseTextDocument(({ uri }) => statuses.delete(uri.toString())),
  );
  show();
  return { of: (uri) => statuses.get(uri.toString()), onDidChange: changes.event };
}
