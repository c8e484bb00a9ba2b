import fc from 'fast-check';
import { rational } from '../../src/exact/rational';
import { readIne } from '../../src/formats/ine/read';
import { pointsExt } from '../../src/formats/writers/points';
import { systemOf } from '../../src/model/model';
import { hullModel } from '../../src/operations/sets';
import { generatorFigures, listGenerators } from '../../src/operations/vertices';
import { modelFrom } from '../diagnostics/harness';
import { systemFrom } from '../support/systems';

export const NO_LIMIT = { deadline: Infinity };

export function fractionOf(text) {
  const [num, den = 1n] = text.split('/').map(BigInt);
  return rational(num, den);
}

export function cornersIn(system, effort = NO_LIMIT) {
  const model = modelFrom(system);
  return generatorFigures(model, listGenerators(model, [], effort, true), effort, { tight: true });
}

/** Through the text of an .ext file. */
export async function pointsModelOf(system) {
  const model = modelFrom(system);
  let text = '';
  for await (const piece of pointsExt(model, listGenerators(model, [], NO_LIMIT, false))) text += piece;
  return readIne(text).model;
}

export async function hullSystem(points) {
  return systemOf((await hullModel(points, NO_LIMIT)).model);
}

export function box(size, reach = 1) {
  const unit = (axis, sign) => Array.from({ length: size }, (_, k) => (k === axis ? sign : 0));
  return Array.from({ length: size }, (_, axis) =>
    [1, -1].map((sign) => [...unit(axis, sign), reach]),
  ).flat();
}

/** A box with cuts that often pass through its corners, or with long numbers. */
export function polytopes(maxSize = 4, maxCuts = 4) {
  const entry = fc.oneof(
    { weight: 9, arbitrary: fc.integer({ min: -1, max: 1 }) },
    fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }),
  );
  return fc.integer({ min: 1, max: maxSize }).chain((size) => {
    const cut = fc.tuple(fc.array(entry, { minLength: size, maxLength: size }), fc.nat(2));
    return fc
      .array(cut, { maxLength: maxCuts })
      .map((cuts) => systemFrom(size, [...box(size), ...cuts.map(([row, bound]) => [...row, bound])]));
  });
}
