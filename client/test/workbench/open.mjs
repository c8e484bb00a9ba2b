// Real VS Code, as code-server in Chromium, under Playwright's control.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import {
  installCodeServer,
  installExtension,
  QUIET_SETTINGS,
  remoteUri,
  startCodeServer,
  writeSettings,
} from '../../scripts/code-server.mjs';
import { findOnPath, ROOT } from '../../scripts/tools.mjs';

export const PATIENCE_MILLISECONDS = 60_000;

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export function findChromium() {
  return process.env.POLYMIN_CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
}

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Put Chromium on PATH, or its path in POLYMIN_CHROMIUM.');
  return chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
}

/** A new profile and a copy of samples/, both removed by `remove`. */
export function createSandbox(settings = {}) {
  const home = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'polymin-')));
  const [profile, folder] = ['profile', 'samples'].map((name) => path.join(home, name));
  mkdirSync(profile);
  writeSettings(profile, { ...QUIET_SETTINGS, ...settings });
  cpSync(path.join(ROOT, 'samples'), folder, { recursive: true });
  return { profile, folder, remove: () => rmSync(home, { recursive: true, force: true, maxRetries: 10 }) };
}

/**
 * Opens a copy of samples/, and gives `{ page, folder, address, close }`.
 *
 * - `extension`: the folder to load as the extension under development; the checkout by default, null for none.
 * - `vsix`: a package to install.
 * - `tests`: a module for the extension host to run.
 * - `files`: more files for the folder, as texts by name.
 * - `restricted`: stay in Restricted Mode.
 * - `settings`, `pageOptions`: for VS Code and for Playwright. The theme follows the page's `colorScheme`.
 * - `prepare`: gets the page before it loads.
 */
export async function openWorkbench(options = {}) {
  const { extension = ROOT, vsix, tests, files = {}, restricted, settings, prepare, pageOptions } = options;
  installCodeServer();
  const sandbox = createSandbox({ 'security.workspace.trust.startupPrompt': 'never', ...settings });
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(sandbox.folder, name), text);
  const flags = [
    ...(restricted ? [] : ['--disable-workspace-trust']),
    // Without this, the extension and the tests that the address names are silently ignored.
    ...(extension ? ['--vscode-option', 'enable-smoke-test-driver'] : []),
  ];
  let server, browser;
  async function close() {
    await browser?.close();
    await server?.stop();
    sandbox.remove();
  }
  try {
    server = await startCodeServer(sandbox.profile, flags);
    if (vsix) installExtension(sandbox.profile, vsix);
    browser = await launchChromium();
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      locale: 'en-US',
      ...pageOptions,
    });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await prepare?.(page);
    await logIn(page, server);
    const payload = Object.entries({ extensionDevelopmentPath: extension, extensionTestsPath: tests })
      .filter(([, file]) => file)
      .map(([name, file]) => [name, remoteUri(server.address, file)]);
    const query = new URLSearchParams({ folder: sandbox.folder, payload: JSON.stringify(payload) });
    await page.goto(`${server.address}/?${query}`);
    return { page, folder: sandbox.folder, address: server.address, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function logIn(page, { address, password }) {
  await page.request.post(`${address}/login`, { form: { password }, maxRedirects: 0 });
}
