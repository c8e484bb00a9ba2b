import type {
  ClientCapabilities,
  Connection,
  Diagnostic,
  VersionedTextDocumentIdentifier,
} from 'vscode-languageserver';

/** The editor at the other end, as `initialize` describes it. */
export interface Client {
  capabilities: ClientCapabilities;
  /** Whether it is Polymin's own VS Code extension. */
  isExtension: boolean;
}

export function publishDiagnostics(
  connection: Connection,
  { capabilities }: Client,
  { uri, version }: VersionedTextDocumentIdentifier,
  diagnostics: Diagnostic[],
): void {
  const takesVersion = capabilities.textDocument?.publishDiagnostics?.versionSupport;
  void connection.sendDiagnostics({ uri, ...(takesVersion && { version }), diagnostics });
}

/** Whether edits can name the version of the text that they are for. */
export function takesVersionedEdits({ capabilities }: Client): boolean {
  const support = capabilities.workspace?.workspaceEdit;
  return support?.documentChanges === true || support?.resourceOperations !== undefined;
}

/** Whether a code action may be more than a bare command. */
export function takesActionLiterals({ capabilities }: Client): boolean {
  return capabilities.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
}

/**
 * Whether a code action must run a command, so that the server can refuse it once the text has changed.
 * VS Code's language client drops the version from an edit that the action itself carries.
 */
export function needsActionCommands(client: Client): boolean {
  return (
    client.isExtension ||
    !takesActionLiterals(client) ||
    (!takesVersionedEdits(client) && client.capabilities.workspace?.applyEdit === true)
  );
}

/** A link that runs one of the extension's commands. Brackets would end a Markdown link. */
export function commandLink(command: string, ...args: unknown[]): string {
  const query = encodeURIComponent(JSON.stringify(args)).replaceAll('(', '%28').replaceAll(')', '%29');
  return `command:${command}?${query}`;
}
