// A system straight from a program's matrices.
import { modelOfArrays, type NumberArray } from '../formats/arrays/system';
import { readingOf } from '../formats/shared/report';
import type { Word } from '../formats/shared/scanning';
import { refuse } from '../model/report';
import { checkOption, systemFor } from './systems';
import { PolyminError, type LinearSystem, type Matrices } from './types';

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** There is no text, so each row's place is its number among `places`, which name the rows for messages. */
export function systemOfMatrices(given: Matrices): LinearSystem {
  checkOption(typeof given === 'object' && given !== null, 'give an object with A and b');
  const places: string[] = [];
  const spanFor = (place: string) => ({ start: places.length, end: places.push(place) - 1 });
  const rowOf = (values: unknown, place: string) => {
    const span = spanFor(place);
    if (!isList(values)) refuse(span, 'Expected a list.');
    const cell = (column: number): Word => {
      const value = values[column];
      if (typeof value !== 'number' && typeof value !== 'bigint' && typeof value !== 'string')
        refuse(span, `Entry ${column} is no number, bigint or string.`);
      return { start: span.start, end: span.end, text: String(value) };
    };
    return { span, length: values.length, cell };
  };
  const { variables, ...parts } = given;
  const { model, problems } = readingOf((report) => {
    const arrays = new Map<string, NumberArray>();
    for (const [name, values] of Object.entries(parts) as [string, unknown][]) {
      if (values === undefined) continue;
      const whole = rowOf(values, name);
      const rows = name.startsWith('A')
        ? Array.from(values as ArrayLike<unknown>, (row, k) => rowOf(row, `${name}[${k}]`))
        : [whole];
      arrays.set(name, { span: whole.span, rows, isFlat: false });
    }
    if (arrays.size < 2) refuse(spanFor('The matrices'), 'Expected A and b, or A_eq and b_eq.');
    const list = variables && rowOf(variables, 'variables');
    const names = list && Array.from({ length: list.length }, (_, column) => list.cell(column));
    return { model: modelOfArrays(arrays, names, report) };
  });
  if (!model)
    throw new PolyminError('bad-input', `${places[problems[0].span.start]}: ${problems[0].message}`);
  const constraints = model.constraints.map((constraint) => ({ ...constraint, span: { start: 0, end: 0 } }));
  return systemFor({ format: 'json', text: '', model: { ...model, constraints }, problems: [] });
}
