// What each front says about each sample. After a change that is meant, run vitest with -u and read the difference.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/bundle.mjs';
import * as library from '../../src/api/index';
import { polymin, useEmptyFolder, writeFiles } from '../cli/harness';
import { startEditor } from '../lsp/editor';

const LONGEST_SHOWN = 1500;
const SAMPLES = path.join(ROOT, 'samples');

useEmptyFolder();

function section(title, result) {
  const text = typeof result === 'string' ? result : JSON.stringify(result);
  const digest = createHash('sha256').update(text).digest('hex').slice(0, 16);
  return `== ${title}\n${text.length > LONGEST_SHOWN ? `${text.length} characters, ${digest}` : text.trimEnd()}\n`;
}

const settled = (promise) => promise.catch(({ code, message }) => `rejected with ${code}: ${message}`);

async function* commandLine(name, [first]) {
  const commands = [
    ...[
      'check',
      'check --format json',
      'check --summary',
      'minimize',
      'minimize --to lp',
      'minimize --face 1',
    ],
    ...[
      'all --limit 3',
      'solve',
      'solve --format json',
      'vertices --tight',
      'vertices --format json',
      'hull',
    ],
    ...[
      `project --onto ${first}`,
      'project --onto nothing',
      `compare ${name}`,
      'volume --face optimal',
      'volume',
    ],
    ...['prove --compact', 'convert --to mps', 'convert --to ine', 'format', 'plot'],
  ];
  for (const command of commands) {
    const { exitCode, output, errors } = await polymin(`${command} ${name}`);
    yield section(`polymin ${command}: exit ${exitCode}`, output) + errors;
  }
}

async function* libraryCalls(system, [first]) {
  const { analyse, minimize, convert, solve, vertices, hull, project, compare, volume, prove, verify } =
    library;
  const calls = {
    analyse: () => analyse(system),
    minimize: () => minimize(system),
    convert: () => convert(system, { to: 'lp' }),
    listRepresentations: async () => (await library.listRepresentations(system)).next().value,
    solve: () => solve(system),
    vertices: () => vertices(system),
    hull: () => hull(system),
    project: () => project(system, { onto: [first] }),
    compare: () => compare(system, system),
    volume: () => volume(system),
    verify: async () => verify(system, await prove(system)),
  };
  for (const [title, call] of Object.entries(calls)) yield section(`library ${title}`, await settled(call()));
}

async function* editorRequests(name, text, [first]) {
  const editor = await startEditor();
  const file = editor.open(text, `file:///${name}`);
  const other = { name, base64: Buffer.from(text).toString('base64') };
  const requests = {
    choices: {},
    representation: { version: 1, selections: [] },
    summary: {},
    conflictText: {},
    solve: {},
    solvedFace: { version: 1, index: 0 },
    vertices: {},
    hull: {},
    project: { onto: [first] },
    eliminate: { variable: first },
    volume: {},
    compare: { other, names: ['first', 'second'] },
    import: other,
    losses: { target: 'ine' },
    export: { target: 'lp' },
    picture: {},
  };
  for (const [method, params] of Object.entries(requests))
    yield section(`editor ${method}`, await settled(file.ask(`polymin/${method}`, params)));
  yield section(
    'editor diagnostics',
    file
      .diagnostics()
      .map(({ message }) => message)
      .join('\n'),
  );
}

test.each(readdirSync(SAMPLES))('%s', async (name) => {
  const text = readFileSync(path.join(SAMPLES, name), 'utf8');
  writeFiles({ [name]: text });
  const system = await library.parse(text, { format: name.split('.').at(-1) });
  const { variables } = system;
  let report = '';
  for (const front of [
    commandLine(name, variables),
    libraryCalls(system, variables),
    editorRequests(name, text, variables),
  ])
    for await (const part of front) report += part;
  await expect(report).toMatchFileSnapshot(path.join(import.meta.dirname, 'pinned', `${name}.txt`));
});
