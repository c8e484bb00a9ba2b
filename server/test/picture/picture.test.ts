import { describe, expect, it } from 'vitest';
import { pictured } from './helpers';

const SQUARE =
  'left: x >= 0\nright: x <= 1\nside: 0 <= y <= 1\ncut: x + y <= 2\nfar: x <= 9\ntwin: 2x <= 2\n';

describe('a picture', () => {
  it.each([
    ['x = 1; y = 2', 'A point', ['(1, 2)']],
    ['0 <= x <= 1/3', 'A segment', ['0', '1/3']],
    ['x = 2y; x >= 1', 'A ray', ['(1, 1/2)']],
    ['x + y = 1', 'A line', []],
    ['x + y <= 1', 'An unbounded region with no vertex', []],
    ['var x, y', 'A whole plane', []],
    ['x + y + z = 1', 'A whole plane', []],
    ['var x, y, z', 'The whole space', []],
    ['x >= 0; y >= 0; z >= 0', 'An unbounded solid with 1 vertex', ['(0, 0, 0)']],
    [
      'x >= 0; y >= 0; z >= 0; x + y + z <= 1; x + y + z >= 1',
      'A polygon with 3 vertices',
      ['(0, 0, 1)', '(0, 1, 0)', '(1, 0, 0)'],
    ],
    [
      '0 <= a <= b; b <= c; c <= d; d <= 1',
      'Projection of 4 variables onto a, b: a polygon with 3 vertices',
      ['(0, 0)', '(0, 1)', '(1, 1)'],
    ],
  ])('of %s is named, with its exact vertices', async (text, title, vertices) => {
    const picture = await pictured(text);
    expect(picture.title).toBe(title);
    expect(picture.figure.vertices.map(({ exact }) => exact)).toEqual(vertices);
  });

  it('gives each row its style, its text and a place that is on it alone', async () => {
    const { entries } = await pictured(SQUARE);
    expect(entries.map(({ name, style }) => `${name} ${style}`).slice(3)).toEqual([
      'side.2 facet',
      'cut weakly-redundant',
      'far strongly-redundant',
      'twin duplicate',
    ]);
    expect(entries[4]).toMatchObject({ formula: 'x + y <= 2', offset: SQUARE.indexOf('cut') });
    expect(entries[3].offset).toBe(SQUARE.indexOf('\ncut'));
  });

  it('shifts an axis that is far from the origin, and keeps the digits that tell its vertices apart', async () => {
    const { figure } = await pictured('1e12 + 1/3 <= x <= 1e12 + 1 - 1/(1e60 + 1)');
    expect(figure.axes[0].title).toBe('x − 1000000000000');
    expect(figure.vertices.map(({ label }) => label)).toEqual(['≈1000000000000.3333', '≈1000000000001']);
  });

  it.each([
    ['x = 4/5; y = 24/7', '(4/5, 24/7)', '(4/5, 24/7)'],
    ['x = 12345/6789; y = 1/2', '(≈1.818, 1/2)', '(4115/2263, 1/2)'],
    ['x = -2000/3001; y = 0', '(≈-0.6664, 0)', '(-2000/3001, 0)'],
    ['x = 0.123456789; 3y = 1', '(≈0.1235, ≈0.3333)', '(0.123456789, 1/3)'],
    ['x = 0.6; 2y = 1', '(0.6, 0.5)', '(0.6, 0.5)'],
    ['5x = 3; 2y = 1', '(3/5, 1/2)', '(3/5, 1/2)'],
    ['x = 1/1000; y = 1/3', '(1/1000, 1/3)', '(1/1000, 1/3)'],
    ['x = 9999999/1000001', '≈10', '9999999/1000001'],
  ])('labels %s with %s, and keeps the exact value', async (text, label, exact) => {
    expect((await pictured(text)).figure.vertices).toMatchObject([{ label, exact }]);
  });

  it('of an empty set has its conflict, and no vertex', async () => {
    const { title, notes, standIn, figure } = await pictured(
      'a: x + y <= 1\nb: x >= 1\nc: y >= 1\nd: x <= 2',
    );
    expect([title, standIn]).toEqual(['The system has no solution', 'what the conflict allows without c']);
    expect(notes[0]).toContain('a, b and c cannot all hold');
    expect(figure.boundaries.map(({ style }) => style)).toEqual([
      'conflict',
      'conflict',
      'conflict',
      'bystander',
    ]);
    expect(figure.vertices).toEqual([]);
  });

  it.each([
    ['0 <= 1', 'There are no variables to draw.'],
    ['x <= 1; 0 >= 1', 'c2 can never hold'],
    ['a + b + c + d <= 0; a + b + c + d >= 1', 'c1 and c2 cannot both hold'],
  ])('of %s has words and no figure', async (text, note) => {
    const { figure, notes } = await pictured(text);
    expect(figure).toBeUndefined();
    expect(notes[0]).toContain(note);
  });

  it('projects onto variables that the equalities leave free', async () => {
    expect((await pictured('a = 1; b = 2; 0 <= c <= d; d <= 1')).title).toContain('onto c, d: a polygon');
  });
});

describe('a highlight', () => {
  it.each([
    [{ rows: [1] }, 'right: needed, tight on a segment', 1],
    [{ rows: [4] }, 'cut: weakly redundant, tight on a point', 1],
    [{ rows: [5] }, 'far: strongly redundant · too far from the set to be in the frame', 0],
    [{ rows: [2, 3] }, 'side.1: needed · side.2: needed', 2],
    [{ rows: [0, 2], face: 'corner' }, 'face corner: a point', 1],
    [{ rows: [0, 1], face: 'none' }, 'face none: has no point', 0],
  ])('of %j says where the rows are tight', async (chosen, caption, shapeCount) => {
    const highlight = await (await pictured(SQUARE)).light(chosen);
    expect(highlight.caption).toBe(caption);
    expect(highlight.shapes).toHaveLength(shapeCount);
    expect(highlight.boundaries.map(({ row }) => row)).toEqual(chosen.rows);
  });
});
