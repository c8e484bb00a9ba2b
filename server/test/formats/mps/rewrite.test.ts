import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/base/random';
import { rational } from '../../../src/exact/rational';
import { fitsFixedColumns } from '../../../src/formats/mps/parse';
import { readMps } from '../../../src/formats/mps/read';
import { applyEdits } from '../../../src/base/text';
import { seeded } from '../../support/systems';
import { contentOf, randomChanges, randomMps } from './files';
import { hasGlpsol, seenByGlpsol, seenByHighs, seenByUs } from '../solvers';

function rewritten(text, changes) {
  const { model, rewrite } = readMps(text);
  const result = applyEdits(text, rewrite(changes));
  const after = readMps(result);
  const both = `${text}\n${result}`.replace(/\r\n?/g, '\n');
  expect(
    after.problems.filter(({ severity }) => severity === 'error'),
    both,
  ).toEqual([]);
  expect(contentOf(after.model), both).toEqual(contentOf(model, changes));
  return result;
}

/** Takes the file with `-` before the lines that go and `+` before those that come, and changes by name. */
function expectRewrite(difference, { shiftBound = {}, ...lists }) {
  const without = (sign) =>
    difference.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^[-+|]/gm, '');
  const text = without('+');
  const names = readMps(text).model.constraints.map(({ name }) => name);
  const changes = Object.fromEntries(
    Object.entries(lists).map(([kind, list]) => [kind, list.map((name) => names.indexOf(name))]),
  );
  changes.shiftBound = new Map(
    Object.entries(shiftBound).map(([name, shift]) => [names.indexOf(name), rational(BigInt(shift))]),
  );
  expect(rewritten(text, changes)).toBe(without('-'));
}

const file = (...lines) => `${lines.join('\n')}\nENDATA\n`;

describe('rows', () => {
  test('go from every section and set, and fixed fields stay in their columns', () =>
    expectRewrite(
      file(
        '|ROWS',
        '| N  COST',
        '|* about A',
        '- L  A         $ a remark',
        '+* $ a remark',
        '| G  B',
        '|COLUMNS',
        '-    X         A                   1.   B                  2.5',
        '+    X         B                  2.5',
        '-    Y         A                    3',
        '-              B                    4',
        '+    Y         B                    4',
        '-    Z         A                    5',
        '+    Z         COST                 0',
        '|RHS',
        '-    ONE       B                    6   A                    7',
        '+    ONE       B                    6',
        '-    TWO       A                    8',
      ),
      { remove: ['A'] },
    ));

  test('leave a later set no way to become the first', () =>
    expectRewrite(
      file('ROWS', ' N o', '- L a', ' L b', 'COLUMNS', ' x b 1', 'RHS', '- one a 1', '+ one o 0', ' two b 2'),
      { remove: ['a'] },
    ));

  test('leave a column a place, where there is no objective', () =>
    expectRewrite(
      file('ROWS', '- L a', '+* polymin: no objective', '+ N FREE', 'COLUMNS', '- x a 1', '+ x FREE 0'),
      { remove: ['a'] },
    ));

  test('are commented out entry by entry', () =>
    expectRewrite(file('ROWS', ' N o', '- L a', '+* L a', 'COLUMNS', '- x a 1 o 2', '+* x a 1', '+ x o 2'), {
      commentOut: ['a'],
    }));

  test('get a right side in a new section', () =>
    expectRewrite(file('ROWS', ' G a', 'COLUMNS', ' x a 1', '+RHS', '+ RHS a -2', 'BOUNDS', ' FR B x'), {
      shiftBound: { a: 2 },
    }));

  test('that are marked keep are not touched', () => {
    const { rewrite } = readMps(file('ROWS', '* polymin: keep', ' L a', 'COLUMNS', ' x a 1'));
    expect([rewrite({ remove: [0] }), rewrite({ makeEquality: [0] })]).toEqual([undefined, undefined]);
  });

  test('cannot be shifted to a number without a finite decimal', () => {
    const { rewrite } = readMps(file('ROWS', ' L a', 'COLUMNS', ' x a 1'));
    expect(rewrite({ shiftBound: new Map([[0, rational(1n, 3n)]]) })).toBeUndefined();
  });
});

