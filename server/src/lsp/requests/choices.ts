import { remembered, type Decided } from '../../diagnostics/checked-model';
import { nameList } from '../../diagnostics/wording/formulas';
import { plainText } from '../../diagnostics/wording/phrase';
import { readableCount } from '../../diagnostics/wording/readable';
import { representationsLine } from '../../diagnostics/messages/summary';
import { shortened } from '../../base/text';
import {
  independentChoices,
  representationWith,
  type Choice as RowChoice,
} from '../../polyhedron/representations/list';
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
import type { Choice, ChoiceOption, Selection } from '../protocol';
import { faceText, requireDecidedFace } from './faces';

const MOST_OPTIONS = 200;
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
    const chosen =
      changed.length > 0 ? representationWith(decided.analysis, picksOf(decided, changed)) : undefined;
    if (face === undefined) return rewriteOf(view, decided, chosen);
    return { text: faceText(decided, face, chosen), edits: [], notes: [] };
  });
}

/** A choice with the options that the rewrite can follow, of its first few. */
type OpenChoice = Omit<RowChoice, 'options'> & { readonly options: readonly number[][] };

/** Counting the options of a large model takes seconds, and every preview needs them again. */
const openChoices = remembered(findOpenChoices);

/** A row that is kept stays as written: its twins leave nothing to choose, and it cannot become an equality. */
function findOpenChoices({ model, system, analysis }: Decided): OpenChoice[] {
  const isStuck = (row: number) => model.constraints[row].keep && !system.rows[row].equality;
  return independentChoices(analysis).flatMap((choice) => {
    if (choice.kind === 'twins' && choice.rows.some(isStuck)) return [];
    const first = firstOptions(choice);
    const options = first.filter((kept, rank) => rank === 0 || !kept.some(isStuck));
    const isCounted = options.length === first.length;
    const count = isCounted
      ? choice.count
      : { value: BigInt(options.length), exact: first.length < MOST_OPTIONS };
    return options.length > 1 ? [{ ...choice, count, options }] : [];
  });
}

function firstOptions(choice: RowChoice): number[][] {
  const options: number[][] = [];
  for (const kept of choice.options()) if (options.push(kept) === MOST_OPTIONS) break;
  return options;
}

/** Rows come from our own lists, never from the request, so that no request can change the set. */
function picksOf(decided: Decided, selections: readonly Selection[]) {
  const choices = openChoices(decided);
  return selections.map(({ choice, option }) => {
    const kept = choices[choice]?.options[option];
    if (!kept) throw refusal('There is no such choice.');
    return { rows: choices[choice].rows, kept };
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
