import { createVSIX } from '@vscode/vsce';
import { ROOT } from './tools.mjs';

/** VS Code shows only pictures and links with web addresses on this page, even if their files are in the package. */
export const DETAILS_PAGE = 'client/media/details.md';

/** Packs what is built, as `files` in package.json lists it. */
export async function packageExtension(packagePath) {
  await createVSIX({
    cwd: ROOT,
    packagePath,
    readmePath: DETAILS_PAGE,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  return packagePath;
}