describe('a range', () => {
  test('loses a half', () =>
    expectRewrite(
      file('ROWS', '- L r', '+ G r', 'COLUMNS', ' x r 1', 'RHS', '- B r 5', '+ B r 3', 'RANGES', '- R r 2'),
      { remove: ['r_upper'] },
    ));

  test('is widened', () =>
    expectRewrite(
      file('ROWS', ' E r', 'COLUMNS', ' x r 1', 'RHS', ' B r 5', 'RANGES', '- R r -2', '+ R r -3'),
      { shiftBound: { r_lower: 1 } },
    ));

  test('is split where one half becomes an equality', () =>
    expectRewrite(
      file(
        'ROWS',
        '+ E r_lower',
        '* polymin: keep upper',
        ' L r',
        'COLUMNS',
        ' x r 7',
        '+ x r_lower 7',
        'RHS',
        ' B r 5',
        '+ B r_lower 3',
        'RANGES',
        '- R r 2',
      ),
      { makeEquality: ['r_lower'] },
    ));

  test('gives a number that is too long for its field a line of its own', () =>
    expectRewrite(
      file(
        '|ROWS',
        '- G  A B',
        '+ L  A B',
        '| L  C',
        '|COLUMNS',
        '|    X         A B       1',
        '|RHS',
        '-    B         A B       1e20           C         1',
        '+    B         A B       100000000000000000000.000000000000000000000000000001',
        '+    B         C         1',
        '|RANGES',
        '-    R         A B       1e-30',
      ),
      { remove: ['A B_lower'] },
    ));
});

describe('bounds', () => {
  const bounds = (...lines) => file('ROWS', ' N o', 'COLUMNS', ' x o 1', ...lines);
  const marked = (...lines) =>
    file('ROWS', ' N o', 'COLUMNS', " M 'MARKER' 'INTORG'", ' x o 1', " M 'MARKER' 'INTEND'", ...lines);

  test.each([
    ['a default goes', bounds('+BOUNDS', '+ FR BND x', 'SOS', ' S1 s', ' x 1'), { remove: ['x_lower'] }],
    [
      'a default goes beside an upper bound',
      bounds('BOUNDS', '+ MI B x', ' UP B x 4'),
      { remove: ['x_lower'] },
    ],
    ['an upper bound goes', bounds('BOUNDS', ' LO B x 1.0', '- UP B x 4'), { remove: ['x_upper'] }],
    [
      'one that was overridden goes too',
      bounds('BOUNDS', '- UP B x 9', '- UP B x 4'),
      { remove: ['x_upper'] },
    ],
    ['a lone negative one goes', bounds('BOUNDS', '- UP B x -4', '+ FR B x'), { remove: ['x_upper'] }],
    [
      'a lone negative one turns positive',
      bounds('BOUNDS', '- UP B x -4', '+ MI B x', '+ UP B x 1'),
      { shiftBound: { x_upper: 5 } },
    ],
    [
      'one turns negative',
      bounds('BOUNDS', '- UP B x 4', '+ LO B x 0', '+ UP B x -1'),
      { shiftBound: { x_upper: -5 } },
    ],
    [
      'one is fixed',
      bounds('BOUNDS', '- UP B x 4', '+ FX B x 0'),
      { makeEquality: ['x_lower'], remove: ['x_upper'] },
    ],
    ['a binary loses its upper bound', bounds('BOUNDS', '- BV B x', '+ LI B x 0'), { remove: ['x_upper'] }],
    [
      'a binary loses its lower bound',
      bounds('BOUNDS', '- BV B x', '+ MI B x', '+ UI B x 1'),
      { remove: ['x_lower'] },
    ],
    ['a marked column loses its default', marked('+BOUNDS', '+ PL BND x'), { remove: ['x_upper'] }],
    [
      'a marked column keeps its default',
      marked('+BOUNDS', '+ MI BND x', '+ UP BND x 1'),
      { remove: ['x_lower'] },
    ],
    [
      'a new lower bound stands before the upper one, as SCIP needs',
      marked('BOUNDS', '+ MI B x', '* a binary', ' UP B x 1'),
      { remove: ['x_lower'] },
    ],
    [
      'an old lower bound moves before an upper one that becomes 1',
      marked('BOUNDS', '- UP B x 4', '- LO B x -1', '+ LO B x -1', '+ UP B x 1'),
      { shiftBound: { x_upper: -3 } },
    ],
    ['one is marked keep', bounds('BOUNDS', '+* polymin: keep upper', ' BV B x'), { markKeep: ['x_upper'] }],
  ])('%s', (_, difference, changes) => expectRewrite(difference, changes));

  test('a binary that is fixed stays integer', () =>
    expectRewrite(
      file(
        'ROWS',
        ' N o',
        'COLUMNS',
        "+ MARKER 'MARKER' 'INTORG'",
        ' x o 1',
        "+ MARKER 'MARKER' 'INTEND'",
        'BOUNDS',
        '- BV B x',
        '+ FX B x 1',
      ),
      { remove: ['x_lower'], makeEquality: ['x_upper'] },
    ));

  test('an equality beside another bound becomes a row, and keeps its number', () =>
    expectRewrite(
      file(
        'ROWS',
        ' N o',
        '+* polymin: lower bound',
        '+ E y_fixed',
        'COLUMNS',
        ' x o 1',
        ' y o 1',
        '+ y y_fixed 1',
        'BOUNDS',
        '+ MI B y',
        ' UP B y 4',
      ),
      { makeEquality: ['y_lower'] },
    ));
});

