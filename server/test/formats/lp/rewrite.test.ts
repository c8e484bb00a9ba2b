import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rational } from '../../../src/exact/rational';
import { isAsIntended, modelAfter } from '../../../src/diagnostics/changes/models';
import { readLp } from '../../../src/formats/lp/read';
import { applyEdits } from '../../../src/base/text';
import { seeded } from '../../support/systems';
import { randomChanges, randomLp } from './files';
import { hasGlpsol, seenByGlpsol, seenByHighs, seenByUs } from '../solvers';

/** The new text, once it has been seen to hold the intended model, with its marks, roles, comments and line ends. */
function rewritten(text, changes) {
  const { model, rewrite, problems } = readLp(text);
  const result = applyEdits(text, rewrite(changes));
  const story = `${text}\n${JSON.stringify({ ...changes, shiftBound: [...(changes.shiftBound?.keys() ?? [])] })}\n${result}`;
  const after = readLp(result).model;
  const constraints = model.constraints.map((entry, row) => ({
    ...entry,
    keep: entry.keep || (changes.markKeep ?? []).includes(row),
  }));
  const intended = modelAfter({ ...model, constraints }, changes);
  expect(after && isAsIntended(after, intended), story).toBe(true);
  // A stray mark stays where it is, and may come to protect a new row as well.
  const hasStrayMark = problems.some(({ code }) => code === 'unused-keep');
  const traits = (of) => of.constraints.map(({ keep, role }) => [hasStrayMark || keep, role]);
  expect(traits(after), story).toEqual(traits(intended));
  const notes = (of) => (of.match(/\\ note \d+\./g) ?? []).join();
  expect(notes(result), story).toBe(notes(text));
  expect(new Set(result.match(/\r\n|\r|\n/g)).size, story).toBeLessThan(2);
  return result;
}

/** `wanted` is such as `remove a x_lower; makeEquality b`. A shift is by 1/2. */
function changed(text, wanted) {
  const names = readLp(text).model.constraints.map(({ name }) => name);
  const changes = {};
  for (const [kind, ...rows] of wanted.split('; ').map((part) => part.split(' '))) {
    const indexes = rows.map((name) => names.indexOf(name));
    changes[kind] = kind === 'shiftBound' ? new Map(indexes.map((row) => [row, rational(1n, 2n)])) : indexes;
  }
  return rewritten(text, changes);
}

const withRows = (rows) => `Minimize\n x + y\nSubject To\n first: x <= 9\n${rows}End\n`;

