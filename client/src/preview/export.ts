import { Uri, window, workspace } from 'vscode';
import { svgDocument } from '../../../server/src/picture/drawing/document';
import type { Highlight, Picture } from '../../../server/src/picture/drawing/picture';
import type { LabelMode } from '../../../server/src/picture/drawing/scene';
import type { View } from '../../../server/src/picture/drawing/view';
import { pickDestination } from '../destination';
import { request, type Extension } from '../services';

/** What a preview shows, as far as there is one. */
export interface Appearance {
  readonly variables?: readonly string[];
  readonly view?: View;
  readonly labels?: LabelMode;
  readonly picture?: Picture;
  readonly highlight?: Highlight;
}

export async function savePicture(
  extension: Extension,
  source: Uri,
  appearance: Appearance,
  given?: Uri,
): Promise<void> {
  const { variables } = appearance;
  const picture =
    appearance.picture ??
    (await request(extension, 'polymin/picture', { uri: source.toString(), variables })).picture;
  if (picture.failure !== undefined) throw new Error(picture.failure);
  const destination =
    given ??
    (await pickDestination(source, { title: 'Export Picture', formatTitle: 'SVG image', extension: 'svg' }));
  if (!destination) return;
  if (destination.toString() === source.toString())
    throw new Error('The picture would replace the file itself. Choose another name.');
  await workspace.fs.writeFile(destination, new TextEncoder().encode(svgDocument(picture, appearance)));
  window.setStatusBarMessage('The picture is exported.', 5000);
}
