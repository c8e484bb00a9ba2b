import type { Constraint, Problem } from '../../model/model';
import { notice } from '../../model/report';
import { quoted } from '../problems';

// Without `var`, any word is a variable, so a slip in a name makes a new one.

/** A word after the last number: `2 kg` or `2 (wood)`. */
const REMARK = /[<>=≤≥]\s*[-+]?[\d.]+(?:\s*\((\p{L}{2,}(?:-\p{L}{2,})*)\)|\s+(\p{L}{2,}|[ghlm]))$/u;
const GENERIC_INDEX = /^(.+_)[ijkmnt]$|^([xyz])[ijkn]$/;

/** Cyrillic and Greek letters that are drawn as Latin ones are, over those. */
const [FOREIGN, LATIN] = ['аеорсухіАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΧ', 'aeopcyxiABEKMHOPCTXoABEZHIKMNOPTX'];

function appearanceOf(name: string): string {
  if (/^\w*$/.test(name)) return name;
  return name.normalize('NFKC').replace(/[^\0-\x7f]/g, (letter) => LATIN[FOREIGN.indexOf(letter)] ?? letter);
}

export function oddNames(
  text: string,
  variables: readonly string[],
  constraints: readonly Constraint[],
): Problem[] {
  const uses = new Int32Array(variables.length);
  const shared = new Uint8Array(variables.length);
  const isOnlyBounded = (column: number) => uses[column] > 0 && !shared[column];
  const remarks = new Int32Array(variables.length);
  const firsts = new Array<Constraint | undefined>(variables.length);
  const columnsByName = new Map(variables.map((name, column) => [name, column]));
  for (const constraint of constraints) {
    const { start, end } = constraint.tail ?? constraint.span;
    const match = !/\d/.test(text[end - 1]) && REMARK.exec(text.slice(Math.max(start, end - 80), end));
    const words = match ? (match[1] ?? match[2]).split('-') : [];
    // In `x >= 0 (sign)` the word is multiplied by 0, and is in no row.
    const { columns } = constraint.row;
    const ofWords = words.flatMap((word) => columnsByName.get(word) ?? []);
    for (const column of ofWords.length > 0 ? new Set([...columns, ...ofWords]) : columns) {
      uses[column]++;
      if (columns.length > 1) shared[column] = 1;
      firsts[column] ??= constraint;
      if (words.includes(variables[column])) remarks[column]++;
    }
  }

  const problems: Problem[] = [];
  const tell = (column: number, doubt: string) => {
    const message = `${quoted(variables[column])} is read as a variable${doubt}. If that is meant, declare the variables with 'var'.`;
    if (firsts[column]) problems.push(notice('odd-name', firsts[column].span, message));
  };
  const byAppearance = new Map<string, number>();
  const byLetters = new Map<string, number>();
  const numberedStems = new Set(variables.map((name) => /^(.*\D)\d+$/.exec(appearanceOf(name))?.[1]));
  variables.forEach((name, column) => {
    const appearance = appearanceOf(name);
    const [twin, otherCase] = [byAppearance.get(appearance), byLetters.get(appearance.toLowerCase())];
    const stem = GENERIC_INDEX.exec(appearance)?.slice(1).join('');
    if (uses[column] > 0 && remarks[column] === uses[column])
      tell(column, ', not as a unit or a remark, which goes after a #');
    else if (twin !== undefined)
      tell(column, ` other than ${quoted(variables[twin])}, which only looks like it`);
    else if (
      otherCase !== undefined &&
      (Math.min(uses[column], uses[otherCase]) === 1 || isOnlyBounded(column) || isOnlyBounded(otherCase))
    ) {
      const [rare, common] =
        uses[column] === 1 || (uses[otherCase] > 1 && isOnlyBounded(column))
          ? [column, otherCase]
          : [otherCase, column];
      tell(rare, ` other than ${quoted(variables[common])}, as names are case-sensitive`);
    } else if (stem && numberedStems.has(stem))
      tell(column, ` of its own, not as each of ${stem}1, ${stem}2 and so on`);
    byAppearance.set(appearance, twin ?? column);
    byLetters.set(appearance.toLowerCase(), otherCase ?? column);
  });
  return problems;
}
