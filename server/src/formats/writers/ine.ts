import { negate, toFraction } from '../../exact/rational';
import type { Constraint, Model } from '../../model/model';
import { rowsMarkedKeep } from '../../model/model';
import { NO_ROWS_MARK, standInRow } from '../ine/stand-in';
import { asWritten, denseTexts, wrapped } from './written';

const VARIABLES = '* polymin: variables';

/** `b a1 … an` for b + a·x ≥ 0. */
function rowText(constraint: Constraint, variableCount: number): string {
  const { columns, coefficients, bound, denominator } = constraint.row;
  if (denominator === 1n)
    return ` ${bound} ${denseTexts(
      columns,
      coefficients.map((value) => `${-value}`),
      variableCount,
    ).join(' ')}`.trimEnd();
  const { values, right } = asWritten({ ...constraint, relation: '<=' });
  const texts = values.map((value) => toFraction(negate(value)));
  return ` ${[toFraction(right)].concat(denseTexts(constraint.row.columns, texts, variableCount)).join(' ')}`;
}

/** One word in quotes, since cddlib looks for its keywords even in comments. */
export function quotedName(name: string): string {
  return JSON.stringify(name).replace(
    /\s/g,
    (blank) => `\\u${blank.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** None where the variables have the names that a reader would give them. */
export function variablesComments(variables: readonly string[]): string[] {
  if (variables.every((name, column) => name === `x${column + 1}`)) return [];
  const [first, ...rest] = variables.map(quotedName);
  return [wrapped([`${VARIABLES} ${first}`, ...rest], `${VARIABLES} `)];
}

export function writeIne(model: Model): string {
  const { variables, constraints } = model;
  const lines = ['H-representation', ...variablesComments(variables)];
  const kept = rowsMarkedKeep(model).map((row) => row + 1);
  if (kept.length > 0) lines.push(`* polymin: keep ${kept.join(' ')}`);
  const equalities = constraints.flatMap(({ row }, index) => (row.equality ? [index + 1] : []));
  if (equalities.length > 0) lines.push(`linearity ${equalities.length} ${equalities.join(' ')}`);

  const rows = constraints.map((constraint) => rowText(constraint, variables.length));
  if (rows.length === 0) {
    lines.push(NO_ROWS_MARK);
    rows.push(` ${standInRow(variables.length)}`);
  }
  const type = constraints.every(({ row }) => row.denominator === 1n) ? 'integer' : 'rational';
  return [...lines, 'begin', `${rows.length} ${variables.length + 1} ${type}`, ...rows, 'end', ''].join('\n');
}
