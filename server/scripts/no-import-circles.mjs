// An ESLint rule against circles of imports, among files and among the folders that lie side by side.
// The plugins' own rules pass over imports of types, and most circles are made of those.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';

const known = new Map();

function resolved(file, specifier) {
  const target = `${path.resolve(path.dirname(file), specifier)}.ts`;
  return specifier.startsWith('.') && existsSync(target) ? [target] : [];
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, 'utf8'));
    known.set(file, { mtimeMs, imports: importedFiles.flatMap(({ fileName }) => resolved(file, fileName)) });
  }
  return known.get(file).imports;
}

/** The folder directly in `parent` that holds the file, in a list of one or none. */
function folderIn(parent, file) {
  const [first, ...rest] = path.relative(parent, file).split(path.sep);
  return first === '..' || rest.length === 0 ? [] : [path.join(parent, first)];
}

/** The folders beside this one that its files import. */
function siblingsImportedBy(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const imports = new Set(files.flatMap((name) => importsOf(path.join(folder, name))));
  return new Set([...imports].flatMap((file) => folderIn(path.dirname(folder), file)));
}

/** The shortest chain from one file or folder to another. */
function chainBetween(start, goal, nextOf) {
  const chains = new Map([[start, [start]]]);
  for (const [place, chain] of chains) {
    if (place === goal) return chain;
    for (const next of nextOf(place)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/** The two folders, side by side, in which the paths of the files part. */
function partingFolders(file, target) {
  let parent = path.dirname(file);
  while (path.relative(parent, target).startsWith('..')) parent = path.dirname(parent);
  return [file, target].flatMap((one) => folderIn(parent, one));
}

export const noImportCircles = {
  meta: { type: 'problem' },
  create(context) {
    const folderChains = new Map();
    function folderChainTo(target) {
      const [own, other] = partingFolders(context.filename, target);
      if (other && !folderChains.has(other))
        folderChains.set(other, chainBetween(other, own, siblingsImportedBy));
      return folderChains.get(other);
    }
    return {
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
        if (typeof source?.value !== 'string') return;
        const [target] = resolved(context.filename, source.value);
        const chain = target && (chainBetween(target, context.filename, importsOf) ?? folderChainTo(target));
        const names = chain?.map((place) => path.basename(place, '.ts'));
        if (names) context.report({ node: source, message: `Import circle: ${names.join(' → ')}` });
      },
    };
  },
};
