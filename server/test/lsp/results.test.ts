import { describe, expect, test } from 'vitest';
import { readPoly } from '../../src/language/read';
import { sentResults } from '../../src/lsp/results/send';
import { vertexTables } from '../../src/operations/vertex-tables';
import { startEditor } from './editor';
import { TRIANGLE } from './systems';

const sent = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });
const linesOf = ({ columns, rows }) =>
  [columns.map(({ heading }) => heading), ...rows.map(({ cells }) => cells)].map((cells) =>
    cells.join(' | '),
  );
const ask = async (text, method, params?, uri?) => (await startEditor()).open(text, uri).ask(method, params);

describe('what the view is sent', () => {
  const send = (text, rows) => {
    const view = { version: 7, format: 'poly', document: { getText: () => text } };
    const tables = [
      { title: 'Full', headings: ['Name', 'Value'], rows },
      { title: 'Empty', headings: ['Name'], rows: [] },
    ];
    return sentResults(view, readPoly(text).model, { sentences: ['Once.'], tables }, ['Once.', 'Twice.']);
  };
  const third = { num: 1n, den: 3n };

  test('has numbers in the style of the file, and the exact value of each that is rounded', () => {
    const rows = [third, { num: 3n, den: 2n }, { infinite: -1 }, '≈ words'].map((cell) => ({
      cells: ['a', cell],
    }));
    const shown = (text) => send(text, rows).tables[0].rows.map(({ cells, exact }) => [cells[1], exact?.[1]]);
    expect(shown('x <= 1').slice(0, 2)).toEqual([
      ['1/3', undefined],
      ['3/2', undefined],
    ]);
    expect(shown('x <= 0.5')).toEqual([
      ['≈0.333333', '1/3'],
      ['1.5', undefined],
      ['-∞', undefined],
      ['≈ words', undefined],
    ]);
  });

  test('places a constraint, and a variable where it is declared', () => {
    const text = 'var x, y\nx: y + x <= 1\nlow: y >= 0\n';
    const rows = [{ constraint: 1 }, { variable: 1 }, {}].map((row) => ({ cells: ['a', third], ...row }));
    const results = send(text, rows);
    expect(results).toMatchObject({
      version: 7,
      sentences: ['Once.', 'Twice.'],
      tables: [{ title: 'Full' }],
    });
    const [constraint, variable, neither] = results.tables[0].rows.map(({ place }) => place);
    expect(text.slice(constraint.start, constraint.end)).toContain('y >= 0');
    expect([variable, neither]).toEqual([{ start: 7, end: 8 }, undefined]);
  });
});

describe('vertices', () => {
  test('have their objective values and tight constraints', async () => {
    const text = `${TRIANGLE}maximize gain: 3x + y/2 + 1\n`;
    const { sentences, tables } = await ask(text, 'polymin/vertexResults');
    expect(sentences).toEqual(['The set has 3 vertices.']);
    expect(tables.map(linesOf)).toEqual([
      [
        'Vertex | x | y | gain | Tight constraints',
        'v1 | 0 | 0 | 1 | left, low',
        'v2 | 0 | 2 | 2 | left, slope',
        'v3 | 2 | 0 | 7 | low, slope',
      ],
    ]);
    const { columns } = tables[0];
    expect(columns.map(({ variable }) => variable)).toEqual([undefined, 'x', 'y', undefined, undefined]);
    const { start, end } = new Map(columns[4].places).get('slope');
    expect(text.slice(start, end)).toContain('x + y <= 2');
  });

  test('come with rays and lines, along which an objective changes without its constant', async () => {
    const { sentences, tables } = await ask('var x, y\nmin 2x + 5\nlow: x >= 1\n', 'polymin/vertexResults');
    expect(sentences[0]).toBe('The set has 1 vertex, 1 ray and 1 line.');
    expect(tables.map((table) => linesOf(table)[1])).toEqual([
      'v1 | 1 | 0 | 7 | low',
      'ray 1 | 1 | 0 | 2 | ',
      'line 1 | 0 | 1 | 0 | low',
    ]);
  });

  test('are not named like anything in the file', async () => {
    const { tables } = await ask('V2: x >= 0\nx <= 1\n', 'polymin/vertexResults');
    expect(tables[0].rows.map(({ cells }) => cells[0])).toEqual(['vertex 1', 'vertex 2']);
  });

  test('of a face, of a list of points and of an empty set', async () => {
    const face = await ask(`${TRIANGLE}face top: slope\n`, 'polymin/vertexResults', { face: 'top' });
    expect(face.tables[0].rows.map(({ cells }) => cells[3])).toEqual(['left, slope', 'low, slope']);
    const points = 'V-representation\nbegin\n3 2 rational\n1 0\n1 3/2\n1 2\nend\n';
    const listed = await ask(points, 'polymin/vertexResults', {}, 'file:///a.ext');
    expect(linesOf(listed.tables[0])).toEqual(['Vertex | x1', 'v1 | 0', 'v2 | 2']);
    expect(await ask('x <= 0\nx >= 1', 'polymin/vertexResults')).toMatchObject({
      sentences: ['The system has no solution.'],
      tables: [],
    });
  });

  test('say so where there are too many to hold', async () => {
    const { value } = await vertexTables(
      { model: readPoly(TRIANGLE).model, mostSize: 150 },
      { deadline: Infinity },
    );
    expect(value.sentences[0]).toBe('The list is incomplete: it stops after 2 vertices.');
    expect(value.tables[0].rows).toHaveLength(2);
  });
});

