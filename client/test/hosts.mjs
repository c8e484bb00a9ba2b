// The two hosts of the Mocha suite. Each takes `{ extension, vsix, tests }`, and throws if a test fails.
import {
  downloadAndUnzipVSCode,
  resolveCliPathFromVSCodeExecutablePath,
  runTests,
} from '@vscode/test-electron';
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';
import { hasCodeServer, profileFlags } from '../scripts/code-server.mjs';
import { findOnPath, run } from '../scripts/tools.mjs';
import { createSandbox, openWorkbench } from './workbench/open.mjs';

const SUITE_MILLISECONDS = 15 * 60_000;
/** code-server is installed without its native modules, which need a compiler, and has no gallery or accounts. */
const HOST_NOISE = /spdlog|watchdog|builtin extensions|authentication provider/;

/** Where the program is, seen from the folder of the `code` script, on Linux, Windows and macOS. */
const EXECUTABLES = ['../code', '../Code.exe', '../../../MacOS/Code', '../../../MacOS/Electron'];

function installedVsCode() {
  const script = findOnPath('code');
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!script || !hasScreen) return undefined;
  return EXECUTABLES.map((file) => path.resolve(path.dirname(realpathSync(script)), file)).find(existsSync);
}

/**
 * POLYMIN_VSCODE is `code-server`, the path of VS Code, or a version to download such as `stable` or `1.101.0`.
 * Without it: the installed VS Code, else code-server where that runs, else a download.
 */
export async function chooseHost() {
  const choice =
    process.env.POLYMIN_VSCODE ?? installedVsCode() ?? (hasCodeServer ? 'code-server' : 'stable');
  if (choice === 'code-server') return runInCodeServer;
  const executable = existsSync(choice) ? choice : await download(choice);
  return (options) => runInElectron(executable, options);
}

/** @vscode/test-electron 2 expects `MacOS/Electron`, which VS Code has called `MacOS/Code` since 1.110. */
async function download(version) {
  const expected = await downloadAndUnzipVSCode(version);
  const renamed = ['Code', 'Code - Insiders'].map((name) => path.join(path.dirname(expected), name));
  return [expected, ...renamed].find(existsSync) ?? expected;
}

async function runInElectron(executable, { extension, vsix, tests }) {
  const { profile, folder, remove } = createSandbox();
  try {
    if (vsix) {
      run(resolveCliPathFromVSCodeExecutablePath(executable), [
        ...profileFlags(profile),
        '--install-extension',
        vsix,
      ]);
    }
    await runTests({
      vscodeExecutablePath: executable,
      extensionDevelopmentPath: extension,
      extensionTestsPath: tests,
      launchArgs: [folder, ...profileFlags(profile)],
    });
  } finally {
    remove();
  }
}

async function runInCodeServer(options) {
  let finish;
  const exitCode = new Promise((resolve) => (finish = resolve));
  const { close } = await openWorkbench({
    ...options,
    async prepare(page) {
      await page.exposeFunction('codeAutomationLog', (_level, args) => {
        const message = format(...args);
        if (!HOST_NOISE.test(message)) console.log(message);
      });
      await page.exposeFunction('codeAutomationExit', finish);
      page.on('crash', () => finish('a crash of the page'));
    },
  });
  const timer = setTimeout(() => finish('a time-out'), SUITE_MILLISECONDS);
  const code = await exitCode;
  clearTimeout(timer);
  await close();
  if (code !== 0) throw new Error(`The suite ended with ${code}`);
}
