import { faceOf } from '../../exact/row';
import { isDecided, type CheckedModel } from '../../diagnostics/checked-model';
import { counted } from '../../diagnostics/wording/phrase';
import { whyUnfinished } from '../../diagnostics/wording/reasons';
import { searchLegend } from '../../diagnostics/messages/search-legend';
import { figuresLine, summaryLine } from '../../diagnostics/messages/summary';
import { rowsMarkedKeep, systemOf } from '../../model/model';
import { onRequest, requireFile, requireModel, signalOf, type Context } from '../context';
import { deadlineOf } from '../settings';
import { requireFace } from './faces';

export function registerTrace(context: Context): void {
  onRequest(context, 'polymin/trace', async ({ uri, face }, token) => {
    const file = await requireFile(context, uri);
    const model = requireModel(file.view());
    const system = faceOf(systemOf(model), face === undefined ? [] : requireFace(model, face).rows);
    const { lines, omitted, analysis } = await context.analyses.withWorker(signalOf(token), (worker) =>
      worker.run('trace', { system, keep: rowsMarkedKeep(model), deadline: deadlineOf(file.settings()) }),
    );
    const title = `The search for the minimal representations of ${face === undefined ? 'the polyhedron' : `face ${face}`}`;
    const steps = omitted > 0 ? [...lines, `… and ${counted(omitted, 'more line')}`] : lines;
    const parts = [[title, ...outcome({ model, system, analysis })], searchLegend(model), steps];
    return `${parts.flatMap((part) => (part.length > 0 ? [part.join('\n')] : [])).join('\n\n')}\n`;
  });
}

function outcome(checked: CheckedModel): string[] {
  const lines = [`${counted(checked.analysis.search?.lpCount ?? 0, 'LP')} solved`, summaryLine(checked)];
  if (isDecided(checked)) return [...lines, figuresLine(checked)];
  return checked.analysis.kind === 'empty' ? lines : [...lines, `Unfinished: ${whyUnfinished(checked)}`];
}