test.each([
  [' a: x <= 1\n', 'remove a', ''],
  [' a: x \\ one\n  + y\n  <= 1 \\ two\n', 'remove a', ' \\ one\n  \\ two\n'],
  [' / zero\n a: x // one\n  + y <= 1 // two\n', 'remove a', ' / zero\n // one\n  // two\n'],
  [
    ' r: 1 <= x // one\n + y <= 4\n',
    'makeEquality r_lower',
    ' r_lower: x // one\n + y = 1\n r_upper: x + y <= 4\n',
  ],
  [' a: x <= 1\n >= -1\n', 'remove c3', ' a: x <= 1\n'],
  [' a: x <= 1 b: y <= 1 c: y <= 2\n', 'remove b', ' a: x <= 1 c: y <= 2\n'],
  [' x <= 1\n y <= 1\n c2: y <= 2\n', 'remove c2_2', ' y <= 1\n c2: y <= 2\n'],
  [' 2 <= x\n b: y <= 1\n - y <= 3\n', 'remove b', ' 2 <= x\n row: - y <= 3\n'],
  [' a: x\n  + y <= 1\n', 'commentOut a', ' \\ a: x\n  \\ + y <= 1\n'],
  [' a:  x+y  =<  1.0\n', 'makeEquality a', ' a:  x+y  =  1.0\n'],
  [' a: x + 1 >= 1\n b: 2 >= y\n', 'shiftBound a b', ' a: x + 1 >= 0.5\n b: 2.5 >= y\n'],
  [' a: x <= 1 \\ why\n', 'markKeep a', ' \\ polymin: keep\n a: x <= 1 \\ why\n'],
  [' a: x <= 1 b: y <= 1\n', 'markKeep a', ' \\ polymin: keep\n a: x <= 1\n b: y <= 1\n'],
  [' r: 1 <= x + y <= 4\n', 'remove r_lower', ' r: x + y <= 4\n'],
  [' r: 1 <= x + y <= 4\n', 'commentOut r_upper', ' r: x + y >= 1\n \\ r_upper: x + y <= 4\n'],
  [' r: 1 <= x + y <= 4\n', 'makeEquality r_lower', ' r_lower: x + y = 1\n r_upper: x + y <= 4\n'],
  [' r: +-1 <= x + y <= 4\n', 'remove r_upper', ' r: x + y >= -1\n'],
  [' r: -inf <= x <= 4\n', 'makeEquality r', ' r: x = 4\n'],
  ['Lazy Constraints\n a: x <= 1\n', 'remove a', ''],

  ['', 'remove x_lower', 'Bounds\n x free\n'],
  ['', 'makeEquality x_lower', 'Bounds\n x = 0\n'],
  ['', 'markKeep x_lower', 'Bounds\n x >= 0  \\ polymin: keep\n'],
  ['Bounds\n x <= 4.0 \\ why\n', 'remove x_lower', 'Bounds\n -inf <= x <= 4.0 \\ why\n'],
  ['Bounds\n x <= 4\n', 'remove x_upper', ''],
  ['Bounds\n x <= 5\n x >= 1\n x <= 4\n', 'remove x_upper', 'Bounds\n x >= 1\n'],
  ['Bounds\n 1 <= x <= 4\n', 'remove x_upper', 'Bounds\n x >= 1\n'],
  ['Bounds\n 1 <= x <= 4\n', 'commentOut x_upper', 'Bounds\n \\ x <= 4\n x >= 1\n'],
  ['Bounds\n 1 <= x <= 4\n', 'markKeep x_lower', 'Bounds\n x <= 4\n x >= 1  \\ polymin: keep\n'],
  ['Bounds\n 1 <= x <= 4\n', 'remove x_lower; makeEquality x_upper', 'Bounds\n x = 4\n'],
  ['Bounds\n x >= 1\n 0 <= x <= 4\n', 'remove x_upper', 'Bounds\n x >= 0\n'],
  ['Bounds\n x = 3\n', 'remove x_fixed', 'Bounds\n x free\n'],
  [
    'Bounds\n x <= 4\n',
    'makeEquality x_lower',
    ' \\ polymin: lower bound\n x_fixed: x = 0\nBounds\n -inf <= x <= 4\n',
  ],
  ['Binary\n x y\n', 'remove x_upper', 'Binary\n y\nGeneral\n x\n'],
  ['Binary\n x\nGeneral\n y\n', 'remove x_lower', 'Bounds\n -inf <= x <= 1\nGeneral\n y\n x\n'],
  ['Binary\n x\n', 'markKeep x_upper', 'Bounds\n x <= 1  \\ polymin: keep\nBinary\n x\n'],
])('%j after %s', (before, wanted, after) => expect(changed(withRows(before), wanted)).toBe(withRows(after)));

