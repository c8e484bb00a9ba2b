// Hulls and projections, each as the text of a new document.
import { onRequest, type Context } from '../context';
import { perform, polyText, subjectOf } from '../perform';
import { requireReadable } from './conversions';

export function registerSets(context: Context): void {
  onRequest(context, 'polymin/variables', async (params) => [
    ...(await subjectOf(context, params)).model.variables,
  ]);

  onRequest(context, 'polymin/hull', async ({ uri, table }, token) => {
    const model = table
      ? await requireReadable(context, table, true)
      : (await subjectOf(context, { uri })).model;
    return polyText(await perform(context, 'hull', { model, to: 'poly' }, token), 'The convex hull');
  });

  onRequest(context, 'polymin/project', async ({ onto, ...params }, token) => {
    const title = params.face === undefined ? 'A projection' : `A projection of the face ${params.face}`;
    return polyText(
      await perform(context, 'project', { ...(await subjectOf(context, params)), onto }, token),
      title,
    );
  });
}
