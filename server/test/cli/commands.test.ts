import { describe, expect, test, vi } from 'vitest';
import { COMMANDS } from '../../src/cli/command-list';
import { progressBar } from '../../src/cli/progress';
import { wantsColour } from '../../src/cli/io/terminal';
import {
  EMPTY,
  polymin,
  PRIME_NOT_MINIMAL,
  recordingStream,
  SQUARE,
  useEmptyFolder,
  writeFiles,
} from './harness';

useEmptyFolder();

describe('all', () => {
  test.each(['auto', 'search'])('lists the default first by the method %s', async (method) => {
    const { output } = await polymin(`all - --format json --method ${method}`, { input: PRIME_NOT_MINIMAL });
    const { version, count, representations } = JSON.parse(output);
    expect([version, count, representations[0]]).toEqual([1, '3', { equalities: [1, 3], inequalities: [] }]);
    expect(representations.map(({ equalities }) => `${equalities}`).sort()).toEqual(['1,2', '1,3', '2,3']);
  });

  test('counts what it could never list', async () => {
    const input = Array.from({ length: 80 }, (_, k) => `x${k} <= 1; 2x${k} <= 2`).join('\n');
    const { count, representations } = JSON.parse((await polymin('all - --format json', { input })).output);
    expect([count, representations.length]).toEqual([`${2n ** 80n}`, 100]);
  });

  test('uses names in text, and says when the list is cut', async () => {
    expect((await polymin('all - --limit 1', { input: 'a: x <= 1; b: 2x <= 2; c: y = 0' })).output).toBe(
      `2 minimal representations of 2 constraints
   1. equalities: c; inequalities: a (default)
Listed 1 of 2; --limit sets how many.
`,
    );
  });

  test('finds none for an empty system', async () => {
    const { exitCode, output } = await polymin('all - --format json', { input: EMPTY });
    expect([exitCode, JSON.parse(output)]).toEqual([
      1,
      { version: 1, count: '0', empty: true, conflict: [1, 2], representations: [] },
    ]);
  });
});

describe('prove and verify', () => {
  test.each([
    [SQUARE, '', 0],
    [SQUARE, ' --face corner', 0],
    [EMPTY, '', 1],
  ])('agree in case %#', async (text, face, exitCode) => {
    writeFiles({ 'a.poly': text });
    for (const [flag, version] of [
      ['', 1],
      [' --compact', 2],
    ]) {
      const proved = await polymin(`prove a.poly${face}${flag}`);
      expect([proved.exitCode, JSON.parse(proved.output).version]).toEqual([exitCode, version]);
      const verified = await polymin(`verify a.poly -${face}`, { input: proved.output });
      expect(verified).toEqual({
        exitCode: 0,
        output: expect.stringContaining('The proofs hold'),
        errors: '',
      });
    }
  });

  test('proofs of another system or face fail, and what is not JSON is bad input', async () => {
    writeFiles({ 'a.poly': SQUARE, 'b.poly': SQUARE.replace('<= 2', '<= 1.5') });
    const input = (await polymin('prove a.poly')).output;
    const refusal = { exitCode: 1, output: '', errors: expect.stringContaining('do not hold') };
    expect(await polymin('verify b.poly -', { input })).toEqual(refusal);
    expect(await polymin('verify a.poly - --face left', { input })).toEqual(refusal);
    expect((await polymin('verify a.poly -', { input: input.slice(0, 30) })).exitCode).toBe(2);
  });
});

describe('usage', () => {
  test.each([
    ['chek a', "unknown command 'chek'; did you mean 'check'?"],
    ['constructor', "unknown command 'constructor'"],
    ['--format json check a', "a command must come before '--format'"],
    ['check', 'FILE is missing'],
    ['verify a', 'PROOFS is missing'],
    ['minimize a b', "unexpected argument 'b'"],
    ['check - -', 'only once'],
    ['check a --fromat json', "did you mean '--format'?"],
    ['check a --format', '--format needs a value'],
    ['check a --face --trace', '--face needs a value'],
    ['check a --face 1 --face 2', '--face is given twice'],
    ['check a --format xml', 'must be one of text, json, github, sarif'],
    ['check a --timeout -1', 'must be a number that is not negative'],
    ['check a --trace --method auto', '--method search only'],
    ['all a --limit 1.5', 'must be a whole number'],
    ['minimize a --write=no', '--write takes no value'],
    ['minimize - --write', 'not standard input'],
    ['lsp --socket', '--socket needs the port'],
    ['lsp --socket=abc', '--socket needs the port'],
    ['lsp --pipe', '--pipe needs the name'],
    ['lsp --stdio=1', 'unknown option'],
    ['convert a', '--to is missing'],
    ['format a b', 'need --check or --write'],
    ['format a --check --write', 'not both'],
  ])('%s', async (words, message) => {
    expect(await polymin(words)).toEqual({
      exitCode: 2,
      output: '',
      errors: expect.stringContaining(message),
    });
  });

  test('with no command, the help is an error', async () => {
    expect(await polymin([])).toEqual({ exitCode: 2, output: '', errors: (await polymin('--help')).output });
  });

  test('a file of unknown extension is read as .poly, with advice if that fails', async () => {
    writeFiles({ 'a.txt': 'x <= 1', 'b.txt': 'Maximize\n x\nSubject To\n x < 1\nEnd' });
    expect((await polymin('check a.txt')).exitCode).toBe(0);
    expect((await polymin('check b.txt')).errors).toContain('name another format with --from');
  });

  test.each([...COMMANDS.keys()])('%s has a help', async (name) => {
    const { exitCode, output } = await polymin(`${name} --help`);
    expect([exitCode, output]).toEqual([0, expect.stringContaining(`Usage: polymin ${name}`)]);
  });
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: '1' }, true],
])('colour on a terminal: %s, with %j', (isTerminal, environment, hasColour) => {
  expect(wantsColour(isTerminal, environment)).toBe(hasColour);
});

