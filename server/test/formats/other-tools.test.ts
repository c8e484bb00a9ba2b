import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { readText } from '../../src/formats/registry';
import { writeModel } from '../../src/formats/write';
import { applyEdits } from '../../src/base/text';
import { modelIn, shapesOf } from './helpers';

const folder = mkdtempSync(join(tmpdir(), 'polymin-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (tool, args, input = '') =>
  spawnSync(tool, args, { cwd: folder, input, encoding: 'utf8', timeout: 20_000 });
const isMissing = (tool) => run(tool, ['--version']).error !== undefined;
const sortedShapes = async (text, format) => shapesOf(await modelIn(text, format)).sort();

const MINIMAL =
  'var x[1,2], begin, linearity, α\nend: begin/3 + linearity <= 1\nbegin >= -0.5\nst: linearity >= 0 # polymin: keep\nα = 2\n';
const REDUNDANT = `${MINIMAL}begin <= 100\n`;

describe.each([
  ['redund', () => run('redund', ['in.ine'])],
  ['redcheck_gmp', () => run('redcheck_gmp', [], 'in.ine\n')],
])('%s', (tool, minimize) => {
  const minimized = (text) => {
    writeFileSync(join(folder, 'in.ine'), text);
    return sortedShapes(minimize().stdout, 'ine');
  };

  test.skipIf(isMissing(tool))('reads what we write, and we read its answer', async () => {
    const written = writeModel(await modelIn(REDUNDANT, 'poly'), 'ine');
    expect(await minimized(written)).toEqual(await sortedShapes(MINIMAL, 'poly'));
  });

  test.skipIf(isMissing(tool))('reads a rewritten file', async () => {
    const text = 'title\nnonnegative\nbegin\n2 3 integer\n4 -1 0\n0 0 -1\nend\n';
    const { rewrite } = await readText(text, 'ine');
    const rewritten = applyEdits(text, rewrite({ remove: [1], makeEquality: [3], markKeep: [0] }));
    expect(await minimized(rewritten)).toEqual(await sortedShapes('0 <= x <= 4; y = 0', 'poly'));
  });
});

describe.skipIf(isMissing('glpsol'))('glpsol', () => {
  function translated(text, from, to) {
    writeFileSync(join(folder, 'in'), text);
    const { status, stdout } = run('glpsol', [from, 'in', '--check', to, 'out']);
    expect(status, stdout).toBe(0);
    return readFileSync(join(folder, 'out'), 'utf8');
  }

  describe.each([
    ['--wlp', 'lp'],
    ['--wmps', 'mps'],
    ['--wfreemps', 'mps'],
  ])('%s', (option, format) => {
    test.each([REDUNDANT, 'var x\n0 <= 5', 'var x, y'])('gives back what we write for %j', async (source) => {
      const written = writeModel(await modelIn(source, 'poly'), 'lp');
      expect(await sortedShapes(translated(written, '--lp', option), format)).toEqual(
        await sortedShapes(written, 'lp'),
      );
    });

    test('agrees on bounds and integers', async () => {
      const text =
        'max\n a + b + c + d + e + f\nst\n r: a + b + c + d + e + f <= 9\nbounds\n -inf <= a <= -1\n b = 2\n -3 <= c <= 4\n d free\ngeneral\n e\nbinary\n f\nend\n';
      expect(await sortedShapes(translated(text, '--lp', option), format)).toEqual(
        await sortedShapes(text, 'lp'),
      );
    });
  });

  test('agrees on ranges and on marked columns', async () => {
    const text = `NAME\nROWS\n N o\n L a\n G b\n E c\n E d\nCOLUMNS\n x a 1 b 2\n M 'MARKER' 'INTORG'\n y c 3 d 4\n M 'MARKER' 'INTEND'\nRHS\n B a 5 c 7\nRANGES\n R a -1 b -2\n R c 3 d -4\nENDATA\n`;
    expect(await sortedShapes(translated(text, '--freemps', '--wmps'), 'mps')).toEqual(
      await sortedShapes(text, 'mps'),
    );
  });
});
