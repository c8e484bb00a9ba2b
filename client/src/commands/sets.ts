// The commands on sets. Each opens its result as a new document.
import { Uri, window, workspace } from 'vscode';
import type { SentFile } from '../../../server/src/lsp/protocol';
import { formatOf } from '../documents';
import { inert } from '../messages';
import { fileNameOf, request, showUntitled, type Call, type Extension } from '../services';
import { applyEdited, besideComparison } from './comparison';
import { subjectOf, type FaceCall } from './faces';
import { pickSource, sentFile } from './files';

export async function listVertices(call: Call<{ face: string; tight: boolean }>): Promise<void> {
  const subject = await subjectOf(call, 'List the Vertices');
  const tight = call.options?.tight;
  if (subject) await showUntitled(await request(call, 'polymin/vertices', { ...subject, tight }), 'ine');
}

export async function measureVolume(call: FaceCall): Promise<void> {
  const subject = await subjectOf(call, 'Measure the Volume');
  if (subject) await showUntitled(await request(call, 'polymin/volume', subject), 'plaintext');
}

/** Of the open file, which may be a table of points. */
export async function takeHull(extension: Extension, given: unknown): Promise<void> {
  const uri =
    given instanceof Uri
      ? given
      : (window.activeTextEditor?.document.uri ?? (await pickSource('Take the Convex Hull')));
  if (!uri) return;
  const table = formatOf(await workspace.openTextDocument(uri)) ? undefined : await sentFile(uri);
  await showUntitled(await request(extension, 'polymin/hull', { uri: uri.toString(), table }));
}

async function variableItems(call: Call) {
  const names = await request(call, 'polymin/variables', { uri: call.uri });
  return names.map((name) => ({ label: inert(name), name }));
}

async function pickVariables(call: Call): Promise<string[] | undefined> {
  const options = {
    title: 'Project onto Variables',
    placeHolder: 'Tick the variables that stay',
    canPickMany: true as const,
  };
  return (await window.showQuickPick(await variableItems(call), options))?.map(({ name }) => name);
}

export async function project(call: Call<{ face: string; onto: string[] }>): Promise<void> {
  const subject = await subjectOf(call, 'Project onto Variables');
  const onto = subject && (call.options?.onto ?? (await pickVariables(call)));
  if (subject && onto?.length)
    await showUntitled(await request(call, 'polymin/project', { ...subject, onto }));
}

/** In a `.poly` file, after a preview. Any other file's projection opens as a new document. */
export async function eliminate(call: Call<{ variable: string }>): Promise<void> {
  const { document, uri, options } = call;
  const items = await variableItems(call);
  const variable =
    options?.variable ?? (await window.showQuickPick(items, { title: 'Eliminate a Variable' }))?.name;
  if (variable === undefined) return;
  const onto = items.map(({ name }) => name).filter((name) => name !== variable);
  if (formatOf(document) !== 'poly') return project({ ...call, options: { onto } });
  const edited = await request(call, 'polymin/eliminate', { uri, variable });
  const apply = [{ label: '$(check) Apply', description: 'take what is previewed' }];
  const isAccepted = await besideComparison(call, edited.text, `without ${variable}`, () =>
    window.showQuickPick(apply, { title: inert(`Eliminate ${variable}`), ignoreFocusOut: true }),
  );
  if (isAccepted) await applyEdited(call, edited.version, edited);
}

async function showComparison(call: Call, other: SentFile, names: [string, string]): Promise<void> {
  await showUntitled(await request(call, 'polymin/compare', { uri: call.uri, other, names }), 'plaintext');
}

export async function compareWithSaved(call: Call): Promise<void> {
  const { document } = call;
  if (document.isUntitled) throw new Error('This document has not been saved yet.');
  const other = { ...(await sentFile(document.uri, 'saved')), format: formatOf(document) };
  await showComparison(call, other, ['the edited text', 'the saved file']);
}

export async function compareWith(call: Call<{ other: Uri }>): Promise<void> {
  const source = call.options?.other ?? (await pickSource('Compare with a File'));
  if (!source) return;
  const other = await sentFile(source);
  const name = fileNameOf(call.document.uri);
  await showComparison(call, other, [name, other.name === name ? `the other ${name}` : other.name]);
}
