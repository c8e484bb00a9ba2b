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

/** Among more rows than this, listing the bases may take long. */
const FEW_ROWS = 300;

const openness = remembered((decided: Decided) => ({
  isOpen: independentChoices(decided.analysis).some(
    (choice) =>
      (choice.kind === 'equalities' && choice.rows.length > FEW_ROWS) ||
      openOptions(decided, choice).options.length > 1,
  ),
}));

/** Whether `openChoices` has any, found quickly. A choice among many equalities counts as open, whatever is kept. */
export function hasOpenChoice(decided: Decided): boolean {
  if (decided.analysis.summary.representations.value === 1n) return false;
  return !decided.model.constraints.some(({ keep }) => keep) || openness(decided).isOpen;
}

/** A row that is kept stays as written: its twins leave nothing to choose, and it cannot become an equality. */
function openOptions({ model, system }: Decided, choice: Choice) {
  const isStuck = (row: number) => model.constraints[row].keep && !system.rows[row].equality;
  const first = choice.kind === 'twins' && choice.rows.some(isStuck) ? [] : firstOptions(choice);
  return { first, options: first.filter((kept, rank) => rank === 0 || !kept.some(isStuck)) };
}

function findOpenChoices(decided: Decided): OpenChoice[] {
  return independentChoices(decided.analysis).flatMap((choice) => {
    const { first, options } = openOptions(decided, choice);
    if (options.length < 2) return [];
    const isCounted = options.length === first.length;
    const count = isCounted
      ? choice.count
      : { value: BigInt(options.length), exact: first.length < MOST_OPTIONS };
    return [{ kind: choice.kind, rows: choice.rows, count, options }];
  });
}

/** The default, and then the others in the order of their rows. */
function firstOptions(choice: Choice): number[][] {
  const options: number[][] = [];
  for (const kept of choice.options()) if (options.push(kept) === MOST_OPTIONS) break;
  return [options[0], ...options.slice(1).sort(byRows)];
}

function byRows(first: number[], second: number[]): number {
  const place = first.findIndex((row, k) => row !== second[k]);
  return place < 0 ? 0 : first[place] - second[place];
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
