import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const { resolve } = createRequire(import.meta.url);

/** A debug build is not minified. Its source maps are inside the bundles, so the next build leaves none behind. */
export const IS_DEBUG = process.argv.includes('--debug');
/** The source files of everything that this process has bundled, relative to the root. */
export const bundledInputs = new Set();

/** Whoever runs the file meanwhile sees the old one or the new one, never half of either. */
export function replaceFile(file, contents) {
  const temporary = `${file}.${process.pid}.tmp`;
  const isProgram = Buffer.from(contents.slice(0, 2)).toString() === '#!';
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(temporary, contents, { mode: isProgram ? 0o755 : 0o644 });
  renameSync(temporary, file);
}

/** Bundles for Node unless the esbuild options say otherwise. Paths count from the project's root. */
export async function bundleInMemory(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    minify: !IS_DEBUG,
    sourcemap: IS_DEBUG && 'inline',
    sourcesContent: false,
    logLevel: 'warning',
    // Its ES module finds the wasm through import.meta, which a CommonJS bundle lacks.
    alias: { highs: resolve('highs') },
    ...options,
    write: false,
    metafile: true,
  });
  for (const input of Object.keys(metafile.inputs)) bundledInputs.add(input);
  return outputFiles;
}

export async function bundle(options) {
  for (const file of await bundleInMemory(options)) replaceFile(file.path, file.contents);
}
