// The requests whose result is a table or a sentence.
import { readableDecimal } from '../../diagnostics/wording/readable';
import type { Model } from '../../model/model';
import { comparisonLines } from '../../operations/compare';
import { volumeText, type Volume } from '../../operations/volume';
import { onRequest, type Context } from '../context';
import { perform, subjectOf } from '../perform';
import { requireReadable } from '../requests/conversions';

function volumeLines({ variables }: Model, volume: Volume): string[] {
  const lines = [`The volume in all ${variables.length} variables is ${volumeText(volume)}`];
  if (typeof volume !== 'object') return lines;
  if (volume.den !== 1n) lines.push(`That is ${readableDecimal(volume)}.`);
  if (volume.num === 0n) lines.push('The set is flat: it has fewer dimensions than variables.');
  return lines;
}

export function registerResults(context: Context): void {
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
