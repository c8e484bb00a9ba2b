import { describe, expect, test } from 'vitest';
import * as library from '../../src/api/index';
import { loadHighs } from '../../src/lp/highs';
import { polymin, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const PLAN = 'var y, x\nwood: 2y + x <= 4\nx >= 0\ny >= 0\n';
const LP = `Maximize
 obj: 3 x + 2 y - z
Subject To
 c1: 3 x + y + z <= 1
 y: x + 7 y <= 3
End
`;

function run(model, input, options = '') {
  const file = model === LP ? 'model.lp' : 'model.poly';
  writeFiles({ [file]: model });
  return polymin(`contains ${file} - ${options}`.trim(), { input });
}
const points = async (model, input, options = '') =>
  JSON.parse((await run(model, input, `--format json ${options}`)).output).points;
const breaks = async (...given) =>
  (await points(...given)).map((point) =>
    point.breaks.map(({ name, by, rounding }) => `${name} ${by}${rounding ? '~' : ''}`),
  );

test('says by how much each row is broken, as the library does', async () => {
  writeFiles({ 'plan.poly': PLAN });
  expect(await polymin('contains plan.poly x=9/2,y=0')).toMatchObject({
    exitCode: 1,
    errors: '',
    output: expect.stringMatching(/^The point is outside: it breaks wood by 1\/2\.\n\nBroken\n[^]*\nTight\n/),
  });
  const expected = {
    inside: false,
    broken: [1],
    tight: [3],
    onlyRounding: false,
    breaks: [{ index: 1, name: 'wood', by: '1/2', rounding: false }],
    nearlyTight: [],
    fractional: [],
  };
  expect(await points(PLAN, 'x=9/2,y=0')).toEqual([expected]);
  const system = await library.parse(PLAN);
  for (const given of ['x=4.5, y=0', [0, 4.5], [[0n, '9/2']], { x: 4.5, y: 0 }, Float64Array.of(0, 4.5)])
    expect(await library.contains(system, given)).toEqual({ points: [expected] });
  await expect(library.contains(system, [[1, 1], [1]])).rejects.toThrow('Point 2: It has 1 number, but');
  await expect(library.contains(system, 'x=1')).rejects.toMatchObject({ code: 'bad-input' });
});

test('exits with 0 only if all points are exactly inside', async () => {
  const codes = [];
  for (const rows of ['0,0\n4,0', '0,0\n5,0', '4.0000000001,0'])
    codes.push((await run(PLAN, `x,y\n${rows}\n`)).exitCode);
  expect(codes).toEqual([0, 1, 1]);
});

describe('points', () => {
  test.each([
    'x=5,y=1',
    '(x = 10 / 2; y = 1)',
    '# plan\nx = 5\ny = 1\n',
    'x,y\n5,1\n',
    'name;y;x\nA;1,0;5\n',
    '1 5',
    '1\n5\n',
    '[[1, 5]]',
    '(1, 5)',
    'variable,value\nx,5\ny,1\n',
    'V-representation\nbegin\n2 3 rational\n1 1 5\n0 1 1\nend\n',
  ])('are read from %j', async (input) => expect(await breaks(PLAN, input)).toEqual([['wood 3']]));

  test('go by the headings x1 and x2, and by place without them', async () => {
    expect(await breaks('x2 <= 1; x1 <= 5', 'x1,x2\n5,1\n')).toEqual([[]]);
    expect(await breaks('x2 <= 1; x1 <= 5', '5,1\n')).toEqual([['c1 4']]);
    expect((await run('x2 <= 1; x1 <= 5', '5,1\n')).errors).toContain("the model's order: 'x2', 'x1'");
  });

  test.each([
    '# x2 x1\n1 4',
    '#x2 x1\n1 4',
    '% x2, x1\n1 4',
    '# x2 x1\n1,4',
    '# x2, x1\n[[1, 4]]',
    '# here x1 is large\n4 1',
    '# x1 + x2 = 5\n4 1',
  ])('follow a comment only if it heads the columns: %j', async (input) =>
    expect(await breaks('x1 <= 1; x2 <= 5', input)).toEqual([['c1 3']]),
  );

  test('go by the names that an array or a V-representation gives, also x1 and x2', async () => {
    const model = 'x2 <= 1; x1 <= 5';
    expect(await breaks(model, '{"variables": ["x1", "x2"], "A": [[5, 1]]}')).toEqual([[]]);
    const list = 'V-representation\nbegin\n1 3 rational\n1 5 1\nend\n';
    expect(await breaks(model, `* polymin: variables "x1" "x2"\n${list}`)).toEqual([[]]);
    expect(await breaks(model, `* x1 is large here\n${list}`)).toEqual([['c1 4']]);
  });

  test('may be several, have subscripts, and stand among other columns', async () => {
    expect(await breaks('x[1,2] + y <= 1', 'x[1,2]=1,y=0\nx(1,2)=1,y=1\n')).toEqual([[], ['c1 1']]);
    expect(await breaks(PLAN, 'cost,x,y\n9,5,1\n', '--columns x,y')).toEqual([['wood 3']]);
  });

  test.each([
    ['x=1', "No value is given for 'y'."],
    ['x=1,y=2,z=3', "1:9: error[unknown-name]: The model has no variable 'z'."],
    ['x=1,y=2,x=3', "'x' has a value already."],
    ['x=1,5', "'1,5' has a comma."],
    ['x=1,y=', 'Expected a variable and its value'],
    ['x,z\n1,2\n', "1:3: error[unknown-name]: The model has no variable 'z'."],
    ['x: 1, y: 4', "1:1: error[ambiguous]: 'x' names a variable, but heads no column."],
    ['X 1 Y 4', 'heads no column'],
    ['x 1 2\ny 3 4\n', 'heads no column'],
    ['# first x, then y\n1 4\n', 'heads no column'],
    ['# x z\n1 4\n', "no variable 'z'"],
    ['x,y\n1,\n', '2:3: error[syntax]: This coordinate is empty.'],
    ['1,2\n,2\n', 'This coordinate is empty.'],
    ['1,2,3\n', 'This point has 3 coordinates, but the model has 2 variables.'],
    ['# Objective value = 1\nx 1\n', "No value is given for 'y'."],
    ['# Columns 2\nx 1\n', 'announces 2 values'],
    ['# Columns -1 partial\nx 1 1\n', "No value is given for 'y'."],
    ['Model status\nInfeasible\n\n# Primal solution values\nNone\n', 'holds no values'],
    ['Optimal - objective value 1\n 0 w 1 0\n', "no variable 'w'"],
  ])('%j is refused', async (input, message) =>
    expect(await run(PLAN, input)).toMatchObject({
      exitCode: 2,
      output: '',
      errors: expect.stringContaining(message),
    }),
  );
});

describe('solution files', () => {
  const EXACT = { inside: true, tight: [1, 2, 5] };

  test("HiGHS's own are read", async () => {
    const model = (await loadHighs()).createModel({ format: 'lp', data: LP });
    model.options.set({ output_flag: false });
    model.run();
    for (const text of [model.exportSolution(), model.exportSolution(true)])
      expect(await points(LP, text)).toMatchObject([EXACT]);
    model.dispose();
  });

  test.each([
    'Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 1.4\n# Columns -2\nx 0.2 0\ny 0.4 1\n',
    'Columns\n Index Status Lower Upper Primal Dual  Type  Name\n 0  0 inf 0.2  Continuous  x\n 1  0 inf 0.4  Continuous  y\n 2  0 inf 0  Integer  z\nRows\n',
    '# Solution for model obj\r\n# Objective value = 1.4\r\nx 2.0e-01\r\ny 0.4\r\nz -0\r\n',
    'Optimal - objective value 1.4\n      0 x   0.2   0\n**    1 y   0.4   0\n',
    'Optimal - objective value 1.4\n 0 c1 1 0.95\n** 1 y 3 0.15\n 0 x 0.2 0\n 1 y 0.4 0\n 2 z 0 -1.95\n',
  ])('%j is read', async (text) => expect(await points(LP, text)).toMatchObject([EXACT]));

  test("CBC's line is refused if it may be a row or a variable", async () => {
    const model = (order) => `var ${order}; b: b <= 5; c: a + b <= 9`;
    const cbc = (lines) => `Optimal - objective value 7\n${lines}\n`;
    for (const [order, lines] of [
      ['a, b', '0 b 7 0\n1 a 0 0'],
      ['b, a', '0 b 7 0'],
    ])
      expect(await run(model(order), cbc(lines))).toMatchObject({
        exitCode: 2,
        errors: expect.stringContaining("'b' names both a constraint and a variable"),
      });
    for (const [order, lines] of [
      ['b, a', '0 b 7 0\n1 a 0 0'],
      ['a, b', '1 b 7 0'],
      ['a, b', '0 b 7 0\n1 c 7 0\n0 b 7 0'],
    ])
      expect(await breaks(model(order), cbc(lines))).toEqual([['b 2']]);
  });

  test("CBC's rows are told from its variables where the numbers do not start again", async () => {
    expect(await breaks(LP, 'Optimal - objective value 1\n 0 c1 5 0\n 2 z 5 0\n')).toEqual([['c1 4']]);
    expect((await run(LP, 'Infeasible - objective value 0\n')).errors).toContain("status is 'Infeasible'");
  });
});

test.each([
  ['3x = 1', 'x=0.333333', 'c1 1/1000000~'],
  ['3x = 1', 'x=0.3333', 'c1 1/10000~'],
  ['3x = 1', 'x=0.333343', 'c1 29/1000000'],
  ['3x = 1', 'x=0.3', 'c1 1/10'],
  ['x <= 0.9999999', 'x=1', 'c1 1/10000000'],
  ['x <= 0.9999999; y >= 0', 'x=1,y=0.333333', 'c1 1/10000000'],
  ['x <= 0.333333333', 'x=1/3', 'c1 1/3000000000'],
  ['x <= 0.9999999', '# Objective value = 1\nx 1\n', 'c1 1/10000000~'],
  ['x <= 1e6 y', 'Optimal - objective value 1\n 0 x 0.5 0\n', 'c1 1/2'],
  ['1e-9 x <= 1e-9', '# Objective value = 1\nx 2\n', 'c1 1/1000000000'],
  ['x <= 123456789', 'Optimal - objective value 1\n 0 x 1.2345679e+08 0\n', 'c1 1~'],
  ['x <= 123456789', '# Objective value = 1\nx 1.2345679e+08\n', 'c1 1'],
])('%s at %j is broken as %s, where ~ marks rounding', async (model, input, expected) =>
  expect(await breaks(model, input)).toEqual([[expected]]),
);

test('text tells rounding apart, and a slack in the last digits is nearly tight', async () => {
  expect((await run('3x <= 2', 'x=0.666667')).output).toMatch(
    /^The point is outside, but only in the last digits/,
  );
  expect(await points('3x <= 1', 'x=0.333333')).toMatchObject([
    { inside: true, tight: [], nearlyTight: [1] },
  ]);
});

test('the rows of a face are equalities', async () => {
  expect(await breaks(PLAN, 'x=1,y=1', '--face wood')).toEqual([['wood 1']]);
  expect(await breaks(`${PLAN}max x`, 'x,y\n4,0\n0,2\n', '--face optimal')).toEqual([[], ['c3 2']]);
});

test('a fractional integer variable and parts that are set aside are told, and change no verdict', async () => {
  const { exitCode, output } = await run(`${PLAN}int x`, 'x=1/2,y=1');
  expect([exitCode, output]).toEqual([0, expect.stringContaining('is not whole: x = 1/2')]);
  writeFiles({ 'q.lp': LP.replace('End', ' q: [ x ^ 2 ] <= 1\nEnd') });
  expect((await polymin('contains q.lp x=0,y=0,z=0')).errors).toContain(
    'quadratic constraints are set aside',
  );
});
