import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bareissSolver } from '../../src/exact/bareiss';
import { dot } from '../../src/exact/row';
import { readText } from '../../src/formats/registry';
import { readPoly } from '../../src/language/read';
import { systemOf } from '../../src/model/model';
import { analyse } from '../../src/polyhedron/analyse';
import { solverFor } from '../../src/verifier/equations';
import { verify } from '../../src/verifier/verify';
import { expectProved, proofFileOf } from '../support/proofs';
import { badlyScaledSystems, degenerateSystems, seeded, systemFrom } from '../support/systems';

const parse = (text) => systemOf(readPoly(text).model);
const compactProofOf = async (system) => proofFileOf(system, await analyse(system), 2);

const SQUARE = parse(`
  var x, y, z, w
  z = x + y; w <= 0; w >= 0
  x >= 0; y >= 0; x <= 2; y <= 2
  2x <= 4; z <= 4; z <= 5`);

const point = (columns, values, rows = [], solved = []) => ({ columns, values, rows, solved });
const witness = (column, value) => ({
  status: 'facet',
  kept: true,
  witness: { columns: [column], values: [value] },
});

const squareProof = () => ({
  ...{ format: 'polymin-proof', version: 2, variables: 4, constraints: 10, equalities: [1], empty: false },
  ...{ dimension: 2, degeneracy: 1, minimalSize: 6, pivotColumns: [3, 1] },
  innerPoint: point([1, 1], [1, '3/2'], [1, 1], [3, 1]),
  forcing: { rows: [2, 3], numerators: ['1', '1'], denominator: '1' },
  touchingPoints: [point([], [], [1, 5, 1], [1, 1, 1])],
  claims: [
    { status: 'equality', kept: true },
    { status: 'implicit-equality', kept: true },
    { status: 'implicit-equality', kept: false, followsFrom: [] },
    ...[witness(1, -1), witness(2, -1), witness(1, 1), witness(2, 1)],
    { status: 'facet', kept: false, twinOf: 6, followsFrom: [6] },
    { status: 'weakly-redundant', kept: false, touchingPoint: 1, followsFrom: [6, 1] },
    {
      status: 'strongly-redundant',
      kept: false,
      followsFrom: { rows: [1, 6, 7], numerators: ['1', '1', '1'], denominator: '1' },
    },
  ].map((claim, row) => ({ index: row + 1, ...claim })),
});

it('accepts a file of version 2 with every kind of evidence', () => {
  expect(verify(SQUARE, squareProof())).toEqual({ holds: true, claims: 10 });
});

it('refuses a set with a row that is not kept, even one whose multiplier is zero', async () => {
  const system = parse('x <= 1; y <= 1; x <= 2; y <= 2');
  const proof = await compactProofOf(system);
  proof.claims[2].followsFrom = [1, 3];
  expect(JSON.stringify(verify(system, proof))).toContain('constraint 4 is not kept');
});

const direction = (columns, values) => ({ columns, values });

it.each([
  ['pivotColumns', [1, 1], /independence.*dependent/],
  ['pivotColumns', [3], /independence.*1 columns to solve 2 rows/],
  ['pivotColumns', [3, 2], /adds up to more than 4/],
  ['innerPoint.values', [0, 1], /^constraint 4 .*not strict/],
  ['innerPoint.values', [2 ** 53, 1], /too large to be without quotes/],
  ['innerPoint.columns', [1, 2], /variable 3 is not free/],
  ['innerPoint.values', [1, '1/0'], /not an integer or a fraction/],
  ['innerPoint.values', [1, '-1/-1'], /not an integer or a fraction/],
  ['innerPoint.values', [1], /differ in length/],
  ['innerPoint.rows', [2, 1], /inner point.*dependent/],
  ['innerPoint.rows', [2, 8], /^constraint 1 .*not tight/],
  ['innerPoint.solved', [3], /inner point.*1 columns to solve 2 rows/],
  ['forcing', { rows: [], numerators: [], denominator: '1' }, /^constraint 2 .*does not use it/],
  ['forcing.numerators', ['-1', '-1'], /forcing: inequality 2 has a negative multiplier/],
  ['forcing.numerators', ['1', '2'], /forcing: the sum is wrong in variable 4/],
  ['touchingPoints.0.rows', [1, 5, 4], /touching point 1: it breaks constraint 7/],
  ['touchingPoints.0.rows', [1, 3, 1], /^constraint 9 .*not tight at its touching point/],
  ['touchingPoints.0.solved', [1, 1, 2], /touching point 1.*dependent/],
  ['claims.5.witness', direction([1], [-1]), /^constraint 6 .*does not lead to/],
  ['claims.5.witness', direction([], []), /^constraint 6 .*does not lead to/],
  ['claims.5.witness', direction([1, 1], [1, 1]), /^constraint 6 .*meets constraint 7 as soon/],
  ['claims.5.witness', direction([1, 1], [1, -2]), /^constraint 6 .*meets constraint 5 as soon/],
  ['claims.5.witness', direction([1, 2], [1, 1]), /^constraint 6 .*variable 3 is not free/],
  ['claims.7.twinOf', 7, /^constraint 8 .*must be the twin/],
  ['claims.7.followsFrom', [4], /^constraint 8 .*inequality 4 has a negative multiplier/],
  ['claims.7.followsFrom', [8], /^constraint 8 .*constraint 8 is not kept/],
  ['claims.7.followsFrom', [4, 2], /^constraint 8 .*dependent/],
  ['claims.7.followsFrom', [3, 3], /^constraint 8 .*constraint 3 is tight/],
  ['claims.8.followsFrom', [6], /^constraint 9 .*no sum of these rows/],
  ['claims.8.status', 'strongly-redundant', /^constraint 9 .*not strictly tighter/],
  ['claims.9.followsFrom.numerators.0', '2', /^constraint 10 .*wrong in variable/],
  [
    'claims.7',
    { index: 8, status: 'weakly-redundant', kept: false, touchingPoint: 1, followsFrom: [6, 1] },
    /^constraint 8 .*twin of a facet/,
  ],
  ['claims.7', { index: 8, ...witness(1, 1) }, /^constraint 6 .*meets constraint 8/],
])('refuses %s = %j', (path, value, failure) => {
  const proofs = squareProof();
  const keys = path.split('.');
  keys.slice(0, -1).reduce((parent, key) => parent[key], proofs)[keys.at(-1)] = value;
  expect(verify(SQUARE, proofs).failure).toMatch(failure);
});

