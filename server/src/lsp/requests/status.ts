import { isDecided } from '../../diagnostics/checked-model';
import { counted } from '../../diagnostics/wording/phrase';
import { whyUnfinished } from '../../diagnostics/wording/reasons';
import { representationsLine, STAGE_WORDS, summaryLine } from '../../diagnostics/messages/summary';
import { unneededBoundCount } from '../bounds';
import { onRequest, requireFile, type Context } from '../context';
import type { View } from '../open-file';
import { STATUS_NOTIFICATION, type Status } from '../protocol';

export function registerStatus(context: Context): void {
  context.workspace.onDidChange((file) => {
    if (file.isClosed()) return;
    const view = file.view();
    const status: Status = { uri: view.document.uri, version: view.version, ...statusOf(view) };
    void context.connection.sendNotification(STATUS_NOTIFICATION, status);
  });
  onRequest(context, 'polymin/analyse', async ({ uri }) => {
    (await requireFile(context, uri)).analyse();
    return null;
  });
}

export function statusOf(view: View): Omit<Status, 'uri' | 'version'> {
  const { reading, isForeign, checked, activity } = view;
  if (isForeign) return { state: 'foreign', text: 'not analysed: in another language' };
  if (!reading.model) {
    const errors = reading.problems.filter(({ severity }) => severity === 'error').length;
    return { state: 'errors', text: `not analysed: ${counted(errors, 'error')}` };
  }
  if (activity.kind === 'failed')
    return { state: 'failed', text: 'the analysis failed', detail: activity.reason };
  if (activity.kind === 'analysing') {
    const { stage, decided = 0 } = activity;
    const count = stage === 'constraints' ? ` ${decided}/${reading.model.constraints.length}` : '';
    return { state: 'analysing', text: `${stage ? STAGE_WORDS[stage] : 'analysing'}…${count}` };
  }
  if (activity.kind === 'waiting' || !checked) return { state: 'waiting', text: 'changed: save to analyse' };
  const text = summaryLine(checked);
  if (isDecided(checked)) {
    const bounds = unneededBoundCount(view);
    const kept = bounds > 0 ? ` · ${counted(bounds, 'unneeded bound')} kept` : '';
    const { search } = checked.analysis;
    const method = search ? `, by the paper's search with ${counted(search.lpCount, 'LP')}` : '';
    return { state: 'done', text: text + kept, detail: representationsLine(checked) + method };
  }
  if (checked.analysis.kind === 'empty') return { state: 'empty', text };
  return { state: 'partial', text, detail: whyUnfinished(checked) };
}
