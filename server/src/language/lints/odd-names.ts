import type { Span, TextEdit } from '../../base/text';
import type { Constraint, Problem } from '../../model/model';
import { notice } from '../../model/report';
import { quoted } from '../problems';
import { occurrencesInStatement, statementSpans } from '../syntax/classify';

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

/** A name that is probably a slip for another. */
interface Slip {
  readonly meant: string;
  readonly doubt: string;
  readonly title: string;
  /** Its first constraint, if it is in one. */
  readonly span?: Span;
}

/** For each slip, the edits that write the meant name wherever it stands for a value. */
function corrections(text: string, slips: ReadonlyMap<string, Slip>): Map<string, TextEdit[]> {
  const edits = new Map([...slips.keys()].map((name) => [name, [] as TextEdit[]]));
  // A name that is written in ASCII starts as its canonical spelling does.
  const starts = [...slips.keys()].flatMap((name) => /^\w+/.exec(name) ?? []);
  const mayHaveSlip = new RegExp([...new Set(starts), '[^\\0-\\x7f]'].join('|'));
  for (const statement of statementSpans(text)) {
    if (!mayHaveSlip.test(text.slice(statement.start, statement.end))) continue;
    for (const { name, role, start, end } of occurrencesInStatement(text, statement)) {
      const meant = role === 'value' ? slips.get(name)?.meant : undefined;
      if (meant === undefined) continue;
      // `2e1` would be one number.
      const gap = /^e/i.test(meant) && /[\d.]/.test(text.charAt(start - 1)) ? ' ' : '';
      edits.get(name)?.push({ span: { start, end }, text: gap + meant });
    }
  }
  return edits;
}

function messageOn(name: string, doubt: string): string {
  return `${quoted(name)} is read as a variable${doubt}. If that is meant, declare the variables with 'var'.`;
}

function slipNotices(text: string, slips: ReadonlyMap<string, Slip>): Problem[] {
  if (slips.size === 0) return [];
  return [...corrections(text, slips)].flatMap(([name, edits]) => {
    const slip = slips.get(name);
    const span = slip?.span ?? edits.at(0)?.span;
    return slip && span
      ? notice('odd-name', span, messageOn(name, slip.doubt), { title: slip.title, edits })
      : [];
  });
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
    if (firsts[column])
      problems.push(notice('odd-name', firsts[column].span, messageOn(variables[column], doubt)));
  };
  const slips = new Map<string, Slip>();
  const tellSlip = (odd: number, usual: number, reason: string, title: string) => {
    const meant = variables[usual];
    const doubt = ` other than ${quoted(meant)}, ${reason}`;
    slips.set(variables[odd], { meant, doubt, title, span: firsts[odd]?.span });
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
    else if (twin !== undefined) {
      const [odd, usual] = uses[twin] < uses[column] ? [twin, column] : [column, twin];
      tellSlip(
        odd,
        usual,
        'which only looks like it',
        `Change to the letters of the other ${quoted(variables[usual])}`,
      );
    } else if (
      otherCase !== undefined &&
      (Math.min(uses[column], uses[otherCase]) <= 1 || isOnlyBounded(column) || isOnlyBounded(otherCase))
    ) {
      const isOdd =
        uses[column] === 0 ||
        (uses[otherCase] > 0 && uses[column] === 1) ||
        (uses[otherCase] > 1 && isOnlyBounded(column));
      const [odd, usual] = isOdd ? [column, otherCase] : [otherCase, column];
      const title = `Change ${quoted(variables[odd])} to ${quoted(variables[usual])}`;
      tellSlip(odd, usual, 'as names are case-sensitive', title);
    } else if (stem && numberedStems.has(stem))
      tell(column, ` of its own, not as each of ${stem}1, ${stem}2 and so on`);
    byAppearance.set(appearance, twin ?? column);
    byLetters.set(appearance.toLowerCase(), otherCase ?? column);
  });
  return [...problems, ...slipNotices(text, slips)];
}
