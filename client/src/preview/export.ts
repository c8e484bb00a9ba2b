import { Uri, window, workspace } from 'vscode';
import type { PlacedPoint } from '../../../server/src/picture/drawing/annotations/selection';
import { svgDocument } from '../../../server/src/picture/drawing/document';
import type { Highlight, Picture } from '../../../server/src/picture/drawing/picture';
import { pickDestination } from '../commands/files';
import { request, type Extension } from '../services';
import type { PreviewState } from './messages';

/** What a preview shows, as far as there is one. */
export interface Appearance extends Partial<PreviewState> {
  readonly picture?: Picture;
  readonly highlight?: Highlight;
  readonly selected?: PlacedPoint;
}

export function lacksBest({ figure, objectiveCount, best }: Picture): boolean {
  return figure !== undefined && objectiveCount > 0 && !best;
}

async function freshPicture(
  extension: Extension,
  uri: string,
  { variables, isTradeOff, hidesBest }: Appearance,
) {
  const ask = (objectives?: 'best' | 'trade-off') =>
    request(extension, 'polymin/picture', { uri, variables, objectives });
  const { picture, waitsUntilAsked } = await ask(isTradeOff ? 'trade-off' : undefined);
  return lacksBest(picture) && !hidesBest && !waitsUntilAsked ? (await ask('best')).picture : picture;
}

export async function savePicture(
  extension: Extension,
  source: Uri,
  appearance: Appearance,
  given?: Uri,
): Promise<void> {
  const picture = appearance.picture ?? (await freshPicture(extension, source.toString(), appearance));
  if (picture.failure !== undefined) throw new Error(picture.failure);
  const destination = given ?? (await pickDestination(source, 'Export Picture', 'SVG image', 'svg'));
  if (!destination) return;
  if (destination.toString() === source.toString())
    throw new Error('The picture would replace the file itself. Choose another name.');
  await workspace.fs.writeFile(destination, new TextEncoder().encode(svgDocument(picture, appearance)));
  window.setStatusBarMessage('The picture is exported.', 5000);
}
