import { commands, extensions, languages, Range, Uri, window, workspace, WorkspaceEdit } from 'vscode';

const PATIENCE_MILLISECONDS = 60_000;

export const run = commands.executeCommand;

/** Waits until `look` gives something true, and gives that. */
export async function until(look) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (Date.now() < deadline) {
    const found = await look();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  throw new Error(`Never true: ${look}`);
}

export function fileUri(name) {
  return Uri.joinPath(workspace.workspaceFolders[0].uri, name);
}

export async function open(name) {
  return (await window.showTextDocument(fileUri(name))).document;
}

export async function create(name, text) {
  await workspace.fs.writeFile(fileUri(name), new TextEncoder().encode(text));
  return open(name);
}

export async function append(document, text) {
  const edit = new WorkspaceEdit();
  edit.insert(document.uri, document.positionAt(Infinity), text);
  await workspace.applyEdit(edit);
}

/** Waits until the document's present text is in this state, and gives the status. */
export async function reaches(document, state = 'done') {
  const { statusOf } = await extensions.getExtension('polymin.polymin').activate();
  return until(() => {
    const status = statusOf(document.uri);
    return status?.version === document.version && status.state === state && status;
  });
}

/** Waits for exactly these diagnostics, each as its code and the start of what it underlines. */
export async function shows(document, expected) {
  const findings = () =>
    languages
      .getDiagnostics(document.uri)
      .map(({ code, range }) => `${code.value} ${document.getText(range).split(':')[0]}`);
  await until(() => findings().sort().join() === expected.toSorted().join()).catch(() => {
    throw new Error(`Expected [${expected}], and found [${findings()}]`);
  });
}

export function positionOf(document, word) {
  return document.positionAt(document.getText().indexOf(word));
}

export async function hoverText(document, word) {
  const hovers = await run('vscode.executeHoverProvider', document.uri, positionOf(document, word));
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');
}

export function codeAction(document, word, title) {
  const position = positionOf(document, word);
  return until(async () => {
    // VS Code cancels a request that its own overtakes.
    const actions = await run(
      'vscode.executeCodeActionProvider',
      document.uri,
      new Range(position, position),
    ).catch(() => []);
    return actions.find((action) => action.title === title);
  });
}

export function lens(document, title) {
  return until(async () =>
    (await run('vscode.executeCodeLensProvider', document.uri)).find(
      ({ command }) => command.title === title,
    ),
  );
}

export function runAction({ command }) {
  return run(command.command, ...command.arguments);
}

/** Undoes one step in the document's editor. */
export async function undo(document) {
  await window.showTextDocument(document);
  await run('workbench.action.focusActiveEditorGroup');
  const { version } = document;
  await run('undo');
  await until(() => document.version !== version);
}

export async function closeEditors() {
  while (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await run('workbench.action.revertAndCloseActiveEditor');
  }
  // The next unsaved document takes the same address, and must not meet the old text there.
  await until(() => !workspace.textDocuments.some(({ isUntitled }) => isUntitled));
}

export async function withSetting(name, value, work) {
  await workspace.getConfiguration().update(name, value, true);
  try {
    await work();
  } finally {
    await workspace.getConfiguration().update(name, undefined, true);
  }
}
