// NumPy's .npz format: a zip archive of .npy files.
import { Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { refuse, Refusal } from '../../model/report';
import { tooLarge } from '../encoding';
import { NOWHERE } from './npy';

const MOST_ENTRIES = 100;

/** Each entry under its array's name. The limit holds for what is unpacked, whatever sizes the archive states. */
export async function unzipped(archive: Uint8Array, most: number): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  const reader = new ZipReader(new Uint8ArrayReader(archive), { useWebWorkers: false, checkSignature: true });
  let total = 0;
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      if (entry.directory) continue;
      total += entry.uncompressedSize;
      if (total > most) refuse(NOWHERE, `${tooLarge(most)} This one has more when it is unpacked.`, 'limit');
      const name = entry.filename.replace(/\.npy$/, '');
      if (files.has(name) || files.size === MOST_ENTRIES) throw new RangeError('Too many entries');
      const bytes = new Uint8Array(entry.uncompressedSize);
      let size = 0;
      // Writing past the stated size throws.
      const write = (chunk: Uint8Array) => bytes.set(chunk, (size += chunk.length) - chunk.length);
      await entry.getData(new WritableStream({ write }));
      files.set(name, bytes);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    refuse(NOWHERE, 'This .npz archive is damaged or cut short. Save it again.', 'unreadable');
  }
  return files;
}
