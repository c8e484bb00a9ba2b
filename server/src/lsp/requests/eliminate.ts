// "Eliminate this variable", as an edit of a `.poly` file.
import type { CancellationToken, Position } from 'vscode-languageserver';
import { onRequest, refusal, requireFile, TEXT_HAS_CHANGED, type Context } from '../context';
import type { Edited } from '../edits';
import { variableUnder } from '../navigation/navigator';
import type { View } from '../open-file';
import { perform, sourceOf } from '../perform';
import { protocolEdits } from '../positions';

/** The variable at a position, if it is one that could be eliminated. */
export function variableToEliminate(view: View, position: Position): string | undefined {
  const name = variableUnder(view, position)?.name;
  const variables = view.reading.model?.variables ?? [];
  return name !== undefined && variables.length > 1 && variables.includes(name) ? name : undefined;
}

export async function eliminating(
  context: Context,
  uri: string,
  variable: string,
  token: CancellationToken,
): Promise<Edited & { view: View }> {
  const view = (await requireFile(context, uri)).view();
  const { value } = await perform(context, 'eliminate', { source: sourceOf(view), variable }, token);
  if (view.document.version !== view.version) throw refusal(TEXT_HAS_CHANGED);
  return {
    view,
    text: value.text,
    edits: protocolEdits(view.document, value.edits),
    done: `Polymin ${value.summary}.`,
  };
}

export function registerElimination(context: Context): void {
  onRequest(context, 'polymin/eliminate', async ({ uri, variable }, token) => {
    const { view, ...edited } = await eliminating(context, uri, variable, token);
    return { version: view.version, ...edited };
  });
}
