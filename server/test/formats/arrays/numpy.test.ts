import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { convert, parse, volume } from '../../../src/api';
import { openSource } from '../../../src/operations/open';
import { useEmptyFolder } from '../../cli/harness';
import { seeded } from '../../support/systems';

const hasNumpy = spawnSync('python3', ['-c', 'import numpy']).status === 0;
const asJson = async (input, options = {}) =>
  JSON.parse(await convert(await parse(input, options), { to: 'json' }));

useEmptyFolder();

function npy(shape, values, descr = '<f8') {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape.join(', ')},), }\n`;
  const head = Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, 'latin1');
  return Buffer.concat([head, Buffer.from(Float64Array.from(values).buffer)]);
}

async function npz(arrays) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    lastModDate: new Date(2020, 0),
  });
  for (const [name, bytes] of Object.entries(arrays))
    await writer.add(`${name}.npy`, new Uint8ArrayReader(new Uint8Array(bytes)));
  return writer.close();
}

const [A, b] = [npy([2, 2], [1, -2, 0.1, 4]), npy([2], [3, 1e-30])];
const SYSTEM = {
  variables: ['x1', 'x2'],
  A: [
    [1, -2],
    [0.1, 4],
  ],
  b: [3, 1e-30],
};

test('reads a matrix alone, with right sides, as points, and in an archive', async () => {
  expect(await asJson(npy([2, 3], [1, -2, 3, 0.1, 4, 1e-30]))).toEqual(SYSTEM);
  expect(await asJson(A, { rhs: b })).toEqual(SYSTEM);
  expect(await asJson(await npz({ b_ub: b, A_ub: A }))).toEqual(SYSTEM);
  expect(await asJson(await npz({ A, b, A_eq: A, b_eq: b }))).toEqual({
    ...SYSTEM,
    A_eq: SYSTEM.A,
    b_eq: SYSTEM.b,
  });
  expect(await volume(await parse(npy([3, 2], [0, 0, 4, 0, 0, 3]), { points: true }))).toBe('6');
});

test.each([
  [npy([2], [1, 2], '|O'), /pickled/],
  [npy([1], [1, 2], '<c16'), /complex/],
  [npy([1, 1, 2], [1, 2]), /3 dimensions/],
  [npy([1, 2], [1, NaN]), /row 1, column 2/],
  [npy([9, 2], [1, 2]), /should have/],
])('refuses array %#', async (bytes, message) => expect(parse(bytes)).rejects.toThrow(message));

test('the limit on size holds while unpacking, whatever size the archive states', async () => {
  const archive = Buffer.from(await npz({ A: npy([5000, 2], new Array(10_000).fill(0)) }));
  const problemOf = async () =>
    (await openSource({ input: archive }, { deadline: Infinity, fileBytes: 20_000 })).value.problems[0];
  expect((await problemOf()).code).toBe('limit');
  archive.writeUInt32LE(100, archive.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  expect((await problemOf()).message).toMatch(/damaged/);
});

test('a damaged archive is refused or read as it was, and a damaged array never crashes', async () => {
  const archive = await npz({ A, b });
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.nat(),
    fc.nat(255),
    fc.boolean(),
    async (isArchive, place, byte, cuts) => {
      const bytes = Uint8Array.from(isArchive ? archive : A);
      bytes[place % bytes.length] = byte;
      const input = cuts ? bytes.subarray(0, place % bytes.length) : bytes;
      const result = await asJson(input, { format: isArchive ? 'npz' : 'npy' }).catch((error) => error);
      if (result instanceof Error)
        expect(result).toMatchObject({ code: 'bad-input', message: expect.stringMatching(/^[A-Z'].*\.$/) });
      else expect(isArchive ? result : result.A.length).toEqual(isArchive ? SYSTEM : 2);
    },
  );
  await fc.assert(property, seeded(600));
});

test.runIf(hasNumpy)('reads what NumPy saves, in every type, byte order and layout', async () => {
  const types = [
    '?',
    'i1',
    'u1',
    '<i2',
    '>u2',
    '>i4',
    '<u4',
    '>i8',
    '<u8',
    '<f2',
    '>f2',
    '<f4',
    '>f4',
    '<f8',
    '>f8',
  ];
  const script = `import numpy as np
for k, t in enumerate(${JSON.stringify(types)}):
    A = np.array([[1, 0, 0.1 if 'f' in t else 1], [0, 1, 1]], dtype=t, order='CF'[k % 2])
    [np.savez, np.savez_compressed][k // 2 % 2](f'{k}.npz', A=A, b=A[:, 0], variables=['id', 'max', 'é'])`;
  expect(spawnSync('python3', ['-c', script], { encoding: 'utf8' }).stderr).toBe('');
  for (const [k, type] of types.entries()) {
    const expected = {
      variables: ['id', 'max', 'é'],
      A: [
        [1, 0, type.includes('f') ? 0.1 : 1],
        [0, 1, 1],
      ],
      b: [1, 0],
    };
    expect(await asJson(readFileSync(`${k}.npz`)), type).toEqual(expected);
  }
});
