import { describe, expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { startEditor, until } from './editor';
import { TRIANGLE } from './systems';

const sent = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });

test('each command on a set gives a text', async () => {
  const file = (await startEditor()).open(`${TRIANGLE}face top: slope\n`);
  expect(await file.ask('polymin/vertices', { face: 'top' })).toContain(
    'begin\n2 3 rational\n 1 0 2\n 1 2 0\nend\n',
  );
  expect(await file.ask('polymin/volume')).toBe('The volume in all 2 variables is 2\n');
  expect(await file.ask('polymin/project', { onto: ['y'] })).toContain(
    'low: y >= 0\np1: y <= 2  # from left, slope\n',
  );
  expect(await file.ask('polymin/hull', { table: sent('a.csv', 't\n3\n1\n2\n') })).toMatch(/t <= 3/);
  const other = sent('old.lp', 'max\n x\nst\n x + y <= 3\nend\n');
  expect(await file.ask('polymin/compare', { other, names: ['new', 'old'] })).toMatch(
    /^Every solution of new is one of old.*slope: x \+ y <= 2\n +broken at /s,
  );
});

test('a cancelled command ends its worker', async () => {
  const editor = await startEditor();
  editor.workers.stalls = (job) => job?.kind === 'vertices';
  const { uri } = editor.open(TRIANGLE);
  const source = new CancellationTokenSource();
  const asked = editor.connection.sendRequest('polymin/vertices', { uri }, source.token);
  const job = await until(() => editor.workers.jobs.find(({ kind }) => kind === 'vertices'));
  source.cancel();
  await expect(asked).rejects.toThrow();
  expect(job.thread.terminated).toBe(true);
});

test('a point that is no vertex is underlined and explained, and can be removed', async () => {
  const editor = await startEditor();
  const text = 'V-representation\nbegin\n3 2 rational\n1 0\n1 3/2\n1 2\nend\n';
  const file = editor.open(text, 'file:///a.ext', 'plaintext');
  expect([(await file.reaches()).text, file.findings()]).toEqual([
    'dimension 1 · 2 of 3 points needed',
    ['redundant 1 3/2'],
  ]);
  expect(await file.hover('3/2')).toMatch(/c1 +1\/4 × \(0\)\nc3 +3\/4 × \(2\)\n─+\nsum +\(3\/2\)/);
  await editor.run((await file.actions('3/2'))[0]);
  expect(file.text).toBe(text.replace('3 2', '2 2').replace('1 3/2\n', ''));
});

describe('eliminating a variable', () => {
  async function withoutZ(text) {
    const editor = await startEditor();
    const file = editor.open(text);
    await editor.execute('polymin.server.eliminate', { uri: file.uri, variable: 'z' });
    return file.text === text ? editor.messages[0] : file.text;
  }

  test.each([
    [
      'a: x <= z\nz <= 3 # height\nfar: x <= 9',
      'var x\n# z <= 3 # height\nfar: x <= 9\nx <= 3  # from a, z <= 3\n',
    ],
    [
      'var z, # up\n  x\r\nx, z >= 0\nx + z <= 1\n',
      '# up\nvar x\r\nx >= 0\nx <= 1  # from z >= 0, z + x <= 1\n',
    ],
    ['var x\nvar z\nmax x\nx = 2z\n0 <= z <= 1\n', /^var x\nmax x\nx >= 0 .*\nx <= 2 .*\n$/],
    ['x <= z\nz <= 0\nx >= 0\n', /x >= 0\nx = 0 {2}# from/],
    ['x <= z\nz <= 1234567/7654321', /# from x - z <= 0, z <= 1234567\/7654321\n/],
    ['max z\nx <= z', /An objective uses z/],
    ['x <= z # polymin: keep', /marked keep/],
    ['int z\nx <= z', /z is an integer/],
    ['a: x <= z\nface f: a', /Face f names/],
    ['x + z <= z + 1', /cannot be eliminated safely/],
  ])('from %j', async (text, expected) => expect(await withoutZ(text)).toMatch(expected));
});
