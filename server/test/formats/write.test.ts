import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rational } from '../../src/exact/rational';
import { makeRow, negatedRow } from '../../src/exact/row';
import { loadConverter } from '../../src/formats/convert';
import { readText } from '../../src/formats/registry';
import { lossesIn, writeModel } from '../../src/formats/write';
import { lpCaveats } from '../../src/formats/writers/lp';
import { CONSTRAINTS_ONLY } from '../../src/model/model';
import { seeded } from '../support/systems';
import { modelIn, shapesOf } from './helpers';
import { randomLp } from './lp/files';
import { hasGlpsol, seenByGlpsol, seenByHighs, seenByUs } from './solvers';

const SAMPLE = 'var α, x[1,2], end\nroof: α/3 - x[1,2] <= 1\n0.5 α >= -2 # polymin: keep\nx[1,2] = 1e-30\n';
const converted = async (text, target) => writeModel(await modelIn(text, 'poly'), target);

test('ine', async () => {
  expect(await converted(SAMPLE, 'ine')).toBe(`H-representation
* polymin: variables "α" "x[1,2]" "end"
* polymin: keep 2
linearity 1 3
begin
3 4 rational
 1 -1/3 1 0
 2 1/2 0 0
 1/1000000000000000000000000000000 0 -1 0
end
`);
});

test('lp', async () => {
  expect(await converted(SAMPLE, 'lp')).toBe(`Minimize
 obj: 0 u03b1 + 0 x(1,2) + 0 _end
Subject To
 roof: u03b1 - 3 x(1,2) <= 3
 \\ polymin: keep
 c2: 0.5 u03b1 >= -2
 c3: x(1,2) = 1e-30
Bounds
 u03b1 free
 x(1,2) free
 _end free
End
`);
});

const SOLVERS_FILE = `Maximize multi-objectives
 gain: Priority=0 Weight=1 AbsTol=0 RelTol=0
   0 a + 2 b - 7
 waste: Priority=0 Weight=-1 AbsTol=0 RelTol=0
   c
Subject To
 r: a + d <= 4
User Cuts
 cut: a + b <= 5
Lazy Constraints
 late: b + e <= 6
Bounds
 -inf <= a <= -1
 b = 2
 c >= 0  \\ polymin: keep
 c <= 3
General
 d
Binary
 e
End
`;

test('lp holds all that it read', async () => {
  expect(writeModel(await modelIn(SOLVERS_FILE, 'lp'), 'lp')).toBe(SOLVERS_FILE);
});

test('in lp a row is a bound if it is named as one, can be one, and finds its side free', async () => {
  const text = 'x_lower: x >= 1\nx_upper: x <= 7/3\nx_fixed: x = 2\nr_lower: y >= 0\ny_1_upper: y[1] <= 2';
  expect(await converted(text, 'lp')).toContain(
    'Subject To\n x_upper: 3 x <= 7\n x_fixed: x = 2\n r_lower: y >= 0\nBounds\n x >= 1\n y free\n -inf <= y(1) <= 2\n',
  );
});

test.each([
  ['lp', SOLVERS_FILE, 'mps', ['solvers use only the first', 'OBJSENSE', 'constant', 'LAZYCONS']],
  ['lp', SOLVERS_FILE, 'poly', ['no lazy', 'no user cuts']],
  ['lp', SOLVERS_FILE, 'csv', ['no objectives', 'no integer', 'no lazy', 'no user cuts', 'no keep marks']],
  ['poly', 'max x\nx + y <= 1', 'mps', ['OBJSENSE']],
  ['poly', 'max x/6\na: x <= 1\nface f: a', 'lp', ['no faces', 'multiplied by 3']],
])('the losses from %s in case %#', async (format, text, target, losses) => {
  expect(lossesIn(await modelIn(text, format), target)).toEqual(
    losses.map((loss) => expect.stringContaining(loss)),
  );
});

test('solvers read a model as they did before its trip through .poly', () => {
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const model = await modelIn(randomLp(seed, true), 'lp');
    const { text } = (await loadConverter('lp'))(await modelIn(writeModel(model, 'poly'), 'poly'));
    const roles = ({ constraints }) => constraints.map(({ role, keep }) => [role, keep]);
    expect(roles(await modelIn(text, 'lp')), text).toEqual(roles(model));
    expect(seenByHighs(text, 'lp'), text).toEqual(seenByUs(model));
    if (hasGlpsol) expect(seenByGlpsol(text, '--lp'), text).toEqual(seenByUs(model));
  });
  return fc.assert(property, seeded(60));
});

