import { createVSIX } from '@vscode/vsce';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './tools.mjs';

const README = 'dist/extension-page.md';

/** VS Code's page of an extension follows only web addresses, even to files that are in the package. */
export function withoutLocalLinks(markdown) {
  return markdown
    .replace(/!\[[^\]]*\]\((?!https:)[^)]*\)(\n\n)?/g, '')
    .replace(/\[([^\]]*)\]\((?!https?:|#)([^)#]*)[^)]*\)/g, (_, text, file) =>
      text.includes(file) ? text : `${text} (\`${file}\`)`,
    );
}

/** Packs what is built, as `files` in package.json lists it. */
export async function packageExtension(packagePath) {
  writeFileSync(
    path.join(ROOT, README),
    withoutLocalLinks(readFileSync(path.join(ROOT, 'README.md'), 'utf8')),
  );
  try {
    await createVSIX({
      cwd: ROOT,
      packagePath,
      readmePath: README,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
    });
  } finally {
    rmSync(path.join(ROOT, README), { force: true });
  }
  return packagePath;
}
