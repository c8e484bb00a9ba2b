import path from 'node:path';
import { readJson, ROOT, run } from './tools.mjs';

const DEVELOPMENT_PATH = `--extensionDevelopmentPath=${ROOT}`;

/** The `code` of a remote window (SSH, a container, a tunnel) drops the option, and says so before all else. */
function ignoresDevelopmentPath(code) {
  const { stdout, stderr } = run(code, [DEVELOPMENT_PATH, '--version'], { stdio: 'pipe', encoding: 'utf8' });
  return /Ignoring option.*extensionDevelopmentPath/.test(stdout + stderr);
}

/** Opens the paths in a new window that has the extension. `pack` makes a `.vsix`, should one be needed. */
export async function openInCode(code, paths, pack) {
  if (!ignoresDevelopmentPath(code)) return void run(code, ['--new-window', DEVELOPMENT_PATH, ...paths]);
  run(code, ['--install-extension', await pack(), '--force']);
  const { publisher, name } = readJson(path.join(ROOT, 'package.json'));
  console.log(
    'This VS Code cannot load an extension from a folder, so Polymin is installed in it. To remove it:\n' +
      `  ${path.parse(code).name} --uninstall-extension ${publisher}.${name}`,
  );
  run(code, ['--new-window', ...paths]);
}
