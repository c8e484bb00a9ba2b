import { window } from 'vscode';
import { inert, tellDone } from '../messages';
import {
  documentFor,
  optionsOf,
  request,
  showUntitled,
  type DocumentArgument,
  type Extension,
} from '../services';

export async function solve(extension: Extension, argument: DocumentArgument): Promise<void> {
  const uri = (await documentFor(argument)).uri.toString();
  tellDone((await request(extension, 'polymin/solve', { uri })).summary);
}

/** Opens the optimal face, or the efficient face that the user picks. */
export async function openSolvedFace(
  extension: Extension,
  argument: DocumentArgument<{ index: number }>,
): Promise<void> {
  const uri = (await documentFor(argument)).uri.toString();
  const { version, summary, faces } = await request(extension, 'polymin/solve', { uri });
  if (faces.length === 0) throw new Error(`There is no face to open (${summary}).`);
  const items = faces.map(({ name, description }, index) => ({ label: inert(name), description, index }));
  const options = {
    title: 'Open an Efficient Face',
    placeHolder: `${summary}, each by the constraints that bind on it`,
  };
  const index =
    optionsOf(argument).index ??
    (items.length === 1 ? 0 : (await window.showQuickPick(items, options))?.index);
  if (index !== undefined)
    await showUntitled(await request(extension, 'polymin/solvedFace', { uri, version, index }));
}
