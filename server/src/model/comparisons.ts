import type { Relation } from './model';

const [AT_MOST, AT_LEAST] = ['≤⩽≦', '≥⩾≧'];

/** The characters of which comparisons are made, as the contents of a character class. */
export const RELATION_SIGNS = `<>=${AT_MOST}${AT_LEAST}`;

/** The spellings of a comparison that mean the same in every format. */
export const RELATIONS: ReadonlyMap<string, Relation> = new Map([
  ...['<=', '=<', ...AT_MOST].map((spelling) => [spelling, '<='] as const),
  ...['>=', '=>', ...AT_LEAST].map((spelling) => [spelling, '>='] as const),
  ...['=', '=='].map((spelling) => [spelling, '='] as const),
]);

export const MIRRORED: Record<Relation, Relation> = { '<=': '>=', '>=': '<=', '=': '=' };

/** In the LP formats `<` and `>` mean `<=` and `>=`. */
export function lpRelationOf({ text }: { readonly text: string }): Relation {
  return RELATIONS.get(text) ?? (text === '<' ? '<=' : '>=');
}
