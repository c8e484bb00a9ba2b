import { isDecided, type CheckedModel } from '../../diagnostics/checked-model';
import { figuresLine, summaryLine } from '../../diagnostics/messages/summary';
import { counted } from '../../diagnostics/wording/phrase';
import { whyUnfinished } from '../../diagnostics/wording/reasons';
import { onRequest, requireFile, requireModel, type Context } from '../context';
import { perform } from '../perform';
import { deadlineOf } from '../settings';

export function registerTrace(context: Context): void {
  onRequest(context, 'polymin/trace', async ({ uri, face }, token) => {
    const file = await requireFile(context, uri);
    const model = requireModel(file.view());
    const { value } = await perform(context, 'trace', { model, face }, token, deadlineOf(file.settings()));
    const { lines, omitted, checked } = value;
    const title = `The search for the minimal representations of ${face === undefined ? 'the polyhedron' : `face ${face}`}`;
    const steps = omitted > 0 ? [...lines, `… and ${counted(omitted, 'more line')}`] : lines;
    return `${[title, ...outcome(checked), '', ...steps].join('\n').trimEnd()}\n`;
  });
}

function outcome(checked: CheckedModel): string[] {
  const lines = [`${counted(checked.analysis.search?.lpCount ?? 0, 'LP')} solved`, summaryLine(checked)];
  if (isDecided(checked)) return [...lines, figuresLine(checked)];
  return checked.analysis.kind === 'empty' ? lines : [...lines, `Unfinished: ${whyUnfinished(checked)}`];
}
