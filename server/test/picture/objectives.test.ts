import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rational } from '../../src/exact/rational';
import { programmeOf, solve } from '../../src/geometry/programme';
import { readPoly } from '../../src/language/read';
import { analyseModel } from '../../src/operations/analyse';
import { composePicture } from '../../src/picture/compose';
import { efficientOverlay, tradeOffPicture } from '../../src/picture/content/best';
import { targetAt } from '../../src/picture/drawing/scene';
import { defaultColumns } from '../../src/picture/plan';
import { tradeOffOf } from '../../src/picture/shapes/trade-off';
import { isEmpty } from '../support/oracle';
import { degenerateSystems, seeded } from '../support/systems';
import { drawingOf, marksOf } from './helpers';
import { verticesOf } from './outlines';

const PLANS = 'var x, y\nx <= 4; y <= 6; 3x + 2y <= 18; x >= 0; y >= 0\n';
const CUT_CUBE = 'var x, y, z\n0 <= x <= 4; 0 <= y <= 4; 0 <= z <= 4; x + y + z <= 10\n';
const STATION =
  'var c, g\ndemand: c + g >= 8; c + 3g >= 12; reserve: 2c + g >= 10; 0 <= c <= 10; 0 <= g <= 9\n';

const checkedOf = (text) => analyseModel(readPoly(text).model, [], {});

async function pictured(text, goal = 'best', columns?) {
  const checked = await checkedOf(text);
  return (
    await composePicture(checked, text, { columns: columns ?? defaultColumns(checked), goal }, Infinity)
  ).picture;
}

/** The corners of each lit shape that are not clipped, in the values of the axes. */
function litCorners({ best, figure }) {
  const valuesOf = ({ point }) => point.map((u, k) => +(u * 10 ** figure.axes[k].exponent).toFixed(6)).join();
  return best.shapes
    .map(({ corners }) =>
      corners
        .filter(({ isClipped }) => !isClipped)
        .map(valuesOf)
        .sort()
        .join(' '),
    )
    .sort();
}

const cornersOf = ({ figure }) => figure.vertices.map(({ exact }) => exact);

describe('the picture of one objective', () => {
  it.each([
    [`${PLANS}maximize 3x + 5y`, '2,6', 'objective = 36', [1, 1]],
    [`${PLANS}minimize loss: 7 - x/2 - y/3`, '2,6 4,3', 'loss = 4', [1, 1]],
    [`${PLANS}minimize x - y`, '0,6', 'objective = -6', [-1, 1]],
    [`${CUT_CUBE}maximize x + y + z`, '2,4,4 4,2,4 4,4,2', 'objective = 10', [1, 1, 1]],
  ])('has the optimal face on its level: %j', async (text, corners, label, signs) => {
    const picture = await pictured(text);
    const { level, shapes } = picture.best;
    expect(litCorners(picture)).toEqual([corners]);
    expect([level.label, level.normal.map(Math.sign)]).toEqual([label, signs]);
    for (const { point } of shapes[0].corners)
      expect(point.reduce((sum, u, k) => sum + u * level.normal[k], 0)).toBeCloseTo(level.offset);
    for (const kind of ['best', 'level']) expect(marksOf(drawingOf(picture), kind)).not.toEqual([]);
  });

  it('points its arrow to better values', async () => {
    const { front } = drawingOf(await pictured(`${PLANS}maximize x`));
    const arrow = front[front.findIndex(({ attributes }) => attributes.class === 'level') + 1];
    const [x, y, toX, toY] = arrow.attributes.d.match(/[\d.]+/g).map(Number);
    expect([Math.sign(toX - x), toY - y]).toEqual([1, 0]);
  });

  it('has a level in a projection only if the objective is in the shown variables', async () => {
    const hidden = await pictured(`${CUT_CUBE}maximize x + y + z`, 'best', [0, 1]);
    expect([litCorners(hidden), hidden.best.level]).toEqual([['2,4 4,2 4,4'], undefined]);
    expect(hidden.best.caption).toContain('has no level line here');
    expect((await pictured(`${CUT_CUBE}maximize 2z + x`, 'best', [2, 0])).best.level).toMatchObject({
      label: 'objective = 12',
      normal: [1, 0.5],
    });
  });

  it('starts the ray of an unbounded objective in the frame', async () => {
    const picture = await pictured('maximize x + 2y\nx - y <= 2; y - 2x <= 3; x >= 0; y >= 0');
    expect(picture.best.caption).toBe('There is no maximum: the objective improves without end.');
    for (const kind of ['best', 'level']) expect(marksOf(drawingOf(picture), kind)).not.toEqual([]);
  });

  it('lights the whole set for a constant, and says when it is the relaxation', async () => {
    const picture = await pictured(`${PLANS}int x\nmaximize 0x + 5`);
    expect([litCorners(picture), picture.best.level]).toEqual([['0,0 0,6 2,6 4,0 4,3'], undefined]);
    expect(picture.best.caption).toContain('This is the relaxation');
  });
});

