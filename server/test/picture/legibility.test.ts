import { describe, expect, it } from 'vitest';
import { readPoly } from '../../src/language/read';
import { analyseModel } from '../../src/operations/analyse';
import { composePicture } from '../../src/picture/compose';
import { svgDocument } from '../../src/picture/drawing/document';
import { legendOf } from '../../src/picture/drawing/draw';
import { LIGHT } from '../../src/picture/drawing/picture';
import { distanceToBox } from '../../src/picture/drawing/svg/pixels';
import { FIRST_VIEW } from '../../src/picture/drawing/view';
import { defaultColumns } from '../../src/picture/plan';
import { drawingOf, marksOf, pictured } from './helpers';

const WORKSHOP =
  'maximize profit: 5x + 4y + 3z\n2x + 3y + z <= 5; 4x + y + 2z <= 11; 3x + 4y + 2z <= 8\nx, y, z >= 0';
const CUT_CUBE = 'x + y + z <= 9; 0 <= x <= 4; 0 <= y <= 4; 0 <= z <= 4\nmaximize x\nmaximize y\nmaximize z';

async function solved(text) {
  const checked = await analyseModel(readPoly(text).model, [], {});
  const { picture } = await composePicture(
    checked,
    text,
    { columns: defaultColumns(checked), goal: 'best' },
    Infinity,
  );
  return { ...picture, light: (await pictured(text)).light };
}

const textsOf = (drawing, kind) => marksOf(drawing, kind).map(({ content }) => content);
const fillsOf = (drawing, kind) =>
  drawing.surfaces().flatMap(({ attributes }) => (attributes.class === kind ? [attributes.fill] : []));

describe('a picture in space', () => {
  it('names the level beside the optimal vertex, from every side', async () => {
    const picture = await solved(WORKSHOP);
    for (let azimuth = 5; azimuth < 360; azimuth += 30) {
      const [vertices, labels] = drawingOf(picture, { ...FIRST_VIEW, azimuth }).targets;
      const [[left, top], , [right, bottom]] = labels.find(({ vertex }) => vertex === 'profit = 13').pixels;
      const gap = ({ pixels }) => distanceToBox(pixels[0], { left, top, right, bottom });
      expect(vertices.toSorted((a, b) => gap(a) - gap(b))[0].vertex).toBe('(2, 0, 1)');
    }
  });

  it.each([
    [WORKSHOP, LIGHT.best],
    ['x + y + z <= 1; x >= 1; y >= 1; z >= 0\nmaximize x', LIGHT.conflict],
  ])('of %j fills planes of one colour only', async (text, colour) => {
    const picture = await solved(text);
    expect(new Set(fillsOf(drawingOf(picture), 'plane'))).toEqual(new Set([colour]));
    const lit = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [0] }));
    expect(fillsOf(lit, 'plane')).toEqual([LIGHT.lit]);
  });

  it('shows an efficient face and its edges under a highlight', async () => {
    const picture = await solved(CUT_CUBE);
    const drawing = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [0] }));
    expect([fillsOf(drawing, 'best'), fillsOf(drawing, 'lit')]).toEqual([[LIGHT.best], []]);
    const classes = drawing.front.map(({ attributes }) => attributes.class);
    expect(classes.filter((kind) => ['best', 'lit', 'stripes'].includes(kind))).toEqual([
      'best',
      'lit',
      'stripes',
    ]);
    expect(marksOf(drawing, 'stripes')[0].attributes.stroke).toBe(LIGHT.best);
    const beside = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [2] }));
    expect(fillsOf(beside, 'lit')).toEqual([LIGHT.lit]);
  });
});

describe('the legend', () => {
  const titlesOf = (picture, drawing) => legendOf(picture, LIGHT, drawing).map(({ title }) => title);

  it('of a solid has the arrows to the allowed side only while a plane is lit', async () => {
    const picture = await solved(WORKSHOP);
    const plain = ['solutions', 'optimal', 'level plane', 'points to better values'];
    expect(titlesOf(picture, drawingOf(picture))).toEqual(plain);
    const lit = drawingOf(picture, FIRST_VIEW, await picture.light({ rows: [0] }));
    expect(titlesOf(picture, lit)).toEqual([...plain, 'points to the allowed side']);
    expect(svgDocument(picture)).not.toContain('allowed side');
  });

  it('lacks an arrow that is seen end on, and a line that is out of view', async () => {
    const cube = await solved('0 <= x <= 1; 0 <= y <= 1; 0 <= z <= 1\nmaximize z');
    const above = drawingOf(cube, { ...FIRST_VIEW, elevation: 90 });
    expect(titlesOf(cube, above)).toEqual(['solutions', 'optimal', 'level plane']);
    const square = await pictured('0 <= x <= 1; 0 <= y <= 1; x <= 99');
    expect(titlesOf(square, drawingOf(square))).toEqual([
      'solutions',
      'needed',
      'points to the allowed side',
    ]);
  });
});

describe('a line', () => {
  it.each([
    ['0 <= x <= 4; y >= 0; top: y <= 3', ['0 <= x', 'top', 'x <= 4', 'y >= 0']],
    ['x, y >= 0; x + y <= 4', ['x + y <= 4', 'x >= 0', 'y >= 0']],
    ['x >= 0; y >= 0; 1000000001x + 1000000003y <= 4000000007', ['c3', 'x >= 0', 'y >= 0']],
    ['x >= 1; x <= 0', ['c1: x >= 1', 'c2: x <= 0']],
  ])('of %j has its name, or else its inequality where that fits', async (text, labels) => {
    expect(textsOf(drawingOf(await pictured(text)), 'name').sort()).toEqual(labels);
  });
});

describe('the numbers of a picture', () => {
  it.each([
    ['2x + 3y <= 5', ['(0, 0)', '(0, 5/3)', '(5/2, 0)'], 'objective = 5/3', '5/3 (≈1.66667)'],
    [
      '0.2x + 0.3y <= 0.5',
      ['(0, 0)', '(0, ≈1.667)', '(2.5, 0)'],
      'objective ≈ 1.66667',
      '≈1.66667 (exactly 5/3)',
    ],
  ])('of %j follow the file, with the exact ones at hand', async (row, vertices, level, value) => {
    const picture = await solved(`${row}; x, y >= 0\nmaximize y`);
    expect(textsOf(drawingOf(picture), 'vertex')).toEqual(vertices);
    expect(textsOf(drawingOf(picture), 'level-name')).toContain(level);
    expect(picture.best.caption).toContain(`is ${value},`);
    const exact = drawingOf(picture, FIRST_VIEW, undefined, 'exact');
    expect(textsOf(exact, 'vertex')).toContain('(0, 5/3)');
    expect(textsOf(exact, 'level-name')).toContain('objective = 5/3');
  });
});