test.each([
  ['min\n x\nst\n a: y + z <= 1\n b: z + y <= 1\nend', 'min\n x\n   + 0 y\nst\n b: z + y <= 1\nend'],
  ['min\n x\nst\n a: y + z <= 1\n b: y + z <= 1\nend', 'min\n x\nst\n b: y + z <= 1\nend'],
  // SCIP takes no term after the constant, and no new variable in a list.
  ['min\n x - 7\nst\n a: y <= 1\n b: x <= 1\nend', 'min\n x + 0 y - 7\nst\n b: x <= 1\nend'],
  ['min\n o: 7\nst\n a: y <= 1\n b: x <= 1\nend', 'min\n o: + 0 y + 7\nst\n b: x <= 1\nend'],
  [
    'min\n [ x ^ 2 ] / 2\nst\n a: y <= 1\n b: x <= 1\nend',
    'min\n [ x ^ 2 ] / 2\n   + 0 y\nst\n b: x <= 1\nend',
  ],
  ...['bin\n y', 'gen\n y', 'sos\n s: S1:: x:1 y:2'].map((list) => [
    `min\n x\nst\n a: y <= 1\n b: x <= 1\n${list}\nend`,
    `min\n x\n   + 0 y\nst\n b: x <= 1\n${list}\nend`,
  ]),
  [
    'min\n x\nst\n a: to-do <= 1\n b: x <= 1\nbin\n to-do\nend',
    'min\n x\n   + 0 to-do\nst\n b: x <= 1\nbin\n to-do\nend',
  ],
  ['st\n a: y <= 1\n b: x <= 1\nend', 'Minimize\n   + 0 y\nst\n b: x <= 1\nend'],
  ['min\n x\nst\n a: x <= 1\nend', 'min\n x\nst\n \\ GLPK needs a row.\n always: 0 x >= -1e30\nend'],
])('the variables and a row stay in %j', (before, after) => expect(changed(before, 'remove a')).toBe(after));

test('a number without a finite decimal cannot be written', () => {
  const { rewrite } = readLp(withRows(''));
  for (const row of [0, 1])
    expect(rewrite({ shiftBound: new Map([[row, rational(1n, 3n)]]) })).toBeUndefined();
});

const seeds = fc.noShrink(fc.noBias(fc.nat()));

test('any changes to any file give the intended model, and so do changes to the result', () => {
  const property = fc.property(seeds, (seed) => {
    let text = randomLp(seed);
    expect(readLp(text).model, text).toBeDefined();
    for (const round of [0, 7]) text = rewritten(text, randomChanges(seed + round, readLp(text).model));
  });
  fc.assert(property, seeded(1000));
});

test('a row that stays keeps its lines', () => {
  const property = fc.property(seeds, (seed) => {
    const text = randomLp(seed, true);
    const { model } = readLp(text);
    const { remove } = randomChanges(seed, model);
    const result = rewritten(text, { remove });
    model.constraints.forEach(({ span, role }, row) => {
      if (!role && !remove.includes(row)) expect(result).toContain(text.slice(span.start, span.end));
    });
  });
  fc.assert(property, seeded(200));
});

test.for([
  ['HiGHS', (text) => seenByHighs(text, 'lp'), true],
  ['glpsol', (text) => seenByGlpsol(text, '--lp'), hasGlpsol],
])('%s reads the results as we do', ([, seenBySolver, isThere], { skip }) => {
  if (!isThere) skip();
  const property = fc.property(seeds, (seed) => {
    const text = randomLp(seed, true);
    const result = rewritten(text, randomChanges(seed, readLp(text).model));
    expect(seenBySolver(result), result).toEqual(seenByUs(readLp(result).model));
  });
  fc.assert(property, seeded(120));
});

test.each([
  ['Min\n x\nst\n a: x + y <= 1 Generals \\ polymin: keep\n x\nEnd\n', 'remove x_lower'],
  ['Min\n x\nst\n a: x + y <= 1 End \\ polymin: keep\n', 'remove x_lower'],
  ['Min\n x\nst\n a: x <= 2\nBounds\n x <= 1 End \\ polymin: keep\n', 'remove x_lower'],
  ['\\ polymin: keep\nMin x st a: x + z <= 1\n b: y <= 1\nEnd\n', 'remove b'],
  ['Min\n x\nst\n\\ polymin: keep\n a: x + y <= 1 Lazy Constraints b: y <= 1\nEnd\n', 'remove x_lower'],
])('a mark stays on its row when the line is broken in %j', (text, wanted) => {
  expect(changed(text, wanted)).toContain('polymin: keep');
});
