// The command line, the library and the editor give the same results and the same notices.
import { describe, expect, test } from 'vitest';
import * as library from '../../src/api/index';
import { polymin, useEmptyFolder, writeFiles } from '../cli/harness';
import { startEditor } from '../lsp/editor';

const FILES = {
  'whole.poly':
    'var x, y\nint x, y\nmaximize x + y\na: 2x + 2y <= 3\nx, y >= 0\nfar: x <= 9\nface none: far\n',
  'cut.lp':
    'Maximize\n x\nSubject To\n a: x + y <= 4\n b: x <= 3\nUser Cuts\n u: x <= 2\nBounds\n x >= 0 \\ polymin: keep\n y >= 0 \\ polymin: keep\nEnd\n',
  'square.ext':
    'V-representation\n* polymin: variables "x" "y"\nbegin\n5 3 rational\n1 0 0\n1 2 0\n1 0 2\n1 2 2\n1 1 1\nend\n',
  'empty.poly': 'maximize x\nx + y <= 0\nx + y >= 1\n',
};
const OTHER = 'var x_, y\nx_ <= 1\n';

useEmptyFolder();

/** Each front adds its own capitals, full stops, paths and comment signs. */
const plain = (message) => message.replace(/^(note|error): (\S+: )?|^[#*] |\.$/g, '').toLowerCase();
const withoutComments = (text) => text.replace(/^[#*] (?!polymin).*\n/gm, '');
const withoutVersion = (json) => ({ ...JSON.parse(json), version: undefined });
const places = ({ diagnostics }) => diagnostics.map(({ code, line }) => `${line} ${code}`).sort();
const sent = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });

/**
 * For each operation: the words of the command and what to take from its output, the library's call, and the editor's
 * request. That gives the part of the result that the editor shows, and the text in which it tells the notices.
 */
const OPERATIONS = {
  check: {
    command: ['check --format json --keep-bounds', (output) => places(JSON.parse(output).files[0])],
    call: async (system, options) => places(await library.analyse(system, options)),
    async ask(file) {
      await file.ask('polymin/choices').catch(() => undefined);
      await file.reaches(file.statuses.at(-1).state === 'empty' ? 'empty' : 'done');
      return [
        file
          .diagnostics()
          .map(({ code, range }) => `${range.start.line + 1} ${code}`)
          .sort(),
        '',
      ];
    },
  },
  minimize: {
    command: [(format) => `minimize --to ${format}`],
    call: (system, options, to) => library.minimize(system, { ...options, to }),
    ask: (file) =>
      file
        .ask('polymin/representation', { version: 1, selections: [] })
        .then(({ text, notes }) => [text, notes.join('\n')]),
  },
  'minimize within a tolerance': {
    command: ['minimize --tolerance 0.1 --format json', withoutVersion],
    call: (system, options) => library.keptConstraints(system, { ...options, tolerance: 0.1 }),
  },
  all: {
    command: ['all --format json', (output) => JSON.parse(output).representations],
    call: async (system, options) => [...(await library.listRepresentations(system, options))],
  },
  convert: {
    command: ['convert --to poly', withoutComments],
    call: (system, options) => library.convert(system, { ...options, to: 'poly' }).then(withoutComments),
    ask: (file) =>
      file.ask('polymin/import', sent(file.uri, file.text)).then(({ text }) => [withoutComments(text), text]),
  },
  solve: {
    command: ['solve --format json', withoutVersion],
    call: library.solve,
    async ask(file, result) {
      const { summary } = await file.ask('polymin/solve');
      expect(summary).toContain(result?.value ?? 'no solution');
      return [result, await file.hover(file.text.match(/(?<=imize\s+)x.*\n/)[0])];
    },
  },
  'solve with sensitivity': {
    command: ['solve --sensitivity --format json', withoutVersion],
    call: (system, options) => library.solve(system, { ...options, sensitivity: true }),
  },
  ranges: { command: ['ranges --format json', withoutVersion], call: library.ranges },
  vertices: {
    command: ['vertices --format json', (output) => JSON.parse(output).vertices],
    call: async (system, options) => (await library.vertices(system, options)).vertices,
    async ask(file) {
      const text = await file.ask('polymin/vertices');
      return [Array.from(text.matchAll(/^ 1 (.*)/gm), ([, point]) => point.split(' ')), text];
    },
  },
  hull: {
    command: ['hull --to poly'],
    call: (system, options) => library.hull(system, { ...options, to: 'poly' }),
    ask: (file) => file.ask('polymin/hull').then((text) => [withoutComments(text), text]),
  },
  project: {
    command: ['project --onto y'],
    call: (system, options) => library.project(system, { ...options, onto: ['y'] }),
    ask: (file) => file.ask('polymin/project', { onto: ['y'] }).then((text) => [withoutComments(text), text]),
  },
  compare: {
    command: ['compare --format json', withoutVersion, 'other.poly'],
    call: async (system, options) => library.compare(system, await library.parse(OTHER), options),
    async ask(file, result) {
      const text = await file.ask('polymin/compare', { other: sent('other.poly', OTHER), names: ['a', 'b'] });
      expect(text).toContain(result.relation === 'different' ? 'Different' : 'Every solution of a');
      return [result, text];
    },
  },
  volume: {
    command: ['volume', (output) => output.trim()],
    call: library.volume,
    ask: (file) => file.ask('polymin/volume').then((text) => [text.match(/is (\S+)/)[1], text]),
  },
  prove: { command: ['prove'], call: library.prove },
  verify: {
    command: ['verify', (output) => Number(output.match(/\d+/)), 'proofs.json'],
    call: async (system) => library.verify(system, await library.prove(system)).claims,
  },
};

describe.each(Object.keys(FILES))('%s', (name) => {
  const format = name.replace(/.*\./, '').replace('ext', 'ine');

  test.each(Object.keys(OPERATIONS))('%s', async (operation) => {
    const { command, call, ask } = OPERATIONS[operation];
    const [words, resultIn = (output) => output, ...operands] = command;
    const system = await library.parse(FILES[name], { format });
    writeFiles({ [name]: FILES[name], 'other.poly': OTHER, 'proofs.json': await library.prove(system) });

    const notices = [];
    const options = { keepBounds: true, onNotice: (message) => notices.push(plain(message)) };
    const { result, error } = await call(system, options, format).then(
      (result) => ({ result }),
      (error) => ({ error }),
    );

    const { output, errors } = await polymin(
      [typeof words === 'string' ? words : words(format), name, ...operands].join(' '),
    );
    const told = (kind) => errors.split('\n').filter((line) => line.startsWith(`${kind}: `));
    expect(
      told('note')
        .map((line) => plain(line.replace(/^note: \S+\.\w+: /, 'note: ')))
        .sort(),
    ).toEqual(notices.toSorted());
    expect(told('error').map(plain)).toEqual(error ? [plain(error.message)] : []);
    if (!error) expect(resultIn(output)).toEqual(result);

    if (!ask) return;
    const asked = ask((await startEditor()).open(FILES[name], `file:///${name}`), result);
    if (error) return expect(plain(await asked.catch(({ message }) => message))).toBe(plain(error.message));
    const [shown, text] = await asked;
    expect(shown).toEqual(result);
    for (const notice of notices) expect(text.toLowerCase()).toContain(notice);
  });
});

test('each front finds the format of a text that nothing names', async () => {
  const text = FILES['square.ext'];
  const file = (await startEditor()).open('x, y >= 0\n');
  expect(await library.volume(await library.parse(text))).toBe('4');
  expect((await polymin('volume -', { input: text })).output).toBe('4\n');
  expect(await file.ask('polymin/compare', { other: sent('other', text), names: ['a', 'b'] })).toContain(
    'Every solution of b',
  );
});