it('writes a sum out when its inequalities are dependent modulo the equalities', async () => {
  const system = parse(
    'var x, y, z, w; z = 0; w = 0; x + z <= 1; y + w <= 1; 2x + 2y <= 3; 3x + 3y + z + w <= 9',
  );
  const analysis = await analyse(system);
  const verdicts = analysis.verdicts.with(5, { status: 'strongly-redundant', support: [2, 3, 4] });
  const proofs = proofFileOf(system, { ...analysis, verdicts }, 2);
  expect(proofs.claims[5].followsFrom).toEqual({
    rows: [3, 4, 5],
    numerators: ['1', '1', '1'],
    denominator: '1',
  });
  expect(verify(system, proofs).holds).toBe(true);
});

it('gives a touching point with long coordinates by its rows', async () => {
  const system = parse('1e15x + y <= 1; x + 3e15y <= 1; (1e15 + 1)x + (3e15 + 1)y <= 2');
  const proofs = await compactProofOf(system);
  expect(proofs.touchingPoints).toEqual([point([], [], [1, 1], [1, 1])]);
  expect(verify(system, proofs).holds).toBe(true);
});

it.each([
  ['degenerate', degenerateSystems({ maxVariables: 5, maxRows: 12 })],
  ['badly scaled', badlyScaledSystems()],
])('proves %s systems', async (_, systems) => {
  const property = fc.asyncProperty(systems, async (system) => expectProved(system, await analyse(system)));
  await fc.assert(property, seeded(100));
});

it('accepts a proof for a changed system only if its verdicts are still true', async () => {
  const change = fc.record({ row: fc.nat(), place: fc.nat(), step: fc.constantFrom(1n, -1n) });
  const property = fc.asyncProperty(degenerateSystems(), change, async (system, { row, place, step }) => {
    const rows = system.rows.map((own, index) => {
      if (index !== row % system.rows.length) return own;
      const k = place % (own.columns.length + 1);
      if (k === own.columns.length) return { ...own, bound: own.bound + step };
      return { ...own, coefficients: own.coefficients.with(k, own.coefficients[k] + step || step) };
    });
    const changed = { ...system, rows };
    const proofs = await compactProofOf(system);
    if (!verify(changed, proofs).holds) return;
    const outline = ({ empty, dimension, claims }) => [empty, dimension, claims?.map(({ status }) => status)];
    expect(outline(proofs)).toEqual(outline(await compactProofOf(changed)));
  });
  await fc.assert(property, seeded(400));
});

it('solves equations as fraction-free elimination does, whatever the modulus divides', () => {
  const entry = fc.oneof(
    fc.constant(0n),
    fc.bigInt(-3n, 3n),
    fc.bigInt(-(10n ** 90n), 10n ** 90n),
    fc.constant(2n ** 255n - 19n),
  );
  const matrices = fc.integer({ min: 1, max: 6 }).chain((width) =>
    fc.array(fc.array(entry, { minLength: width + 1, maxLength: width + 1 }), {
      minLength: width,
      maxLength: width + 1,
    }),
  );
  const property = fc.property(matrices, (lists) => {
    const { rows, variableCount } = systemFrom(lists[0].length - 1, lists);
    const right = rows.map(({ bound }) => bound);
    const reference = bareissSolver(rows, variableCount, Infinity);
    const solve = () => solverFor(rows, variableCount, 'dependent')(right);
    if (reference.pivotUnknowns.length < variableCount) return void expect(solve).toThrow('dependent');
    const solution = solve();
    expect(solution === undefined).toBe(reference.solve(right) === undefined);
    if (!solution) return;
    expect(solution.denominator).toBeGreaterThan(0n);
    expect(rows.map((row) => dot(row, solution.numerators))).toEqual(
      right.map((b) => b * solution.denominator),
    );
  });
  fc.assert(property, seeded(300));
});

it.each([
  ['ine', 'linearity 1 2\nbegin\n2 2 integer\n3 5\n7 2\nend', ['-5 <= 3', '2 = -7']],
  [
    'mps',
    'NAME\nROWS\n G g\n E e\n G z\nCOLUMNS\n x g 2 e 3\n x z 5\n y g 0\nRHS\n r g 1 e 4\n r z 6\n' +
      'RANGES\n r e -1 z 0\nBOUNDS\n LO b x 1\n UP b x 9\n FX b y 8\nENDATA',
    ['-2 <= -1', '-3 <= -3', '3 <= 4', '5 = 6', '-1 <= -1', '1 <= 9', '1 = 8'],
  ],
])('signs the rows of %s as the manual says', async (format, text, expected) => {
  const { rows } = systemOf((await readText(text, format)).model);
  expect(rows.map((row) => `${row.coefficients} ${row.equality ? '=' : '<='} ${row.bound}`)).toEqual(
    expected,
  );
});
