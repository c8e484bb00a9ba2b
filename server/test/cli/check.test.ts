import { truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkJson, EMPTY, polymin, PRIME_NOT_MINIMAL, SQUARE, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

describe('text', () => {
  test('shows the line, the reason, the causes and the figures', async () => {
    writeFiles({ 'a.poly': 'x <= 1\n0 <= x <= 4\n' });
    expect(await polymin('check a.poly')).toEqual({
      exitCode: 1,
      errors: '',
      output: `a.poly:2:6: warning[redundant]: c3 is strongly redundant: it follows from c1, and always has a slack of at least 3
 2 | 0 <= x <= 4
   |      ^^^^^^
 1 | x <= 1
   | ------ c1 helps to imply it

a.poly: dimension 1 · 2 of 3 constraints needed
  not prime, not minimal · degeneracy 0 · size reduction 1 · 1 minimal representation
`,
    });
  });

  test('marks the right cells after tabs and wide characters', async () => {
    const { output } = await polymin('check -', { input: '\t量 <= 1; 量 <= 2' });
    expect(output).toContain(`|     量 <= 1; 量 <= 2\n   | ${' '.repeat(13)}${'^'.repeat(7)}\n`);
  });

  test('quotes only the part of a long line around the finding', async () => {
    const { output } = await polymin('check -', {
      input: `x <= 1;${' '.repeat(9000)}x <= 2 #${'!'.repeat(9000)}`,
    });
    expect(output).toMatch(/\| … {30}x <= 2 #!+…\n {3}\| {32}\^{6}\n/);
    expect(output.length).toBeLessThan(1000);
  });

  test('passes no control character from a file to the terminal', async () => {
    const input = 'x <= 1\nx <= 2 # \x1b[2J\u202e';
    expect((await polymin('check -', { input })).output).toContain('# \ufffd[2J\ufffd\n');
    expect((await polymin('minimize -', { input, isTerminal: true })).output).toContain('# \ufffd[2J\ufffd');
    expect((await polymin('minimize -', { input })).output).toContain('# \x1b[2J\u202e');
  });

  test('has colour on a terminal', async () => {
    expect((await polymin('check -', { input: EMPTY, isTerminal: true })).output).toContain(
      '\x1b[1;31merror[infeasible]',
    );
  });
});

describe('JSON', () => {
  test('has the figures, the statuses and the diagnostics', async () => {
    const { output } = await polymin('check - --format json', { input: PRIME_NOT_MINIMAL });
    const diagnostic = {
      code: 'implicit-equality',
      severity: 'warning',
      column: 1,
      message: expect.any(String),
    };
    expect(JSON.parse(output)).toEqual({
      version: 1,
      files: [
        {
          path: '-',
          variables: ['x1', 'x2'],
          empty: false,
          dimension: 0,
          degeneracy: 1,
          minimalSize: 2,
          sizeReduction: 1,
          minimal: false,
          prime: true,
          representations: '3',
          tight: [1, 2, 3],
          constraints: [
            { index: 1, name: 'c1', line: 2, status: 'implicit-equality', kept: true },
            { index: 2, name: 'c2', line: 3, status: 'implicit-equality', kept: false },
            { index: 3, name: 'c3', line: 4, status: 'equality', kept: true },
          ],
          faces: [],
          diagnostics: [
            { ...diagnostic, line: 2, endLine: 2, endColumn: 13 },
            { ...diagnostic, line: 3, endLine: 3, endColumn: 17 },
          ],
        },
      ],
    });
  });

  test('gives an empty system a conflict and no statuses or figures', async () => {
    const file = await checkJson(EMPTY);
    expect(file).toMatchObject({ empty: true, conflict: [1, 2] });
    expect(file).not.toHaveProperty('dimension');
    expect(file.constraints[0]).toEqual({ index: 1, name: 'c1', line: 1 });
  });

  test('has each declared face with its figures', async () => {
    const { faces, diagnostics } = await checkJson(`${SQUARE}face none: left, right`);
    expect(faces).toMatchObject([
      {
        name: 'corner',
        line: 5,
        face: [5],
        dimension: 0,
        degeneracy: 1,
        tight: [2, 4, 5],
        representations: '3',
      },
      { name: 'none', empty: true, conflict: [1, 2] },
    ]);
    expect(diagnostics.map(({ code }) => code)).toEqual(['redundant', 'empty-face']);
  });

  test('counts columns in characters, whatever the line ends', async () => {
    expect((await checkJson('y <= 1\r𝑥 <= 1; 𝑥 <= 2')).diagnostics).toMatchObject([
      { line: 2, column: 9, endColumn: 15 },
    ]);
  });

  test('is still JSON when a file has errors or time runs out', async () => {
    expect(await checkJson('x < 1')).toMatchObject({ diagnostics: [{ severity: 'error', column: 3 }] });
    const late = await checkJson('x + y <= 1; x - y <= 1; x <= 3', '--timeout 0');
    expect(late).toMatchObject({
      minimalSize: null,
      representations: null,
      diagnostics: [{ code: 'undecided' }],
    });
    expect(late.constraints[2]).toMatchObject({ status: 'undecided', kept: true });
  });
});

describe('--face', () => {
  test('a file that lacks it does not stop the others', async () => {
    writeFiles({ 'a.poly': 'x <= 1', 'b.poly': 'r: x <= 1' });
    const { exitCode, output } = await polymin('check a.poly b.poly --face r --format json');
    expect(exitCode).toBe(2);
    expect(JSON.parse(output).files).toMatchObject([
      { diagnostics: [{ code: 'unknown-name' }] },
      { face: [1] },
    ]);
  });

  test.each([
    ['corner', [5]],
    ['right,3', [2, 3]],
    ['side.2', [4]],
    ['side', [3, 4]],
  ])('%s', async (face, rows) => expect((await checkJson(SQUARE, `--face ${face}`)).face).toEqual(rows));

  test('makes its rows written equalities', async () => {
    const { constraints, dimension } = await checkJson('a[1,2]: x <= 1; y <= 1', '--face a[1,2]');
    expect([dimension, constraints.map(({ status }) => status)]).toEqual([1, ['equality', 'facet']]);
  });

  test.each([
    ['0', 'there is no constraint 0'],
    ['6', 'the file has 5 constraints'],
    ['corne', 'the declared faces are corner'],
    ['1,,2', 'each side of a comma'],
    ['1,corner', 'cannot be part of a list'],
  ])('refuses %s', async (face, message) => {
    const result = await polymin(`check - --face ${face}`, { input: SQUARE });
    expect(result).toEqual({ exitCode: 2, output: '', errors: expect.stringContaining(message) });
  });
});

describe('exit codes', () => {
  test.each([
    ['nothing to report', 'x <= 1', '', 0],
    ['an empty file', '', '', 0],
    ['only a hint', '0 <= x <= 1; 0 <= y <= 1; x + y <= 2 - 1e-30', '', 0],
    ['a finding', 'x <= 1; x <= 2', '', 1],
    ['an empty system with its findings silenced', '1 <= x <= 0 # polymin: keep', '', 1],
    ['a syntax error', 'x <=', '', 2],
    ['no time', 'x + y <= 1; x - y <= 1; x <= 3', ' --timeout 0', 2],
  ])('%s', async (_, input, options, exitCode) => {
    expect((await polymin(`check -${options}`, { input })).exitCode).toBe(exitCode);
  });

  test('a file that cannot be read does not stop the others', async () => {
    writeFiles({ 'a.poly': 'x <= 1', 'huge.poly': '', 'binary.poly': Buffer.from([0, 1, 2, 255, 0, 0, 7]) });
    truncateSync('huge.poly', 256 * 2 ** 20 + 1);
    const { exitCode, output, errors } = await polymin('check missing.poly huge.poly binary.poly a.poly');
    expect(exitCode).toBe(2);
    expect(errors).toMatch(/missing.poly: .*no such file[^]*huge.poly: .*256 MB[^]*binary.poly: .*binary/);
    expect(output).toMatch(/^a.poly: dimension 1[^]*Checked 4 files: 3 errors, 0 warnings\n$/);
  });
});

test('--rounding sets the size up to which hints are given', async () => {
  const input = '0 <= x <= 1; 0 <= y <= 1; x + y <= 1.99999';
  expect((await checkJson(input)).diagnostics).toEqual([]);
  expect((await checkJson(input, '--rounding 1e-4')).diagnostics).toMatchObject([{ code: 'rounding' }]);
});

test('--trace shows the search and its number of LPs on standard error', async () => {
  const { output, errors } = await polymin('check - --trace --format json', { input: SQUARE });
  expect(errors).toMatch(new RegExp(`Step 1[^]*\\b${JSON.parse(output).files[0].linearPrograms} LPs`));
});

test('a folder stands for the files of known formats in it, but not hidden ones', async () => {
  const ine = 'begin\n1 2 integer\n1 -1\nend\n';
  writeFiles({
    'm/b.poly': '',
    'm/a/c.INE': ine,
    'm/notes.txt': '?',
    'm/.d/e.poly': '?',
    'm/node_modules/f.poly': '?',
  });
  const pathsOf = async (words) =>
    JSON.parse((await polymin(words)).output).files.map(({ path }) => path.replaceAll('\\', '/'));
  expect(await pathsOf('check m --format json')).toEqual(['m/a/c.INE', 'm/b.poly']);
  expect(await pathsOf('check m --format json --from poly')).toEqual(['m/b.poly']);
  expect(await polymin('check m --from mps')).toMatchObject({
    exitCode: 2,
    errors: expect.stringContaining('no file'),
  });
});

describe('for CI', () => {
  test('GitHub annotations escape the path', async () => {
    writeFiles({ '50%,a.poly': 'x <= 1\nx <= 1' });
    expect((await polymin('check ./50%,a.poly --format github')).output).toBe(
      '::warning file=50%25%2Ca.poly,line=2,endLine=2,col=1,endColumn=7,title=polymin (duplicate)::c2 is a duplicate: it gives the same facet as c1\n',
    );
  });

  test('SARIF takes no name for a placeholder or a link', async () => {
    writeFiles({ 'a.csv': 'name,x,comparison,rhs\n{0}[a](b),1,<=,1\nloose,1,<=,2\n' });
    const log = JSON.parse((await polymin(['check', 'a.csv', '--format', 'sarif'])).output);
    expect(log.runs[0].results[0].message.text).toContain('{{0}}\\[a\\](b)');
  });

  test('SARIF has rules, results and related locations', async () => {
    writeFiles({ 'my models/a.poly': 'x <= 1\nx <= 1' });
    const log = JSON.parse((await polymin(['check', 'my models', '--format', 'sarif'])).output);
    const at = (line) => ({
      physicalLocation: {
        artifactLocation: { uri: 'my%20models/a.poly' },
        region: { startLine: line, startColumn: 1, endLine: line, endColumn: 7 },
      },
    });
    expect(log).toMatchObject({
      version: '2.1.0',
      runs: [
        {
          tool: { driver: { name: 'polymin', rules: [{ id: 'duplicate' }] } },
          results: [{ ruleId: 'duplicate', level: 'warning', locations: [at(2)], relatedLocations: [at(1)] }],
        },
      ],
    });
  });
});
