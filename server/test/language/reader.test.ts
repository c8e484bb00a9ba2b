import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPolyReader, readPoly } from '../../src/language/read';
import { applyEdits } from '../../src/base/text';
import { mutations, polyTexts } from './texts';

const settings = { seed: 2, numRuns: 300, endOnFailure: true };

test('a damaged text gives a model or a located error', () => {
  const property = fc.property(
    polyTexts,
    fc.array(mutations, { minLength: 1, maxLength: 4 }),
    (sound, damage) => {
      const text = damage.reduce((result, mutate) => mutate(result), sound);
      const { model, problems } = readPoly(text);
      expect(model === undefined).toBe(problems.some(({ severity }) => severity === 'error'));
      for (const { span, message, fix } of problems) {
        expect(0 <= span.start && span.start < span.end && span.end <= text.length).toBe(true);
        expect(message).not.toMatch(/undefined|NaN|[\r\n]/);
        if (fix) expect(applyEdits(text, fix.edits)).not.toBe(text);
      }
    },
  );
  fc.assert(property, settings);
});

test('a reader that remembers gives what a fresh one gives', () => {
  const read = createPolyReader();
  const property = fc.property(polyTexts, fc.array(mutations, { maxLength: 3 }), (sound, edits) => {
    const versions = edits.flatMap((mutate) => [mutate(sound), sound]);
    for (const text of [sound, ...versions, `y <= 1\n${sound}`, sound.replace('5', '6')]) {
      const { model, problems } = readPoly(text);
      const again = read(text);
      expect([again.model, again.problems]).toEqual([model, problems]);
    }
  });
  fc.assert(property, { ...settings, numRuns: settings.numRuns / 2 });
});

test('rows that an edit leaves alone are the identical objects, even after an error', () => {
  const read = createPolyReader();
  const rowsIn = (text) => read(text).model.constraints.map(({ row }) => row);
  const before = rowsIn('let a = 1; let b = 2\nx + y <= a\nx <= b\ny <= 3\n');
  expect(read('let a = 1; let b = (\nx + y <= \n').model).toBeUndefined();
  const after = rowsIn('# new\nlet a = 1; let b = 5\nx + y <= a\nx <= b\ny <= 3 # note\n');
  expect(after.map((row, index) => row === before[index])).toEqual([true, false, true]);
  expect(after[1].bound).toBe(5n);
});
