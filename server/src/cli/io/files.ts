import * as fs from 'node:fs';
import path from 'node:path';
import type { Unpacker } from '../../formats/gzip';
import { Failure, reasonOf, systemCodeOf } from '../failure';
import { whenReady } from './terminal';

const CHUNK_BYTES = 1 << 16;

/** The bytes of a file or of an open descriptor; undefined, without reading them all, if there are over `most`. */
export function readBytes(file: string | number, most: number): Buffer | undefined {
  const descriptor = typeof file === 'number' ? file : fs.openSync(file, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    if (size > most) return undefined;
    const chunks: Buffer[] = [];
    for (let total = 0; total <= most;) {
      const buffer = Buffer.allocUnsafe(Math.max(size - total, CHUNK_BYTES));
      const length = readChunk(descriptor, buffer);
      if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(length === buffer.length ? buffer : Buffer.from(buffer.subarray(0, length)));
      total += length;
    }
    return undefined;
  } finally {
    if (descriptor !== file) fs.closeSync(descriptor);
  }
}

function readChunk(descriptor: number, buffer: Buffer): number {
  try {
    return whenReady(() => fs.readSync(descriptor, buffer));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (systemCodeOf(error) === 'EOF') return 0;
    throw error;
  }
}

/** The operands with each folder replaced by the wanted files in and below it, sorted, and with no repeats. */
export function expandFolders(operands: readonly string[], isWanted: (file: string) => boolean): string[] {
  const files = operands.flatMap((operand) => {
    if (operand === '-' || !statOf(operand)?.isDirectory()) return [operand];
    const found = filesBelow(operand).filter(isWanted);
    if (found.length === 0) throw new Failure(`${operand} holds no file that this command reads`);
    return found;
  });
  return [...new Set(files)];
}

/** With `/` between its parts, and from the working folder if it lies inside: how CI services name a file. */
export function portablePath(file: string): string {
  const relative = path.relative('.', file);
  const isOutside = relative.split(path.sep)[0] === '..' || path.isAbsolute(relative);
  return (isOutside ? path.normalize(file) : relative).replaceAll(path.sep, '/');
}

/** The path as GitHub wants it: from the root of the checkout, whichever folder a step runs in. */
export function workspacePath(file: string): string {
  const root = process.env.GITHUB_WORKSPACE;
  if (!root || file === '-') return portablePath(file);
  // The current folder is known only with its links resolved.
  for (const folder of statOf(root) ? [root, fs.realpathSync(root)] : [root]) {
    const steps = path.relative(folder, file).split(path.sep);
    if (steps[0] !== '..' && !path.isAbsolute(steps.join(path.sep))) return steps.join('/');
  }
  return portablePath(file);
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    // Reading the file will say what is wrong with it.
    return undefined;
  }
}

/** Leaves out hidden entries and node_modules, and follows no link to a folder. */
function filesBelow(folder: string): string[] {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new Failure(`cannot read ${folder}: ${reasonOf(error)}`);
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return filesBelow(file);
      return entry.isFile() || statOf(file)?.isFile() ? [file] : [];
    });
}

/**
 * Replaces the file, or the one that it links to, in one step and with the same permissions.
 * On any failure, or if it no longer holds `oldBytes`, the file stays as it is.
 */
export function replaceFile(file: string, oldBytes: Uint8Array, newBytes: Uint8Array): void {
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync(file);
    const stats = fs.statSync(target);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    fs.accessSync(target, fs.constants.W_OK);

    const name = path.join(path.dirname(target), `.polymin-${process.pid}-${Date.now()}.tmp`);
    const descriptor = fs.openSync(name, 'wx', 0o600);
    temporary = name;
    try {
      fs.writeFileSync(descriptor, newBytes);
      copyOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode & 0o7777);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.readFileSync(target).equals(oldBytes)) throw new Error('it has changed since it was read');
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw new Failure(`cannot write ${file}: ${reasonOf(error)}`);
  }
}

function copyOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  for (const [user, group] of [
    [-1, gid],
    [uid, -1],
  ]) {
    try {
      fs.fchownSync(descriptor, user, group);
    } catch {
      // Only a privileged user may give a file away, and some file systems have no owners.
    }
  }
}

// zlib is loaded only for an archive. It starts far sooner than the web's streams do.

export const unpack: Unpacker = async (archive, most) => {
  const { gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(archive, { maxOutputLength: most, chunkSize: 1 << 18 });
  } catch (error) {
    if (systemCodeOf(error) === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
};

export async function pack(bytes: Uint8Array): Promise<Uint8Array> {
  return (await import('node:zlib')).gzipSync(bytes);
}
