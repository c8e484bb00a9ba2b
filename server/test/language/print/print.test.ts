import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printPoly } from '../../../src/language/print/print';
import { CONSTRAINTS_ONLY } from '../../../src/model/model';
import { meaningOf, modelOf } from '../helpers';
import { polyTexts } from '../texts';

test('prints labels, relations, marks and faces under a heading', () => {
  const model = modelOf('b: 0 <= x <= 4\n2 e1 - x/3 >= 0.5 # polymin: keep\n0 = 0\nface f: b.2, 3');
  expect(printPoly(model, { heading: ['From a file\nof mine'] })).toBe(
    [
      '# From a file\n# of mine\nvar x, e1\n',
      'b_1: -x <= 0\nb_2: x <= 4\n-1/3 x + 2 e1 >= 0.5  # polymin: keep\n0 = 0\n',
      'face f: b_2, c3\n',
    ].join('\n'),
  );
});

test('prints integers, and objectives with their sense, name and constant', () => {
  expect(printPoly(modelOf('Max z = 3x - y - 1/3\nmin 0x\nx <= 1\nint y'))).toBe(
    'var x, y\nint y\n\nmaximize z: 3 x - y - 1/3\nminimize 0\n\nx <= 1\n',
  );
});

test('a long objective is wrapped', () => {
  const words = ['var', 'let', 'face', 'st', 'max', 'e'];
  const terms = Array.from({ length: 120 }, (_, k) => `${(k % 3) + 1} ${words[k % 6]}[${k}]`);
  const model = modelOf(`min cost: ${terms.join(' - ')}`);
  const printed = printPoly(model);
  expect(Math.max(...printed.split('\n').map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(meaningOf(modelOf(printed))).toEqual(meaningOf(model));
});

test("a bound's name follows its variable's", () => {
  const model = modelOf('x >= 0');
  const constraints = [{ ...model.constraints[0], name: 'x(1)_lower', role: 'bound' }];
  expect(printPoly({ ...model, variables: ['x(1)'], constraints })).toContain('x_1_lower: x_1 >= 0');
});

test('a legal name stays, and the others become legal and distinct', () => {
  const variables = ['a b', 'a_b', '1st', 'x[1, 2]', 'x[1,2]', '', 'x#y\n'];
  const printed = modelOf(printPoly({ variables, constraints: [], faces: [], ...CONSTRAINTS_ONLY }));
  expect(printed.variables).toEqual(['a_b_2', 'a_b', '_1st', 'x_1_2', 'x[1,2]', '_', 'x_y']);
});

test('any model reads back as itself, whatever its names', () => {
  const names = fc.array(
    fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom('c1', 'c2', 'var', 'e1', '1', 'st', 'max', 'int'),
    ),
    {
      minLength: 30,
      maxLength: 30,
    },
  );
  const property = fc.property(polyTexts, names, (text, odd) => {
    const model = modelOf(text);
    expect(meaningOf(modelOf(printPoly(model)))).toEqual(meaningOf(model));
    const variables = model.variables.map((_, k) => odd[k]);
    const constraints = model.constraints.map((constraint, k) => ({ ...constraint, name: odd[k % 30] }));
    const objectives = model.objectives.map((objective, k) => ({ ...objective, name: odd[k] }));
    const { variables: legal, ...rest } = meaningOf(
      modelOf(printPoly({ ...model, variables, constraints, objectives })),
    );
    for (const objective of rest.objectives) delete objective.name;
    expect(legal).toHaveLength(variables.length);
    const unnamed = model.objectives.map((objective) => ({ ...objective, name: undefined }));
    expect(meaningOf({ ...model, objectives: unnamed })).toMatchObject(rest);
  });
  fc.assert(property, { seed: 3, numRuns: 150, endOnFailure: true });
});
