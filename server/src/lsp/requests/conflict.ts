import type { CancellationToken } from 'vscode-languageserver';
import { conflictModel } from '../../diagnostics/changes/relaxations';
import { plainText } from '../../diagnostics/wording/phrase';
import { conflictReason } from '../../diagnostics/wording/reasons';
import { loadConverter } from '../../formats/convert';
import { onRequest, refusal, requireSettled, type Context } from '../context';
import { isSolverFormat } from '../document-format';
import { tell } from '../edits';
import type { ResultOf } from '../protocol';

const DEFAULT_BOUNDS = 'A variable is >= 0 unless Bounds says otherwise.';

export function registerConflict(context: Context): void {
  onRequest(context, 'polymin/conflictText', ({ uri }, token) => conflictText(context, uri, token));
}

/** A modeller gets a file that both a solver and a person can read, which an `.mps` file is not. */
async function conflictText(
  context: Context,
  uri: string,
  token: CancellationToken,
): Promise<ResultOf<'polymin/conflictText'>> {
  const view = await requireSettled(context, uri, token);
  const { checked } = view;
  const model = checked && conflictModel(checked);
  if (!model || checked.analysis.kind !== 'empty') throw refusal('No conflict is known in this file.');
  const format = isSolverFormat(view.format) ? 'lp' : 'poly';
  const written = (await loadConverter(format))(model);
  if ('refusal' in written) throw refusal(`The conflict ${written.refusal}`);
  const reason = plainText(conflictReason(checked, checked.analysis.conflict));
  const heading = format === 'lp' ? `\\ ${reason}\n\\ ${DEFAULT_BOUNDS}\n` : `# ${reason}\n`;
  return { format, text: heading + written.text };
}

/** The protocol has no way to make an unsaved document, and a file beside the user's might replace one. */
export async function showConflict(context: Context, uri: string, token: CancellationToken): Promise<null> {
  const { connection, client, runtime } = context;
  const { format, text } = await conflictText(context, uri, token);
  const url = runtime.writeTemporary?.(`conflict.${format}`, text);
  if (url === undefined) throw refusal('No file can be written here.');
  const canShow = client.capabilities.window?.showDocument?.support;
  const isShown = canShow && (await connection.window.showDocument({ uri: url, takeFocus: true })).success;
  if (!isShown) tell(context, `The conflict is in ${url}`);
  return null;
}
