// cddlib and lrs read into buffers of a fixed size.

export const LONGEST_LINE = 4095;
const LONGEST_NUMBER = 999;

export const LONG_LINEARITY =
  "cddlib cuts the line 'linearity' at 4,096 characters, and takes the equalities after that for inequalities. lrs reads all of it.";

/** Both tools take numbers in any layout, so a long line is broken. The continuation is for a comment. */
export function inShortLines(line: string, continuation = ' '): string {
  const lines: string[] = [];
  let rest = line;
  while (rest.length > LONGEST_LINE) {
    const blank = rest.lastIndexOf(' ', LONGEST_LINE);
    if (blank <= continuation.length) break;
    lines.push(rest.slice(0, blank));
    rest = continuation + rest.slice(blank + 1);
  }
  return [...lines, rest].join('\n');
}

/** A sentence for each thing in an `.ine` or `.ext` text that is too long for them in any layout. */
export function lengthNotes(text: string): string[] {
  const notes = new Set<string>();
  for (const [line] of text.matchAll(/.+/g)) {
    if (line.length <= LONGEST_NUMBER) continue;
    if (line.length > LONGEST_LINE && /^\s*(linearity|equality|partial_enum)\s/.test(line))
      notes.add(LONG_LINEARITY);
    if (line.split(/\s/).some((word) => word.length > LONGEST_NUMBER && /^-?\d/.test(word)))
      notes.add('cddlib and lrs may fail on a number of 1,000 characters or more.');
  }
  return [...notes];
}