test('a free file does not come to be read as a fixed one', () =>
  expectRewrite(
    file('|ROWS', '- L  a', '+ L\ta', '| L  b', '- L  a_long_name', '|COLUMNS', '|    x  a 1    b         2'),
    { remove: ['a_long_name'] },
  ));

test('a free file says FREE once CBC would take it for a fixed one', () =>
  expectRewrite(
    file('-NAME a', '+NAME a FREE', 'ROWS', ' N o', 'COLUMNS', ' x o 1', '+BOUNDS', '+ FR BND x'),
    { remove: ['x_lower'] },
  ));

/** A mark that keeps nothing is a comment like any other, and may come to stand above a row. */
function withoutStrayMarks(text) {
  const stray = readMps(text).problems.filter(({ code }) => code === 'unused-keep');
  return applyEdits(
    text,
    stray.map(({ span }) => ({ span, text: 'stray' })),
  );
}

describe('on random files', () => {
  const KINDS = ['remove', 'remove', 'commentOut', 'makeEquality', 'markKeep', 'shiftBound'];
  const forRandomFiles = (numRuns, plain, check) =>
    fc.assert(
      fc.property(fc.noShrink(fc.noBias(fc.nat())), fc.boolean(), (seed, fixed) => {
        const random = seededRandom(seed);
        const text = withoutStrayMarks(randomMps(random, { fixed, plain }));
        check(text, (current) => randomChanges(random, readMps(current).model, KINDS), fixed);
      }),
      seeded(numRuns),
    );

  test('two rewrites in turn give the intended model, and keep comments, line ends and columns', () =>
    forRandomFiles(600, false, (text, changesFor, fixed) => {
      const once = rewritten(text, changesFor(text));
      const twice = rewritten(once, changesFor(once));
      for (const comment of text.match(/note \d+\./g) ?? []) expect(twice).toContain(comment);
      expect(new Set(twice.match(/\r\n|\r|\n/g)).size).toBe(1);
      if (fixed) expect(fitsFixedColumns(twice.replace('\ufeff', '')), twice).toBe(true);
    }));

  test('a line that has nothing to do with a change stays as it is', () =>
    forRandomFiles(200, true, (text) => {
      const { model } = readMps(text);
      model.constraints.forEach(({ name }, row) => {
        const lines = new Set(
          rewritten(text, { remove: [row] })
            .replace(' FREE\n', '\n')
            .split('\n'),
        );
        const others = text.split('\n').filter((line) => !line.includes(name.split('_')[0]));
        expect(others.filter((line) => !lines.has(line))).toEqual([]);
      });
    }));

  test('HiGHS sees the result as we do', () =>
    forRandomFiles(150, true, (text, changesFor) => {
      const result = rewritten(text, changesFor(text));
      expect(seenByHighs(result), result).toEqual(seenByUs(readMps(result).model));
    }));

  test.skipIf(!hasGlpsol)('glpsol sees the result as we do', () =>
    forRandomFiles(100, true, (text, changesFor, fixed) => {
      const result = rewritten(text, changesFor(text));
      const option = fixed && !/^ .*\S{13}/m.test(result) ? '--mps' : '--freemps';
      expect(seenByGlpsol(result, option), result).toEqual(seenByUs(readMps(result).model));
    }),
  );
});
