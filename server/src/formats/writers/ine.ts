import { rational, toFraction } from '../../exact/rational';
import { rowsMarkedKeep, type Constraint, type Model, type Objective } from '../../model/model';
import { inShortLines } from '../ine/lengths';
import { NO_ROWS_MARK, standInRow } from '../ine/matrix';
import { denseTexts, wrapped } from '../shared/written';

const VARIABLES = '* polymin: variables';
const KEEP = '* polymin: keep ';

/** `b a1 … an` for b + a·x ≥ 0. */
function rowText(constraint: Constraint, variableCount: number): string {
  const { columns, coefficients, bound, denominator } = constraint.row;
  const textOf = (value: bigint) =>
    denominator === 1n ? `${value}` : toFraction(rational(value, denominator));
  const texts = coefficients.map((value) => textOf(-value));
  return ` ${textOf(bound)} ${denseTexts(columns, texts, variableCount).join(' ')}`.trimEnd();
}

function objectiveText({ sense, constant, columns, values }: Objective, variableCount: number): string {
  const numbers = [toFraction(constant)].concat(denseTexts(columns, values.map(toFraction), variableCount));
  return `${sense}\n${inShortLines(` ${numbers.join(' ')}`)}`;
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

/** For a model with at most one objective. */
export function writeIne(model: Model): string {
  const { variables, constraints } = model;
  const lines = ['H-representation', ...variablesComments(variables)];
  const kept = rowsMarkedKeep(model).map((row) => row + 1);
  if (kept.length > 0) lines.push(inShortLines(`${KEEP}${kept.join(' ')}`, KEEP));
  const equalities = constraints.flatMap(({ row }, index) => (row.equality ? [index + 1] : []));
  if (equalities.length > 0) lines.push(`linearity ${equalities.length} ${equalities.join(' ')}`);

  const rows = constraints.map((constraint) => inShortLines(rowText(constraint, variables.length)));
  if (rows.length === 0) {
    lines.push(NO_ROWS_MARK);
    rows.push(` ${standInRow(variables.length)}`);
  }
  const goals = model.objectives.map((objective) => objectiveText(objective, variables.length));
  const isWhole =
    constraints.every(({ row }) => row.denominator === 1n) && !goals.some((goal) => goal.includes('/'));
  const size = `${rows.length} ${variables.length + 1} ${isWhole ? 'integer' : 'rational'}`;
  return [...lines, 'begin', size, ...rows, 'end', ...goals, ''].join('\n');
}

export function ineCaveats({ objectives }: Model): string[] {
  if (objectives.length > 1)
    return ['The ine format has room for one objective only, so the objectives are left out.'];
  return objectives.map(
    () =>
      "The objective stands after 'end'. If it is unbounded, delete it, or lrs lists only some vertices and rays.",
  );
}
