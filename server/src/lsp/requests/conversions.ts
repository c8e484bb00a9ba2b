import { linesOf } from '../../base/text';
import { formatOfPath } from '../../formats/descriptors';
import { lossesIn } from '../../formats/write';
import { LIMITS } from '../../model/limits';
import type { Model, Problem } from '../../model/model';
import { openSource } from '../../operations/open';
import { onRequest, refusal, requireFile, requireModel, type Context } from '../context';
import { tell } from '../edits';
import { perform, polyText, resultOf } from '../perform';
import type { SentFile } from '../protocol';

const MOST_NOTES = 20;

/** A file's model with the problems that it can live with. With `points`, a table has a point in each row. */
async function readSent({ name, base64, format }: SentFile, points = false) {
  const { text, model, problems } = resultOf(
    await openSource(
      { input: bytesOf(base64), name, format, points },
      { deadline: Infinity, fileBytes: LIMITS.editorBytes },
    ),
  ).value;
  const lines = linesOf(text);
  const located = ({ span, message }: Problem) =>
    `${name}${text === '' ? '' : `, line ${lines.positionAt(span.start).line}`}: ${message}`;
  const [error, warning] = ['error', 'warning'].map((wanted) =>
    problems.filter(({ severity }) => severity === wanted),
  );
  if (!model) throw refusal(located(error[0]) + (error.length > 1 ? ` (and ${error.length - 1} more)` : ''));
  return { model, notes: problems.slice(0, MOST_NOTES).map(located), warning: warning.map(located).at(0) };
}

export async function requireReadable(context: Context, file: SentFile, points: boolean): Promise<Model> {
  const { model, warning } = await readSent(file, points);
  if (warning !== undefined) tell(context, warning);
  return model;
}

export function registerConversions(context: Context): void {
  onRequest(context, 'polymin/import', async (file, token) => {
    if (!(file.format ?? formatOfPath(file.name))) return null;
    const { model, notes, warning } = await readSent(file);
    const result = await perform(context, 'convert', { model, to: 'poly' }, token);
    return { text: polyText(result, `Imported from ${file.name}`, notes), warning, losses: result.notes };
  });

  onRequest(context, 'polymin/losses', async ({ uri, target }) =>
    lossesIn(requireModel((await requireFile(context, uri)).view()), target),
  );

  onRequest(context, 'polymin/export', async ({ uri, target }, token) => {
    const model = requireModel((await requireFile(context, uri)).view());
    return (await perform(context, 'convert', { model, to: target }, token)).value.text;
  });
}

function bytesOf(base64: string): Uint8Array {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}
