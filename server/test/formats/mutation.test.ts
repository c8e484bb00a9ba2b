import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../src/base/text';
import { FORMATS } from '../../src/formats/descriptors';
import { createReader } from '../../src/formats/registry';
import { systemOf } from '../../src/model/model';

const SAMPLES = {
  poly: 'var x, y\nlet k = 2\na: 0 <= x + 1/2 y <= k # note\ny = 1e1\nface f: 1\n',
  ine: 'title\n* polymin: keep 2\nnonnegative\nlinearity 1 1\nbegin\n3 3 rational\n1 1/2 0\n2 0 1 * note\n3.5 -1 -1\nend\nredund 1 3\nredund_list 2 1 2\n',
  lp: 'Maximize\n obj: x + 2 y\nSubject To\n a: x + 3 y - 1 <= 4 \\ note\n -1 <= x - y <= 1e1\nBounds\n -inf <= x <= 4\n y free\nBinary\n z\nEnd\n',
  mps: "NAME          T\nROWS\n N  O\n L  A\n E  B\nCOLUMNS\n    M         'MARKER'                 'INTORG'\n    X         A                   1.   B                    2\n    M         'MARKER'                 'INTEND'\n    Y         A                  -.5\nRHS\n    R         A                    4\nRANGES\n    R         B                   -1\nBOUNDS\n UP B         X                    3\n FR B         Y\nENDATA\n",
  mop: 'NAME\nROWS\n N a\n N b\n G c\nCOLUMNS\n x a 1 b 3\n x c 1\nRHS\n R c 4\nENDATA\n',
  ieq: 'DIM = 2\nVALID\n0 0\nLOWER_BOUNDS\n0 0\nINEQUALITIES_SECTION\n(1) +2x1-1/2x2 <= 3\n(2) x2 == 0\nEND\n',
  csv: 'Title\nname,x,y,op,rhs\na,1.5,"2",<=,3\nb,,-1,=,1/2\n',
  poi: 'DIM = 2\nCONV_SECTION\n(1) 0 1/2\nCONE_SECTION\n1 0\nEND\n',
  json: '{"variables": ["x", "y"], "A": [[1, 0.5], [0, "1/3"]], "b": [2, 3], "A_eq": [[1, -1]], "b_eq": [0]}',
  array: "A = np.array([[1, 0], [0, 1e1]]) # note\nb = [2 3]';\n",
  tsv: '1,5\t2\t3\n\t-1\t1.000,5\n',
};
const PIECES = [
  ...' \n\r\t,;:"\'*#$\\/-+.=<>[]%0',
  '<=',
  '1e30',
  '1e99999',
  '999999999999',
  'inf',
  'end',
  'begin',
  'RHS',
  'x',
  '😀',
  '−',
  '\u00a0',
  '\ufeff',
  '__proto__',
];

const mutation = fc.record({
  at: fc.noBias(fc.nat(9999)),
  cut: fc.constantFrom(0, 0, 1, 1, 3, 12, 9999),
  insert: fc.oneof(fc.constantFrom('', ...PIECES), fc.noBias(fc.nat(9999))),
});

/** A number in place of a piece copies some of the text itself. */
function mutated(text, { at, cut, insert }) {
  const start = at % (text.length + 1);
  const piece = typeof insert === 'string' ? insert : text.substr(insert % (text.length + 1), 12);
  return text.slice(0, start) + piece + text.slice(start + cut);
}

function isWellFormed({ columns, coefficients, denominator }, variableCount) {
  const ascending = columns.every((column, k) => Number.isInteger(column) && column > (columns[k - 1] ?? -1));
  const fits = columns.length === coefficients.length && (columns.at(-1) ?? -1) < variableCount;
  return ascending && fits && denominator > 0n && !coefficients.includes(0n);
}

// The binary formats have a test of their own.
test.each(FORMATS.filter((format) => format !== 'npy' && format !== 'npz'))(
  'a damaged %s file gives a model or a located error',
  async (format) => {
    const read = await createReader(format);
    expect(read(SAMPLES[format]).model).toBeDefined();
    const property = fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
      const text = mutations.reduce(mutated, SAMPLES[format]);
      const { model, problems, rewrite } = read(text);
      const isPlaced = ({ span }) => span.start >= 0 && span.start <= span.end && span.end <= text.length;
      expect(problems.every(isPlaced), text).toBe(true);
      expect(
        problems.some(({ severity }) => severity === 'error'),
        text,
      ).toBe(model === undefined);
      if (!model) return;
      const { variables, constraints } = model;
      expect(
        constraints.every(
          (entry) => isPlaced(entry) && isWellFormed(entry.row, systemOf(model).variableCount),
        ),
        text,
      ).toBe(true);
      expect(new Set(variables).size, text).toBe(variables.length);
      expect(new Set(constraints.map(({ name }) => name)).size, text).toBe(constraints.length);
      if ((format !== 'ine' && format !== 'lp') || constraints.length === 0 || constraints[0].keep) return;
      const after = read(applyEdits(text, rewrite({ remove: [0] })));
      expect(
        after.model?.constraints.map(({ row }) => row),
        text,
      ).toEqual(constraints.slice(1).map(({ row }) => row));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);
