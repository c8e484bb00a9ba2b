// The exact dual solution of a simplex basis, y from yB = c. Variable bounds stay out of the linear solve.
import type { Deadline } from '../base/budget';
import { fullRankSolver, solved } from '../exact/choose-solver';
import { absolute, lcm } from '../exact/integer';
import { termsIn, type LinearForm } from '../exact/row';
import type { Vector } from '../exact/vector';
import { transposed } from '../exact/row-multipliers';

/**
 * Gives the multiplier of each of as many independent forms as there are columns, in the sum that makes a target. Most
 * forms of a large basis are bounds. They take what the others leave in their column, and need no solve.
 */
export function multiplierFinder(
  forms: readonly LinearForm[],
  deadline: Deadline,
): (target: LinearForm) => Vector {
  const isBound = ({ columns }: LinearForm) => columns.length === 1;
  const bounds = forms.filter(isBound);
  const core = forms.filter((form) => !isBound(form));
  const bounded = new Set(bounds.map(({ columns }) => columns[0]));
  const { equations, equationOf } = transposed(
    core.map((form) => termsIn(form, (column) => !bounded.has(column))),
  );
  const solver = fullRankSolver(equations, core.length, deadline);
  const scale = bounds.reduce((common, { coefficients }) => lcm(common, absolute(coefficients[0])), 1n);

  return (target) => {
    const right = core.map(() => 0n);
    target.columns.forEach((column, k) => {
      const equation = equationOf.get(column);
      if (equation !== undefined) right[equation] = target.coefficients[k];
    });
    const { numerators, denominator } = solved(solver, right);
    const rest = forms.map(() => 0n);
    target.columns.forEach((column, k) => (rest[column] = target.coefficients[k] * denominator));
    core.forEach(({ columns, coefficients }, unknown) => {
      if (numerators[unknown] === 0n) return;
      for (let k = 0; k < columns.length; k++) {
        if (bounded.has(columns[k])) rest[columns[k]] -= numerators[unknown] * coefficients[k];
      }
    });
    let next = 0;
    return {
      numerators: forms.map((form) =>
        isBound(form) ? rest[form.columns[0]] * (scale / form.coefficients[0]) : numerators[next++] * scale,
      ),
      denominator: denominator * scale,
    };
  };
}
