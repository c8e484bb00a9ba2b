// A file that lists points is analysed as the polar cone: a point is needless just when its row there is redundant.
import type { Deadline } from '../base/budget';
import { rankOf } from '../exact/choose-solver';
import { rational } from '../exact/rational';
import { systemOf, type Model } from '../model/model';
import type { PointKind } from '../model/points';
import type { CheckedModel } from './checked-model';

const dimensions = new WeakMap<Model, number>();

export function kindOf({ constraints }: Model, index: number): PointKind {
  const { row } = constraints[index];
  return row.equality ? 'line' : row.columns[0] === 0 ? 'vertex' : 'ray';
}

/** Of the set that they generate; −1 for none. */
export function dimensionOfPoints(model: Model, deadline: Deadline = Infinity): number {
  const known = dimensions.get(model);
  if (known !== undefined) return known;
  const { rows, variableCount } = systemOf(model);
  const startsAtOrigin = rows.length > 0 && rows.every(({ columns }) => columns[0] !== 0);
  const dimension = rankOf(rows, variableCount, deadline) - (startsAtOrigin ? 0 : 1);
  dimensions.set(model, dimension);
  return dimension;
}

/** The numbers after the first in a row as it is written, and that first one. */
export function writtenNumbers({ constraints, variables }: Model, index: number) {
  const { columns, coefficients, denominator, equality } = constraints[index].row;
  const values = Array.from({ length: variables.length + 1 }, () => rational(0n));
  columns.forEach(
    (column, k) => (values[column] = rational(equality ? coefficients[k] : -coefficients[k], denominator)),
  );
  return { weight: values[0], values: values.slice(1) };
}

/** Of the set that the file describes, if it is known. */
export function dimensionOf({ model, analysis }: Pick<CheckedModel, 'model' | 'analysis'>): number | null {
  if (model.kind === 'points') return dimensionOfPoints(model);
  return analysis.kind === 'non-empty' ? analysis.dimension : null;
}
