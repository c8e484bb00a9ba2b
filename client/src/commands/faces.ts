import { ViewColumn, window } from 'vscode';
import { inert } from '../messages';
import { fileNameOf, request, showUntitled, type Call } from '../services';

export type FaceCall = Call<{ face: string }>;

interface FaceItem {
  readonly label: string;
  readonly description?: string;
  /** Absent for the whole polyhedron. */
  readonly face?: string;
}

async function faceItems(call: Call): Promise<FaceItem[]> {
  const faces = await request(call, 'polymin/faces', { uri: call.uri });
  return faces.map(({ name, description }) => ({ label: name, description, face: name }));
}

async function pickOne(items: FaceItem[], title: string): Promise<FaceItem | undefined> {
  return items.length === 1 ? items[0] : window.showQuickPick(items, { title });
}

/** The whole polyhedron or one of its faces, asked for only where the file declares any. */
async function pickWholeOrFace(call: Call, title: string) {
  return pickOne([{ label: 'The whole polyhedron' }, ...(await faceItems(call))], title);
}

/** A program, a link or a code lens says what it means, and a menu leaves the face open. Undefined if the user gives up. */
export async function subjectOf(call: FaceCall, title: string) {
  const picked = call.options ?? (await pickWholeOrFace(call, title));
  return picked && { uri: call.uri, face: picked.face };
}

export async function openFace(call: FaceCall): Promise<void> {
  let face = call.options?.face;
  if (face === undefined) {
    const items = await faceItems(call);
    if (items.length === 0)
      throw new Error('The file declares no face. Add a line such as "face top: c1, c2".');
    face = (await pickOne(items, "Open a Face's Minimal Representation"))?.face;
  }
  if (face !== undefined)
    await showUntitled(await request(call, 'polymin/faceText', { uri: call.uri, face }));
}

/** Opens the optimal face, or the efficient face that the user picks. */
export async function openSolvedFace(call: Call<{ index: number }>): Promise<void> {
  const { uri, options } = call;
  const { version, summary, faces } = await request(call, 'polymin/solve', { uri });
  if (faces.length === 0) throw new Error(`There is no face to open (${summary}).`);
  const items = faces.map(({ name, description }, index) => ({ label: inert(name), description, index }));
  const texts = {
    title: 'Open an Efficient Face',
    placeHolder: `${summary}, each by the constraints that bind on it`,
  };
  const index =
    options?.index ?? (items.length === 1 ? 0 : (await window.showQuickPick(items, texts))?.index);
  if (index !== undefined)
    await showUntitled(await request(call, 'polymin/solvedFace', { uri, version, index }));
}

export async function showSearchTrace(call: FaceCall): Promise<void> {
  const { document, uri, options, generated } = call;
  const picked =
    options?.face === undefined ? await pickWholeOrFace(call, 'Show the Steps of the Search') : options;
  if (!picked) return;
  const text = await request(call, 'polymin/trace', { uri, face: picked.face });
  const trace = generated.create(`Search on ${fileNameOf(document.uri)}.txt`, text);
  await window.showTextDocument(trace, { viewColumn: ViewColumn.Beside });
}
