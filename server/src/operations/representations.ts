// All minimal representations: counted, listed, or as independent choices.
import { isDecided, isNonEmpty, remembered, type Decided, type NonEmpty } from '../diagnostics/checked-model';
import { undecidedRows } from '../diagnostics/messages/summary';
import {
  independentChoices,
  listRepresentations,
  representationWith,
  type Choice,
} from '../polyhedron/representations/list';
import type { Representation } from '../polyhedron/results';
import { analysed, refuseUndecided, type AnalysisParams } from './check';
import { numberedFromOne } from './json';
import { operation } from './operation';

/** The verdicts from which `representationsOf` lists. That needs every verdict, but not the figures after them. */
export const all = operation(async (params: AnalysisParams, run): Promise<NonEmpty> => {
  const { checked } = await analysed(params, run);
  const isListable = isDecided(checked) || (!checked.analysis.search && undecidedRows(checked).length === 0);
  return isNonEmpty(checked) && isListable ? checked : refuseUndecided(checked);
});

/** Lazily, the default first, with rows numbered from 1. */
export function* representationsOf({ analysis }: NonEmpty): Generator<Representation> {
  for (const { equalities, inequalities } of listRepresentations(analysis)) {
    yield { equalities: numberedFromOne(equalities), inequalities: numberedFromOne(inequalities) };
  }
}

const MOST_OPTIONS = 200;

/** A choice with the options that the rewrite can follow, of its first few. */
export type OpenChoice = Omit<Choice, 'options'> & { readonly options: readonly number[][] };

/** Counting the options of a large model takes seconds, and every preview needs them again. */
export const openChoices = remembered(findOpenChoices);

/** With more tight rows than this, counting the bases among them may take long. */
const FEW_TIGHT_ROWS = 24;

/** Whether `openChoices` has any, found quickly. Among many tight rows, a choice that keep marks close may count as open. */
export function hasOpenChoice(decided: Decided): boolean {
  const { model, analysis } = decided;
  if (analysis.summary.representations.value === 1n) return false;
  const isMarked = model.constraints.some(({ keep }) => keep);
  return !isMarked || analysis.hull.tightRows.length > FEW_TIGHT_ROWS || openChoices(decided).length > 0;
}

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

function firstOptions(choice: Choice): number[][] {
  const options: number[][] = [];
  for (const kept of choice.options()) if (options.push(kept) === MOST_OPTIONS) break;
  return options;
}

/**
 * The representation with these options of `openChoices`, or undefined if there is no such option. Rows come from our own
 * lists, never from the caller, so that no request can change the set.
 */
export function chosenRepresentation(
  decided: Decided,
  selections: readonly { choice: number; option: number }[],
): Representation | undefined {
  const choices = openChoices(decided);
  if (!selections.every(({ choice, option }) => choices[choice]?.options[option])) return undefined;
  const picks = selections.map(({ choice, option }) => ({
    rows: choices[choice].rows,
    kept: choices[choice].options[option],
  }));
  return representationWith(decided.analysis, picks);
}
