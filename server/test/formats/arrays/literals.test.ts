import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, convert, fromMatrices, keptConstraints, parse, volume } from '../../../src/api';
import { applyEdits } from '../../../src/base/text';
import { readText } from '../../../src/formats/registry';
import { seeded } from '../../support/systems';

const asJson = async (input, options = {}) =>
  JSON.parse(await convert(await parse(input, options), { to: 'json' }));
const SYSTEM = {
  variables: ['x1', 'x2'],
  A: [
    [1, -2],
    [0.5, 4],
  ],
  b: [3, -6],
};

const SPELLINGS = [
  '[[1, -2, 3], [0.5, 4, -6]]',
  '```json\n// mine\n{A: [[1, -2], // first\n [0.5, 4],], b: [3, -6]}\n```',
  'A = [1 -2; 0.5 4]; b = [3; -6]; lb = [];\n%{\nAeq = [1 1];\nbeq = [1];\n%}',
  '#=\nAeq = [1 1]\nbeq = [1]\n# =#\nA = [1 -2; 0.5 4]\nb = [3, -6]',
  '>>> np.array([[1, -2, 3],\n...           [0.5, 4, -6]])',
  '2×3 adjoint(::Matrix{Float64}) with eltype Float64:\n 1.0 -2.0 3.0\n 0.5 4.0 -6.0',
  '[(1, -2, 3), (1/2, 4, -6)]',
  'array([[ 1. , -2. ,  3. ],\n       [ 0.5,  4. , -6. ]], dtype=float32)',
  '[[ 1.  -2.\n   3. ]\n [ 0.5  4.  -6. ]]',
  '[[np.float64(1.0), np.int64(-2), 3], [Fraction(1, 2), 4, -6]]',
  'import numpy as np\n>>> A = np.array([[1, -2], [.5, 4]])  # rows\n>>> b = np.array([3, -6])',
  'A = [1 -2; 5e-1 4];\r\nb = [3; -6];',
  "A = [1, ...\n -2  % first\n 0.5, 4]\nb = [3 -6]';",
  "A = [1 0.5; -2 4]'; b = [3\n-6]",
  'A =\n\n    1.0000   -2.0000\n    0.5000    4.0000\n\nb =\n\n     3\n    -6\n',
  'A = Rational{Int}[1 -2; 1//2 4]\nb = [3, -6]',
  '2×3 Matrix{Float64}:\n 1.0  -2.0   3.0\n 0.5   4.0  -6.0',
  'A = 2×2 Matrix{Float64}:\n 1.0  -2.0\n 0.5   4.0\nb = 2-element Vector{Int64}:\n  3\n -6',
  '{"A": [[1, -2], ["1/2", 4]], "b": [3, -6], "A_eq": null, "name": "mine"}',
  "{'A_ub': [[1, -2], [0.5, 4]], 'b_ub': [[3], [-6]], 'A_eq': [], 'b_eq': [], 'c': [1, 1]}",
];

test.each(SPELLINGS)('reads %j', async (text) => expect(await asJson(text)).toEqual(SYSTEM));

test.each(['[kg],[m],rhs\n1,2,3\n', '[1],1,2,3\n', '[Sheet 1]\nx,y,rhs\n1,2,3\n'])(
  'the table %j is no array',
  async (text) => expect(await asJson(text, { format: 'csv' })).toMatchObject({ A: [[1, 2]], b: [3] }),
);

test('a vector of NumPy is one row, however it is wrapped', async () => {
  expect((await asJson('np.array([1, 2,\n 3, 4])')).A).toEqual([[1, 2, 3]]);
});

test('a lone matrix takes right sides from another file, or lists points', async () => {
  expect(await asJson('[1 -2; 0.5 4]', { rhs: 'array([3, -6])' })).toEqual(SYSTEM);
  expect(await asJson('[1 -2; 0.5 4]', { rhs: '3\n-6\n' })).toEqual(SYSTEM);
  expect(await volume(await parse('[[0. 0.]\n [4. 0.]\n [0. 3.]]', { points: true }))).toBe('6');
});

