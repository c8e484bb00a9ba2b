import { expect, test } from 'vitest';
import { startEditor } from './editor';

async function offerFor(text) {
  const editor = await startEditor();
  const file = editor.open(text);
  const offer = (await file.actions('z', ['refactor'])).find(({ title }) => title.startsWith('Eliminate'));
  return {
    editor,
    file,
    offer,
    obstacle: await file.ask('polymin/obstacleToEliminating', { variable: 'z' }),
  };
}

test.each([
  ['max z\nx + z <= 1', /objective uses z/],
  ['int z\nx <= z', /z is an integer/],
  ['x <= z # polymin: keep', /marked keep/],
  ['a: x <= z\nface f: a', /face f names/],
  ['x + z <= z + 1', /no effect/],
  ['x + 0z <= 1\nz <= x', /no effect/],
  ['max x + 0z\nx <= z', /no effect/],
])('the edit is not offered in %j, where a projection takes its place', async (text, reason) => {
  const { file, offer, obstacle } = await offerFor(text);
  expect([offer, obstacle]).toEqual([undefined, expect.stringMatching(reason)]);
  expect(await file.ask('polymin/project', { onto: ['x'] })).toMatch(/^var x$/m);
});

test.each(['x <= z\nz <= 1', 'var z, x\nx <= 1', 'max x\nx, z >= 0\nx + z <= 1', 'x <= z\nz <= -1\nx >= 0'])(
  'the edit that is offered in %j is made',
  async (text) => {
    const { editor, file, offer, obstacle } = await offerFor(text);
    await editor.run(offer);
    expect([obstacle, editor.messages]).toEqual([null, []]);
    expect(await file.ask('polymin/variables')).toEqual(['x']);
  },
);
