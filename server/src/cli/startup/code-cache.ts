import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import type * as Program from './program';

// On a small file, compiling takes longer than the work. So the build runs the program once and saves V8's
// bytecode. Nothing is written at run time, and a cache that does not fit is ignored.

export const PROGRAM_FILE = 'cli/program.js';
export const CACHE_FILE = 'cli/program.cache';

type Wrapper = (module: object, require: NodeJS.Require, filename: string, folder: string) => void;

/** The text of the program's file: a CommonJS bundle as a function, under a line that identifies it. */
export function wrapProgram(bundle: string, hash: string): string {
  return `// ${hash}\n(function (module, require, __filename, __dirname) {${bundle}\n})`;
}

/** Loads the program as if it were the file `launcher`. `makeCache` saves what has been compiled by then. */
export function loadProgram(launcher: string, require: NodeJS.Require) {
  const folder = path.dirname(launcher);
  const filename = path.join(folder, PROGRAM_FILE);
  const source = readFileSync(filename, 'utf8');
  // V8 itself compares only its own version and the source's length.
  const hashLine = source.slice(0, source.indexOf('\n'));
  const key = Buffer.from(`${hashLine} ${process.version} ${process.platform} ${process.arch}\n`);
  const script = new Script(source, {
    filename,
    cachedData: cachedDataFor(key, path.join(folder, CACHE_FILE)),
  });
  const module = { exports: {} as typeof Program };
  (script.runInThisContext() as Wrapper)(module, require, launcher, folder);
  return { program: module.exports, makeCache: () => Buffer.concat([key, script.createCachedData()]) };
}

function cachedDataFor(key: Buffer, file: string): Buffer | undefined {
  try {
    const cache = readFileSync(file);
    return cache.subarray(0, key.length).equals(key) ? cache.subarray(key.length) : undefined;
  } catch {
    return undefined;
  }
}
