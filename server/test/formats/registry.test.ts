import { describe, expect, test } from 'vitest';
import { formatOfPath, FORMATS } from '../../src/formats/descriptors';
import { decodeBytes, encodeText } from '../../src/formats/encoding';
import { createReader, readText } from '../../src/formats/registry';
import { expectError, expectRows, problemsIn } from './helpers';

test('the extension decides, in any letter case', () => {
  const paths = ['a.POLY', 'C:\\b.Ine', 'c.tar.mps', 'lp', 'a.lp/b', 'a.help'];
  expect(paths.map(formatOfPath)).toEqual(['poly', 'ine', 'mps', undefined, undefined, undefined]);
});

describe('encodings', () => {
  const text = '# größe € 😀\r\nx <= 1';
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  test.each([
    ['utf-8', false, Buffer.from(text)],
    ['utf-8', true, Buffer.from(`\ufeff${text}`)],
    ['utf-16le', true, utf16(`\ufeff${text}`)],
    ['utf-16le', false, utf16(text)],
    ['utf-16be', true, utf16(`\ufeff${text}`).swap16()],
    ['utf-16be', false, utf16(text).swap16()],
  ])('%s, mark %s', (name, mark, bytes) => {
    expect(decodeBytes(bytes)).toEqual({ text, encoding: { name, mark } });
    expect(Buffer.from(encodeText(text, { name, mark }))).toEqual(bytes);
  });

  test('Windows-1252 keeps every byte', () => {
    const bytes = Uint8Array.from({ length: 128 }, (_, k) => 128 + k);
    const decoded = decodeBytes(bytes);
    expect(decoded.text).toMatch(/^€.*–.*ÿ$/);
    expect(encodeText(decoded.text, decoded.encoding)).toEqual(bytes);
    expect(encodeText('≤', decoded.encoding)).toBeUndefined();
  });

  test('the guess of a code page is mentioned only where a name depends on it', async () => {
    const problems = async (content) => {
      const decoded = decodeBytes(Buffer.from(content, 'latin1'));
      return problemsIn(decoded.text, await readText(decoded.text, 'poly', decoded.encoding));
    };
    expect(await problems('x <= 1 # größe')).toEqual([]);
    expect(await problems('x + größe <= 1')).toEqual(['information ambiguous «größe»']);
  });

  test.each([
    ['\x1f\x8b\x08', 'gzip'],
    ['PK\x03\x04', 'workbook'],
    ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0', 'binary'],
    ['\0'.repeat(64), 'binary'],
    ['\xff\xfe\0\0x\0\0\0', 'UTF-32'],
    ['\xef\xbb\xbfx\xe9', 'damaged'],
    ['caf\xc3\xa9 <= 1\ncaf\xe9 >= 0', 'line 2'],
  ])('refuses %j', (content, message) => {
    expect(decodeBytes(Buffer.from(content, 'latin1')).error).toContain(message);
  });
});

test.each([
  ['Triangle', '# a square\n4 2 0 1\n1 0 0 1\n2 1 0 1\n3 1 1 1\n4 0 1 1\n0 0\n0\n', '#'],
  ['Osmosis', 'island\n1\n  0.1E+02  -0.3E+02\n  11.0 -31.0\nEND\nEND\n', 'island'],
  ['polymake', '_application polytope\n_version 2.3\n\nPOINTS\n1 0 0\n', '_application'],
  ['polymake', 'INEQUALITIES\n1 1/2 0\n0 0 1\n', 'INEQUALITIES'],
  ['polymake', '<?xml version="1.0"?>\n<object type="polytope::Polytope">\n</object>', '<?xml'],
  ['polymake', '{"_ns": {"polymake": []}, "POINTS": [[1, 0]]}', '{"_ns":'],
  ['--from ine', 'begin\n1 2 integer\n1 1\nend', 'begin'],
])('a .poly file gets one message that names %s', (name, text, place) =>
  expectError('poly', text, 'foreign-file', place, name),
);

test('a mistake in a real .poly file is not taken for another program', async () => {
  const { problems } = await readText('x + y <= 1\n1 2\nEND', 'poly');
  expect(problems.map(({ code }) => code)).not.toContain('foreign-file');
});

test.each(FORMATS)('%s refuses binary and oversized text, in the editor too', async (format) => {
  const read = await createReader(format);
  expect(read('x\0y').problems).toMatchObject([{ code: 'foreign-file' }]);
  expect(read(' '.repeat(2 ** 26 + 1)).problems).toMatchObject([{ code: 'limit' }]);
});

describe('limits', () => {
  const names = Array.from({ length: 200_001 }, (_, k) => `v${k}`);
  test.each([
    ['lp', `min\n${names.join(' + ')}\nend`],
    ['mps', `ROWS\n N r\nCOLUMNS\n${names.map((name) => ` ${name} r 1\n`).join('')}ENDATA`],
    ['csv', `${'1,'.repeat(200_001)}1`],
  ])('%s refuses too many variables', async (format, text) => {
    expect((await readText(text, format)).problems).toMatchObject([{ code: 'limit' }]);
  });

  test('the limit on digits holds for what a row computes', async () => {
    const row = `1/${10n ** 6000n} 1/${10n ** 6000n + 1n}`;
    await expectError('ine', `begin 1 2 rational ${row} end`, 'limit', row, 'common denominator');
    await expectRows('ine', 'begin 1 1 real 1e9999 end', [`c1: 0 >= -${10n ** 9999n}`]);
  });
});
