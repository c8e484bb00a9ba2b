import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './server/scripts/no-import-circles.mjs';

/** The folders of server/src, each with the folders that it may import. */
const LAYERS = {
  base: [],
  exact: ['base'],
  lp: ['base', 'exact'],
  polyhedron: ['base', 'exact', 'lp'],
  verifier: [],
  model: ['base', 'exact'],
  language: ['base', 'exact', 'model'],
  formats: ['base', 'exact', 'model', 'language'],
  geometry: ['base', 'exact', 'lp', 'polyhedron', 'model'],
  diagnostics: ['base', 'exact', 'polyhedron', 'model', 'geometry'],
  picture: ['base', 'exact', 'polyhedron', 'model', 'geometry', 'diagnostics'],
};
LAYERS.operations = Object.keys(LAYERS);
const FRONTS = ['lsp', 'cli', 'api'];
const FOLDERS = [...Object.keys(LAYERS), 'threads', ...FRONTS];

function importRule(folder, allowed) {
  // `formats` has a folder `lp` of its own.
  const isOwnFolder = (other) => folder === 'formats' && other === 'lp';
  const forbidden = FOLDERS.filter(
    (other) => other !== folder && !allowed.includes(other) && !isOwnFolder(other),
  );
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'See docs/architecture.md for the direction.' },
  ];
  if (folder !== 'lp') patterns.push({ regex: '^highs', message: 'Only server/src/lp talks to HiGHS.' });
  if (folder in LAYERS) patterns.push({ regex: '^(node:|vscode)', message: 'I/O belongs to the fronts.' });
  if (FRONTS.includes(folder)) {
    const message = 'A front only translates. It reaches the engine through server/src/operations.';
    patterns.push({
      regex: '^(\\.\\./)+(polyhedron|geometry|lp|verifier)/',
      allowTypeImports: true,
      message,
    });
  }
  return { files: [`server/src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** The webview bundles this part of `picture`, so from outside it takes only `base` and the types of shapes. */
const DRAWING_IMPORTS = [
  {
    regex: '^(?!\\./|(\\.\\./)+(base|shapes|svg|annotations)/|\\.\\./(picture|scene|styles|view)$)',
    message: 'Drawing knows no exact numbers and no solvers.',
  },
  { regex: '^(\\.\\./)+shapes/', allowTypeImports: true, message: 'Drawing takes only the types of shapes.' },
];

export default defineConfig(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['client/test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['client/src/**/*.ts', 'server/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { polymin: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
      'polymin/no-import-circles': 'error',
    },
  },
  ...Object.entries(LAYERS).map(([folder, allowed]) => importRule(folder, allowed)),
  {
    files: ['server/src/picture/drawing/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: DRAWING_IMPORTS }] },
  },
  importRule('threads', ['base', 'polyhedron', 'geometry']),
  ...FRONTS.map((folder) => importRule(folder, [...Object.keys(LAYERS), 'threads'])),
);
