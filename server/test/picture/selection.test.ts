import { describe, expect, it } from 'vitest';
import { placeSelected } from '../../src/picture/drawing/annotations/selection';
import { draw } from '../../src/picture/drawing/draw';
import { LIGHT } from '../../src/picture/drawing/picture';
import { FIRST_VIEW } from '../../src/picture/drawing/view';
import { marksOf, pictured, SIZE } from './helpers';

async function lit(text, values) {
  const picture = await pictured(text);
  const selected = placeSelected(picture, {
    variables: Object.keys(values),
    coordinates: Object.values(values),
  });
  const drawing = draw({
    picture,
    figure: picture.figure,
    selected,
    view: FIRST_VIEW,
    size: SIZE,
    palette: LIGHT,
  });
  return { ...selected, drawing, rings: marksOf(drawing, 'selected').map(({ attributes }) => attributes) };
}

describe('a selected point', () => {
  it.each([
    ['0 <= 3x <= 1', { x: 1 / 3 }, '1/3'],
    ['x >= 0; y >= 0; 7x + 3y <= 100', { y: 0, x: 100 / 7 }, '(100/7, 0)'],
    ['0 <= x <= 1; 0 <= y <= 2; 0 <= z <= 3', { x: 0, y: 0, z: 0 }, '(0, 0, 0)'],
    ['0 <= x <= 1; 0 <= y <= 2; 0 <= z <= 3', { x: 1, y: 0, z: 3 }, '(1, 0, 3)'],
    ['1e9 <= x <= 1e9 + 1; 0 <= y <= 1', { x: 1e9 + 1, y: 1 }, '(1000000001, 1)'],
    ['0 <= a <= b; b <= c; c <= d; d <= 1', { a: 0, b: 1, c: 1, d: 1 }, '(0, 1)'],
  ])('of %s at %j has a ring around its vertex, and one label', async (text, values, exact) => {
    const { drawing, rings, caption } = await lit(text, values);
    const [[x, y]] = drawing.targets[0].find(({ vertex }) => vertex === exact).pixels;
    expect(rings).toMatchObject([{ cx: expect.closeTo(x, 1), cy: expect.closeTo(y, 1) }]);
    expect(caption).toContain(exact);
    expect(marksOf(drawing, 'selected-name').map(({ content }) => content)).toEqual([exact]);
    expect(marksOf(drawing, 'vertex').map(({ content }) => content)).not.toContain(exact);
  });

  it('is lit inside a projection too', async () => {
    const { rings, vertex, caption } = await lit('0 <= a <= 2; 0 <= b <= 2; c <= a; d <= b', {
      a: 1,
      b: 1,
      c: 0,
      d: 0,
    });
    expect([rings.length, vertex, caption]).toEqual([1, undefined, 'selected point (projected)']);
  });

  it.each([
    ['0 <= x <= 1; 0 <= y <= 1', { x: 1 }, 'has no value for y'],
    ['x >= 0; y >= 0', { x: 1e6, y: 0 }, 'outside the frame'],
    ['1e20 <= x <= 1e20 + 1', { x: 1e20 }, 'has too many digits to be placed'],
    ['0 <= x <= 1e400', { x: Infinity }, 'has too many digits to be placed'],
  ])('of %s at %j is not drawn: %s', async (text, values, reason) => {
    expect(await lit(text, values)).toMatchObject({ rings: [], caption: `selected point: ${reason}` });
  });
});
