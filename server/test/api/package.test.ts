// What a user gets: the file from `npm pack`, installed outside the checkout and run as real processes.
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../../package.json';
import { blocksOf } from '../docs/pages';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const project = mkdtempSync(path.join(tmpdir(), 'polymin-'));
const polymin = path.join(project, 'node_modules/polymin', manifest.bin.polymin);

function node(words, input = '') {
  return spawnSync(process.execPath, words, { cwd: project, input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

beforeAll(() => {
  execSync(`npm pack --silent --pack-destination "${project}"`, { cwd: ROOT });
  const [archive] = readdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{}');
  execSync(`npm install --offline --no-audit --no-fund --silent ./${archive}`, { cwd: project });
});
afterAll(() => rmSync(project, { recursive: true }));

test('the command is installed', () => {
  const command = path.join('node_modules', '.bin', 'polymin');
  expect(execSync(`${command} --version`, { cwd: project, encoding: 'utf8' })).toBe(
    `polymin ${manifest.version}\n`,
  );
});

test('a long report comes through a pipe whole', () => {
  const input = Array.from({ length: 10_000 }, (_, k) => `x <= ${k}`).join('\n');
  const { status, stdout } = node([polymin, 'check', '-', '--format', 'json'], input);
  expect([status, JSON.parse(stdout).files[0].diagnostics.length]).toEqual([1, 9999]);
});

test('HiGHS is found, by the command and by the library', () => {
  const sum = Array.from({ length: 600 }, (_, k) => `x${k}`).join(' + ');
  const input = `${sum} <= 1\n${sum} <= 2\n`;
  const tellLoaded = "process.on('exit', () => console.log(Object.keys(require.cache).join()))";
  writeFileSync(path.join(project, 'tell-loaded.cjs'), tellLoaded);
  const script = `const { analyse, parse } = require('polymin');
    parse(fs.readFileSync(0)).then(analyse).then(({ dimension }) => console.log('dimension ' + dimension))`;
  for (const words of [
    [polymin, 'check', '-'],
    ['-e', script],
  ]) {
    expect(node(['-r', './tell-loaded.cjs', ...words], input).stdout).toMatch(/dimension 600\b[^]*highs\.js/);
  }
});

test.each([
  ['cut short', (cache) => cache.subarray(0, cache.length / 2)],
  [
    'of another Node',
    (cache) => Buffer.from(cache.toString('latin1').replace(process.version, 'v0'), 'latin1'),
  ],
])('a code cache that is %s is ignored', (_, damaged) => {
  const file = path.join(path.dirname(polymin), 'cli/program.cache');
  const cache = readFileSync(file);
  writeFileSync(file, damaged(cache));
  const result = node([polymin, 'minimize', '-'], 'x <= 1\nx <= 2\n');
  writeFileSync(file, cache);
  expect(result).toMatchObject({ status: 0, stdout: 'x <= 1\n', stderr: '' });
});

test('an endless list ends quietly when its reader goes', async () => {
  const child = spawn(process.execPath, [polymin, 'all', '-', '--limit', '1000000000000']);
  child.stdin.end(Array.from({ length: 40 }, (_, k) => `x${k} <= 1; 2x${k} <= 2`).join('\n'));
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('the language server answers, whatever flags an editor adds', async () => {
  const child = spawn(process.execPath, [polymin, 'lsp', '--stdio', `--clientProcessId=${process.pid}`]);
  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
  child.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  let answer = '';
  for await (const chunk of child.stdout) if ((answer += chunk).includes('"result"')) break;
  child.kill();
  expect(answer).toContain('"hoverProvider"');
});

test("the manual's example prints what the manual says", () => {
  const [example, output] = blocksOf('docs/reference/library.md');
  writeFileSync(path.join(project, 'example.mjs'), example.text);
  expect(node(['example.mjs'])).toMatchObject({ stderr: '', stdout: `${output.text}\n` });
});

test('require gives the same library as import', () => {
  const script = "import('polymin').then(({ parse }) => console.log(parse === require('polymin').parse))";
  expect(node(['-e', script]).stdout).toBe('true\n');
});

test('the declarations stand alone', () => {
  const source = `import { analyse, parse } from 'polymin';
    const analysis = await analyse(await parse('x <= 1'));
    export const rows: readonly number[] | null = analysis.empty ? analysis.conflict : analysis.tight;
    // @ts-expect-error There is no such method.
    await analyse(await parse(''), { method: 'guess' });`;
  writeFileSync(path.join(project, 'typed.mts'), source);
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  const options = [
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    '--skipDefaultLibCheck',
  ];
  expect(node([tsc, ...options, 'typed.mts'])).toMatchObject({ status: 0, stdout: '' });
});
