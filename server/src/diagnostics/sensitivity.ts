// Shadow prices and ranges in the numbers as the file writes them.
import { multiply, ONE, rational, type Rational } from '../exact/rational';
import { negatedRow } from '../exact/row';
import { maximisedRow } from '../geometry/programme';
import type { Model } from '../model/model';
import type { Direction, Limit } from '../polyhedron/optimum/basis-ranging';
import type { BothWays, Sensitivity, Slope } from '../polyhedron/optimum/sensitivity';
import { writtenChange } from './changes/relaxations';
import { formulaText } from './wording/formulas';
import type { Quoter } from './wording/quotes';

/** For a raise of a number and for a fall. What time did not suffice for is undefined. */
export interface RaiseAndLower<Answer> {
  readonly raise?: Answer;
  readonly lower?: Answer;
}

export interface Prices {
  /** For each right side. The rate is the change in the optimum for each unit added, in both directions. */
  readonly constraints: readonly RaiseAndLower<Slope>[];
  /** How far each coefficient of the objective may move while the point stays optimal. */
  readonly variables: readonly RaiseAndLower<Limit>[];
}

export function isAllPriced({ constraints, variables }: Prices): boolean {
  return [...constraints, ...variables].every(
    ({ raise, lower }) => raise !== undefined && lower !== undefined,
  );
}

/** The row as a formula that has its constant alone on the right, as prices take it. */
export function pricedFormula(model: Model, index: number, quoter: Quoter): string {
  const constraint = model.constraints[index];
  const { row, constantSide } = constraint;
  if (!constantSide) return quoter(index, false).text;
  const isNegated = writtenChange(constraint, ONE).num < 0n;
  return formulaText(model, isNegated ? negatedRow(row) : row, row.equality ? '=' : isNegated ? '>=' : '<=');
}

/** `raising` is the engine's direction in which the written number rises. */
function written<Answer>(answers: BothWays<Answer>, raising: bigint, convert: (answer: Answer) => Answer) {
  const [raise, lower] = [raising, -raising].map((direction) => {
    const answer = answers[Number(direction) as Direction];
    return answer === undefined ? undefined : convert(answer);
  });
  return { raise, lower };
}

function times(value: Rational | null, num: bigint, den: bigint): Rational | null {
  return value && multiply(value, rational(num, den));
}

export function pricesOf({ constraints, objectives: [objective] }: Model, found: Sensitivity): Prices {
  const sense = objective.sense === 'maximize' ? 1n : -1n;
  const { denominator } = maximisedRow(objective);
  return {
    constraints: constraints.map((constraint, row) => {
      const [side, own] = [writtenChange(constraint, ONE).num, constraint.row.denominator];
      return written(found.rows[row], side, ({ rate, limit }) => ({
        rate: times(rate, sense * side * own, denominator),
        limit: times(limit, 1n, own),
      }));
    }),
    variables: found.columns.map((limits) =>
      written(limits, sense, (limit) => times(limit, 1n, denominator)),
    ),
  };
}
