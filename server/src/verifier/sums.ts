import type { Input, InputRow } from './arithmetic';
import type { Form } from './elimination';
import { solverFor } from './equations';
import { isTight, type Claimed, type Sum } from './evidence';
import { demand } from './fields';

/** One equation in the rows' multipliers for each variable that they or the target use. */
function equationsOfSum(forms: readonly Form[], target: Form) {
  const equations = new Map<number, { columns: number[]; coefficients: bigint[] }>();
  for (const column of target.columns) equations.set(column, { columns: [], coefficients: [] });
  forms.forEach(({ columns, coefficients }, unknown) =>
    columns.forEach((column, k) => {
      const equation = equations.get(column);
      if (!equation) equations.set(column, { columns: [unknown], coefficients: [coefficients[k]] });
      equation?.columns.push(unknown);
      equation?.coefficients.push(coefficients[k]);
    }),
  );
  return {
    equations: [...equations.values()],
    right: Array.from({ length: equations.size }, (_, k) => target.coefficients.at(k) ?? 0n),
  };
}

/**
 * Leaves out, again and again, a row that alone has some variable which the target lacks. Its multiplier is zero,
 * and it is independent of the others.
 */
function usefulRows(input: Input, rows: readonly number[], target: Form): number[] {
  const counts = new Int32Array(input.variableCount);
  // Where the count is 1, this is that row.
  const mixed = new Int32Array(input.variableCount);
  const wanted = new Set(target.columns);
  const lonely: number[] = [];
  const tally = (row: number, step: number) => {
    for (const column of input.rows[row].columns) {
      mixed[column] ^= row;
      if ((counts[column] += step) === 1) lonely.push(column);
    }
  };
  for (const row of rows) tally(row, 1);
  const useless = new Set<number>();
  for (const column of lonely) {
    if (counts[column] !== 1 || wanted.has(column)) continue;
    useless.add(mixed[column]);
    tally(mixed[column], -1);
  }
  return rows.filter((row) => !useless.has(row));
}

/** Finds the multipliers with which the basis and the listed inequalities sum to a row's left side. */
export function solvedSum(
  { input, claims, basis }: Claimed,
  listed: readonly number[],
  target: InputRow,
): Sum {
  for (const row of listed) {
    demand(!isTight(claims[row]), `constraint ${row + 1} is tight`);
    demand(claims[row].kept, `constraint ${row + 1} is not kept`);
  }
  const rows = usefulRows(input, [...listed, ...basis], target);
  const forms = rows.map((row) => input.rows[row]);
  const { equations, right } = equationsOfSum(forms, target);
  const solution = solverFor(equations, rows.length, 'the rows of the sum are dependent')(right);
  demand(solution, 'no sum of these rows has its left side');
  const { numerators, denominator } = solution;
  const bound = forms.reduce((sum, form, k) => sum + numerators[k] * form.bound, 0n);
  return {
    rows: rows.filter((_, k) => numerators[k] !== 0n),
    numerators: numerators.filter((value) => value !== 0n),
    gap: target.bound * denominator - bound,
  };
}
