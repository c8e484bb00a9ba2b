// "Make It Feasible…": the least repair as an edit, with what the user could hold fixed instead.
import { LSPErrorCodes, ResponseError, type CancellationToken, type TextEdit } from 'vscode-languageserver';
import { writtenEnds } from '../../diagnostics/changes/relaxations';
import { familyNames } from '../../diagnostics/family-names';
import { repairResults, type RepairShifts } from '../../diagnostics/results/repair';
import { counted } from '../../diagnostics/wording/phrase';
import { numberStyleOf } from '../../diagnostics/wording/readable';
import { abs } from '../../exact/rational';
import type { Model } from '../../model/model';
import { onRequest, refusal, requireFile, requireModel, TEXT_HAS_CHANGED, type Context } from '../context';
import type { View } from '../open-file';
import { perform, sourceOf } from '../perform';
import { protocolEdits } from '../positions';
import type { SentResults } from './protocol';
import { sentResults } from './send';

/** A constraint or a family that is not to move. */
export interface Hold {
  readonly label: string;
  readonly description: string;
  /** Numbered from 1. */
  readonly rows: readonly number[];
}

export interface Proposal {
  readonly text: string;
  /** Absent where the format is not edited in place, so that `text` is a new `.poly` file. */
  readonly edits?: TextEdit[];
  readonly done: string;
  /** The constraints that move, and then their families. None if the system has a solution. */
  readonly offers: readonly Hold[];
  /** With places in the text as it is, and as it is after the edits. */
  readonly results: Readonly<Record<'before' | 'after', SentResults>>;
}

/** A proposal, or else why there is none under these holds. */
export type RepairAnswer = { readonly version: number; readonly holds: readonly Hold[] } & (
  | { readonly proposal: Proposal; readonly obstacle?: undefined }
  | { readonly proposal?: undefined; readonly obstacle: string }
);

declare module '../protocol' {
  interface Requests {
    'polymin/repair': {
      /** `holds` are about the text of that `version`. Without them, bounds are held if the setting keeps them. */
      params: { uri: string; version?: number; holds?: readonly Hold[] };
      result: RepairAnswer;
    };
  }
}

const MOST_NAMED = 5;

function holdsBySetting({ settings }: View, { constraints }: Model): Hold[] {
  const rows = constraints.flatMap(({ role }, row) => (role === 'bound' ? row + 1 : []));
  return settings.keepBounds && rows.length > 0
    ? [{ label: 'all bounds', description: 'held by the setting polymin.keepBounds', rows }]
    : [];
}

function offersFor(model: Model, { written }: RepairShifts): Hold[] {
  const { text } = numberStyleOf(model);
  const single = Array.from(written, ([row, shift]) => {
    const constraint = model.constraints[row];
    const ends = writtenEnds(constraint, shift)?.map(text);
    const description = ends ? `moves from ${ends[0]} to ${ends[1]}` : `moves by ${text(abs(shift))}`;
    return { label: constraint.name, description, rows: [row + 1] };
  });
  const names = familyNames(model);
  const members = new Map(Array.from(written.keys(), (row) => [names[row], [] as number[]]));
  names.forEach((name, row) => members.get(name)?.push(row + 1));
  const families = [...members]
    .filter(([, rows]) => rows.length > 1)
    .map(([name, rows]) => ({
      label: `the family ${name}`,
      description: counted(rows.length, 'constraint'),
      rows,
    }));
  return [...single, ...families];
}

async function proposalFor(
  context: Context,
  view: View,
  holds: readonly Hold[],
  token: CancellationToken,
): Promise<Proposal> {
  const source = sourceOf(view);
  const { model } = source;
  const { value, notes } = await perform(
    context,
    'repair',
    { source, hold: holds.flatMap(({ rows }) => rows) },
    token,
  );
  if (view.document.version !== view.version) throw refusal(TEXT_HAS_CHANGED);
  const results = repairResults(model, value);
  const edited = value.edits?.length ? view.read(value.text).model : undefined;
  const before = sentResults(view, model, results, notes);
  return {
    text: value.text,
    edits: value.edits && protocolEdits(view.document, value.edits),
    done: `Polymin moved ${counted(value.written.size, 'constraint')}, so that the system has a solution.`,
    offers: offersFor(model, value),
    results: { before, after: edited ? sentResults(view, edited, results, notes) : before },
  };
}

/** For an editor that has no way to ask: the edit at once, with its changes as notes. */
export async function repairOutcome(context: Context, view: View, token: CancellationToken) {
  const holds = holdsBySetting(view, requireModel(view));
  const { edits, done, offers, results } = await proposalFor(context, view, holds, token);
  const moves = offers
    .filter(({ rows }) => rows.length === 1)
    .map(({ label, description }) => `${label} ${description}.`);
  const more = moves.length > MOST_NAMED ? [`${moves.length - MOST_NAMED} more move.`] : [];
  return (
    edits && { edits, done, notes: [...results.before.sentences, ...moves.slice(0, MOST_NAMED), ...more] }
  );
}

export function registerRepair(context: Context): void {
  onRequest(context, 'polymin/repair', async (params, token) => {
    const view = (await requireFile(context, params.uri)).view();
    const { version } = view;
    if ((params.version ?? version) !== version) throw refusal(TEXT_HAS_CHANGED);
    const { holds = holdsBySetting(view, requireModel(view)) } = params;
    try {
      return { version, holds, proposal: await proposalFor(context, view, holds, token) };
    } catch (error) {
      // The user may still release what is held.
      const isRefusal = error instanceof ResponseError && error.code === LSPErrorCodes.RequestFailed;
      if (!isRefusal || holds.length === 0 || view.document.version !== version) throw error;
      return { version, holds, obstacle: error.message };
    }
  });
}
