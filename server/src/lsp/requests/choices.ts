import { shortened } from '../../base/text';
import type { Decided } from '../../diagnostics/checked-model';
import { representationsLine } from '../../diagnostics/messages/summary';
import { nameList } from '../../diagnostics/wording/formulas';
import { plainText } from '../../diagnostics/wording/phrase';
import { readableCount } from '../../diagnostics/wording/readable';
import { chosenRepresentation, openChoices, type OpenChoice } from '../../operations/representations';
import {
  onRequest,
  refusal,
  requireDecided,
  requireSettled,
  TEXT_HAS_CHANGED,
  type Context,
} from '../context';
import { rewriteOf } from '../edits';
import { quoterOf } from '../markup';
import type { View } from '../open-file';
import type { Choice, ChoiceOption } from '../protocol';
import { faceText, requireDecidedFace } from './faces';

const MOST_NAMES = 12;
const LONGEST_DESCRIPTION = 120;

export function registerChoices(context: Context): void {
  onRequest(context, 'polymin/choices', async ({ uri, face }, token) => {
    const view = await requireSettled(context, uri, token);
    const decided = face === undefined ? requireDecided(view.checked) : requireDecidedFace(view, face);
    const choices = openChoices(decided).map((choice) => describeChoice(view, decided, choice));
    return { version: view.version, summary: representationsLine(decided), choices };
  });

  onRequest(context, 'polymin/representation', async ({ uri, version, selections, face }, token) => {
    const view = await requireSettled(context, uri, token);
    if (view.version !== version) throw refusal(TEXT_HAS_CHANGED);
    const decided = face === undefined ? requireDecided(view.checked) : requireDecidedFace(view, face);
    const changed = selections.filter(({ option }) => option !== 0);
    const chosen = changed.length > 0 ? chosenRepresentation(decided, changed) : undefined;
    if (changed.length > 0 && !chosen) throw refusal('There is no such choice.');
    if (face === undefined) return rewriteOf(view, decided, chosen);
    return { text: faceText(decided, face, chosen), edits: [], notes: [] };
  });
}

function describeChoice(view: View, { model }: Decided, choice: OpenChoice): Choice {
  const quote = quoterOf(view, model);
  const sourceOf = (row: number) => quote(row, choice.kind !== 'twins').text;
  const describeOption = (kept: number[]): ChoiceOption => ({
    label: plainText(nameList(model, kept, MOST_NAMES)),
    description: shortened(kept.slice(0, MOST_NAMES).map(sourceOf).join('; '), LONGEST_DESCRIPTION),
  });
  const among = plainText(nameList(model, choice.rows));
  return {
    title: choice.kind === 'twins' ? `Twins ${among}` : `Equalities among ${among}`,
    count: readableCount(choice.count),
    options: choice.options.map(describeOption),
  };
}
