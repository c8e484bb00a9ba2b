// The findings of a large model at a glance.
import type { Rational } from '../exact/rational';
import { entryOf } from '../exact/vector';
import { fixedColumns } from '../polyhedron/affine-hull/fixed-columns';
import { isNonEmpty, type CheckedModel } from './checked-model';
import { removalKeepingFaces } from './changes/faces';
import { familyNames } from './family-names';
import { codeOf, flaggedRows, isRemovable } from './flags';
import type { Rewrite } from './changes/rewrite';
import { disputeBehind } from './changes/disputed';

/** `redundant` includes duplicates and dependent equalities. */
export type Trait = 'redundant' | 'forced' | 'held' | 'conflicting';

/** Rows with one name but for an index. */
export interface Family {
  /** Unique among the families of a model. */
  readonly name: string;
  /** How many rows it has, with a finding or without. */
  readonly size: number;
  /** Those with a finding, ascending. */
  readonly rows: readonly number[];
  /** How many of them have each trait. */
  readonly counts: Readonly<Record<Trait, number>>;
}

export interface FixedVariable {
  readonly column: number;
  readonly name: string;
  readonly value: Rational;
}

const TRAIT_WORDS: readonly (readonly [Trait, string])[] = [
  ['redundant', 'redundant'],
  ['forced', 'forced to equality'],
  ['held', 'proved only with rows that a solver may ignore or read differently'],
  ['conflicting', 'in the conflict'],
];

function traitOf(checked: CheckedModel, row: number): Trait {
  if (!isNonEmpty(checked)) return 'conflicting';
  if (disputeBehind(checked, row) !== undefined) return 'held';
  return codeOf(checked, row) === 'implicit-equality' ? 'forced' : 'redundant';
}

function noCounts(): Record<Trait, number> {
  return { redundant: 0, forced: 0, held: 0, conflicting: 0 };
}

/** The families that have findings, those with the most first. */
export function familiesOf(checked: CheckedModel): Family[] {
  const flagged = flaggedRows(checked);
  const names = flagged.length > 0 ? familyNames(checked.model) : [];
  const families = new Map<
    string,
    { name: string; size: number; rows: number[]; counts: Record<Trait, number> }
  >();
  for (const row of flagged) {
    const name = names[row];
    const family = families.get(name) ?? { name, size: 0, rows: [], counts: noCounts() };
    families.set(name, family);
    family.rows.push(row);
    family.counts[traitOf(checked, row)]++;
  }
  for (const name of names) {
    const family = families.get(name);
    if (family) family.size++;
  }
  return [...families.values()].sort((a, b) => b.rows.length - a.rows.length);
}

export function mergedFamily(name: string, families: readonly Family[]): Family {
  const counts = noCounts();
  for (const family of families) for (const [trait] of TRAIT_WORDS) counts[trait] += family.counts[trait];
  const size = families.reduce((sum, family) => sum + family.size, 0);
  return { name, size, rows: families.flatMap(({ rows }) => rows).sort((a, b) => a - b), counts };
}

/** "200 of 200 redundant", "12 of 75 redundant, 31 forced to equality". */
export function describeFamily({ size, counts }: Family): string {
  return TRAIT_WORDS.filter(([trait]) => counts[trait] > 0)
    .map(([trait, words], k) => `${counts[trait]}${k === 0 ? ` of ${size}` : ''} ${words}`)
    .join(', ');
}

/** Removes those of the family's rows that can go with no other change. Undefined if there are none. */
export function familyRemoval(checked: CheckedModel, family: Family): Rewrite | undefined {
  if (!isNonEmpty(checked)) return undefined;
  const removable = family.rows.filter((row) => isRemovable(checked, row));
  const { rows, faces, held } = removalKeepingFaces(checked, removable);
  return rows.length > 0 ? { changes: { remove: rows, makeEquality: [], faces }, held } : undefined;
}

/** The variables that have one value on the whole set, in their order. Takes exact linear solves, but no LP. */
export function fixedVariables(checked: CheckedModel): FixedVariable[] {
  if (!isNonEmpty(checked) || checked.model.kind === 'points') return [];
  const { model, system, analysis } = checked;
  return fixedColumns(system, analysis.hull).map((column) => ({
    column,
    name: model.variables[column],
    value: entryOf(analysis.hull.innerPoint, column),
  }));
}
