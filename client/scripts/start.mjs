// Opens samples/ and one of its files with the extension loaded: in VS Code if it is on PATH, else in code-server.
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import {
  installCodeServer,
  installExtension,
  QUIET_SETTINGS,
  remoteUri,
  startCodeServer,
  writeSettings,
} from './code-server.mjs';
import { openInCode } from './open-in-code.mjs';
import { CACHE, findOnPath, ROOT } from './tools.mjs';
import { packageExtension } from './vsix.mjs';

const SAMPLES = path.join(ROOT, 'samples');
const SAMPLE = path.join(SAMPLES, 'diet.poly');

function packageSelf() {
  mkdirSync(CACHE, { recursive: true });
  return packageExtension(path.join(CACHE, 'start.vsix'));
}

async function serveSamples() {
  installCodeServer();
  const profile = path.join(CACHE, 'start');
  if (!existsSync(profile)) writeSettings(profile, QUIET_SETTINGS);
  // Installed, not loaded by a parameter of the address, so that the plain address is enough.
  installExtension(profile, await packageSelf());
  const server = await startCodeServer(profile, ['--disable-workspace-trust', SAMPLES]);
  const payload = JSON.stringify([['openFile', remoteUri(server.address, SAMPLE)]]);
  const query = new URLSearchParams({ folder: SAMPLES, payload });
  console.log(
    `\nOpen      ${server.address}/?${query}\nPassword  ${server.password}\n\nCtrl+C stops the editor.`,
  );
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.stop());
}

try {
  const code = findOnPath('code', 'code-insiders', 'codium');
  if (code) await openInCode(code, [SAMPLES, SAMPLE], packageSelf);
  else await serveSamples();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
