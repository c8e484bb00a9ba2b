// Dropping rows that hardly cut. It is the one step of a clean-up that may change the set, and is asked for by name.
import { shortened } from '../base/text';
import { divide, type Rational } from '../exact/rational';
import type { Model } from '../model/model';
import { parseDecimal } from '../model/numbers';
import { rowsWithinTolerance } from '../polyhedron/tolerance';
import { withoutRows } from '../polyhedron/undisputed';
import type { Question } from './analyse';
import { refuse, type Run } from './operation';

export const NO_GROWTH = 'the tolerance dropped nothing, so the set has not grown';
export const TOLERANCE_KIND = 'a number that is not negative, such as 1e-9 or 1/1000';

/** The exact value of a decimal or a fraction; undefined for any other text, and for a negative number. */
export function toleranceIn(text: string): Rational | undefined {
  const [above, below = '1', ...rest] = text.split('/');
  const [num, den] = [parseDecimal(above), parseDecimal(below)];
  const isValid = typeof num !== 'string' && typeof den !== 'string' && rest.length === 0;
  return isValid && num.num >= 0n && den.num > 0n ? divide(num, den) : undefined;
}

/** How far a dropped row may be broken. */
export function growthBound(tolerance: string): string {
  return `${tolerance} × (|b| + max |a_j|)`;
}

/** The question with `0 ≤ 1` in place of the rows that can go within the tolerance, and what to say of the result. */
export async function withinTolerance(question: Question, model: Model, text: string, run: Run) {
  const tolerance = toleranceIn(text);
  if (!tolerance)
    refuse('bad-option', `the tolerance must be ${TOLERANCE_KIND}, not '${shortened(text)}'`, {
      option: 'tolerance',
    });
  if (model.kind === 'points')
    refuse('bad-option', 'a tolerance is for constraints, but the file lists points');
  const keep = [...new Set([...(question.keep ?? []), ...model.faces.flatMap(({ rows }) => rows)])].sort(
    (a, b) => a - b,
  );
  const dropped =
    tolerance.num === 0n
      ? []
      : await rowsWithinTolerance(question.system, tolerance, { ...run, keep, disputed: question.disputed });
  return {
    question: { ...question, system: withoutRows(question.system, new Set(dropped)) },
    growth:
      dropped.length === 0
        ? NO_GROWTH
        : `the set may have grown: on all of it, each dropped a·x <= b is exceeded by at most ${growthBound(text)}`,
  };
}
