import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { replaceFile } from '../../src/cli/io/files';
import { checkJson, EMPTY, polymin, SQUARE, useEmptyFolder, writeFiles } from './harness';

useEmptyFolder();

const INE = 'title\nbegin\n3 2 rational\n1 -1\n2 -1\n0 1\nend\n';
const LP = 'Minimize\n x\nSubject To\n a: x <= 1\n b: x <= 2\nEnd\n';

describe('minimize', () => {
  test('keeps .ine as .ine', async () => {
    const { output } = await polymin('minimize - --from ine', { input: INE });
    expect(output).toBe('title\nbegin\n2 2 rational\n1 -1\n0 1\nend\n');
  });

  test('prints other formats as .poly, with their names', async () => {
    const { output } = await polymin('minimize - --from lp', { input: LP });
    expect(await checkJson(output)).toMatchObject({ minimal: true, constraints: [{ name: 'a' }, {}] });
  });

  test('prints a face as a new file in the same format', async () => {
    const poly = await polymin('minimize - --face left', { input: SQUARE });
    expect(await checkJson(poly.output)).toMatchObject({
      minimal: true,
      dimension: 1,
      minimalSize: 3,
      faces: [],
    });
    const ine = await polymin('minimize - --from ine --face 3', { input: INE });
    expect(await checkJson(ine.output, '--from ine')).toMatchObject({ minimal: true, dimension: 0 });
  });

  test('says why a row stays', async () => {
    const input = 'x <= 1\nfar: x <= 2\nface f: far\n';
    expect(await polymin('minimize -', { input })).toEqual({
      exitCode: 0,
      output: input,
      errors: expect.stringContaining('far stays: face f names it'),
    });
  });
});

describe('minimize --write', () => {
  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('keeps %s and the line ends', async (_, encode) => {
    writeFiles({ 'a.poly': encode('# café\r\n\r\nx <= 2\r\nx <= 1') });
    expect(await polymin('minimize a.poly --write')).toMatchObject({ exitCode: 0, output: '' });
    expect(fs.readFileSync('a.poly')).toEqual(encode('# café\r\n\r\nx <= 1'));
  });

  test.skipIf(process.platform === 'win32')('keeps permissions and symbolic links', async () => {
    writeFiles({ 'real/a.poly': 'x <= 1\nx <= 2\n' });
    fs.chmodSync('real/a.poly', 0o660);
    fs.symlinkSync('real/a.poly', 'link.poly');
    await polymin('minimize link.poly --write');
    expect(fs.lstatSync('link.poly').isSymbolicLink()).toBe(true);
    expect(fs.statSync('real/a.poly').mode & 0o777).toBe(0o660);
    expect(fs.readFileSync('real/a.poly', 'utf8')).toBe('x <= 1\n');
    expect(fs.readdirSync('real')).toEqual(['a.poly']);
  });

  test('does not touch a file that is minimal', async () => {
    writeFiles({ 'a.poly': 'x <= 1\n' });
    const { ino } = fs.statSync('a.poly');
    expect((await polymin('minimize a.poly --write')).exitCode).toBe(0);
    expect(fs.statSync('a.poly').ino).toBe(ino);
  });

  test.each([
    ['a.poly', 'x <= 1; x <= 2; y <', '', 2, 'error'],
    ['a.poly', EMPTY, '', 1, 'cannot both hold'],
    ['a.poly', SQUARE, ' --timeout 0', 2, 'time ran out'],
    ['a.poly', SQUARE, ' --face corner', 2, 'would replace the polyhedron'],
    ['a.lp', 'max: x; a: x <= 1; b: x <= 2;', '', 2, "lp_solve's format is not rewritten"],
    ['a.json', '[[1, 1], [1, 2]]', '', 2, 'the format json is not rewritten'],
  ])('leaves %s as it is on failure %#', async (name, text, options, exitCode, message) => {
    writeFiles({ [name]: text });
    const result = await polymin(`minimize ${name} --write${options}`);
    expect(result).toEqual({ exitCode, output: '', errors: expect.stringContaining(message) });
    expect(fs.readFileSync(name, 'utf8')).toBe(text);
  });

  test('does not overwrite what was saved during the analysis', () => {
    writeFiles({ 'a.poly': 'newer' });
    expect(() => replaceFile('a.poly', Buffer.from('older'), Buffer.from('minimal'))).toThrow('has changed');
    expect([fs.readFileSync('a.poly', 'utf8'), fs.readdirSync('.')]).toEqual(['newer', ['a.poly']]);
  });
});

describe('format', () => {
  test('prints, checks and writes', async () => {
    writeFiles({ 'm/a.poly': 'x+y<=1\n', 'm/b.poly': 'x <= 1\n', 'm/c.ine': INE });
    expect((await polymin('format m/a.poly')).output).toBe('x + y <= 1\n');
    expect(await polymin('format --check m')).toMatchObject({
      exitCode: 1,
      output: expect.stringMatching(/^m.a\.poly: not formatted\n$/),
    });
    expect((await polymin('format --write m')).exitCode).toBe(0);
    expect(fs.readFileSync('m/a.poly', 'utf8')).toBe('x + y <= 1\n');
    expect(await polymin('format --check m')).toEqual({ exitCode: 0, output: '', errors: '' });
  });

  test('skips broken files and other formats, and goes on', async () => {
    writeFiles({ 'a.poly': 'x+<=1', 'b.ine': INE, 'c.poly': 'x<=1\n' });
    expect((await polymin('format --write a.poly b.ine c.poly')).exitCode).toBe(2);
    const texts = ['a.poly', 'b.ine', 'c.poly'].map((name) => fs.readFileSync(name, 'utf8'));
    expect(texts).toEqual(['x+<=1', INE, 'x <= 1\n']);
  });
});

test.each(['poly', 'ine', 'lp', 'mps', 'csv'])('convert --to %s keeps every constraint', async (format) => {
  const { output } = await polymin(`convert - --to ${format}`, { input: SQUARE });
  const { constraints } = await checkJson(output, `--from ${format}`);
  expect(constraints.map(({ kept }) => kept)).toEqual([true, true, true, true, false]);
});
