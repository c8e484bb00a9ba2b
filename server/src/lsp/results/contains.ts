// Checks a typed point, a table of points or a solver's solution against an open file.
import type { TextDocumentIdentifier } from 'vscode-languageserver';
import { linesOf } from '../../base/text';
import { containsResults } from '../../diagnostics/results/contains';
import { LIMITS } from '../../model/limits';
import type { Model } from '../../model/model';
import { areAllInside, openPoints } from '../../operations/contains';
import { onRequest, refusal, type Context } from '../context';
import { perform, requireSource, resultOf } from '../perform';
import type { SentFile } from '../protocol';
import type { SentResults } from './protocol';
import { sentResults } from './send';

declare module '../protocol' {
  interface Requests {
    /** `points` is what the user typed, or a file. One point that is inside gives no tables. */
    'polymin/contains': {
      params: TextDocumentIdentifier & { face?: string; points: string | SentFile };
      result: SentResults;
    };
  }
}

const MOST_NOTES = 5;

async function readPoints(model: Model, given: string | SentFile) {
  const file =
    typeof given === 'string'
      ? { input: given, name: undefined }
      : { input: Uint8Array.from(atob(given.base64), (byte) => byte.charCodeAt(0)), name: given.name };
  const budget = { deadline: Infinity, fileBytes: LIMITS.editorBytes };
  const { source, points } = resultOf(await openPoints({ model, ...file }, budget)).value;
  const lines = linesOf(source.text);
  const notes = source.problems.slice(0, MOST_NOTES).map(({ span, message }) => {
    const line = source.text === '' ? '' : `, line ${lines.positionAt(span.start).line}`;
    return file.name === undefined ? message : `${file.name}${line}: ${message}`;
  });
  if (!points) throw refusal(notes[0]);
  return { points, notes };
}

export function registerContains(context: Context): void {
  onRequest(context, 'polymin/contains', async ({ uri, face, points: given }, token) => {
    const { view, model } = await requireSource(context, uri);
    const read = await readPoints(model, given);
    const { value, notes } = await perform(context, 'contains', { model, face, points: read.points }, token);
    const results = containsResults(value.model, value.points);
    const tables = value.points.length === 1 && areAllInside(value) ? [] : results.tables;
    return sentResults(view, value.model, { ...results, tables }, [...read.notes, ...notes]);
  });
}
