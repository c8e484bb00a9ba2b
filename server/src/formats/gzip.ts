import { LIMITS } from '../model/limits';
import { decodeBytes, tooLarge, type Encoding } from './encoding';

/** Unpacks an archive, or gives undefined as soon as that takes over `most` bytes. Rejects a damaged one. */
export type Unpacker = (archive: Uint8Array, most: number) => Promise<Uint8Array | undefined>;

export type DecodedFile =
  | { text: string; encoding: Encoding; isPacked: boolean }
  | { error: string; code: 'limit' | 'unreadable' | 'foreign-file' };

const CUT_SHORT = 'This gzip archive is cut short. Download or pack it again.';
const DAMAGED = 'This gzip archive is damaged. Download or pack it again.';

/** Works in a browser as in Node. */
const unpackAsStream: Unpacker = async (archive, most) => {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  // A browser unpacks all of a piece before it gives any of it out, and a piece can grow a thousandfold.
  const feed = async (step = 1 << 13) => {
    for (let start = 0; start < archive.length; start += step) {
      await writer.write(new Uint8Array(archive.subarray(start, start + step)));
    }
    await writer.close();
  };
  // Whatever stops the writer also reaches the reader.
  feed().catch(() => undefined);

  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > most) return reader.cancel().then(() => undefined);
    chunks.push(chunk.value);
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
};

/** The text of a file, which may be packed with gzip whatever its name is. */
export async function decodeFile(
  bytes: Uint8Array,
  unpack = unpackAsStream,
  most: number = LIMITS.fileBytes,
): Promise<DecodedFile> {
  if (bytes.length > most) return { error: tooLarge(most), code: 'limit' };
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  let contents: Uint8Array | undefined;
  try {
    contents = isPacked ? await unpack(bytes, most) : bytes;
  } catch (error) {
    // Of zlib's codes, this one says that the input ended too soon.
    const isCutShort = (error as { code?: unknown }).code === 'Z_BUF_ERROR';
    return { error: isCutShort ? CUT_SHORT : DAMAGED, code: 'unreadable' };
  }
  if (!contents) return { error: `${tooLarge(most)} This one has more when it is unpacked.`, code: 'limit' };
  const decoded = decodeBytes(contents);
  if (!('error' in decoded)) return { ...decoded, isPacked };
  return { error: `${isPacked ? 'Inside the gzip archive: ' : ''}${decoded.error}`, code: 'foreign-file' };
}
