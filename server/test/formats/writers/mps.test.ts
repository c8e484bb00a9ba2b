import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/base/random';
import { readMps } from '../../../src/formats/mps/read';
import { writeMps } from '../../../src/formats/writers/mps';
import { printPoly } from '../../../src/language/print/print';
import { seeded } from '../../support/systems';
import { modelIn } from '../helpers';
import { contentOf, randomMps } from '../mps/files';
import { hasGlpsol, loadedByHighs, seenByGlpsol, seenByHighs, seenByUs } from '../solvers';

const file = (...lines) => `${lines.join('\n')}\nENDATA\n`;
const forRandomModels = (numRuns, plain, check) =>
  fc.assert(
    fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
      await check(readMps(randomMps(seededRandom(seed), { fixed: true, plain })).model);
    }),
    seeded(numRuns),
  );

test('a file in the form that is written comes back as it is', async () => {
  const text = file(
    ...['NAME model FREE', 'OBJSENSE', '    MAX', 'ROWS', ' N gain', '* polymin: minimize', ' N risk'],
    ...['* polymin: keep upper', ' G r', 'LAZYCONS', ' L s', 'COLUMNS', ' x gain 0.1', ' x r 1'],
    ...[" MARKER 'MARKER' 'INTORG'", ' y risk 2', ' y s 3', ' z gain 0', " MARKER 'MARKER' 'INTEND'"],
    ...['RHS', ' RHS gain -5', ' RHS risk 7', ' RHS r 1', 'RANGES', ' RNG r 2.5'],
    ...['BOUNDS', ' LO BND x 0', ' UP BND x -1', ' PL BND y', '* polymin: keep', ' FX BND z 2'],
  );
  const written = writeMps(await modelIn(text, 'mps'));
  expect(written).toBe(text);
  expect(loadedByHighs(written.replace('LAZYCONS\n', ''))).toMatchObject({ sense: -1, offset: 5 });
});

test('a chain is a range, a row with the name of a bound is one, and a fraction is scaled away', async () =>
  expect(writeMps(await modelIn('r: 1 <= x + y <= 4\nx_upper: x <= 3\ncap: y <= 1/3', 'poly'))).toBe(
    file(
      ...['NAME model FREE', 'ROWS', '* polymin: no objective', ' N obj', ' G r', ' L cap'],
      ...['COLUMNS', ' x r 1', ' y r 1', ' y cap 3', 'RHS', ' RHS r 1', ' RHS cap 1', 'RANGES', ' RNG r 3'],
      ...['BOUNDS', ' MI BND x', ' UP BND x 3', ' FR BND y'],
    ),
  ));

test('the small end of a wide range reaches a solver unblurred', async () => {
  const { rowLower, rowUpper } = loadedByHighs(writeMps(await modelIn('r: -1e18 <= x + y <= 5', 'poly')));
  expect([rowLower[0], rowUpper[0]]).toEqual([-1e18, 5]);
});

test('names are made legal and distinct', async () => {
  const names = [
    'a b',
    'a_b',
    '$x',
    '*',
    'name',
    'BND',
    'RHS',
    'obj',
    "'MARKER'",
    'α'.repeat(200),
    'α'.repeat(201),
    'MAX',
  ];
  const plain = await modelIn(names.map((_, k) => `x${k} <= ${k + 1}`).join('\n'), 'poly');
  const constraints = plain.constraints.map((constraint, k) => ({ ...constraint, name: names[k] }));
  const written = writeMps({ ...plain, variables: names, constraints });
  const copy = await modelIn(written, 'mps');
  expect(copy.variables.slice(0, 8)).toEqual(['a_b_2', 'a_b', '_$x', '_*', '_name', 'BND', 'RHS', 'obj']);
  expect(seenByUs(copy)).toEqual(seenByUs(plain));
  expect(seenByHighs(written)).toEqual(seenByUs(plain));
  if (hasGlpsol) expect(seenByGlpsol(written)).toEqual(seenByUs(plain));
});

test('any model reads back as itself, with no warning', () =>
  forRandomModels(300, false, (model) => {
    const { model: copy, problems } = readMps(writeMps(model));
    const sorted = ({ rows, ...rest }) => ({
      ...rest,
      variables: rest.variables.map((name) => name.replace(' ', '_')),
      otherParts: [],
      rows: rows.toSorted((a, b) => (a.role ?? '').localeCompare(b.role ?? '')),
    });
    expect(problems.filter(({ severity }) => severity !== 'information')).toEqual([]);
    expect(sorted(contentOf(copy))).toEqual(sorted(contentOf(model)));
  }));

test('a trip through .poly changes nothing', () =>
  forRandomModels(100, true, async (model) =>
    expect(writeMps(await modelIn(printPoly(model), 'poly'))).toBe(writeMps(model)),
  ));

test('HiGHS and glpsol see the model as we do', () =>
  forRandomModels(60, true, (model) => {
    const written = writeMps(model);
    expect(seenByHighs(written), written).toEqual(seenByUs(model));
    if (hasGlpsol) expect(seenByGlpsol(written), written).toEqual(seenByUs(model));
  }));
