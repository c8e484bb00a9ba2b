import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './server/scripts/no-import-circles.mjs';

/** The folders of server/src, each with the folders that it may import. */
const LAYERS = {
  exact: [],
  lp: ['exact'],
  polyhedron: ['exact', 'lp'],
  verifier: [],
  model: ['exact'],
  language: ['exact', 'model'],
  formats: ['exact', 'model', 'language'],
  geometry: ['exact', 'lp', 'polyhedron', 'model'],
  picture: ['exact', 'polyhedron', 'model', 'geometry', 'findings'],
  findings: ['exact', 'lp', 'polyhedron', 'model', 'geometry'],
};
const FRONTS = ['lsp', 'cli', 'api'];
const FOLDERS = [...Object.keys(LAYERS), 'threads', ...FRONTS];

function importRule(folder, allowed) {
  const forbidden = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'See docs/architecture.md for the direction.' },
  ];
  if (folder !== 'lp') patterns.push({ regex: '^highs', message: 'Only server/src/lp talks to HiGHS.' });
  if (folder in LAYERS) patterns.push({ regex: '^(node:|vscode)', message: 'I/O belongs to the fronts.' });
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
  importRule('threads', ['polyhedron', 'geometry']),
  ...FRONTS.map((folder) => importRule(folder, [...Object.keys(LAYERS), 'threads'])),
);
