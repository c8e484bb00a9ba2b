// Whether given points lie in a set, and which constraints they break.
import { checkMemory, ticker } from '../base/budget';
import { asEquality } from '../diagnostics/changes/models';
import { toFraction } from '../exact/rational';
import { listedPoints, Matcher } from '../formats/points/matching';
import { namedPoints } from '../formats/points/solutions';
import { EMPTY_COORDINATE } from '../formats/table/points';
import { isInside, isOutsideByRounding, membershipTest, type Containment } from '../geometry/containment';
import type { GivenPoint } from '../model/given-points';
import { systemOf, type Model } from '../model/model';
import { error, hasError, refuse as refuseText, Report } from '../model/report';
import { numberedFromOne } from './json';
import { decoded, openSource, type OpenParams, type Source } from './open';
import { beforeLastMoment, operation, refuse } from './operation';
import type { Subject } from './select-face';
import { asConstraints, relaxedFace } from './sets';

export type PointsFile = Pick<OpenParams, 'input' | 'format' | 'name' | 'columns'>;

/** A file's points in the model's variables. They are absent just if one of the source's problems is an error. */
export const openPoints = operation(
  async (
    { model, ...file }: PointsFile & { model: Model },
    run,
  ): Promise<{ source: Source; points?: GivenPoint[] }> => {
    const [matcher, report] = [new Matcher(model), new Report()];
    const plain = await decoded(file.input, file.format ?? 'csv', 'rows', run);
    if (hasError(plain.problems)) return { source: plain };
    const named = file.columns
      ? undefined
      : beforeLastMoment(run, () => report.attempt(0, () => namedPoints(matcher, plain.text, report)));
    if (named || report.hasErrors)
      return { source: { ...plain, problems: report.problems() }, points: named };

    // A lone tuple, as a textbook writes a point, is read as an array.
    const tuple = /^(\s*)\(([^()]*)\)\s*$/.exec(plain.text);
    const input = tuple ? `${tuple[1]}[${tuple[2]}]` : file.input;
    const outcome = await openSource({ ...file, input, points: true }, run);
    if (!outcome.ok) refuse(outcome.code, outcome.message, { option: outcome.option });
    const { model: list, ...source } = outcome.value;
    if (!list) return { source };
    const empty = source.problems.find(({ message }) => message === EMPTY_COORDINATE);
    if (empty)
      return {
        source: {
          ...source,
          problems: [error('syntax', empty.span, 'This coordinate is empty. Write 0 if that is meant.')],
        },
      };
    for (const problem of source.problems) report.add(problem);
    const points = report.attempt(0, () =>
      list.kind === 'points'
        ? listedPoints(matcher, list, { ...source, columns: file.columns }, report)
        : refuseText(
            { start: 0, end: 0 },
            'This file has constraints, but points are expected. The model comes first.',
          ),
    );
    return { source: { ...source, problems: report.problems() }, points };
  },
);

/** The model is the one whose rows are meant: the hull of a list of points, with the face's rows as equalities. */
export interface Contained {
  readonly model: Model;
  readonly points: Containment;
}

/** Roughly what the answer and its tables hold for one row at one point. */
const BYTES_PER_ENTRY = 300;

export const contains = operation(
  async (params: Subject & { points: readonly GivenPoint[] }, run): Promise<Contained> => {
    const face = new Set(await relaxedFace(params, run));
    if (params.model.kind === 'points')
      run.notify('remark', ['the file lists points, so the constraints are those of their hull']);
    const whole = await asConstraints(params.model, run);
    const model = {
      ...whole,
      constraints: whole.constraints.map((one, row) => (face.has(row) ? asEquality(one) : one)),
    };
    const test = membershipTest(systemOf(model).rows, model.integers);
    let [done, entries] = [0, 0];
    const tick = ticker(run, () => ({ activity: `point ${done} of ${params.points.length}` }));
    const points = params.points.map((point) => {
      tick();
      const found = test(point);
      done++;
      entries += 1 + found.violations.length + found.tight.length + found.nearlyTight.length;
      checkMemory(run, entries * BYTES_PER_ENTRY, () => `the broken and tight constraints of ${done} points`);
      return { name: point.name, ...found };
    });
    return { model, points };
  },
);

export const areAllInside = ({ points }: Contained): boolean => points.every(isInside);

/** What the JSON and the library say of each point. */
export function* pointFigures({ model, points }: Contained) {
  for (const point of points)
    yield {
      ...(point.name !== undefined && { name: point.name }),
      inside: isInside(point),
      broken: point.violations.map(({ row }) => row + 1),
      tight: numberedFromOne(point.tight),
      onlyRounding: isOutsideByRounding(point),
      breaks: point.violations.map(({ row, by, isRounding }) => ({
        index: row + 1,
        name: model.constraints[row].name,
        by: toFraction(by),
        rounding: isRounding,
      })),
      nearlyTight: numberedFromOne(point.nearlyTight),
      fractional: point.fractional.map(({ column, value, isRounding }) => ({
        name: model.variables[column],
        value: toFraction(value),
        rounding: isRounding,
      })),
    };
}