test('the progress bar shows only for long work, and leaves nothing behind', () => {
  vi.useFakeTimers();
  const stream = recordingStream(true);
  const bar = progressBar(stream, 'a.poly');
  bar.show({ stage: 'constraints', decided: 1, total: 4 });
  vi.advanceTimersByTime(1000);
  bar.show({ stage: 'constraints', decided: 2, total: 4 });
  bar.clear();
  vi.useRealTimers();
  expect(stream.text).toBe(`\r\x1b[Ka.poly: deciding constraints 2/4 ████████░░░░░░░░\r\x1b[K`);
});

test('the progress bar names each stage of large work at once', () => {
  const stream = recordingStream(true);
  const bar = progressBar(stream, 'models/a.mps');
  bar.showReading(1e6);
  for (const stage of ['equalities', 'rounding']) bar.show({ stage, decided: 0, total: 5000 });
  expect(stream.text.split('\r\x1b[Ka.mps: ')).toEqual([
    '',
    'reading',
    'looking for equalities',
    'looking for rounding',
  ]);
});

test.each(['ine', 'csv'])(
  'convert refuses at once to spell out a large sparse system as %s',
  async (target) => {
    const input = Array.from({ length: 6000 }, (_, k) => `x${k} >= 0\n`).join('');
    const result = await polymin(`convert - --to ${target}`, { input });
    expect(result).toEqual({ exitCode: 2, output: '', errors: expect.stringContaining('every zero') });
  },
);

test.each([
  ['1e-9999x <= 1e9999', 'lp'],
  ['1e9999 x + y/3e5000 <= 1', 'csv'],
])('convert refuses to write %s as %s, past the limit on digits', async (input, target) => {
  const result = await polymin(`convert - --to ${target}`, { input });
  expect(result).toEqual({ exitCode: 2, output: '', errors: expect.stringContaining('10,000 digits') });
});

test.each(['poly', 'ine', 'lp', 'csv'])(
  'convert writes systems without rows or variables as %s',
  async (target) => {
    for (const input of ['', 'var x', '0 <= 5']) {
      expect(await polymin(`convert - --to ${target}`, { input })).toMatchObject({ exitCode: 0, errors: '' });
    }
  },
);

test.each(['', '--to ine'])('minimize %s leaves an .ine file a row', async (options) => {
  const input = 'begin\n2 3 integer\n1 0 0\n2 0 0\nend\n';
  const { output } = await polymin(`minimize - --from ine ${options}`.trim(), { input });
  expect(output).toBe('* polymin: no constraints\nbegin\n1 3 integer\n1 0 0\nend\n');
  expect((await polymin('check - --from ine', { input: output })).output).toContain('0 of 0 constraints');
});

test.each(['prove -', 'prove - --compact'])('%s is plain ASCII, whatever the names', async (command) => {
  const { output } = await polymin(`${command} --from csv`, { input: 'name,a\u009bb,rhs\nr\u009b,1,2' });
  expect(output).toMatch(/^[\n -~]+$/);
});

test('minimize gives a row to an .ine file that had none', async () => {
  const { output } = await polymin('minimize - --from ine', { input: 'begin\n0 2 integer\nend\n' });
  expect(output).toBe('* polymin: no constraints\nbegin\n1 2 integer\n1 0\nend\n');
  expect((await polymin('minimize - --from ine', { input: output })).output).toBe(output);
  expect((await polymin('minimize -', { input: '# nothing\nvar x\n' })).output).toBe('# nothing\nvar x\n');
});
