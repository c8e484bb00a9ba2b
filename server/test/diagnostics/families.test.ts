import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals, negate, toFraction } from '../../src/exact/rational';
import { isNonEmpty } from '../../src/diagnostics/checked-model';
import { describeFamily, familiesOf, familyRemoval, fixedVariables } from '../../src/diagnostics/families';
import { familyNames } from '../../src/diagnostics/family-names';
import { analyseModel } from '../../src/operations/analyse';
import { maximum } from '../support/oracle';
import { degenerateSystems, seeded } from '../support/systems';
import { analyseLp, analyseText, modelFrom } from './harness';

const numbered = (stem, count) => Array.from({ length: count }, (_, k) => `${stem}${k}`);
const words = [...'abcdefghijklmnopqrst'].map((letter) => `R_${letter}`);

test.each([
  [['cap[1,2]', 'cap(3)', 'cap_4', 'cap05', 'cap.1.02', 'cap_(a,b)', 'cap7..'], ['cap']],
  [
    ['max_cap_1', 'max_cap_2', 'max_use[a]', 'max_x'],
    ['max_cap', 'max_use', 'max_x'],
  ],
  [
    ['cap_north', 'cap_south', 'budget', 'total2'],
    ['cap', 'budget', 'total2'],
  ],
  [
    [...words, ...numbered('R_PGI', 2), ...numbered('R_EX', 5)],
    ['R', 'R_EX'],
  ],
  [['span1_lower', 'span1_upper', 'span2'], ['span']],
  [
    ['3003', '3004', 'ёмкость1', 'ёмкость₂'],
    ['(numbered)', 'ёмкость'],
  ],
])('the families of %j', (names, families) => {
  const constraints = names.map((name) => ({ name, labelled: true, row: { columns: [] } }));
  expect([...new Set(familyNames({ variables: [], constraints }))]).toEqual(families);
});

test('a family counts its findings by kind, and bounds go by their variables', async () => {
  const checked = await analyseLp('cap1: x1 + x2 <= 0\n cap2: x3 <= 1\n cap3: x3 <= 2\n x3 <= 3\n x3 >= 0.5');
  expect(familiesOf(checked).map((family) => `${family.name}: ${describeFamily(family)}`)).toEqual([
    'lower bounds of x: 1 of 3 redundant, 2 forced to equality',
    'cap: 1 of 3 redundant, 1 forced to equality',
    '(unlabelled): 1 of 2 redundant',
  ]);
});

test('removing a family leaves what is needed, marked or named by a face', async () => {
  const staying =
    'a1: x <= 1\na2: x <= 2 # polymin: keep\na3: x <= 3\na4: y <= 0\na5: y >= 0\nb: x <= 9\nface f: a3\n';
  const checked = await analyseText(`${staying}a6: 2x <= 2\na7: x <= 7\n`);
  const { changes, held } = familyRemoval(checked, familiesOf(checked)[0]);
  expect([checked.apply(changes), held.map(({ row }) => row)]).toEqual([staying, [2]]);
});

test('variables are fixed by equalities that no bound shows', async () => {
  const checked = await analyseText('x + y = 1; x - 2y = 0; z + u + v = 5; u + v <= 1; u + v >= 1; w >= x');
  const values = fixedVariables(checked).map(({ name, value }) => `${name} = ${toFraction(value)}`);
  expect(values).toEqual(['x = 2/3', 'y = 1/3', 'z = 4']);
});

test('the fixed variables are those whose least and greatest values agree', () =>
  fc.assert(
    fc.asyncProperty(degenerateSystems({ maxVariables: 4, maxRows: 9 }), async (system) => {
      const checked = await analyseModel(modelFrom(system), [], {});
      if (!isNonEmpty(checked)) return;
      const expected = checked.model.variables.flatMap((name, column) => {
        const [value, opposite] = [1n, -1n].map((sign) =>
          maximum(system, { columns: [column], coefficients: [sign] }),
        );
        return value && opposite && equals(value, negate(opposite)) ? [{ column, name, value }] : [];
      });
      expect(fixedVariables(checked)).toEqual(expected);
    }),
    seeded(150),
  ));
