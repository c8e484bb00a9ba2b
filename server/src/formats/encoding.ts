import { LIMITS } from '../model/limits';
import { lineStartsOf } from '../base/text';

export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  /** Whether the file starts with a byte-order mark, which is no part of its text. */
  readonly mark: boolean;
}

export type Decoded = { text: string; encoding: Encoding } | { error: string };

export const tooLarge = (most: number = LIMITS.fileBytes) => `A file may have at most ${most / 2 ** 20} MB.`;
export const BINARY = 'This is a binary file, not text.';

const MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

const UTF_32 = 'This file is in UTF-32. Save it as UTF-8.';
const TAR = 'This is a binary file: a tar archive. Take the file out of it first.';
const SIGNATURES = [
  ['\xff\xfe\0\0', UTF_32],
  ['\0\0\xfe\xff', UTF_32],
  ['\x1f\x8b', 'This is a binary file, compressed with gzip. Unpack it first.'],
  ['PK\x03\x04', 'This is a binary file: a zip archive or a workbook. Unpack it, or save the sheet as CSV.'],
  ['\xd0\xcf\x11\xe0', 'This is a binary file, such as an Excel workbook. Save the sheet as CSV.'],
  ['%PDF-', 'This is a binary file: a PDF document.'],
];

/** Bytes 0x80 to 0x9f. Some releases of Node decode them as Latin-1, and nothing built in encodes them. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_1252 = Uint16Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252_EXTRAS.charCodeAt(byte - 0x80) : byte,
);

function decodeStrictly(bytes: Uint8Array, name: Encoding['name']): string | undefined {
  try {
    return new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let k = 0; k < units.length; k++) units[k] = WINDOWS_1252[units[k]];
  return new TextDecoder('utf-16le').decode(units);
}

/** Where bytes that are not valid in their encoding have their first fault, unless they are hardly in it at all. */
function describeDamage(bytes: Uint8Array, { name, mark }: Encoding): string | undefined {
  const text = new TextDecoder(name).decode(bytes);
  let [faults, letters] = [0, 0];
  for (let k = 0; k < text.length; k++) {
    if (text[k] === '\ufffd') faults++;
    else if (text.charCodeAt(k) > 0x7f) letters++;
  }
  if (!mark && (name !== 'utf-8' || letters < faults)) return undefined;
  const line = lineStartsOf(text.slice(0, text.indexOf('\ufffd'))).length;
  return `This file is in ${name.toUpperCase()}, but line ${line} is damaged or in another encoding. Save it again as UTF-8.`;
}

/** Without a mark UTF-16 shows by its digits and blanks, whose zero bytes all fall on one side. */
function unmarkedEncodingOf(bytes: Uint8Array): Encoding['name'] {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, k) => (zeros[k % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= sample.length / 8 + 4 * Math.min(even, odd)) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Whether the text has a NUL, or more control characters than a stray one or a few. */
export function looksBinary(text: string): boolean {
  if (text.includes('\0')) return true;
  const sample = text.slice(0, 4096);
  // eslint-disable-next-line no-control-regex
  const controls = sample.match(/[\x01-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > 2 + sample.length / 50;
}

/** A mark decides. Without one the bytes are UTF-16 or UTF-8 if they can be, and otherwise Windows-1252. */
export function decodeBytes(bytes: Uint8Array): Decoded {
  if (bytes.length > LIMITS.fileBytes) return { error: tooLarge() };
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  if (String.fromCharCode(...bytes.subarray(257, 262)) === 'ustar' && bytes[99] === 0) return { error: TAR };
  const signature = SIGNATURES.find(([start]) => head.startsWith(start));
  if (signature) return { error: signature[1] };

  const [mark, name] = MARKS.find(([start]) => head.startsWith(start)) ?? ['', unmarkedEncodingOf(bytes)];
  const unicode = decodeStrictly(bytes.subarray(mark.length), name);
  const encoding = { name, mark: mark !== '' };
  const text = unicode ?? decodeWindows1252(bytes);
  const damage = unicode === undefined ? describeDamage(bytes, encoding) : undefined;
  if (damage !== undefined) return { error: damage };
  if (looksBinary(text)) return { error: BINARY };
  return { text, encoding: unicode === undefined ? { name: 'windows-1252', mark: false } : encoding };
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    const byte = code < 0x80 ? code : WINDOWS_1252.indexOf(code);
    if (byte < 0) return undefined;
    bytes[k] = byte;
  }
  return bytes;
}

/** The inverse of `decodeBytes`. Undefined when the encoding lacks one of the characters. */
export function encodeText(text: string, { name, mark }: Encoding): Uint8Array | undefined {
  if (name === 'windows-1252') return encodeWindows1252(text);
  const marked = mark ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(2 * marked.length));
  for (let k = 0; k < marked.length; k++) view.setUint16(2 * k, marked.charCodeAt(k), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}
