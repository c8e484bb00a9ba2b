import type { Relation } from '../../model/model';
import { RELATIONS, type Word } from './scanning';

export const MIRRORED: Record<Relation, Relation> = { '<=': '>=', '>=': '<=', '=': '=' };

/** In the LP formats `<` and `>` mean `<=` and `>=`. */
export function relationOf({ text }: Word): Relation {
  return RELATIONS.get(text) ?? (text === '<' ? '<=' : '>=');
}
