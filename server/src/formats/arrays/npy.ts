// NumPy's .npy format, versions 1 to 3. The header is matched as text, and nothing is unpickled.
import { refuse } from '../../model/report';
import { checkCount, counted, quoted } from '../shared/report';
import type { Word } from '../shared/scanning';
import type { NumberArray } from './system';

/** A binary file has no places. */
export const NOWHERE = { start: 0, end: 0 };

type Decoder = (view: DataView, offset: number, isLittle: boolean) => number | bigint | string;

/** The shortest decimal that is nearer to the value than to its neighbours in a narrow type, as NumPy prints it. */
function shortestDecimal(value: number, rounded: (value: number) => number): number {
  for (let digits = 1; digits < 17; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (rounded(candidate) === value) return candidate;
  }
  return value;
}

function halfOf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return NaN;
  const unit = 2 ** (Math.max(exponent, 1) - 25);
  const value = (bits >> 15 ? -unit : unit) * (exponent === 0 ? fraction : 1024 + fraction);
  // Below a power of two the neighbour is half as far.
  const reach = (other: number) =>
    fraction === 0 && exponent > 1 && Math.abs(other) < Math.abs(value) ? unit / 4 : unit / 2;
  return shortestDecimal(value, (other) => (Math.abs(other - value) < reach(other) ? value : other));
}

const DECODERS: Partial<Record<string, Decoder>> = {
  b1: (view, offset) => view.getUint8(offset),
  i1: (view, offset) => view.getInt8(offset),
  u1: (view, offset) => view.getUint8(offset),
  i2: (view, offset, isLittle) => view.getInt16(offset, isLittle),
  u2: (view, offset, isLittle) => view.getUint16(offset, isLittle),
  i4: (view, offset, isLittle) => view.getInt32(offset, isLittle),
  u4: (view, offset, isLittle) => view.getUint32(offset, isLittle),
  i8: (view, offset, isLittle) => view.getBigInt64(offset, isLittle),
  u8: (view, offset, isLittle) => view.getBigUint64(offset, isLittle),
  f2: (view, offset, isLittle) => halfOf(view.getUint16(offset, isLittle)),
  f4: (view, offset, isLittle) => shortestDecimal(view.getFloat32(offset, isLittle), Math.fround),
  f8: (view, offset, isLittle) => view.getFloat64(offset, isLittle),
};

const UNREAD: Partial<Record<string, string>> = {
  O: 'pickled objects, which are never loaded',
  c: 'complex numbers',
  f: 'long doubles, whose bytes mean different things on different machines',
};

function stringDecoder(length: number): Decoder {
  return (view, offset, isLittle) =>
    Array.from({ length }, (_, k) => view.getUint32(offset + 4 * k, isLittle))
      .map((code) => (code === 0 ? '' : String.fromCodePoint(Math.min(code, 0x10ffff))))
      .join('');
}

function headerOf(bytes: Uint8Array, subject: string) {
  const damaged = (): never =>
    refuse(NOWHERE, `${subject} has no valid .npy header. Save it again.`, 'unreadable');
  if (bytes.length < 12 || String.fromCharCode(...bytes.subarray(0, 6)) !== '\x93NUMPY' || bytes[6] > 3)
    damaged();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const text = new TextDecoder().decode(bytes.subarray(10, Math.min(start, 1 << 16)));
  const type = /['"]descr['"]\s*:\s*(?:['"]([<>|=]?)([A-Za-z])(\d*)[^'"]*['"]|\[)/.exec(text) ?? damaged();
  const order = /['"]fortran_order['"]\s*:\s*(True|False)\b/.exec(text) ?? damaged();
  const sizes = /['"]shape['"]\s*:\s*\(([\d\s,L]*)\)/.exec(text) ?? damaged();
  const [, byteOrder, kind = '', size = ''] = type as (string | undefined)[];
  const shape = (sizes[1].match(/\d+/g) ?? []).map(Number);
  return {
    view,
    start,
    isLittle: byteOrder !== '>',
    kind,
    size: Number(size),
    isByColumn: order[1] === 'True',
    shape,
  };
}

/** A vector is one row. Only with `holdsNames` may the entries be texts. */
export function readNpy(bytes: Uint8Array, name: string, holdsNames = false): NumberArray {
  const subject = name === '' ? 'The array' : `The array ${quoted(name)}`;
  const { view, start, isLittle, kind, size, isByColumn, shape } = headerOf(bytes, subject);
  const isText = holdsNames && kind === 'U';
  const decode = isText ? stringDecoder(size) : DECODERS[`${kind}${size}`];
  if (!decode)
    refuse(
      NOWHERE,
      `${subject} holds ${UNREAD[kind] ?? 'no plain numbers'}. Convert it with astype(float).`,
      'unsupported',
    );
  if (shape.length > 2)
    refuse(NOWHERE, `${subject} has ${shape.length} dimensions, but may have two at most.`, 'unsupported');
  const [height, width] = shape.length === 2 ? shape : [1, shape.at(0) ?? 1];
  checkCount(Math.max(height, width), 'constraints', NOWHERE);
  const itemSize = isText ? 4 * size : size;
  const needed = start + height * width * itemSize;
  if (bytes.length !== needed) {
    const message = `${subject} should have ${counted(needed, 'bytes')}, but has ${counted(bytes.length, 'bytes')}. Save it again.`;
    refuse(NOWHERE, message, 'unreadable');
  }
  const cellAt = (row: number, column: number): Word => {
    const value = decode(
      view,
      start + itemSize * (isByColumn ? column * height + row : row * width + column),
      isLittle,
    );
    if (typeof value === 'number' && !Number.isFinite(value))
      refuse(NOWHERE, `${subject} has no finite number in row ${row + 1}, column ${column + 1}.`);
    return { start: 0, end: 0, text: String(value) };
  };
  const rows = Array.from({ length: width === 0 ? 0 : height }, (_, row) => ({
    span: NOWHERE,
    length: width,
    cell: (column: number) => cellAt(row, column),
  }));
  return { span: NOWHERE, rows, isFlat: false };
}
