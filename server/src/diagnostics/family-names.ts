import type { Constraint, Model } from '../model/model';

const SIDE = /_(lower|upper|fixed)$/;
const FIRST_WORD = /^\P{L}*\p{L}+/u;
const LETTER = /\p{L}/u;
/** A name such as `R_PGI2` is taken for one more `R_…` if those without a number are this many times as many. */
const OUTNUMBERED = 10;

interface Parts {
  /** What comes before the index, or the whole name. */
  readonly stem: string;
  readonly index: 'brackets' | 'number' | 'none';
  /** Set for a bound, whose stem is that of its variable. */
  readonly side?: string;
}

/** The text up to its last letter. */
function withoutNumbers(text: string): string {
  const characters = [...text];
  return characters.slice(0, characters.findLastIndex((character) => LETTER.test(character)) + 1).join('');
}

function partsOfName(name: string): Parts {
  const bracket = name.search(/[[({]/);
  if (bracket > 0) return { stem: name.slice(0, bracket).replace(/(?<=.)_$/, ''), index: 'brackets' };
  const stem = withoutNumbers(name);
  if (stem === '') return { stem: '(numbered)', index: 'brackets' };
  return /\p{N}/u.test(name.slice(stem.length)) ? { stem, index: 'number' } : { stem: name, index: 'none' };
}

/** A bound is still known by its name after a conversion, and the halves of a range belong to their row. */
function partsOf({ variables }: Model, { name, labelled, role, row }: Constraint): Parts {
  const side = SIDE.exec(name)?.[1];
  const subject = name.replace(SIDE, '');
  if (side && row.columns.length === 1 && subject === variables[row.columns[0]]) {
    return { ...partsOfName(subject), side };
  }
  return labelled || role === 'bound' ? partsOfName(subject) : { stem: '(unlabelled)', index: 'brackets' };
}

function titleOf(stem: string, side: string | undefined): string {
  return side === undefined ? stem : `${side} bounds of ${stem}`;
}

/**
 * The name of each row's family: `cap` for `cap[1,2]`, `cap(3)`, `cap_4` and `cap05`, and also for `cap_north` if
 * another name starts with that word. A row that is like no other keeps its own name.
 */
export function familyNames(model: Model): string[] {
  const parts = model.constraints.map((constraint) => partsOf(model, constraint));
  const stems = parts.map(({ stem, side }) => titleOf(stem, side));
  const words = parts.map(({ stem, side }) => titleOf(FIRST_WORD.exec(stem)?.[0] ?? stem, side));
  const sizesOfStems = tally(stems);
  const sizeOfStem = (row: number) => sizesOfStems.get(stems[row]) ?? 0;
  const isLoose = (row: number) => parts[row].index !== 'brackets' && sizeOfStem(row) === 1;
  const looseSizes = tally(words.filter((_, row) => isLoose(row)));
  const names = parts.map(({ index }, row) => {
    const isOutnumbered = (looseSizes.get(words[row]) ?? 0) >= OUTNUMBERED * sizeOfStem(row);
    return isLoose(row) || (index !== 'brackets' && isOutnumbered) ? words[row] : stems[row];
  });
  const sizes = tally(names);
  return names.map((name, row) =>
    sizes.get(name) === 1 && parts[row].index !== 'brackets' ? model.constraints[row].name : name,
  );
}

function tally(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}
