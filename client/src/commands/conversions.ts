import { Uri, window, workspace, type QuickPickItem } from 'vscode';
import {
  DESCRIPTORS,
  FORMATS,
  TARGETS,
  type Format,
  type Target,
} from '../../../server/src/formats/descriptors';
import { knownFormatOf } from '../../../server/src/lsp/document-format';
import { inert, warn } from '../messages';
import { request, showUntitled, type Call, type Extension } from '../services';
import { pickDestination, pickSource, sentFile } from './files';

/** The formats of solvers come first, and Polymin's own last. */
const rankOf = (target: Target) => (target === 'poly' ? 2 : DESCRIPTORS[target].family === 'solver' ? 0 : 1);
const OFFERED_TARGETS = TARGETS.toSorted((a, b) => rankOf(a) - rankOf(b));

function extensionOf(format: Format | Target): string {
  return DESCRIPTORS[format].extensions[0];
}

async function pickFormat<Name extends Format | Target>(names: Name[], title: string) {
  const items = names.map((name): QuickPickItem & { name: Name } => ({
    label: DESCRIPTORS[name].extensions.length > 0 ? `.${extensionOf(name)}` : name,
    description: DESCRIPTORS[name].title,
    name,
  }));
  return (await window.showQuickPick(items, { title, matchOnDescription: true }))?.name;
}

/** Whether the user wants the conversion, knowing what its result will lack. */
async function acceptsLosses(losses: readonly string[], result: string, verb: string): Promise<boolean> {
  if (losses.length === 0) return true;
  const options = { modal: true, detail: inert(losses.join('\n')) };
  const message = `The ${result} cannot hold all of this model.`;
  return (await window.showWarningMessage(message, options, `${verb} Anyway`)) !== undefined;
}

export async function importSystem(extension: Extension, given: unknown): Promise<void> {
  const source = given instanceof Uri ? given : await pickSource('Import a System');
  if (!source) return;
  const file = await sentFile(source);
  let imported = await request(extension, 'polymin/import', file);
  if (!imported) {
    const format = await pickFormat(FORMATS, 'Which format is the file in?');
    imported = format ? await request(extension, 'polymin/import', { ...file, format }) : null;
  }
  if (!imported || !(await acceptsLosses(imported.losses, '.poly file', 'Import'))) return;
  await showUntitled(imported.text);
  if (imported.warning !== undefined) warn(imported.warning);
}

export async function exportSystem(call: Call<{ target: Target; destination: Uri }>): Promise<void> {
  const { document, uri, options } = call;
  const target = options?.target ?? (await pickFormat(OFFERED_TARGETS, 'Export the System'));
  if (!target) return;
  const params = { uri, target };
  const [text, losses] = await Promise.all([
    request(call, 'polymin/export', params),
    request(call, 'polymin/losses', params),
  ]);
  if (options?.destination) {
    // A program that names the destination cannot answer a question.
    if (losses.length > 0) warn(losses.join(' '));
  } else if (!(await acceptsLosses(losses, `.${extensionOf(target)} file`, 'Export'))) return;
  const destination =
    options?.destination ??
    (await pickDestination(
      document.uri,
      'Export the System',
      DESCRIPTORS[target].title,
      extensionOf(target),
    ));
  if (!destination) return;
  if (destination.toString() === uri) {
    throw new Error('An export would lose the comments of the file itself. Choose another name.');
  }
  await workspace.fs.writeFile(destination, new TextEncoder().encode(text));
  await window.showTextDocument(destination);
}

/** The file names in samples/, filled in by the build: in a browser, the extension cannot list its own folders. */
declare const SAMPLES: string[];

/** Opens a copy, since the extension's own files are not the user's to change. */
export async function openSample({ context }: Extension, given: unknown): Promise<void> {
  const picked =
    SAMPLES.find((name) => name === given) ??
    (await window.showQuickPick(SAMPLES, { title: 'Open a Sample' }));
  if (!picked) return;
  const bytes = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'samples', picked));
  await showUntitled(new TextDecoder().decode(bytes), knownFormatOf('', picked));
}
