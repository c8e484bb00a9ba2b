// Tells arrays from other texts and bytes, without loading their readers.

/** The blocks of MATLAB and Julia, and then comments to the end of a line. */
export const COMMENT = String.raw`%\{[ \t]*[\r\n][^]*?%\}|#=[^]*?=#|(?:[#%]|//).*`;
/** Blanks, comments, Markdown's fences, the prompts of consoles and Python's imports. */
export const NOISE = String.raw`\s+|${COMMENT}|\x60{3}.*|(?:>>>?|julia>|In \[\d+\]:|Out ?\[\d+\]:|\.\.\.:)(?=\s)|(?:import|from|using) [\w., *]+$`;
export const CONSTRUCTOR = String.raw`(?:\w+\.)?(?:array|asarray|matrix|tensor|Matrix|Array)\(\s*`;
export const JULIA_TYPE = String.raw`(?:Float\d\d|Int\d*|BigInt|BigFloat|Any|Rational\{\w+\})(?=\[)`;
export const JULIA_HEADING = String.raw`(\d+)(?:×(\d+)|-element) [A-Za-z]+[{(].*:`;

const OPENING = String.raw`(?:${CONSTRUCTOR})?(?:\[|\(\s*\([^()]*,)`;
/** No `.poly` statement starts in one of these ways. MATLAB prints a name, and under it rows of numbers. */
const START = new RegExp(
  String.raw`(?:\w+\s*=\s*)?(?:${OPENING}|${JULIA_HEADING}|\{\s*(?:["']|\w+\s*:))|\w+\s*=\s*${JULIA_TYPE}\[[^\]]*(?:;|\d\s+-?\d)|\w+ =\s*\n\s*(?:(?:[-\d. \t]*\d\r?\n){2}|1\.0e[+-]\d\d \*\s*\n\s*\n|Columns? \d)`,
  'y',
);
const BEFORE = new RegExp(`(?:${NOISE})*`, 'my');

export function arrayStartsAt(text: string, offset: number): boolean {
  START.lastIndex = offset;
  return START.test(text);
}

/** A table may start with a title or a first cell in brackets, such as `[kg]` or R's `[,1]`. */
const BRACKETED_CELL = /^\[(?:\p{L}[^[\]()\r\n]*\]|[^[\]\r\n]*\]\w*[ \t,;|]+[^\s#%;])/u;

export function looksLikeArrays(text: string): boolean {
  const opening = text.slice(0, 4096);
  BEFORE.lastIndex = 0;
  BEFORE.test(opening);
  return arrayStartsAt(text, BEFORE.lastIndex) && !BRACKETED_CELL.test(opening.slice(BEFORE.lastIndex));
}

/** An `.npz` file is a zip archive whose first entry is an `.npy` file. */
export function numpyFormatOf(bytes: Uint8Array): 'npy' | 'npz' | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  if (head.startsWith('\x93NUMPY')) return 'npy';
  return head.startsWith('PK\x03\x04') && head.slice(30, 30 + bytes[26]).endsWith('.npy') ? 'npz' : undefined;
}