describe('an objective', () => {
  const PLAN = 'maximize gain: 3x + 5y\na: x <= 4\nb: 2y <= 12\nc: 3x + 2y <= 18\nx, y >= 0\n';
  const columnOf = ({ columns, rows }, name) =>
    rows.map(({ cells }) => cells[columns.findIndex(({ heading }) => heading === name)]);

  test('gives its values first, and its prices when they are asked for', async () => {
    const file = (await startEditor()).open(PLAN);
    const first = await file.ask('polymin/solutionResults');
    expect([first.pending, columnOf(first.tables[0], 'Value')]).toEqual([
      'Finding prices and ranges…',
      ['2', '6'],
    ]);
    const { pending, tables } = await file.ask('polymin/solutionResults', { prices: true });
    expect([pending, columnOf(tables[1], 'Shadow price')]).toEqual([undefined, ['0', '3/2', '1', '0', '0']]);
  });

  test('has nothing pending where there is no optimum', async () => {
    const { pending, tables } = await ask('max x\nx <= 0\nx >= 1', 'polymin/solutionResults');
    expect([pending, tables]).toEqual([undefined, []]);
  });

  test('narrows the ranges to its optimal face', async () => {
    const file = (await startEditor()).open(PLAN);
    const least = async (face) =>
      columnOf((await file.ask('polymin/rangeResults', { face })).tables[0], 'Least');
    expect([await least(undefined), await least('optimal')]).toEqual([
      ['0', '0'],
      ['2', '6'],
    ]);
  });

  test.each([
    [PLAN, true],
    [TRIANGLE, false],
    [`${PLAN}minimize x\n`, false],
    [`${PLAN}face optimal: a\n`, false],
  ])('in %j, has an optimal face to offer: %s', async (text, expected) => {
    expect(await ask(text, 'polymin/hasOptimalFace')).toBe(expected);
  });
});

describe('differences', () => {
  const compared = (text, other) =>
    ask(text, 'polymin/differenceResults', { other: sent('old.poly', other), names: ['new', 'old'] });

  test('show a point that breaks each constraint, and place only those of the open file', async () => {
    const { sentences, tables } = await compared(
      'low: x >= 0\nhigh: x <= 2\n',
      'from: x >= 1/2\nto: x <= 5\n',
    );
    expect(sentences[0]).toMatch(/^Different: /);
    expect(
      tables.map((table) => [table.title, linesOf(table)[1], table.rows[0].place !== undefined]),
    ).toEqual([
      ['Constraints of new that old does not imply', 'high | x <= 2 | 3 | 5', true],
      ['Constraints of old that new does not imply', 'from | x >= 1/2 | 1/2 | 0', false],
    ]);
  });

  test('are one sentence for equal sets', async () => {
    expect(await compared('x <= 1', '2x <= 2')).toMatchObject({
      sentences: ['Equal: new and old have the same solutions.'],
      tables: [],
    });
  });
});

test.each([
  [TRIANGLE, { message: 'The volume in 2 variables is 2.' }],
  ['0 <= 3x <= 1', { message: 'The volume in 1 variable is 1/3 (≈0.333333).' }],
  ['0 <= 0.3x <= 0.1', { message: 'The volume in 1 variable is ≈0.333333.', exact: '1/3' }],
  ['x >= 0', { message: 'The volume in 1 variable is infinite.' }],
])('the volume of %j is a message', async (text, expected) => {
  expect(await ask(text, 'polymin/volumeMessage')).toEqual(expected);
});
