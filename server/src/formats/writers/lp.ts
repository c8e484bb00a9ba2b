import { abs, equals, isZero, ONE, ZERO, type Rational } from '../../exact/rational';
import type { Constraint, Model, Objective } from '../../model/model';
import {
  boundsLine,
  markedBound,
  markedRow,
  rowThatAlwaysHolds,
  variablesToList,
} from '../shared/lp-spelling';
import { decimalText, wrapped } from '../shared/written';
import {
  boundsAndRows,
  fractionallyBounded,
  hasLazyRowsOrCuts,
  legalNames,
  objectiveForSolvers,
  rowForSolvers,
  section,
  type ColumnBounds,
} from './for-solvers';

/** HiGHS takes whatever starts with `inf` or `nan` for a number, and CPLEX a name like `e1` for an exponent. */
const RESERVED =
  /^((max|min)(imi[sz]e|imum)?|subject|such|st\.?|s\.t\.?|lazy|user|bounds?|free|gen(erals?|cons)?|g\.c\.|int(egers?)?|bin(ary|aries)?|semis?|sos[12]?|pwl(obj)?|end|(inf|nan|e\d).*)$/i;

const ROW_SECTIONS = [
  ['Subject To', undefined],
  ['User Cuts', 'user-cut'],
  ['Lazy Constraints', 'lazy'],
] as const;

const NO_OBJECTIVE: Objective = {
  sense: 'minimize',
  span: { start: 0, end: 0 },
  columns: [],
  values: [],
  constant: ZERO,
};

/** A name in the characters that CPLEX, Gurobi, GLPK and HiGHS all take: `x[1,2]` becomes `x(1,2)`, `α` `u03b1`. */
function legalName(name: string): string {
  const [, stem, subscript] = /^(.+)[[(]([\w,]+)[\])]$/s.exec(name) ?? [name, name, undefined];
  const plain = stem
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.]/gu, (character) =>
      /\p{L}/u.test(character) ? `u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}` : '_',
    );
  const legal = (subscript === undefined ? plain : `${plain}(${subscript})`).slice(0, 240);
  return /^[A-Za-z_]/.test(legal) && !RESERVED.test(legal) ? legal : `_${legal}`;
}

/** A constant has no name. */
function termText(value: Rational, name: string | undefined, isFirst: boolean): string {
  const size = decimalText(abs(value));
  const sign = value.num < 0n ? '- ' : isFirst ? '' : '+ ';
  return sign + (name === undefined ? size : size === '1' ? name : `${size} ${name}`);
}

function rowText(constraint: Constraint, label: string, variables: readonly string[]): string {
  const { values, right } = rowForSolvers(constraint);
  const terms = values.map((value, k) => termText(value, variables[constraint.row.columns[k]], k === 0));
  if (terms.length === 0) terms.push(variables.length === 0 ? '0' : `0 ${variables[0]}`);
  const text = wrapped([` ${label}:`, ...terms, `${constraint.relation} ${decimalText(right)}`], '   ');
  return markedRow(text.trimStart(), constraint.keep, ' ');
}

/** With a term for each of the first `listed` variables, even if it is zero. */
function objectiveTerms(objective: Objective, listed: number, variables: readonly string[]): string[] {
  const { columns, values, constant } = objectiveForSolvers(objective);
  const byColumn = new Map(variables.slice(0, listed).map((_, column) => [column, ZERO]));
  columns.forEach((column, k) => byColumn.set(column, values[k]));
  const terms = [...byColumn].map(([column, value], k) => termText(value, variables[column], k === 0));
  return isZero(constant) ? terms : [...terms, termText(constant, undefined, terms.length === 0)];
}

/** Several objectives share one sense, so one that has the other gets a negative weight. */
function objectiveLines(
  objectives: readonly Objective[],
  labels: readonly string[],
  listed: number,
  variables: readonly string[],
): string[] {
  const [first] = objectives;
  const heading = first.sense === 'maximize' ? 'Maximize' : 'Minimize';
  const terms = objectives.map((objective, k) =>
    objectiveTerms(
      objective,
      Math.max(k === 0 ? listed : 0, objective.columns.length === 0 ? 1 : 0),
      variables,
    ),
  );
  if (objectives.length === 1) return [heading, wrapped([` ${labels[0]}:`, ...terms[0]], '   ')];
  const lines = objectives.flatMap(({ sense }, k) => [
    ` ${labels[k]}: Priority=0 Weight=${sense === first.sense ? 1 : -1} AbsTol=0 RelTol=0`,
    wrapped(['  ', ...terms[k]], '   '),
  ]);
  return [`${heading} multi-objectives`, ...lines];
}

