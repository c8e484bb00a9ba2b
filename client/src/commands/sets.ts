// The commands on sets. Each opens its result as a new document.
import { Uri, window, workspace } from 'vscode';
import { formatOf } from '../documents';
import { inert } from '../messages';
import {
  documentFor,
  fileNameOf,
  optionsOf,
  request,
  showUntitled,
  type DocumentArgument,
  type Extension,
} from '../services';
import { applyEdited, besideComparison } from './comparison';
import { pickWholeOrFace } from './faces';
import { pickSource, sentFile } from './files';

type SetArgument<More = unknown> = DocumentArgument<{ face: string } & More>;

/** A program says what it means, and a menu leaves the face open. Undefined if the user gives up. */
async function subjectOf(extension: Extension, argument: SetArgument, title: string) {
  const uri = (await documentFor(argument)).uri.toString();
  const picked =
    argument === undefined || argument instanceof Uri
      ? await pickWholeOrFace(extension, uri, title)
      : argument;
  return picked && { uri, face: picked.face };
}

export async function listVertices(
  extension: Extension,
  argument: SetArgument<{ tight: boolean }>,
): Promise<void> {
  const subject = await subjectOf(extension, argument, 'List the Vertices');
  if (subject)
    await showUntitled(
      await request(extension, 'polymin/vertices', { ...subject, tight: optionsOf(argument).tight }),
      'ine',
    );
}

export async function measureVolume(extension: Extension, argument: SetArgument): Promise<void> {
  const subject = await subjectOf(extension, argument, 'Measure the Volume');
  if (subject) await showUntitled(await request(extension, 'polymin/volume', subject), 'plaintext');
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

async function pickVariables(extension: Extension, uri: string): Promise<string[] | undefined> {
  const items = (await request(extension, 'polymin/variables', { uri })).map((name) => ({
    label: inert(name),
    name,
  }));
  const options = {
    title: 'Project onto Variables',
    placeHolder: 'Tick the variables that stay',
    canPickMany: true as const,
  };
  return (await window.showQuickPick(items, options))?.map(({ name }) => name);
}

export async function project(
  extension: Extension,
  argument: SetArgument<{ onto: string[] }>,
): Promise<void> {
  const subject = await subjectOf(extension, argument, 'Project onto Variables');
  const onto = subject && (optionsOf(argument).onto ?? (await pickVariables(extension, subject.uri)));
  if (subject && onto?.length)
    await showUntitled(await request(extension, 'polymin/project', { ...subject, onto }));
}

/** In a `.poly` file, after a preview. Any other file's projection opens as a new document. */
export async function eliminate(
  extension: Extension,
  argument: DocumentArgument<{ variable: string }>,
): Promise<void> {
  const document = await documentFor(argument);
  const uri = document.uri.toString();
  const variables = await request(extension, 'polymin/variables', { uri });
  const items = variables.map((name) => ({ label: inert(name), name }));
  const variable =
    optionsOf(argument).variable ??
    (await window.showQuickPick(items, { title: 'Eliminate a Variable' }))?.name;
  if (variable === undefined) return;
  if (formatOf(document) !== 'poly')
    return project(extension, { uri, onto: variables.filter((name) => name !== variable) });
  const edited = await request(extension, 'polymin/eliminate', { uri, variable });
  const apply = [{ label: '$(check) Apply', description: 'take what is previewed' }];
  const isAccepted = await besideComparison(extension, document, edited.text, `without ${variable}`, () =>
    window.showQuickPick(apply, { title: inert(`Eliminate ${variable}`), ignoreFocusOut: true }),
  );
  if (isAccepted) await applyEdited(extension, document, edited.version, edited);
}

export async function compareWithSaved(extension: Extension, argument: DocumentArgument): Promise<void> {
  const document = await documentFor(argument);
  if (document.isUntitled) throw new Error('This document has not been saved yet.');
  const other = { ...(await sentFile(document.uri, 'saved')), format: formatOf(document) };
  const names: [string, string] = ['the edited text', 'the saved file'];
  await showUntitled(
    await request(extension, 'polymin/compare', { uri: document.uri.toString(), other, names }),
    'plaintext',
  );
}

export async function compareWith(
  extension: Extension,
  argument: DocumentArgument<{ other: Uri }>,
): Promise<void> {
  const { uri } = await documentFor(argument);
  const source = optionsOf(argument).other ?? (await pickSource('Compare with a File'));
  if (!source) return;
  const other = await sentFile(source);
  const names: [string, string] = [
    fileNameOf(uri),
    other.name === fileNameOf(uri) ? `the other ${other.name}` : other.name,
  ];
  await showUntitled(
    await request(extension, 'polymin/compare', { uri: uri.toString(), other, names }),
    'plaintext',
  );
}
