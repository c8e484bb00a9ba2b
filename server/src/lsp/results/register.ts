// The requests whose result is a table or a sentence.
import { obstacleToSolving, withDecimal } from '../../diagnostics/messages/optimum';
import { differenceResults } from '../../diagnostics/results/differences';
import { rangesResults } from '../../diagnostics/results/ranges';
import { solutionResults } from '../../diagnostics/results/solution';
import { counted } from '../../diagnostics/wording/phrase';
import { isRounded, numberStyleOf, readableDecimal } from '../../diagnostics/wording/readable';
import type { Model } from '../../model/model';
import { comparisonLines } from '../../operations/compare';
import { isNameInFile } from '../../operations/select-face';
import { volumeText, type Volume } from '../../operations/volume';
import { onRequest, type Context } from '../context';
import { quoterOf } from '../markup';
import { perform, requireSource, subjectOf } from '../perform';
import { requireReadable } from '../requests/conversions';
import { requireSensitivity, requireSolution } from '../requests/solve';
import { deadlineOf } from '../settings';
import { sentResults } from './send';

const FLAT = 'The set is flat: it has fewer dimensions than variables.';

function volumeLines({ variables }: Model, volume: Volume): string[] {
  const lines = [`The volume in all ${variables.length} variables is ${volumeText(volume)}`];
  if (typeof volume !== 'object') return lines;
  if (volume.den !== 1n) lines.push(`That is ${readableDecimal(volume)}.`);
  if (volume.num === 0n) lines.push(FLAT);
  return lines;
}

function volumeMessage(model: Model, volume: Volume, notes: readonly string[]) {
  const numbers = numberStyleOf(model);
  const text = typeof volume === 'object' ? withDecimal(volume, numbers.text(volume)) : volumeText(volume);
  const isFlat = typeof volume === 'object' && volume.num === 0n;
  const sentences = [
    `The volume in ${counted(model.variables.length, 'variable')} is ${text}.`,
    ...(isFlat ? [FLAT] : []),
    ...notes,
  ];
  const exact = typeof volume === 'object' && isRounded(text) ? numbers.exact(volume) : undefined;
  return { message: sentences.join(' '), exact };
}

/** The same results as texts, for other editors and for saving. */
function registerTexts(context: Context): void {
  onRequest(context, 'polymin/vertices', async ({ tight, ...params }, token) => {
    const { value, notes } = await perform(
      context,
      'vertices',
      { ...(await subjectOf(context, params)), tight, to: 'ext' },
      token,
    );
    const heading = [
      'Vertices, rays and lines',
      'A row that starts with 1 is a vertex. One with 0 is a ray, or a line if it is listed above the size.',
    ];
    return [...heading, ...notes].map((note) => `* ${note}\n`).join('') + value.text;
  });

  onRequest(context, 'polymin/volume', async (params, token) => {
    const subject = await subjectOf(context, params);
    const { value, notes } = await perform(context, 'volume', subject, token);
    return `${[...volumeLines(subject.model, value), ...notes].join('\n')}\n`;
  });

  onRequest(context, 'polymin/compare', async ({ uri, other, names }, token) => {
    const subjects = {
      first: await subjectOf(context, { uri }),
      second: { model: await requireReadable(context, other, false) },
    };
    const { value, notes } = await perform(context, 'compare', subjects, token);
    return `${[...new Set(notes), ...comparisonLines(value, names)].join('\n')}\n`;
  });
}

export function registerResults(context: Context): void {
  registerTexts(context);

  onRequest(context, 'polymin/solutionResults', async ({ uri, prices }, token) => {
    const { view, model, solution } = await (prices ? requireSensitivity : requireSolution)(
      context,
      uri,
      token,
    );
    const sent = sentResults(view, model, solutionResults(model, solution, quoterOf(view, model)));
    return !prices && solution.kind === 'optimal' ? { ...sent, pending: 'Finding prices and ranges…' } : sent;
  });

  onRequest(context, 'polymin/hasOptimalFace', async ({ uri }) => {
    const { model } = await requireSource(context, uri);
    return model.objectives.length === 1 && !obstacleToSolving(model) && !isNameInFile(model, 'optimal');
  });

  onRequest(context, 'polymin/rangeResults', async ({ uri, face }, token) => {
    const { view, model } = await requireSource(context, uri);
    const { value, notes } = await perform(
      context,
      'ranges',
      { model, face },
      token,
      deadlineOf(view.settings),
    );
    return sentResults(view, model, rangesResults(model, value), notes);
  });

  onRequest(context, 'polymin/vertexResults', async ({ uri, face }, token) => {
    const { view, model } = await requireSource(context, uri);
    const { value, notes } = await perform(context, 'vertexTables', { model, face }, token);
    return sentResults(view, model, value, notes);
  });

  onRequest(context, 'polymin/differenceResults', async ({ uri, other, names }, token) => {
    const { view, model } = await requireSource(context, uri);
    const subjects = { first: { model }, second: { model: await requireReadable(context, other, false) } };
    const { value, notes } = await perform(context, 'compare', subjects, token);
    return sentResults(view, model, differenceResults(model, value, names), notes);
  });

  onRequest(context, 'polymin/volumeMessage', async (params, token) => {
    const subject = await subjectOf(context, params);
    const { value, notes } = await perform(context, 'volume', subject, token);
    return volumeMessage(subject.model, value, notes);
  });
}