test('csv', async () => {
  expect(await converted(SAMPLE, 'csv')).toBe(`name,α,"x[1,2]",end,comparison,rhs
roof,1,-3,0,<=,3
c2,0.5,0,0,>=,-2
c3,0,1,0,'=,1e-30
`);
});

test('latex', async () => {
  expect(await converted(SAMPLE, 'latex')).toBe(String.raw`\begin{align*}
  \tfrac{1}{3}\,\alpha - x_{1,2} &\le 1 && \text{(roof)} \\
  0.5\,\alpha &\ge -2 \\
  x_{1,2} &= 1 \cdot 10^{-30}
\end{align*}
`);
});

test('names stay text in a spreadsheet and in LaTeX', async () => {
  const model = await modelIn('name,=1+1,@a,\\input{x}_%,rhs\n-b$,1,1,1,2', 'csv');
  expect(writeModel(model, 'csv')).toBe("name,'=1+1,'@a,\\input{x}_%,comparison,rhs\n'-b$,1,1,1,<=,2\n");
  expect(writeModel(model, 'latex')).toContain(
    String.raw`\textit{\textbackslash{}input\{x\}\_\%} &\le 2 && \text{(-b\$)}`,
  );
});

const AWKWARD = [
  'x1',
  'x2',
  'e1',
  'E',
  'end',
  'st',
  'free',
  'inf',
  'obj',
  'name',
  'rhs',
  'comparison',
  'max',
  'begin',
  '1',
  '1,5',
  '<=',
  '=a',
  "'",
  '"',
  '# a',
  'a b',
  'a_b',
  'a;b',
  'a\nb',
  '...1',
  'α',
  '😀',
  'x[1]',
  'x(1)',
  '__proto__',
  'a−b',
  'var',
  '5%',
];
const number = fc.oneof(
  fc.constant(rational(0n)),
  fc
    .tuple(fc.bigInt(-2000n, 2000n), fc.constantFrom(1n, 1n, 3n, 8n, 1000n, 10n ** 40n))
    .map(([num, den]) => rational(num, den)),
  fc.constantFrom(rational(10n ** 30n), rational(-(7n ** 50n))),
);
const models = fc.shuffledSubarray(AWKWARD, { maxLength: 4 }).chain((variables) => {
  const numbers = fc.array(number, { minLength: variables.length + 1, maxLength: variables.length + 1 });
  const entry = fc.tuple(fc.constantFrom(...AWKWARD), fc.constantFrom('<=', '>=', '='), numbers);
  return fc.uniqueArray(entry, { maxLength: 4, selector: ([name]) => name }).map((entries) => ({
    variables,
    faces: [],
    ...CONSTRAINTS_ONLY,
    constraints: entries.map(([name, relation, [bound, ...values]]) => {
      const row = makeRow(values.entries(), bound, relation === '=');
      return { name, labelled: true, keep: false, relation, row: relation === '>=' ? negatedRow(row) : row };
    }),
  }));
});

test.each(['poly', 'ine', 'lp', 'csv'])(
  'a round trip through %s keeps the rows and the variables',
  (target) => {
    const property = fc.asyncProperty(models, async (model) => {
      const { model: after, problems } = await readText(writeModel(model, target), target);
      expect(problems.filter(({ severity }) => severity !== 'information')).toEqual([]);
      const isFiller = (shape) => model.constraints.length === 0 && shape === ' |  <= 1';
      expect(shapesOf(after).filter((shape) => !isFiller(shape))).toEqual(shapesOf(model));
      expect(after.variables).toHaveLength(model.variables.length);
      if (target === 'ine' || target === 'csv') expect(after.variables).toEqual(model.variables);
    });
    return fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

test('an lp file names each variable before General and Binary, and ends its objective with the constant', async () => {
  const model = await modelIn('min\n x + 7\nst\n a: x >= 1\ngen\n y\nbin\n z\nend', 'lp');
  expect(writeModel(model, 'lp')).toContain(' obj: x + 0 y + 0 z + 7\nSubject To');
});

test.each([
  ['min\n x\nst\n a: x >= 1\nend', []],
  ['min\n x + 7\nst\n a: x >= 1\nend', [/GLPK.*constant.*CBC/]],
  ['min\n x\nst\nlazy constraints\n a: x >= 1\nend', [/HiGHS and GLPK.*lazy.*CBC/]],
  ['min\n x\nst\nbounds\n x <= 1.5\ngen\n x\nend', [/GLPK.*fractional/]],
  ['min multi-objectives\n a: x\n b: y\nst\nend', [/Several objectives.*HiGHS/]],
])('names the solvers that no lp spelling of %j serves', async (text, notes) => {
  expect(lpCaveats(await modelIn(text, 'lp'))).toEqual(notes.map((note) => expect.stringMatching(note)));
});
