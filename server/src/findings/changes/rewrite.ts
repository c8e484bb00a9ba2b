import type { Changes, Model } from '../../model/model';
import { componentsOf, greedyTableau, tableauOf, type Tableau } from '../../polyhedron/hull/circuits';
import type { Representation } from '../../polyhedron/results';
import { defaultRepresentation } from '../../polyhedron/representations/list';
import { spareEqualities } from '../../polyhedron/representations/spare-equalities';
import { remembered, type Decided } from '../checked-model';
import { removalKeepingFaces, type HeldRow } from './faces';
import { staysAsWritten } from '../flags';
import { labelOf, rowText } from '../messages/formulas';
import { generatorText } from '../messages/points';
import { areTwinsWithoutCuts, cutBehind, isCut, staysForCut } from './user-cuts';

export interface Rewrite {
  /** For the reading's `rewrite`. */
  readonly changes: Changes & Required<Pick<Changes, 'remove' | 'makeEquality'>>;
  /** What the user should be told about. */
  readonly held: readonly HeldRow[];
}

/**
 * The changes that take the file to a minimal representation, except that rows marked `keep` stay as they are
 * written, that no row gives way to a user cut, and that a row stays where a face cannot do without it.
 */
export function planRewrite(decided: Decided, chosen?: Representation): Rewrite {
  return chosen ? rewriteTo(decided, chosen) : defaultRewrite(decided);
}

const defaultRewrite = remembered((decided: Decided) => rewriteTo(decided));

function rewriteTo(decided: Decided, chosen?: Representation): Rewrite {
  const { model, system, analysis } = decided;
  const representation = chosen ?? defaultRepresentation(analysis);
  const isFree = (row: number) => !staysAsWritten(decided, row);
  const tableau = tableauAroundFixedRows(decided, representation.equalities);
  const basis = analysis.hull.tightRows.filter((row) => !tableau.has(row));
  const tightened = basis.filter((row) => isFree(row) && !system.rows[row].equality);
  const spare = new Set(chosen ? [] : spareAmong(decided, tableau, tightened));
  const inequalities = representation.inequalities.flatMap((row) => withNeededTwin(decided, row));
  const staying = new Set([...basis.filter((row) => !spare.has(row)), ...inequalities]);
  const unneeded = [...system.rows.keys()].filter((row) => isFree(row) && !staying.has(row));
  const { rows, faces, held } = removalKeepingFaces(decided, unneeded);
  const heldForCuts = [...system.rows.keys()].flatMap((row) => {
    const cut = model.constraints[row].keep ? undefined : cutBehind(decided, row);
    return cut === undefined ? [] : [{ row, message: staysForCut(model, row, cut) }];
  });
  const makeEquality = tightened.filter((row) => !spare.has(row));
  return { changes: { remove: rows, makeEquality, faces }, held: [...held, ...heldForCuts] };
}

export function changesNothing({ changes }: Rewrite): boolean {
  return changes.remove.length === 0 && changes.makeEquality.length === 0;
}

const MOST_NAMED = 5;

/** "removed far and x <= 3, and wrote low as an equality". A row without a label is quoted, as the numbers change. */
export function describeChanges(model: Model, { remove = [], makeEquality = [] }: Changes): string {
  const listed = (rows: readonly number[]) => {
    const shown = rows.slice(0, rows.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
    const items = shown.map((row) =>
      (model.constraints[row].labelled ? labelOf : model.listsPoints ? generatorText : rowText)(model, row),
    );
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
 * they force each other. User cuts come after every row that may go, so that none of those depends on a cut.
 */
function tableauAroundFixedRows(decided: Decided, wanted: readonly number[]): Tableau {
  const { model, system, analysis } = decided;
  const isWanted = new Set(wanted);
  function tierOf(row: number): number {
    const { equality } = system.rows[row];
    const stays = staysAsWritten(decided, row);
    if (stays && !equality) return 8;
    const tier = isWanted.has(row) ? 0 : stays ? 1 : equality ? 2 : 3;
    return isCut(model, row) ? 4 + tier : tier;
  }
  const ranks = new Map(analysis.hull.tightRows.map((row) => [row, tierOf(row) * system.rows.length + row]));
  // An exchange visits every circuit that it is given, so each component is taken by itself.
  const components = componentsOf(tableauOf(analysis.hull));
  return new Map(
    components.flatMap((component) => [...greedyTableau(component, (row) => ranks.get(row) ?? 0)]),
  );
}

/** Those of the rows that need not become equalities, because inequalities that stay do their work. */
function spareAmong(decided: Decided, tableau: Tableau, tightened: readonly number[]): number[] {
  const { model, system, analysis } = decided;
  const staying = [...tableau].filter(([row]) => !system.rows[row].equality && staysAsWritten(decided, row));
  if (staying.length === 0 || tightened.length === 0) return [];
  const cuts = analysis.hull.tightRows.filter((row) => isCut(model, row));
  return spareEqualities(system, new Map(staying), new Set(tightened), new Set(cuts));
}

/** A chosen twin, with the default one if only a user cut would let that go. */
function withNeededTwin(decided: Decided, row: number): number[] {
  const verdict = decided.analysis.verdicts[row];
  const leader = verdict.status === 'facet' ? verdict.twins[0] : row;
  return isCut(decided.model, leader) || areTwinsWithoutCuts(decided, row, leader) ? [row] : [row, leader];
}
