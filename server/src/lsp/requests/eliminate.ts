// "Eliminate this variable", as an edit of a `.poly` file.
import type { CancellationToken, Position } from 'vscode-languageserver';
import { shortened } from '../../base/text';
import { obstacleToEliminating } from '../../operations/eliminate';
import { onRequest, refusal, requireFile, requireModel, TEXT_HAS_CHANGED, type Context } from '../context';
import { editableOf, type Edited } from '../edits';
import { variableUnder } from '../navigation/navigator';
import type { View } from '../open-file';
import { perform, sourceOf } from '../perform';
import { protocolEdits } from '../positions';

function obstacleFor(view: View, variable: string): string | undefined {
  const model = requireModel(view);
  const column = model.variables.indexOf(variable);
  if (column < 0) throw refusal(`No variable is named '${shortened(variable)}'.`);
  return obstacleToEliminating(editableOf(view, model), view.format, column);
}

/** The variable at a position, if it can be eliminated: in a `.poly` file in place, and otherwise in a new document. */
export function variableToEliminate(view: View, position: Position): string | undefined {
  const name = variableUnder(view, position)?.name;
  const variables = view.reading.model?.variables ?? [];
  if (name === undefined || variables.length < 2 || !variables.includes(name)) return undefined;
  return view.format === 'poly' && obstacleFor(view, name) !== undefined ? undefined : name;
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
  onRequest(
    context,
    'polymin/obstacleToEliminating',
    async ({ uri, variable }) => obstacleFor((await requireFile(context, uri)).view(), variable) ?? null,
  );
  onRequest(context, 'polymin/eliminate', async ({ uri, variable }, token) => {
    const { view, ...edited } = await eliminating(context, uri, variable, token);
    return { version: view.version, ...edited };
  });
}
