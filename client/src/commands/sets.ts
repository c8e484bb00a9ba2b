// The commands on sets. Each opens its result as a new document.
import { Uri, window, workspace } from 'vscode';
import { formatOf } from '../documents';
import { inert, tell } from '../messages';
import { isPacked } from '../packed';
import { fileNameOf, request, showUntitled, type Call, type Extension } from '../services';
import { applyEdited, besideComparison } from './comparison';
import { subjectOf } from './faces';
import { pickSource, sentFile } from './files';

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

/** In the `.poly` file itself, after a preview. Where that cannot be, the projection opens as a new document. */
export async function eliminate(call: Call<{ variable: string }>): Promise<void> {
  const { document, uri, options } = call;
  const items = await variableItems(call);
  if (items.length < 2) throw new Error('A variable can be eliminated only where another one stays.');
  const variable =
    options?.variable ?? (await window.showQuickPick(items, { title: 'Eliminate a Variable' }))?.name;
  if (variable === undefined) return;
  const onto = items.map(({ name }) => name).filter((name) => name !== variable);
  const obstacle = await request(call, 'polymin/obstacleToEliminating', { uri, variable });
  if (obstacle !== null || isPacked(document)) {
    await project({ ...call, options: { onto } });
    if (obstacle !== null && formatOf(document) === 'poly')
      tell(`The result is a new document, and ${fileNameOf(document.uri)} stays as it is: ${obstacle}.`);
    return;
  }
  const edited = await request(call, 'polymin/eliminate', { uri, variable });
  const apply = [{ label: '$(check) Apply', description: 'take what is previewed' }];
  const isAccepted = await besideComparison(call, edited.text, `without ${variable}`, () =>
    window.showQuickPick(apply, { title: inert(`Eliminate ${variable}`), ignoreFocusOut: true }),
  );
  if (isAccepted) await applyEdited(call, edited.version, edited);
}
