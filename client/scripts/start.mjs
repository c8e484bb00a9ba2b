// Opens a sample and its preview with the extension loaded: in VS Code if it is on PATH, else in code-server.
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

/** It holds samples/, and the setting that opens the preview. */
const WORKSPACE = path.join(ROOT, 'client/scripts/polymin.code-workspace');
const SAMPLE = path.join(ROOT, 'samples/diet.poly');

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
  const server = await startCodeServer(profile, ['--disable-workspace-trust', WORKSPACE]);
  const payload = JSON.stringify([['openFile', remoteUri(server.address, SAMPLE)]]);
  const query = new URLSearchParams({ workspace: WORKSPACE, payload });
  console.log(
    `\nOpen      ${server.address}/?${query}\nPassword  ${server.password}\n\nCtrl+C stops the editor.`,
  );
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.stop());
}

try {
  const code = findOnPath('code', 'code-insiders', 'codium');
  if (code) await openInCode(code, [WORKSPACE, SAMPLE], packageSelf);
  else await serveSamples();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
