import { ViewColumn, window } from 'vscode';
import {
  documentFor,
  fileNameOf,
  optionsOf,
  request,
  showUntitled,
  type DocumentArgument,
  type Extension,
} from '../services';

export type FaceArgument = DocumentArgument<{ face: string }>;

interface FaceItem {
  readonly label: string;
  readonly description?: string;
  /** Absent for the whole polyhedron. */
  readonly face?: string;
}

async function faceItems(extension: Extension, uri: string): Promise<FaceItem[]> {
  const faces = await request(extension, 'polymin/faces', { uri });
  return faces.map(({ name, description }) => ({ label: name, description, face: name }));
}

async function pickOne(items: FaceItem[], title: string): Promise<FaceItem | undefined> {
  return items.length === 1 ? items[0] : window.showQuickPick(items, { title });
}

/** The whole polyhedron or one of its faces, asked for only where the file declares any. */
export async function pickWholeOrFace(extension: Extension, uri: string, title: string) {
  return pickOne([{ label: 'The whole polyhedron' }, ...(await faceItems(extension, uri))], title);
}

export async function openFace(extension: Extension, argument: FaceArgument): Promise<void> {
  const uri = (await documentFor(argument)).uri.toString();
  let { face } = optionsOf(argument);
  if (face === undefined) {
    const items = await faceItems(extension, uri);
    if (items.length === 0)
      throw new Error('The file declares no face. Add a line such as "face top: c1, c2".');
    face = (await pickOne(items, "Open a Face's Minimal Representation"))?.face;
  }
  if (face !== undefined) await showUntitled(await request(extension, 'polymin/faceText', { uri, face }));
}

export async function showSearchTrace(extension: Extension, argument: FaceArgument): Promise<void> {
  const document = await documentFor(argument);
  const uri = document.uri.toString();
  let { face } = optionsOf(argument);
  if (face === undefined) {
    const picked = await pickWholeOrFace(extension, uri, 'Show the Steps of the Search');
    if (!picked) return;
    face = picked.face;
  }
  const text = await request(extension, 'polymin/trace', { uri, face });
  const trace = extension.generated.create(`Search on ${fileNameOf(document.uri)}.txt`, text);
  await window.showTextDocument(trace, { viewColumn: ViewColumn.Beside });
}
