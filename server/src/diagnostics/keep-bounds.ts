import { rational } from '../exact/rational';
import type { Model } from '../model/model';
import { shortened } from '../base/text';
import { code, phrase, type Phrase } from './wording/phrase';
import { numberStyleOf } from './wording/readable';

/** The model as if every bound were marked `keep`. */
export function withBoundsKept(model: Model): Model {
  const constraints = model.constraints.map((constraint) =>
    constraint.role === 'bound' && !constraint.keep
      ? { ...constraint, keep: true, isKeptAsBound: true }
      : constraint,
  );
  return { ...model, constraints };
}

/** Whether the file itself says that the row is to stay as it is. */
export function isMarkedInFile(model: Model, row: number): boolean {
  const { keep, isKeptAsBound } = model.constraints[row];
  return keep && !isKeptAsBound;
}

/** "x is always 0", for a bound that holds with equality. */
export function alwaysAtBound(model: Model, row: number): Phrase {
  const { columns, coefficients, bound } = model.constraints[row].row;
  const value = numberStyleOf(model).precise(rational(bound, coefficients[0]));
  return phrase`${code(shortened(model.variables[columns[0]]))} is always ${value}`;
}
