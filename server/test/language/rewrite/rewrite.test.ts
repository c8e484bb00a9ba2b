import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, rational } from '../../../src/exact/rational';
import { makeRow, negatedRow } from '../../../src/exact/row';
import { readPoly } from '../../../src/language/read';
import { applyEdits } from '../../../src/base/text';
import { meaningOf, modelOf } from '../helpers';
import { notesIn, polyTexts } from '../texts';

function rewritten(text, changes) {
  const edits = readPoly(text).rewrite(changes);
  return edits && applyEdits(text, edits);
}

const face = (...rows) => new Map([[0, rows]]);
const shift = (row, num, den = 1) => ({ shiftBound: new Map([[row, rational(BigInt(num), BigInt(den))]]) });

describe.each([
  [
    'removing',
    [
      ['x <= 1\n  x <= 2\nx >= 0\n', { remove: [1] }, 'x <= 1\nx >= 0\n'],
      ['x <= 1\r\n  b: x <= 2  # why\r\n', { remove: [1] }, 'x <= 1\r\n  # why\r\n'],
      ['\ufeffx <= 2\rx <= 1', { remove: [0] }, '\ufeffx <= 1'],
      ['x <= 1\nx + # one\n  # two\n  x <= 9 # three\n', { remove: [1] }, 'x <= 1\n# one\n# two\n# three\n'],
      ['x <= 1; x <= 2; x <= 3 # all', { remove: [1] }, 'x <= 1; x <= 3 # all'],
      ['x <= 1; x <= 2; x <= 3', { remove: [0, 2] }, 'x <= 2'],
      ['b: 0 ≤ x ≤ 4 # both', { remove: [0] }, 'b: x ≤ 4 # both'],
      ['x <= 3 (2) <= 9', { remove: [1] }, '(x) <= (3 (2))'],
      ['let to = 2; 0 <= subject to <= 1', { remove: [0] }, 'let to = 2; (subject to) <= (1)'],
      ['b: 0 ≤ x ≤ 4', { remove: [1] }, 'b: 0 ≤ x'],
      ['  b: 0 <= x <= y <= 4\r\n', { remove: [1] }, '  b: 0 <= x\r\n  y <= 4\r\n'],
    ],
  ],
  [
    'commenting out',
    [
      ['x <= 1\nb: x <= 2 # why', { commentOut: [1] }, 'x <= 1\n# b: x <= 2 # why'],
      ['x <= 1\nx +\n  x <= 9', { commentOut: [1] }, 'x <= 1\n# x +\n  # x <= 9'],
      ['x <= 2; x <= 1', { commentOut: [0] }, '# x <= 2\nx <= 1'],
      ['b: 0 <= x <= 4', { commentOut: [0] }, '# 0 <= x\nb: x <= 4'],
    ],
  ],
  [
    'making an equality',
    [
      ['a: 2x ≥ 1/2 # why', { makeEquality: [0] }, 'a: 2x = 1/2 # why'],
      ['b: 0 <= x <= 0', { makeEquality: [0], remove: [1] }, 'b: 0 = x'],
      ['x == 1', { makeEquality: [0] }, 'x == 1'],
    ],
  ],
  [
    'marking',
    [
      ['x <= 1 \r\n', { markKeep: [0] }, 'x <= 1  # polymin: keep\r\n'],
      ['x <= 1 # why', { markKeep: [0] }, 'x <= 1 # why  # polymin: keep'],
      ['x <= 1; x <= 2', { markKeep: [0] }, 'x <= 1  # polymin: keep\nx <= 2'],
      ['b: 0 <= x <= 4', { markKeep: [1] }, 'b: 0 <= x\nx <= 4  # polymin: keep'],
      ['x <= 1 # polymin: keep', { markKeep: [0] }, 'x <= 1 # polymin: keep'],
      ['x <= 1 # polymin: keep', { remove: [0] }, undefined],
    ],
  ],
  [
    'lists',
    [
      ['var x, y, z\nb: x, y, z >= 0 # why', { remove: [1] }, 'var x, y, z\nb: x, z >= 0 # why'],
      ['x + y <= 1\nx, y >= 0', { remove: [1] }, 'x + y <= 1\ny >= 0'],
      ['x + y <= 1\nx, y >= 0', { remove: [2] }, 'x + y <= 1\nx >= 0'],
      ['x + y <= 1\nx, # one\n  y >= 0\n', { remove: [1, 2] }, 'x + y <= 1\n# one\n'],
      ['b: x, y, z >= 0', { makeEquality: [1] }, 'b: x >= 0\ny = 0\nz >= 0'],
      ['x, y >= 0', { makeEquality: [0, 1] }, 'x, y = 0'],
      ['x, y >= 0', { markKeep: [0] }, 'x >= 0  # polymin: keep\ny >= 0'],
      ['max x + y\nx, y >= 0', { commentOut: [1] }, 'max x + y\nx >= 0\n# y >= 0'],
      ['x, y >= 0 # polymin: keep', { remove: [1] }, undefined],
      ['x = y; b: x, y >= 0; face f: b.2', { remove: [1] }, 'x = y; b: y >= 0; face f: b'],
    ],
  ],
  [
    'headings',
    [
      ['subject to x <= 2 # why\nx <= 1', { remove: [0] }, 'subject to # why\nx <= 1'],
      ['s.t. x <= 2\nx <= 1', { commentOut: [0] }, 's.t.\n# x <= 2\nx <= 1'],
      ['st x <= 2', { markKeep: [0] }, 'st x <= 2  # polymin: keep'],
      ['x <= 1; st x <= 2', { markKeep: [1] }, 'x <= 1; st\nx <= 2  # polymin: keep'],
      ['st x <= 2', { makeEquality: [0] }, 'st x = 2'],
      ['s.t. 0 <= -x <= 2', { remove: [0] }, 's.t. -x <= 2'],
      ['st 0 <= -x <= 2', { remove: [0] }, 'st\n-x <= 2'],
      ['st x <= 2; -x <= 1', { remove: [0] }, 'st\n-x <= 1'],
      ['st 0 <= x', shift(0, 1), 'st\n-1 <= x'],
    ],
  ],
  [
    'shifting a bound',
    [
      ['budget: x + y <= 4 # why', shift(0, 2), 'budget: x + y <= 6 # why'],
      ['x >= -1/3', shift(0, 1, 3), 'x >= -2/3'],
      ['2 = x', shift(0, 1, 2), '1.5 = x'],
      ['b: 0 <= x <= 4', shift(0, 1), 'b: -1 <= x <= 4'],
      ['let cap = 4; x <= cap', shift(0, 2), 'let cap = 4; x <= cap + 2'],
      ['let cap = 4; cap >= x', shift(0, 2), 'let cap = 4; cap + 2 >= x'],
      ['x >= 2y', shift(0, 2), 'x >= 2y - 2'],
      ['x <= 5 <= y', shift(0, 1), 'x - 1 <= 5 <= y'],
      ['0 <= x <= y <= 4', shift(1, 1), '0 <= x <= y + 1\ny <= 4'],
      ['x, y >= 0', shift(1, 3), 'x >= 0\ny >= -3'],
      ['x <= 1 # polymin: keep', shift(0, 1), undefined],
    ],
  ],
  [
    'faces',
    [
      ['x <= 9\nx <= 1\nface f: 2, c2', { remove: [0] }, 'x <= 1\nface f: 1, c1'],
      ['b: 0 <= x <= 4\nface f: b.2', { remove: [0] }, 'b: x <= 4\nface f: b'],
      ['b: 0 <= x <= 4\nface f: b', { markKeep: [0] }, 'b: 0 <= x  # polymin: keep\nx <= 4\nface f: b, c2'],
      [
        'a: x <= 1; b: 2x <= 2\nface f: b # top',
        { remove: [1], faces: face(0) },
        'a: x <= 1\nface f: a # top',
      ],
      ['a: x <= 1; b: x = 1\nface f: a, b', { remove: [1], faces: face(0) }, 'a: x <= 1\nface f: a'],
      ['a: x <= 1; b: x <= 2\nface f: b', { remove: [1] }, undefined],
    ],
  ],
  [
    'variables',
    [
      ['x + y <= 9\nx <= 1\ny <= 1\n', { remove: [0] }, 'x <= 1\ny <= 1\n'],
      ['# Title\nx + y <= 9\ny <= 1\nx <= 1', { remove: [0] }, '# Title\nvar x, y\ny <= 1\nx <= 1'],
      ['# Title\n\n# Mine\nx <= 1\n0y <= 1\n', { remove: [1] }, '# Title\n\nvar x, y\n# Mine\nx <= 1\n'],
      ['max x + y\ny + x <= 9\ny <= 1', { remove: [0] }, 'max x + y\ny <= 1'],
      ['x <= 9\nmax y + x\nx <= 1', { remove: [0] }, 'var x, y\nmax y + x\nx <= 1'],
      ['x <= 1\ny <= y\nint y', { remove: [1] }, 'x <= 1\nint y'],
      ['var x, y\nx <= 1\n0y <= 1\n', { remove: [1] }, 'var x, y\nx <= 1\n'],
    ],
  ],
])('%s', (_, cases) => {
  test.each(cases)('%j %j', (text, changes, expected) => expect(rewritten(text, changes)).toBe(expected));
});

