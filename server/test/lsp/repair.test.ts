import { expect, test } from 'vitest';
import { startEditor } from './editor';

const PLAN = 'cap[1]: 2x <= 4\ncap[2]: 2y <= 6 # polymin: keep\ndemand: x + y >= 10\nother: z >= 0\n';
const isRepair = ({ title }) => /^Make it feasible/i.test(title);

async function opened(text, options, uri) {
  const editor = await startEditor(options);
  const file = editor.open(text, uri);
  await file.reaches('empty');
  return { editor, file };
}

test('every row of a conflict offers the repair, never as preferred or in a fix-all', async () => {
  const { file } = await opened(PLAN, { extension: true });
  for (const word of ['cap[1]', 'cap[2]', 'demand'])
    expect((await file.actions(word)).filter(isRepair)).toMatchObject([
      { title: 'Make It Feasible…', isPreferred: false, command: { command: 'polymin.repair' } },
    ]);
  expect((await file.actions('other')).filter(isRepair)).toEqual([]);
  expect(await file.actions('demand', ['source.fixAll'])).toEqual([]);
});

test('holding what moves gives another repair, until nothing helps', async () => {
  const { file } = await opened(PLAN, { extension: true });
  const first = (await file.ask('polymin/repair')).proposal;
  expect(first.offers).toEqual([{ label: 'demand', description: 'moves from 10 to 5', rows: [3] }]);
  const second = (await file.ask('polymin/repair', { holds: first.offers })).proposal;
  expect(second.text).toBe(PLAN.replace('4', '14'));
  expect(second.offers.map(({ label, rows }) => [label, rows])).toEqual([
    ['cap[1]', [1]],
    ['the family cap', [1, 2]],
  ]);
  const [{ cells, place }] = second.results.after.tables[0].rows;
  expect([cells, second.text.slice(place.start, place.end)]).toEqual([
    ['cap[1]', '4', '14', '10'],
    'cap[1]: 2x <= 14',
  ]);
  const { obstacle } = await file.ask('polymin/repair', { holds: [...first.offers, second.offers[1]] });
  expect(obstacle).toMatch(/^Nothing that may move helps.*cap\[1\]/);
  file.edit(`# moved\n${PLAN}`);
  await expect(file.ask('polymin/repair', { version: 1, holds: first.offers })).rejects.toThrow(
    'has changed',
  );
});

test('bounds are held as the setting says, until they are released', async () => {
  const { file } = await opened(
    'min\n obj: x\nst\n r: 2 x <= -4\nend\n',
    { extension: true },
    'file:///plan.lp',
  );
  expect(await file.ask('polymin/repair')).toMatchObject({
    holds: [{ label: 'all bounds' }],
    proposal: { offers: [{ label: 'r' }] },
  });
  expect((await file.ask('polymin/repair', { holds: [] })).proposal.offers).toMatchObject([
    { label: 'x_lower' },
  ]);
});

test('another editor makes the edit at once, and is told what moved', async () => {
  const { editor, file } = await opened(PLAN);
  await editor.run((await file.actions('cap[1]')).find(isRepair));
  expect(file.text).toBe(PLAN.replace('10', '5'));
  expect(editor.messages).toEqual([
    expect.stringMatching(/This changes the set\. demand moves from 10 to 5\.$/),
  ]);
});