/** A `keep` mark is about its whole line, so a marked side has a line to itself. */
function boundLines(name: string, { lower, upper }: ColumnBounds): string[] {
  const [below, above] = [lower, upper].map(
    (side) => side && { value: side.value, text: decimalText(side.value) },
  );
  const [keepsLower, keepsUpper] = [lower, upper].map((side) => side?.constraint.keep ?? false);
  if (below && above && keepsLower !== keepsUpper) {
    return [
      markedBound(` ${name} >= ${below.text}`, keepsLower),
      markedBound(` ${name} <= ${above.text}`, keepsUpper),
    ];
  }
  const line = boundsLine(name, below, lower === upper ? below : above) || (keepsLower ? `${name} >= 0` : '');
  return line === '' ? [] : [markedBound(` ${line}`, keepsLower || keepsUpper)];
}

function hasBoundsOfBinary({ lower, upper }: ColumnBounds): boolean {
  if (!lower || !upper || lower.constraint.keep || upper.constraint.keep) return false;
  return isZero(lower.value) && equals(upper.value, ONE);
}

/** A sentence for each thing in the model that has no spelling which all solvers read. */
export function lpCaveats(model: Model): string[] {
  const { objectives } = model;
  const notes: string[] = [];
  if (objectives.length > 1)
    notes.push(
      'Several objectives are written as Gurobi and CPLEX read them. HiGHS, GLPK, CBC and SCIP do not.',
    );
  else if (objectives.some(({ constant }) => !isZero(constant)))
    notes.push("GLPK refuses the objective's constant, and CBC may leave it out of the optimal value.");
  if (hasLazyRowsOrCuts(model))
    notes.push(
      'HiGHS and GLPK refuse the sections for lazy constraints and user cuts, and CBC misreads them.',
    );
  const fractional = fractionallyBounded(model, boundsAndRows(model).bounds);
  if (fractional !== undefined)
    notes.push(
      `GLPK does not solve a model in which an integer variable has a fractional bound, as ${fractional} has.`,
    );
  return notes;
}

export function writeLp(model: Model): string {
  const variables = legalNames(model.variables, legalName);
  const objectives = model.objectives.length > 0 ? model.objectives : [NO_OBJECTIVE];
  const { bounds, rows } = boundsAndRows(model);
  const wanted = [...rows.map(({ name }) => name), ...objectives.map(({ name = 'obj' }) => name), 'always'];
  const labels = legalNames(wanted, legalName);

  const groups = ROW_SECTIONS.map(([, role]) =>
    [...rows.keys()].filter((k) => (rows[k].role === 'bound' ? undefined : rows[k].role) === role),
  );
  const rowLines = groups.map((group) => group.map((k) => rowText(rows[k], labels[k], variables)));
  // GLPK needs a row. It needs a variable too, so it cannot read a system that has none.
  if (rowLines[0].length === 0 && variables.length > 0) {
    rowLines[0].push(` ${rowThatAlwaysHolds(labels[labels.length - 1], variables[0])}`);
  }

  const binaries = new Set(model.integers.filter((column) => hasBoundsOfBinary(bounds[column])));
  const generals = model.integers.filter((column) => !binaries.has(column));
  const boundsByColumn = variables.map((name, column) =>
    binaries.has(column) ? [] : boundLines(name, bounds[column]),
  );
  const list = (columns: readonly number[]) =>
    columns.length === 0 ? [] : [wrapped(['', ...columns.map((column) => variables[column])], ' ')];

  // SCIP takes no new variable in `General` or `Binary`, so a mention there does not count.
  const mentions = [
    objectives.flatMap(({ columns }) => columns),
    groups.flat().flatMap((k) => rows[k].row.columns),
    [...variables.keys()].filter((column) => boundsByColumn[column].length > 0),
  ].flat();
  const listed = model.objectives.length > 0 ? variablesToList(mentions, variables.length) : variables.length;
  return [
    objectiveLines(objectives, labels.slice(rows.length), listed, variables),
    ROW_SECTIONS.flatMap(([heading], k) =>
      k === 0 ? [heading, ...rowLines[k]] : section(heading, rowLines[k]),
    ),
    section('Bounds', boundsByColumn.flat()),
    section('General', list(generals)),
    section('Binary', list([...binaries])),
    ['End', ''],
  ]
    .flat()
    .join('\n');
}
