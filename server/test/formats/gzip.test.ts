import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/api/index';
import { unpack } from '../../src/cli/io/files';
import { decodeFile } from '../../src/formats/gzip';

const TEXT = Array.from({ length: 20_000 }, (_, k) => `x${k} <= ${k * k}\n`).join('');
const ARCHIVE = gzipSync(TEXT);
const flipped = (offset) => ARCHIVE.map((byte, k) => (k === offset ? ~byte : byte));

describe.each([
  ['streams', undefined],
  ['zlib', unpack],
])('unpacking with %s', (_, unpacker) => {
  test.each([
    ['plain text', Buffer.from(TEXT), TEXT, false],
    ['an archive', ARCHIVE, TEXT, true],
    ['joined archives', Buffer.concat([ARCHIVE, ARCHIVE]), TEXT + TEXT, true],
    ['packed UTF-16', gzipSync(Buffer.from('\ufeffα <= 1', 'utf16le')), 'α <= 1', true],
  ])('reads %s', async (_, bytes, text, isPacked) => {
    expect(await decodeFile(bytes, unpacker)).toMatchObject({ text, isPacked });
  });

  test.each([
    ['only the signature', ARCHIVE.subarray(0, 2), 'unreadable', 'cut short'],
    ['half an archive', ARCHIVE.subarray(0, ARCHIVE.length / 2), 'unreadable', 'cut short'],
    ['a missing checksum', ARCHIVE.subarray(0, -8), 'unreadable', 'cut short'],
    ['a wrong checksum', flipped(ARCHIVE.length - 6), 'unreadable', 'damaged'],
    ['a changed byte', flipped(5000), 'unreadable', 'damaged'],
    ['a tar archive', gzipSync(`${'a.poly'.padEnd(257, '\0')}ustar`), 'foreign-file', 'tar archive'],
    ['an archive in an archive', gzipSync(ARCHIVE), 'foreign-file', 'Inside the gzip archive'],
    ['ten gigabytes', Buffer.concat(Array(10_000).fill(gzipSync(' '.repeat(2 ** 20)))), 'limit', '256 MB'],
  ])('refuses %s', async (_, bytes, code, words) => {
    expect(await decodeFile(bytes, unpacker)).toEqual({ code, error: expect.stringContaining(words) });
  });

  test('keeps a lower limit, as the editor has', async () => {
    const refusal = { code: 'limit', error: expect.stringContaining('at most 1 MB') };
    expect(await decodeFile(gzipSync(' '.repeat(2 ** 20 + 1)), unpacker, 2 ** 20)).toEqual(refusal);
  });
});

test('the library takes packed bytes', async () => {
  expect((await parse(gzipSync('x + y <= 1'))).variables).toEqual(['x', 'y']);
});
