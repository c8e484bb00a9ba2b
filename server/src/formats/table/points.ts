import { makeRow, negatedRow } from '../../exact/row';
import { ONE, rational, ZERO } from '../../exact/rational';
import type { Constraint, Reading } from '../../model/model';
import type { RightSides } from './right-sides';

/** Has a table read as coefficients alone. */
export const FOR_POINTS: RightSides = { values: [], names: [], notices: [], areForPoints: true };

/** A repeated label has been numbered. */
export const DIRECTION = /^(ray|line)(?:_\d+)?$/;

/** A table that was read `FOR_POINTS`, as the points in its rows. A row that is labelled `ray` or `line` is one. */
export function asPoints({ model, problems }: Reading): Reading {
  if (!model) return { problems };
  const constraints = model.constraints.map((constraint): Constraint => {
    const { columns, coefficients, denominator } = constraint.row;
    const direction = constraint.labelled ? DIRECTION.exec(constraint.name)?.[1] : undefined;
    const terms = columns.map((column, k) => [column + 1, rational(coefficients[k], denominator)] as const);
    const row = makeRow(direction ? terms : [[0, ONE], ...terms], ZERO, direction === 'line');
    return { ...constraint, relation: row.equality ? '=' : '>=', row: row.equality ? row : negatedRow(row) };
  });
  return {
    model: { ...model, constraints, kind: 'points' as const },
    problems,
  };
}
