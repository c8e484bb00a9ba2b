// Points from a file's text or bytes, or from a program's own numbers.
import { precisionShownBy, Matcher } from '../formats/points/matching';
import { counted } from '../formats/shared/report';
import type { GivenPoint } from '../model/given-points';
import type { Model } from '../model/model';
import { refuse, Report } from '../model/report';
import { openPoints } from '../operations/contains';
import { budgetOf, checkOption, diagnosticsIn, valueOf } from './systems';
import { PolyminError, type TimeOption } from './types';

const NOWHERE = { start: 0, end: 0 };

function pointOf(matcher: Matcher, given: object): GivenPoint {
  const { variables } = matcher.model;
  const values =
    Array.isArray(given) || ArrayBuffer.isView(given) ? Array.from(given as unknown[]) : undefined;
  if (values && values.length !== variables.length)
    refuse(
      NOWHERE,
      `It has ${counted(values.length, 'numbers')}, but the model has ${counted(variables.length, 'variables')}.`,
    );
  const entries = values?.map((value, column) => [variables[column], value]) ?? Object.entries(given);
  const assignments = entries.map((entry) => {
    const [name, value] = entry.map((text) => ({ ...NOWHERE, text: String(text) }));
    return { name, value };
  });
  const precision = precisionShownBy(assignments.map(({ value }) => value.text).join());
  return { coordinates: matcher.coordinatesOf(assignments, NOWHERE), precision };
}

export async function pointsFor(model: Model, given: unknown, options: TimeOption): Promise<GivenPoint[]> {
  if (typeof given === 'string' || given instanceof Uint8Array) {
    const { source, points } = valueOf(await openPoints({ model, input: given }, budgetOf(options)), options);
    const diagnostics = diagnosticsIn(source, source.problems);
    const told = diagnostics.map(
      ({ line, column, message }) => `Line ${line}, column ${column} of the points: ${message}`,
    );
    if (!points) throw new PolyminError('bad-input', told[0], diagnostics);
    for (const message of told) options.onNotice?.(message);
    return points;
  }
  const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
  checkOption(isObject(given), 'the points must be text, bytes, a point or a list of points');
  const [matcher, report] = [new Matcher(model), new Report()];
  const list: readonly object[] = Array.isArray(given) && given.every(isObject) ? given : [given];
  return list.map((one, k) => {
    const point = report.attempt(0, () => pointOf(matcher, one));
    if (!point) throw new PolyminError('bad-input', `Point ${k + 1}: ${report.problems()[0].message}`);
    return point;
  });
}
