// Builds all of dist/: the command line and the library, then the extension, the language server and its worker,
// for Node and for browsers. `--debug` adds source maps.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import '../../server/scripts/build.mjs';
import { bundle, bundledInputs, replaceFile } from '../../server/scripts/bundle.mjs';
import { noticesFor } from './notices.mjs';
import { ROOT } from './tools.mjs';

const DIST = path.join(ROOT, 'dist');

// HiGHS names Node's modules in branches that a browser never takes.
const BROWSER = { platform: 'browser', target: 'es2023', format: 'iife', external: ['node:*'] };
const samples = readdirSync(path.join(ROOT, 'samples'));
const EXTENSION = { format: 'cjs', external: ['vscode'], define: { SAMPLES: JSON.stringify(samples) } };

const BUNDLES = {
  'extension.js': ['client/src/node.ts', EXTENSION],
  'server.js': ['server/src/lsp/node/server.ts'],
  'server-worker.js': ['server/src/lsp/node/worker.ts'],
  'webview.js': ['client/src/webview/main.ts', BROWSER],
  'results.js': ['client/src/results/page/main.ts', BROWSER],
  'browser/extension.js': ['client/src/browser.ts', { ...BROWSER, ...EXTENSION }],
  'browser/server.js': ['server/src/lsp/browser/server.ts', BROWSER],
  'browser/server-worker.js': ['server/src/lsp/browser/worker.ts', BROWSER],
};

await Promise.all(
  Object.entries(BUNDLES).map(([output, [entry, options]]) =>
    bundle({ entryPoints: [entry], outfile: path.join(DIST, output), ...options }),
  ),
);
replaceFile(path.join(DIST, 'THIRD-PARTY-NOTICES.txt'), noticesFor([...bundledInputs]));
