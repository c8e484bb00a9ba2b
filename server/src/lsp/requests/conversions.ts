import { loadConverter, obstacleInParts } from '../../formats/convert';
import { decodeFile } from '../../formats/gzip';
import { formatOfPath, loadPointsReader, loadReader, type Format } from '../../formats/registry';
import { lossesIn } from '../../formats/write';
import { printPoly } from '../../language/print/print';
import type { Model, Problem } from '../../model/model';
import { lineAt, lineStartsOf } from '../../base/text';
import { onRequest, refusal, requireFile, requireModel, type Context } from '../context';
import { tell } from '../edits';
import type { SentFile } from '../protocol';

const MOST_NOTES = 20;

/** A file's model with the problems that it can live with. */
async function readSent({ name, base64 }: SentFile, format: Format, load = loadReader) {
  const decoded = await decodeFile(bytesOf(base64));
  if ('error' in decoded) throw refusal(`${name}: ${decoded.error}`);
  const { model, problems } = (await load(format, decoded.encoding))(decoded.text);
  const lineStarts = lineStartsOf(decoded.text);
  const located = ({ span, message }: Problem) =>
    `${name}, line ${lineAt(lineStarts, span.start) + 1}: ${message}`;
  if (model) return { model, problems, located };
  const errors = problems.filter(({ severity }) => severity === 'error');
  throw refusal(located(errors[0]) + (errors.length > 1 ? ` (and ${errors.length - 1} more)` : ''));
}

/** `contents` is what a table holds. A file of no known format is taken as `.poly`, or for points as a table. */
export async function requireReadable(
  context: Context,
  file: SentFile,
  contents: 'constraints' | 'points',
): Promise<Model> {
  const format = file.format ?? formatOfPath(file.name) ?? (contents === 'points' ? 'csv' : 'poly');
  const { model, problems, located } = await readSent(
    file,
    format,
    contents === 'points' ? loadPointsReader : loadReader,
  );
  const warning = problems.find(({ severity }) => severity === 'warning');
  if (warning) tell(context, located(warning));
  return model;
}

export function registerConversions(context: Context): void {
  onRequest(context, 'polymin/import', async (file) => {
    const { name, format = formatOfPath(name) } = file;
    if (!format) return null;
    const { model, problems, located } = await readSent(file, format);
    if (model.kind === 'points') throw refusal(`${name} lists points. Open it, and take its convex hull.`);
    const obstacle = obstacleInParts(model, 'poly');
    if (obstacle) throw refusal(`${name} ${obstacle}`);
    const losses = lossesIn(model, 'poly');
    const heading = [`Imported from ${name}`, ...losses, ...problems.slice(0, MOST_NOTES).map(located)];
    const warnings = problems.filter(({ severity }) => severity === 'warning');
    return {
      text: printPoly(model, { heading }),
      warning: warnings.length > 0 ? located(warnings[0]) : undefined,
      losses,
    };
  });

  onRequest(context, 'polymin/losses', async ({ uri, target }) =>
    lossesIn(requireModel((await requireFile(context, uri)).view()), target),
  );

  onRequest(context, 'polymin/export', async ({ uri, target }) => {
    const model = requireModel((await requireFile(context, uri)).view());
    const result = (await loadConverter(target))(model);
    if ('refusal' in result) throw refusal(`The system ${result.refusal}`);
    return result.text;
  });
}

function bytesOf(base64: string): Uint8Array {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}