const FATES = ['stay', 'stay', 'remove', 'remove', 'commentOut', 'makeEquality', 'markKeep', 'shift'];
const SHIFT = rational(7n, 3n);

function shifted({ columns, coefficients, bound, denominator, equality }) {
  const terms = columns.map((column, k) => [column, rational(coefficients[k], denominator)]);
  return makeRow(terms, add(rational(bound, denominator), SHIFT), equality);
}

/** Changes that the rewriter must accept, and the meaning that they should leave. */
function planFor(model, choices) {
  const choose = (index, bound) => choices[index % choices.length] % bound;
  const fates = model.constraints.map(({ keep }, row) => (keep ? 'stay' : FATES[choose(row, FATES.length)]));
  if (fates.every((fate) => fate === 'remove' || fate === 'commentOut') && model.faces.length > 0)
    fates[0] = 'stay';
  const rowsWith = (...wanted) => fates.flatMap((fate, row) => (wanted.includes(fate) ? row : []));
  const survivors = rowsWith('stay', 'makeEquality', 'markKeep', 'shift');
  const faces = new Map();
  model.faces.forEach(({ rows }, index) => {
    const staying = rows.filter((row) => survivors.includes(row));
    const another = survivors[choose(30 + index, survivors.length)];
    if (staying.length === 0 || choose(35 + index, 4) === 0)
      faces.set(index, [...new Set([...staying, another])]);
    else if (staying.length < rows.length) faces.set(index, staying);
  });
  const constraints = survivors.map((index) => {
    const { row, relation, keep } = model.constraints[index];
    if (fates[index] === 'shift') return { row: shifted(row), relation, keep };
    if (fates[index] !== 'makeEquality') return { row, relation, keep: keep || fates[index] === 'markKeep' };
    return { row: { ...(relation === '>=' ? negatedRow(row) : row), equality: true }, relation: '=', keep };
  });
  const renumbered = model.faces.map(({ name, rows }, index) => ({
    name,
    rows: (faces.get(index) ?? rows).map((row) => survivors.indexOf(row)).sort((a, b) => a - b),
  }));
  return {
    changes: {
      ...Object.fromEntries(FATES.slice(2, -1).map((fate) => [fate, rowsWith(fate)])),
      shiftBound: new Map(rowsWith('shift').map((row) => [row, SHIFT])),
      faces,
    },
    expected: { ...meaningOf(model), constraints, faces: renumbered },
  };
}

test('any changes to any layout give exactly the planned system, and lose no comment', () => {
  const choices = fc.array(fc.nat(839), { minLength: 40, maxLength: 40 });
  const property = fc.property(polyTexts, choices, (text, chosen) => {
    const model = modelOf(text);
    const { changes, expected } = planFor(model, chosen);
    const result = rewritten(text, changes);
    expect(meaningOf(modelOf(result)), result).toEqual(expected);
    expect(notesIn(result)).toEqual(notesIn(text));
    expect(
      new Set([...(text.match(/\r\n|\r|\n/g) ?? []), ...(result.match(/\r\n|\r|\n/g) ?? [])]).size,
    ).toBeLessThan(2);
    if (!text.includes('var') && result.includes('var')) {
      const without = result.replace(/var [^\r\n]*/, '');
      expect(modelOf(without).variables).not.toEqual(model.variables);
    }
    expect(rewritten(text, {})).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 600, endOnFailure: true });
});