test.each([
  ['array([[1, 2, ..., 9],\n ...,\n [1, 2, ..., 9]])', /shortened.*savetxt/],
  ['[[1 2 ... 9]\n [1 2 ... 9]]', /savetxt/],
  ['30×2 Matrix{Int64}:\n 1  2\n ⋮\n 3  4', /shortened/],
  ['A =\n\n   1.0e+03 *\n\n    1.0000    2.0000\n', /mat2str/],
  ['A = [1-2 3; 4 5]', /Nothing is evaluated/],
  ['A = [1 - 2, 3; 4 5]', /Nothing is evaluated/],
  ['A = [[1, 2], [3, 4]] * 2', /Nothing is evaluated/],
  ['A = [[1, 2]]\nb = np.ones(1)', /Nothing is evaluated/],
  ['[[1, 2] [3, 4]]', /not joined/],
  ['[[1; 2], [3; 4]]', /not joined/],
  ['[[[1, 2]]]', /two dimensions/],
  ['[[1, 2], [3]]', /has 1 number, but the first has 2/],
  ['{"A": [[1]], "b": [1], "sense": ">="}', /Expected an array/],
  ['np.array([[1.5, 2]], dtype=int)', /type would change/],
  ['A = [[1], [2]]\nb = [7 % 4,\n 3]', /remainder/],
  ['A = [[1], [2]]\nb = [7//2, 3]', /would round/],
  ['[[1,, 2]]', /missing/],
  ['[[1, inf]]', /finite/],
  ['A = [[1, 2]]\nb = [1, 2]', /1 row, but b has 2/],
  ['A = [[1]]\nb = [1]\nlb = [0]', /'lb' is no part/],
  ['A = [[1]]\nb = [1]\nA_eq = [[1]]', /needs b_eq/],
  ['{"A": [[1]], "b": [1]', /cut short/],
  ['{"A": [[1]], "b": [1], "variables": ["x", "y"]}', /2 names/],
])('refuses %j', async (text, message) => expect(parse(text)).rejects.toThrow(message));

test('damaged text gives a model or an error with a place', async () => {
  const texts = fc.constantFrom(...SPELLINGS.map((text) => ['array', text]), [
    'poi',
    'DIM = 2\nCONV_SECTION\n(1) 0 1/2\nCONE_SECTION\n1 0\nEND\n',
  ]);
  const noise = fc.constantFrom('', ...'[](){},;"\'=.:-e/ \n\\');
  const property = fc.asyncProperty(
    texts,
    fc.nat(),
    fc.nat(4),
    noise,
    async ([format, text], place, length, insertion) => {
      const at = place % text.length;
      const damaged = text.slice(0, at) + insertion + text.slice(at + length);
      for (const { model, problems } of [await readText(damaged, format), await readText(damaged, 'poly')]) {
        const errors = problems.filter(({ severity }) => severity === 'error');
        expect(errors.length > 0).toBe(!model);
        for (const { span, message } of errors)
          expect(
            span.start <= span.end && span.end <= damaged.length && !/undefined|NaN/.test(message),
            damaged,
          ).toBe(true);
      }
    },
  );
  await fc.assert(property, seeded(1500));
});

test('JSON holds any system, and says when doubles cannot', async () => {
  const system = await parse('var x, y, unused\nx / 3 + y >= 1\nx - y = 0.12345678901234567891\nx <= 7');
  const losses = [];
  const text = await convert(system, { to: 'json', onLoss: (loss) => losses.push(loss) });
  expect(JSON.parse(text)).toMatchObject({
    variables: ['x', 'y', 'unused'],
    A: [
      [-1, -3, 0],
      [1, 0, 0],
    ],
    b: [-3, 7],
    A_eq: [[1, -1, 0]],
  });
  expect((await compare(system, await parse(text))).relation).toBe('equal');
  expect(losses).toEqual([expect.stringContaining('more digits than a double')]);
});

test.each([
  ['[[1, 2, 3], [4, 5, 6]]\n', 'var x1, x2\n\nx1 + 2 x2 <= 3\n4 x1 + 5 x2 <= 6\n'],
  [
    'var p, q\nA = [1 2 % mine\n 4 5];\nb = [3; 6];\np >= 0 # stays\n',
    'var p, q\n# mine\np + 2 q <= 3\n4 p + 5 q <= 6\np >= 0 # stays\n',
  ],
])('a quick fix turns the pasted array %j into constraints', async (text, fixed) => {
  const { problems } = await readText(text, 'poly');
  expect(problems).toHaveLength(1);
  expect(applyEdits(text, problems[0].fix.edits)).toBe(fixed);
});

test('the library takes matrices of numbers, bigints and fractions', async () => {
  const A = [[1, 0], Float64Array.of(0, 1), [-1n, 0n], ['1/3', '1/3']];
  const system = fromMatrices({ A, b: [2, 3, 0, 3], A_eq: [[1, -1]], b_eq: [0], variables: ['p', 'q'] });
  expect(system.variables).toEqual(['p', 'q']);
  expect(await keptConstraints(system)).toEqual({ kept: [1, 3, 5], equalities: [5] });
  expect(await volume(fromMatrices({ A: [[1], [-1]], b: [0.1, 0.2] }))).toBe('3/10');
  expect(() => fromMatrices({ A: [[1], [NaN]], b: [1, 1] })).toThrow("A[1]: Expected a number, found 'NaN'.");
  expect(() => fromMatrices({ A: [[1], [1, 2]], b: [1, 1] })).toThrow(/^A\[1\]: This row has 2/);
  expect(() => fromMatrices({ A: [[1]] })).toThrow(/Expected A and b/);
});
