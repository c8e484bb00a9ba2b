import { expect, test } from 'vitest';
import { readIne } from '../../../src/formats/ine/read';

const points = 'begin\n3 3 integer\n1 0 0\n1 1 0\n1 0 1\nend\n';

test("'hull' after 'end' marks points, unless it is in a comment", () => {
  expect(readIne(`${points}* hull\n`).model.kind === 'points').toBe(false);
  expect(readIne(`${points}hull\n`).model.kind === 'points').toBe(true);
});
