import { describe, expect, test } from 'vitest';
import { rewrite } from '../../src/operations/minimize';
import { readPoly } from '../../src/language/read';
import { analyseText, expectRewrite, fixesOn } from './harness';

describe('quick fixes', () => {
  test.each([
    ['a needed row', 'c1', 'x <= 1; x <= 2', []],
    ['the kept twin', 'c1', 'x <= 1; 2x <= 2', []],
    ['a row marked keep', 'c2', 'x <= 1\nx <= 2 # polymin: keep', []],
    ['a row in conflict', 'c1', 'x <= 0; x >= 1', ['relax']],
    ['one half of an equality', 'c1', 'x <= 0; x >= 0', ['make-equality', 'mark-keep']],
    ['its other half', 'c2', 'x <= 0; x >= 0', ['make-equality', 'mark-keep']],
    ['what equalities imply', 'c2', 'x = 0; x >= 0', ['remove', 'comment-out', 'make-equality', 'mark-keep']],
    [
      'the twin of a row marked keep',
      'c1',
      'x <= 1\n2x <= 2 # polymin: keep',
      ['remove', 'comment-out', 'mark-keep'],
    ],
  ])('on %s', async (_, name, text, kinds) => expect(Object.keys(await fixesOn(name, text))).toEqual(kinds));

  test('on a duplicate', async () => {
    expect(await fixesOn('c3', 'x <= 1\n2x <= 2\n3x <= 3\n')).toEqual({
      remove: 'x <= 1\n2x <= 2\n',
      'comment-out': 'x <= 1\n2x <= 2\n# 3x <= 3\n',
      'keep-twin': '3x <= 3\n',
      'mark-keep': expect.stringMatching(/3x <= 3 +# polymin: keep\n$/),
    });
  });

  test('a face follows the twin that is kept instead', async () => {
    const fixes = await fixesOn('b', 'a: x <= 1\nb: 2x <= 2\nface f: a\n');
    expect(fixes['keep-twin']).toBe('b: 2x <= 2\nface f: b\n');
  });

  test('a row that a face cannot do without is not removed', async () => {
    const fixes = await fixesOn('b', 'a: x <= 1\nb: x <= 2\nface f: b\n');
    expect(fixes.remove).toMatch(/^b stays: face f names it/);
    expect(fixes['comment-out']).toBe(fixes.remove);
  });
});

describe('the rewrite', () => {
  test('keeps comments and the needed half of a chain', () =>
    expectRewrite(
      `
      x <= 1 # tight
      0 <= x <= 4
      y <= 0
      y >= 0 # the other side
      `,
      `
      x <= 1 # tight
      0 <= x
      y = 0
      # the other side
      `,
    ));

  test('makes another row the equality when the first is marked keep', () =>
    expectRewrite('x <= 0 # polymin: keep\nx >= 0', 'x <= 0 # polymin: keep\nx = 0'));

  test('leaves inequalities marked keep to force each other', () =>
    expectRewrite(
      'x <= 0 # polymin: keep\nx >= 0 # polymin: keep\n0 <= 0',
      'x <= 0 # polymin: keep\nx >= 0 # polymin: keep',
    ));

  test('replaces a weakly redundant row in a face by the facets that meet there', () =>
    expectRewrite('a: x <= 1\nb: y <= 1\nc: x + y <= 2\nface f: c', 'a: x <= 1\nb: y <= 1\nface f: a, b'));

  test('drops a row of I_max from a face, but never empties its list', () =>
    expectRewrite(
      'a: x = 0\nb: 2x = 0\nc: y <= 1\nface f: b, c\nface g: b',
      'a: x = 0\nc: y <= 1\nface f: c\nface g: a',
    ));

  test.each([
    ['a: x <= 1\nb: x <= 2\nface f: b', 'as it never touches the set'],
    ['a: x <= 1\nb: 0 <= 0\nface f: b', 'no other constraint is tight on the whole set'],
  ])('says why a row stays in %j', async (text, why) => {
    expect(await expectRewrite(text, text)).toEqual([expect.stringContaining(why)]);
  });

  test('is refused when its text does not read back as intended', async () => {
    const text = 'x <= 1\nx <= 2\n';
    const deletingTheWrongRow = () => [{ span: { start: 0, end: 7 }, text: '' }];
    const decided = await analyseText(text);
    const editable = { text, model: decided.model, rewrite: deletingTheWrongRow, read: readPoly };
    expect(rewrite({ editable, format: 'poly', decided })).toMatchObject({
      ok: false,
      code: 'not-rewritable',
    });
  });
});
