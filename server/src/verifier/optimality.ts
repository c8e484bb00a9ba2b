import { gapOf, type Input, type InputRow } from './arithmetic';
import { demandSigns } from './evidence';
import { about, demand, readMultipliers, readObject, readValue } from './fields';

/** `sign` times the objective is to be maximised. That is the left side of `row` less its bound. */
export interface InputObjective {
  readonly row: InputRow;
  readonly sign: 1n | -1n;
}

/**
 * Checks that no point of the system is better than the claimed value. Gives the face whose points reach it: where
 * the rows of the sum are equalities.
 */
export function checkOptimality(input: Input, objective: InputObjective, claim: unknown): Input {
  return about('the optimality', () => {
    const fields = readObject(claim);
    const multipliers = readMultipliers(fields.multipliers, input.rows.length);
    demandSigns(multipliers, (row) => input.rows[row].equality);
    const gap = gapOf(input, multipliers, objective.row);
    const value = readValue(fields.value);
    demand(-objective.sign * gap.num * value.den === value.num * gap.den, 'the sum has another value');
    const binding = new Set(multipliers.rows);
    return {
      ...input,
      rows: input.rows.map((row, k) => (binding.has(k) ? { ...row, equality: true } : row)),
    };
  });
}
