// Vertices, hulls, projections, comparisons and volumes, each as the text of a new document.
import { readableDecimal } from '../../diagnostics/wording/readable';
import type { Model } from '../../model/model';
import { comparisonLines } from '../../operations/compare';
import type { Subject } from '../../operations/select-face';
import { volumeText, type Volume } from '../../operations/volume';
import { onRequest, requireFile, requireModel, type Context } from '../context';
import { perform, polyText } from '../perform';
import { requireReadable } from './conversions';

function volumeLines({ variables }: Model, volume: Volume): string[] {
  const lines = [`The volume in all ${variables.length} variables is ${volumeText(volume)}`];
  if (typeof volume !== 'object') return lines;
  if (volume.den !== 1n) lines.push(`That is ${readableDecimal(volume)}.`);
  if (volume.num === 0n) lines.push('The set is flat: it has fewer dimensions than variables.');
  return lines;
}

export function registerSets(context: Context): void {
  async function subjectOf({ uri, face }: { uri: string; face?: string }): Promise<Subject> {
    return { model: requireModel((await requireFile(context, uri)).view()), face };
  }

  onRequest(context, 'polymin/variables', async (params) => [...(await subjectOf(params)).model.variables]);

  onRequest(context, 'polymin/vertices', async ({ tight, ...params }, token) => {
    const { value, notes } = await perform(
      context,
      'vertices',
      { ...(await subjectOf(params)), tight, to: 'ext' },
      token,
    );
    const heading = [
      'Vertices, rays and lines',
      'A row that starts with 1 is a vertex. One with 0 is a ray, or a line if it is listed above the size.',
    ];
    return [...heading, ...notes].map((note) => `* ${note}\n`).join('') + value.text;
  });

  onRequest(context, 'polymin/hull', async ({ uri, table }, token) => {
    const model = table ? await requireReadable(context, table, true) : (await subjectOf({ uri })).model;
    return polyText(await perform(context, 'hull', { model, to: 'poly' }, token), 'The convex hull');
  });

  onRequest(context, 'polymin/project', async ({ onto, ...params }, token) => {
    const title = params.face === undefined ? 'A projection' : `A projection of the face ${params.face}`;
    return polyText(await perform(context, 'project', { ...(await subjectOf(params)), onto }, token), title);
  });

  onRequest(context, 'polymin/volume', async (params, token) => {
    const subject = await subjectOf(params);
    const { value, notes } = await perform(context, 'volume', subject, token);
    return `${[...volumeLines(subject.model, value), ...notes].join('\n')}\n`;
  });

  onRequest(context, 'polymin/compare', async ({ uri, other, names }, token) => {
    const subjects = {
      first: await subjectOf({ uri }),
      second: { model: await requireReadable(context, other, false) },
    };
    const { value, notes } = await perform(context, 'compare', subjects, token);
    return `${[...new Set(notes), ...comparisonLines(value, names)].join('\n')}\n`;
  });
}
