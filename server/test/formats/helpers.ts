import { expect } from 'vitest';
import { rational, toFraction } from '../../src/exact/rational';
import { negatedRow } from '../../src/exact/row';
import { readText } from '../../src/formats/registry';
import { shapeOf } from '../../src/model/sameness';

/** `name: 2 x - 1 y <= 3`, in the signs of the relation. */
export function shown({ name, relation, row }, variables) {
  const { columns, coefficients, bound, denominator } = relation === '>=' ? negatedRow(row) : row;
  const number = (value) => toFraction(rational(value, denominator));
  const terms = columns.map((column, k) => `${number(coefficients[k])} ${variables[column]}`);
  return `${name}: ${terms.join(' + ').replaceAll('+ -', '- ') || '0'} ${relation} ${number(bound)}`;
}

/** Each problem as `severity code «the text under it»`. */
export function problemsIn(text, { problems }) {
  return problems.map(
    ({ severity, code, span }) => `${severity} ${code} «${text.slice(span.start, span.end)}»`,
  );
}

export async function modelIn(text, format) {
  const { model, problems } = await readText(text, format);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return model;
}

/** Checks all constraints of a text, and all its problems but the notices of what is set aside and of the last column. */
export async function expectRows(format, text, rows, problems = []) {
  const reading = await readText(text, format);
  const told = reading.problems.filter(({ message }) => !message.startsWith('The last column'));
  const found = problemsIn(text, { problems: told }).filter(
    (line) => !line.startsWith('information set-aside'),
  );
  expect(found).toEqual(problems);
  expect(reading.model.constraints.map((row) => shown(row, reading.model.variables))).toEqual(rows);
}

/** Checks that a text gives one error and no model. */
export async function expectError(format, text, code, place, message) {
  const reading = await readText(text, format);
  expect(problemsIn(text, reading)).toEqual([`error ${code} «${place}»`]);
  expect(reading.problems[0].message).toContain(message);
  expect(reading.model).toBeUndefined();
}

export function shapesOf(model) {
  return model.constraints.map(({ row }) => shapeOf(row));
}
