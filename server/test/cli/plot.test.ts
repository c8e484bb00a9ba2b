import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { EMPTY, polymin, SQUARE, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const FOUR = 'var a, b, c, d[1,2]\n0 <= a <= b; b <= c; c <= d[1,2]; d[1,2] <= 1\n';

describe('plot', () => {
  it('prints an SVG with the exact vertices, or writes the same to a file', async () => {
    const { exitCode, output, errors } = await polymin('plot -', { input: SQUARE });
    expect([exitCode, errors]).toEqual([0, '']);
    expect(output).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*<\/svg>\n$/s);
    expect(output).toContain('Vertices: (0, 0), (0, 1), (1, 0), (1, 1)</desc>');
    expect(await polymin('plot - --output square.svg', { input: SQUARE })).toEqual({
      exitCode: 0,
      output: '',
      errors: '',
    });
    expect(readFileSync('square.svg', 'utf8')).toBe(output);
  });

  it('names a projection, and says so if it chose the variables', async () => {
    const chosen = await polymin('plot -', { input: FOUR });
    expect(chosen.errors).toContain('this is the projection onto a and b; choose others with --variables');
    const { output, errors } = await polymin('plot - --variables d[1,2],a,c', { input: FOUR });
    expect(output).toContain('<title>Projection of 4 variables onto d[1,2], a, c: a solid with 4 vertices');
    expect(errors).toBe('');
  });

  it.each([
    ['corner', 'face corner: a point'],
    ['left', 'left: needed, tight on a segment'],
    ['left,right', 'face left,right: has no point'],
  ])('lights %s', async (face, caption) => {
    expect((await polymin(`plot - --highlight ${face}`, { input: SQUARE })).output).toContain(`>${caption}<`);
  });

  it('rounds long fractions in labels, unless asked for exact ones or none', async () => {
    const plot = (flags) => polymin(`plot -${flags}`, { input: '0 <= x <= 1000/777' });
    expect((await plot('')).output).toContain('>≈1.287<');
    expect((await plot(' --labels exact')).output).toContain('>1000/777<');
    expect((await plot(' --labels none')).output).not.toContain('class="vertex"');
    expect(await plot(' --labels few')).toMatchObject({
      exitCode: 2,
      errors: expect.stringContaining('--labels takes short, exact or none'),
    });
  });

  it('draws the conflict of an empty system, and exits with 1', async () => {
    const { exitCode, output } = await polymin('plot -', { input: EMPTY });
    expect(exitCode).toBe(1);
    expect(output).toContain('c1 and c2 cannot both hold');
  });

  it("keeps the user's text as text", async () => {
    const input = 'label,<b>x</b>,y&z,rhs\n"<i a=""b"">",1,1,1\n';
    const { output } = await polymin('plot - --from csv', { input });
    expect(output).toContain('&#60;b&#62;x&#60;/b&#62;');
    expect(output).not.toMatch(/<[bi][ >]|&[^#]/);
  });

  it.each([
    ['--variables x,why', "no variable is named 'why'"],
    ['--variables x,x', 'one, two or three different names'],
    ['--variables a,b,c,d', 'one, two or three different names'],
    ['--highlight nothing', "no face or constraint is named 'nothing'"],
    ['--output nowhere/out.svg', 'cannot write nowhere/out.svg: no such file or folder'],
    ['--output ./square.poly', 'it is the input file'],
    ['--timeout 0 --output out.svg', 'time ran out'],
  ])('refuses %s', async (options, message) => {
    writeFiles({ 'square.poly': SQUARE });
    const { exitCode, output, errors } = await polymin(`plot square.poly ${options}`);
    expect([exitCode, output, existsSync('out.svg')]).toEqual([2, '', false]);
    expect(errors).toContain(message);
    expect(readFileSync('square.poly', 'utf8')).toBe(SQUARE);
  });

  // Windows lets only some users make symbolic links.
  it.skipIf(process.platform === 'win32')('refuses to write through a link to the input file', async () => {
    writeFiles({ 'square.poly': SQUARE });
    symlinkSync('square.poly', 'link.poly');
    const { exitCode, output, errors } = await polymin('plot square.poly --output link.poly');
    expect([exitCode, output, readFileSync('square.poly', 'utf8')]).toEqual([2, '', SQUARE]);
    expect(errors).toContain('it is the input file');
  });
});

describe('plot with objectives', () => {
  const [ONE, TWO] = ['maximize x\n', 'maximize x\nminimize cost: x + y\n'].map(
    (head) => `${head}0 <= x <= 2; y >= 0\n`,
  );

  it.each([
    ['--highlight optimal', ONE, 0, '>objective = 2<'],
    ['--highlight optimal', `${ONE}optimal: y <= 1`, 0, '>optimal: needed'],
    ['--highlight optimal', 'maximize x\nx >= 0', 1, 'improves without end'],
    ['--highlight efficient', TWO, 0, '>1 maximal efficient face for objective 1 and cost.<'],
    ['--trade-off', TWO, 0, 'Vertices: (0, 0), (2, 2)<'],
    ['--trade-off', `${TWO}x >= 3`, 1, 'The system has no solution'],
  ])('draws %s of %j', async (flags, input, exitCode, text) => {
    expect(await polymin(`plot - ${flags}`, { input })).toMatchObject({
      exitCode,
      output: expect.stringContaining(text),
    });
  });

  it.each([
    ['--highlight optimal', SQUARE, 'has no objective'],
    ['--trade-off', ONE, 'has 1 objective, and a trade-off is drawn for two or three'],
    ['--trade-off --variables x', TWO, 'takes no --variables or --highlight'],
  ])('refuses %s of %j', async (flags, input, text) => {
    expect(await polymin(`plot - ${flags}`, { input })).toEqual({
      exitCode: 2,
      output: '',
      errors: expect.stringContaining(text),
    });
  });
});
