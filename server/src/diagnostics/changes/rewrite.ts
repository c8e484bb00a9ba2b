import { isDisputed, type Changes, type Model } from '../../model/model';
import {
  componentsOf,
  fundamentalCircuitsOf,
  greedyBasisCircuits,
  type FundamentalCircuits,
} from '../../polyhedron/affine-hull/circuits';
import { defaultRepresentation } from '../../polyhedron/representations/list';
import { spareEqualities } from '../../polyhedron/representations/spare-equalities';
import type { Representation } from '../../polyhedron/results';
import { remembered, type Decided, type NonEmpty } from '../checked-model';
import { labelOf, rowText } from '../wording/formulas';
import { plainText } from '../wording/phrase';
import { disputeBehind, groundsOf, restsOnDispute } from './disputed';
import { removalKeepingFaces, type HeldRow } from './faces';

export interface Rewrite {
  /** For the reading's `rewrite`. */
  readonly changes: Changes & Required<Pick<Changes, 'remove' | 'makeEquality'>>;
  /** What the user should be told about. */
  readonly held: readonly HeldRow[];
}

/**
 * The changes that take the file to a minimal representation, except that rows marked `keep` stay as they are
 * written, that no change rests on a disputed row, and that a row stays where a face cannot do without it.
 */
export function planRewrite(decided: Decided, chosen?: Representation): Rewrite {
  return chosen ? rewriteTo(decided, chosen) : defaultRewrite(decided);
}

const defaultRewrite = remembered((decided: Decided) => rewriteTo(decided));

function rewriteTo(decided: Decided, chosen?: Representation): Rewrite {
  const { model } = decided;
  const { undisputed, cuts } = groundsOf(decided);
  const plans = [undisputed, cuts].flatMap((grounds) => (grounds ? changesOn(grounds, chosen) : []));
  const { rows, faces, held } = removalKeepingFaces(
    decided,
    plans.flatMap(({ remove }) => remove),
  );
  const makeEquality = plans.flatMap((plan) => plan.makeEquality).sort((a, b) => a - b);
  const heldInDispute = [...model.constraints.keys()].flatMap((row) => {
    const cause = disputeBehind(decided, row);
    if (cause === undefined) return [];
    return {
      row,
      message: `${labelOf(model, row)} stays: the proof ${plainText(restsOnDispute(model, cause))}`,
    };
  });
  return { changes: { remove: rows, makeEquality, faces }, held: [...held, ...heldInDispute] };
}

/** The changes to the rows that are not marked `keep`. */
function changesOn(grounds: NonEmpty, chosen?: Representation): { remove: number[]; makeEquality: number[] } {
  const { model, system, analysis } = grounds;
  const representation = defaultRepresentation(analysis);
  const isFree = (row: number) => !model.constraints[row].keep;
  const tableau = tableauAroundFixedRows(grounds, (chosen ?? representation).equalities);
  const basis = analysis.hull.tightRows.filter((row) => !tableau.has(row));
  const tightened = basis.filter((row) => isFree(row) && !system.rows[row].equality);
  const spare = new Set(chosen ? [] : spareAmong(grounds, tableau, tightened));
  const isChosen = new Set(chosen?.inequalities.filter((row) => !isDisputed(model.constraints[row])));
  const inequalities = representation.inequalities.map((row) => {
    const verdict = analysis.verdicts[row];
    return (verdict.status === 'facet' ? verdict.twins.find((twin) => isChosen.has(twin)) : undefined) ?? row;
  });
  const staying = new Set([...basis.filter((row) => !spare.has(row)), ...inequalities]);
  return {
    remove: [...system.rows.keys()].filter((row) => isFree(row) && !staying.has(row)),
    makeEquality: tightened.filter((row) => !spare.has(row)),
  };
}

export function changesNothing({ changes }: Pick<Rewrite, 'changes'>): boolean {
  return changes.remove.length === 0 && changes.makeEquality.length === 0;
}

const MOST_NAMED = 5;

/** "removed far and x <= 3, and wrote low as an equality". A row without a label is quoted, as the numbers change. */
export function describeChanges(model: Model, { remove = [], makeEquality = [] }: Changes): string {
  const listed = (rows: readonly number[]) => {
    const shown = rows.slice(0, rows.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
    const items = shown.map((row) => (model.constraints[row].labelled ? labelOf : rowText)(model, row));
    if (shown.length < rows.length) items.push(`${rows.length - shown.length} more`);
    return [items.slice(0, -1).join(', '), items[items.length - 1]].filter(Boolean).join(' and ');
  };
  const parts: string[] = [];
  if (remove.length > 0) parts.push(`removed ${listed(remove)}`);
  if (makeEquality.length > 0) {
    parts.push(
      `wrote ${listed(makeEquality)} as ${makeEquality.length === 1 ? 'an equality' : 'equalities'}`,
    );
  }
  return parts.join(', and ') || 'changed nothing';
}

/**
 * I_max seen from a basis as near to `wanted` as can be. An inequality that stays as written cannot become an
 * equality, so other rows take its place. Where none can, such rows need no help: they all stay, and modulo the rest
 * they force each other.
 */
function tableauAroundFixedRows(
  { model, system, analysis }: NonEmpty,
  wanted: readonly number[],
): FundamentalCircuits {
  const isWanted = new Set(wanted);
  function tierOf(row: number): number {
    const { equality } = system.rows[row];
    const stays = model.constraints[row].keep;
    if (stays && !equality) return 4;
    return isWanted.has(row) ? 0 : stays ? 1 : equality ? 2 : 3;
  }
  const ranks = new Map(analysis.hull.tightRows.map((row) => [row, tierOf(row) * system.rows.length + row]));
  // An exchange visits every circuit that it is given, so each component is taken by itself.
  const components = componentsOf(fundamentalCircuitsOf(analysis.hull));
  return new Map(
    components.flatMap((component) => [...greedyBasisCircuits(component, (row) => ranks.get(row) ?? 0)]),
  );
}

/** Those of the rows that need not become equalities, because inequalities that stay do their work. */
function spareAmong(
  { model, system }: NonEmpty,
  tableau: FundamentalCircuits,
  tightened: readonly number[],
): number[] {
  const staying = [...tableau].filter(([row]) => !system.rows[row].equality && model.constraints[row].keep);
  if (staying.length === 0 || tightened.length === 0) return [];
  return spareEqualities(system, new Map(staying), new Set(tightened));
}
