import { expect, test } from 'vitest';
import { startEditor } from './editor';

const PLAN = 'wood: x + 2y <= 4\nx >= 0\ny >= 0\nface full: wood\n';
const sent = (name, text) => ({ name, base64: btoa(text) });

async function checker() {
  const file = (await startEditor({ extension: true })).open(PLAN);
  return (points, face) => file.ask('polymin/contains', { points, face });
}

test('one point that is inside gives a sentence and no table', async () => {
  const check = await checker();
  expect(await check('x=2, y=1')).toMatchObject({
    sentences: ['The point is inside: wood is tight.'],
    tables: [],
  });
  expect((await check('x=1, y=1', 'full')).sentences).toEqual(['The point is outside: it breaks wood by 1.']);
});

test('a broken row leads to its constraint', async () => {
  const { tables } = await (await checker())(sent('plans.csv', 'name,y,x\nA,1,1\nB,1,-2\n'));
  expect(tables.map(({ title }) => title)).toEqual(['Points', 'Broken']);
  const [{ cells, place }] = tables[1].rows;
  expect([cells, PLAN.slice(place.start, place.end)]).toEqual([['B', 'c2', '2', 'x >= 0'], 'x >= 0']);
});

test('bad points are refused with their place', async () => {
  const check = await checker();
  await expect(check('x=1')).rejects.toThrow("No value is given for 'y'.");
  await expect(check(sent('plan.sol', '# Objective value = 1\nx 1\nz 2\n'))).rejects.toThrow(
    "plan.sol, line 3: The model has no variable 'z'.",
  );
});