describe('the picture of several objectives', () => {
  const TWO = `${STATION}minimize cost: 2c + 5g + 100\nmaximize air: 1/3 - 3c - g/2`;

  it('lights the efficient faces on the set', async () => {
    expect(litCorners(await pictured(TWO))).toEqual(['0.5,9 2,6', '2,6 6,2']);
  });

  it('has their true values in the trade-off, with sides named after their faces', async () => {
    const picture = await pictured(TWO, 'trade-off');
    expect(picture.figure.axes.map(({ title }) => title)).toEqual(['cost', 'air']);
    expect(cornersOf(picture)).toEqual(['(122, -56/3)', '(134, -26/3)', '(146, -17/3)']);
    expect(picture.best.shapes.map(({ edges }) => edges.length)).toEqual([1, 1]);
    expect(
      marksOf(drawingOf(picture), 'name')
        .map(({ content }) => content)
        .sort(),
    ).toEqual(['demand', 'reserve']);
  });

  it('draws three objectives as a solid', async () => {
    const picture = await pictured(`${CUT_CUBE}maximize x + 1\nmaximize y/2\nminimize -z`, 'trade-off');
    expect(litCorners(picture)).toEqual(['3,2,-4 5,1,-4 5,2,-2']);
  });

  it('gives a corner in full when it is pointed at, though no side there has a name', async () => {
    const drawing = drawingOf(await pictured(`${PLANS}maximize y\nminimize x`, 'trade-off'));
    expect(targetAt(drawing, drawing.targets[0][0].pixels[0]).vertex).toBe('(6, 0)');
  });

  it('says when no point is efficient', async () => {
    const { best } = await pictured('maximize x\nmaximize y\ny <= 1', 'trade-off');
    expect(best).toMatchObject({ shapes: [], caption: expect.stringContaining('no point is efficient') });
  });

  it('has only the faces proved so far when time ran out, and says so', async () => {
    const checked = await checkedOf(TWO);
    const programme = programmeOf(checked.model);
    const { faces } = await solve(programme, { deadline: Infinity });
    const cut = async (count) => {
      const efficient = { kind: 'efficient', faces: faces.slice(0, count), unfinished: 'time ran out' };
      return tradeOffPicture(checked, TWO, efficient, await tradeOffOf(programme, efficient, Infinity));
    };
    const picture = await cut(1);
    expect(picture.title).toBe('Trade-off of cost and air (incomplete)');
    expect(cornersOf(picture)).toEqual(['(122, -56/3)', '(134, -26/3)']);
    expect(picture.best.caption).toBe(
      'Incomplete, as time ran out: at least 1 maximal efficient face for cost and air.',
    );
    expect(await cut(0)).toMatchObject({ figure: undefined, best: { isIncomplete: true } });
    expect(efficientOverlay(checked.model, { faces }, [])).toMatchObject({
      isIncomplete: true,
      caption: expect.stringContaining('2 faces not drawn'),
    });
  });

  it('has the same corners from the upper image as from the faces one by one', () => {
    const small = fc.integer({ min: -2, max: 2 }).map((value) => rational(BigInt(value), 3n));
    const programmes = degenerateSystems({ maxVariables: 4, maxRows: 8 })
      .filter((system) => !isEmpty(system))
      .chain((system) => {
        const columns = [...Array(system.variableCount).keys()];
        const objective = fc.record({
          sense: fc.constantFrom('maximize', 'minimize'),
          columns: fc.constant(columns),
          values: fc.tuple(...columns.map(() => small)),
          constant: small,
        });
        return fc.record({
          system: fc.constant(system),
          objectives: fc.array(objective, { minLength: 2, maxLength: 3 }),
        });
      });
    return fc.assert(
      fc.asyncProperty(programmes, async (programme) => {
        const efficient = await solve(programme, { deadline: Infinity });
        const whole = await tradeOffOf(programme, efficient, Infinity);
        const pieced = await tradeOffOf(programme, { ...efficient, image: undefined }, Infinity);
        expect(pieced ? verticesOf(pieced) : []).toEqual(verticesOf(whole));
        expect(whole.faces.filter(({ corners }) => corners.length > 0)).toHaveLength(efficient.faces.length);
      }),
      seeded(100),
    );
  });
});
