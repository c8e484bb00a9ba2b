import { abs, isZero, rational, type Rational } from '../../exact/rational';
import { negatedRow } from '../../exact/row';
import { KEEP_MARK } from '../../model/keep';
import type { Constraint, Model, Objective } from '../../model/model';
import { toExactText } from '../../model/numbers';
import { rowNames } from '../semantics/row-names';
import { canonicalWord, NAME_PART, wordAt } from '../syntax/characters';

export interface PrintOptions {
  /** Comment lines for the top of the file, without their `#`. */
  readonly heading?: readonly string[];
}

const LINE_WIDTH = 100;
const SUBSCRIPTS = /^(?:\[(?:0|-?[1-9]\d*)(?:,(?:0|-?[1-9]\d*))*\])*$/;

/** Whether the name reads back as itself. */
function isLegal(name: string): boolean {
  const word = wordAt(name, 0);
  return word !== undefined && word === canonicalWord(word) && SUBSCRIPTS.test(name.slice(word.length));
}

function legalSpelling(name: string): string {
  const parts = canonicalWord(name).match(new RegExp(`[${NAME_PART}]+`, 'gu')) ?? [];
  const word = canonicalWord(parts.join('_'));
  return wordAt(word, 0) === word ? word : `_${word}`;
}

/** Distinct legal names. One that is legal already never gives way to one that had to change. */
function legalNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const unchanged = names.map((name) => {
    const free = !taken.has(name) && isLegal(name);
    if (free) taken.add(name);
    return free;
  });
  const lastSuffix = new Map<string, number>();
  return names.map((name, index) => {
    if (unchanged[index]) return name;
    const base = legalSpelling(name);
    let suffix = lastSuffix.get(base) ?? 1;
    let candidate = base;
    while (taken.has(candidate)) candidate = `${base}_${++suffix}`;
    lastSuffix.set(base, suffix);
    taken.add(candidate);
    return candidate;
  });
}

/** Every part but the last must end in a comma or an operator, after which a statement goes on. */
function wrapped(opening: string, parts: readonly string[], lineEnd: string): string {
  const lines = [opening];
  parts.forEach((part, index) => {
    if (index > 0 && lines[lines.length - 1].length + part.length >= LINE_WIDTH) lines.push(' ');
    lines[lines.length - 1] += ` ${part}`;
  });
  return lines.join(lineEnd);
}

export function listStatement(keyword: 'var' | 'int', names: readonly string[], lineEnd = '\n'): string {
  const entries = names.map((name, index) => (index + 1 < names.length ? `${name},` : name));
  return wrapped(keyword, entries, lineEnd);
}

/** The terms, each with the sign of the next after it. One without a name is a constant. */
function sumParts(values: readonly Rational[], names: readonly string[]): string[] {
  if (values.length === 0) return ['0'];
  return values.map((value, k) => {
    const size = toExactText(abs(value));
    // The space keeps `2 e1` from becoming the number 20.
    const term = k >= names.length ? size : size === '1' ? names[k] : `${size} ${names[k]}`;
    const next = k + 1 === values.length ? '' : values[k + 1].num < 0n ? ' -' : ' +';
    return (k === 0 && value.num < 0n ? '-' : '') + term + next;
  });
}

function objectiveText(
  objective: Objective,
  label: string | undefined,
  variables: readonly string[],
): string {
  const { sense, columns, values, constant } = objective;
  const names = columns.map((column) => variables[column]);
  const parts = sumParts(isZero(constant) ? values : [...values, constant], names);
  return wrapped(label === undefined ? sense : `${sense} ${label}:`, parts, '\n');
}

function comparisonText({ row, relation }: Constraint, variables: readonly string[]): string {
  const { columns, coefficients, bound, denominator } = relation === '>=' ? negatedRow(row) : row;
  const values = coefficients.map((coefficient) => rational(coefficient, denominator));
  const names = columns.map((column) => variables[column]);
  return `${sumParts(values, names).join(' ')} ${relation} ${toExactText(rational(bound, denominator))}`;
}

/** Without its label, and with its comments. */
export function printedConstraint(constraint: Constraint, variables: readonly string[]): string {
  const origin = constraint.from ? `  # from ${constraint.from.join(', ').replace(/[\r\n]/g, ' ')}` : '';
  return comparisonText(constraint, variables) + origin + (constraint.keep ? `  ${KEEP_MARK}` : '');
}

/** A bound that is named after its variable, as `x_lower` is, follows it to its legal name. */
function wantedName({ name, role, row }: Constraint, model: Model, variables: readonly string[]): string {
  if (role !== 'bound') return name;
  const [column] = row.columns;
  const old = model.variables[column];
  return name.startsWith(`${old}_`) ? variables[column] + name.slice(old.length) : name;
}

/**
 * Constraints and objectives share one set of labels. A row is left without one only if reading it back gives it
 * the same name.
 */
function labelsOf(model: Model, variables: readonly string[]) {
  const { constraints, objectives } = model;
  const names = legalNames([
    ...constraints.map((constraint) => wantedName(constraint, model, variables)),
    ...objectives.flatMap(({ name }) => name ?? []),
  ]);
  let next = constraints.length;
  return {
    labels: constraints.map(({ labelled }, row) =>
      !labelled && names[row] === `c${row + 1}` ? undefined : names[row],
    ),
    objectiveLabels: objectives.map(({ name }) => (name === undefined ? undefined : names[next++])),
  };
}

/**
 * A `.poly` file that reads back as the same variables, integers, objectives, rows, keep marks and faces, under
 * legal names.
 */
export function printPoly(model: Model, { heading = [] }: PrintOptions = {}): string {
  const variables = legalNames(model.variables);
  const { labels, objectiveLabels } = labelsOf(model, variables);
  const faceNames = legalNames(model.faces.map(({ name }) => name));
  const names = rowNames(labels.map((label) => ({ label, rowCount: 1 })));
  const comments = heading.flatMap((line) => line.split(/\r\n|\r|\n/)).map((line) => `# ${line}`.trimEnd());
  const constraints = model.constraints.map((constraint, row) => {
    const label = labels[row] === undefined ? '' : `${labels[row]}: `;
    return label + printedConstraint(constraint, variables);
  });
  const faces = model.faces.map(
    ({ rows }, k) => `face ${faceNames[k]}: ${rows.map((row) => names[row]).join(', ')}`,
  );
  const objectives = model.objectives.map((objective, k) =>
    objectiveText(objective, objectiveLabels[k], variables),
  );
  const integers = model.integers.map((column) => variables[column]);
  const top = [
    ...comments,
    ...(variables.length > 0 ? [listStatement('var', variables)] : []),
    ...(integers.length > 0 ? [listStatement('int', integers)] : []),
  ];
  const sections = [top, objectives, constraints, faces].filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}
