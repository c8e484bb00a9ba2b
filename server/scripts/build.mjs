// Builds the command line and the library into dist/.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { bundle, bundleInMemory, IS_DEBUG, replaceFile, resolve, ROOT } from './bundle.mjs';
import { warmUp } from './warm-up.mjs';

const require = createRequire(import.meta.url);
const inDist = (file) => path.join(ROOT, 'dist', file);

const [codeCache] = await bundleInMemory({
  entryPoints: ['server/src/cli/startup/code-cache.ts'],
  format: 'esm',
});
const { loadProgram, wrapProgram, CACHE_FILE, PROGRAM_FILE } = await import(
  `data:text/javascript,${encodeURIComponent(codeCache.text)}`
);
const LAUNCHER = inDist('polymin.js');

// Most runs never need HiGHS, so its script lies beside its wasm and is loaded when one does.
const SEPARATE_HIGHS = {
  name: 'separate-highs',
  setup: (build) => build.onResolve({ filter: /^highs$/ }, () => ({ path: './highs.js', external: true })),
};
// A script that is loaded with a code cache cannot use import().
const SHARED_OPTIONS = { plugins: [SEPARATE_HIGHS], supported: { 'dynamic-import': false } };

async function buildCommandLine() {
  const program = {
    ...SHARED_OPTIONS,
    entryPoints: ['server/src/cli/startup/program.ts'],
    outfile: inDist(PROGRAM_FILE),
  };
  if (IS_DEBUG) {
    // esbuild adds the wrapper itself, so that the source map counts its lines. No code cache has this key.
    const [banner, footer] = wrapProgram('\0', 'debug').split('\0');
    await bundle({ ...program, banner: { js: banner }, footer: { js: footer } });
  } else {
    const [{ text }] = await bundleInMemory(program);
    replaceFile(program.outfile, wrapProgram(text, createHash('sha256').update(text).digest('hex')));
  }
  await bundle({
    entryPoints: ['server/src/cli/startup/main.ts'],
    outfile: LAUNCHER,
    banner: { js: '#!/usr/bin/env node' },
  });
}

async function buildCodeCache() {
  const { program, makeCache } = loadProgram(LAUNCHER, createRequire(LAUNCHER));
  await warmUp(program);
  replaceFile(inDist(CACHE_FILE), makeCache());
}

async function buildLibrary() {
  await bundle({
    ...SHARED_OPTIONS,
    entryPoints: ['server/src/api/index.ts'],
    outfile: inDist('library.js'),
  });
  replaceFile(inDist('library.mjs'), "export * from './library.js';\n");
  // One file at a time and with no type check, which is quick and keeps the internal types out.
  for (const name of ['index', 'types']) {
    const fileName = path.join(ROOT, 'server/src/api', `${name}.ts`);
    const source = readFileSync(fileName, 'utf8');
    const result = require('typescript').transpileDeclaration(source, { fileName, reportDiagnostics: true });
    if (result.diagnostics.length > 0) throw new Error(`${fileName}: ${result.diagnostics[0].messageText}`);
    replaceFile(inDist(`types/api/${name}.d.ts`), result.outputText);
  }
}

replaceFile(inDist('highs.wasm'), readFileSync(resolve('highs/runtime')));
replaceFile(inDist('highs.js'), readFileSync(resolve('highs')));
await bundle({
  ...SHARED_OPTIONS,
  entryPoints: ['server/src/threads/worker.ts'],
  outfile: inDist('thread.js'),
});
await buildCommandLine();
if (!IS_DEBUG) await buildCodeCache();
await buildLibrary();
