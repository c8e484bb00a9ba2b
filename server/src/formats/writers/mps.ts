import { abs, compare, equals, isZero, negate, subtract, ZERO, type Rational } from '../../exact/rational';
import type { Constraint, Model, Objective } from '../../model/model';
import { ROW_TYPES } from '../mps/fields';
import { NO_OBJECTIVE, remarkLine } from '../mps/remarks';
import { withPlainSymbols } from '../shared/scanning';
import { decimalText, isFiniteForSolvers } from '../shared/written';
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

interface WrittenMpsRow {
  readonly type: string;
  readonly name: string;
  readonly columns: readonly number[];
  readonly values: readonly Rational[];
  readonly right: Rational;
  readonly range?: Rational;
  readonly role?: Constraint['role'];
  /** For a comment above it. */
  readonly remark?: string;
}

const PLACEHOLDER = { type: 'N', name: 'obj', columns: [], values: [], right: ZERO, remark: NO_OBJECTIVE };

/** The start of a comment or a marker, and the words that HiGHS takes for a heading wherever they stand. */
const RESERVED = /^[$*'"]|^(NAME|OBJSENSE|QCMATRIX|QSECTION|CSECTION|)$/i;
/** CBC takes fewer than 160 bytes, and a name may get a number. */
const NAME_BYTES = 148;

function legalName(name: string): string {
  const plain = withPlainSymbols(name).replace(/[\p{C}\p{Z}]/gu, '_');
  const isAscii = !/[^!-~]/.test(plain);
  const short = isAscii ? plain.slice(0, NAME_BYTES) : [...plain].slice(0, NAME_BYTES / 4).join('');
  return RESERVED.test(short) ? `_${short}` : short;
}

function objectiveRow(objective: Objective, index: number): WrittenMpsRow {
  const { name = 'obj', sense, columns, values, constant } = objectiveForSolvers(objective);
  return { type: 'N', name, columns, values, right: negate(constant), remark: index > 0 ? sense : undefined };
}

function constraintRow(constraint: Constraint): WrittenMpsRow {
  const { name, relation, row, role, keep } = constraint;
  const remark = keep ? 'keep' : undefined;
  return {
    type: ROW_TYPES[relation],
    name,
    columns: row.columns,
    ...rowForSolvers(constraint),
    role,
    remark,
  };
}

function asLowerSide(row: WrittenMpsRow): WrittenMpsRow {
  return row.type === 'G'
    ? row
    : { ...row, type: 'G', values: row.values.map(negate), right: negate(row.right) };
}

/** The one row whose halves these are: `r_lower` and `r_upper`, or `r.1` and `r.2` of a chain. */
function rangeOf(first: WrittenMpsRow, second: WrittenMpsRow): WrittenMpsRow | undefined {
  const name = /^(.+)(?:_lower\n\1_upper|\.1\n\1\.2)$/s.exec(`${first.name}\n${second.name}`)?.[1];
  if (name === undefined || first.type === 'E' || second.type === 'E' || first.role !== second.role)
    return undefined;
  const [lower, opposite] = [first, second].map(asLowerSide);
  const isOpposite =
    lower.columns.length === opposite.columns.length &&
    lower.columns.every(
      (column, k) => column === opposite.columns[k] && equals(lower.values[k], negate(opposite.values[k])),
    );
  const range = subtract(negate(opposite.right), lower.right);
  if (!isOpposite || range.num <= 0n || !isFiniteForSolvers(range)) return undefined;
  const remark = first.remark === second.remark ? first.remark : first.remark ? 'keep lower' : 'keep upper';
  // A solver works out the far end in doubles, which would blur a small one beside a large one.
  const isUpperSmaller = compare(abs(opposite.right), abs(lower.right)) < 0;
  return {
    ...lower,
    ...(isUpperSmaller && { type: 'L', right: negate(opposite.right) }),
    name,
    range,
    remark,
  };
}

function withRanges(rows: readonly WrittenMpsRow[]): WrittenMpsRow[] {
  const joined: WrittenMpsRow[] = [];
  for (let k = 0; k < rows.length; k++) {
    const range = k + 1 < rows.length ? rangeOf(rows[k], rows[k + 1]) : undefined;
    joined.push(range ?? rows[k]);
    if (range) k++;
  }
  return joined;
}

/** One blank before the type keeps any reader from taking the file for fixed MPS. */
function rowLines(rows: readonly WrittenMpsRow[]): string[] {
  return rows.flatMap(({ type, name, remark }) => [
    ...(remark ? [remarkLine(remark)] : []),
    ` ${type} ${name}`,
  ]);
}

function columnLines(
  variables: readonly string[],
  rows: readonly WrittenMpsRow[],
  integers: ReadonlySet<number>,
): string[] {
  const entries = variables.map((): string[] => []);
  for (const { name, columns, values } of rows) {
    columns.forEach((column, k) =>
      entries[column].push(` ${variables[column]} ${name} ${decimalText(values[k])}`),
    );
  }
  return entries.flatMap((lines, column) => {
    const marker = (neighbour: number, kind: string) =>
      integers.has(column) && !integers.has(neighbour) ? [` MARKER 'MARKER' '${kind}'`] : [];
    const own = lines.length > 0 ? lines : [` ${variables[column]} ${rows[0].name} 0`];
    return marker(column - 1, 'INTORG').concat(own, marker(column + 1, 'INTEND'));
  });
}

/** Solvers differ on the defaults of an integer column, and on the lower bound beside a negative upper one. */
function boundLines(subject: string, { lower, upper }: ColumnBounds, isInteger: boolean): string[] {
  const line = (type: string, bound: ColumnBounds['lower']) => [
    ...(bound?.constraint.keep ? [remarkLine('keep')] : []),
    ` ${type} ${subject}${bound ? ` ${decimalText(bound.value)}` : ''}`,
  ];
  if (lower === upper) return line(lower ? 'FX' : 'FR', lower);
  const isDefault =
    lower && isZero(lower.value) && !lower.constraint.keep && !(upper && upper.value.num < 0n);
  return [
    ...(isDefault ? [] : line(lower ? 'LO' : 'MI', lower)),
    ...(upper || isInteger ? line(upper ? 'UP' : 'PL', upper) : []),
  ];
}

/** HiGHS takes the first right side of any row of type N for that of the objective, so its own comes first. */
function rightSideLines(set: string, rows: readonly WrittenMpsRow[]): string[] {
  const hasConstant = rows.some(({ type, right }) => type === 'N' && !isZero(right));
  const written = rows.filter(({ right }, index) => !isZero(right) || (index === 0 && hasConstant));
  return written.map(({ name, right }) => ` ${set} ${name} ${decimalText(right)}`);
}

/** Free MPS. Solvers take the first objective, and drop the rows of the others. */
export function writeMps(model: Model): string {
  const { bounds, rows: constraints } = boundsAndRows(model);
  const objectives = model.objectives.length > 0 ? model.objectives.map(objectiveRow) : [PLACEHOLDER];
  const wanted: WrittenMpsRow[] = [...withRanges(constraints.map(constraintRow)), ...objectives];
  const wantedNames = wanted.map(({ name }) => name);
  const rowNames = legalNames(wantedNames, legalName, ['RHS', 'RNG']);
  const [rightSet, rangeSet] = rowNames.splice(-2);
  const named = wanted.map((row, index) => ({ ...row, name: rowNames[index] }));
  const rows = [...named.splice(-objectives.length), ...named];
  const variables = legalNames(model.variables, legalName, ['BND']);
  const [boundSet] = variables.splice(-1);
  const integers = new Set(model.integers);

  const withRole = (...roles: Constraint['role'][]) =>
    rowLines(rows.filter(({ role }) => roles.includes(role)));
  return [
    // CBC needs the word FREE.
    ['NAME model FREE'],
    section('OBJSENSE', model.objectives.at(0)?.sense === 'maximize' ? ['    MAX'] : []),
    section('ROWS', withRole(undefined, 'bound')),
    section('USERCUTS', withRole('user-cut')),
    section('LAZYCONS', withRole('lazy')),
    ['COLUMNS', ...columnLines(variables, rows, integers)],
    ['RHS', ...rightSideLines(rightSet, rows)],
    section(
      'RANGES',
      rows.flatMap(({ name, range }) => (range ? ` ${rangeSet} ${name} ${decimalText(range)}` : [])),
    ),
    section(
      'BOUNDS',
      variables.flatMap((name, column) =>
        boundLines(`${boundSet} ${name}`, bounds[column], integers.has(column)),
      ),
    ),
    ['ENDATA', ''],
  ]
    .flat()
    .join('\n');
}

/** A sentence for each thing in the model that no spelling makes all solvers read alike. */
export function mpsCaveats(model: Model): string[] {
  const { objectives } = model;
  const { bounds } = boundsAndRows(model);
  const caveats: [boolean, string][] = [
    [
      objectives.length > 1,
      'The mps format has the objectives as rows of type N, of which solvers use only the first.',
    ],
    [
      objectives.at(0)?.sense === 'maximize',
      'The objective is maximized by an OBJSENSE section. CBC ignores it and needs -max, and GLPK refuses it: delete the section and give glpsol --max.',
    ],
    [
      objectives.length > 0 && !isZero(objectives[0].constant),
      "The objective's constant is written as HiGHS and CBC read it. GLPK and lp_solve give it the opposite sign.",
    ],
    [
      hasLazyRowsOrCuts(model),
      'GLPK, CBC and lp_solve refuse the sections LAZYCONS and USERCUTS, and HiGHS refuses USERCUTS.',
    ],
    [
      fractionallyBounded(model, bounds) !== undefined,
      'An integer variable has a bound that is no whole number, and GLPK does not solve such a model.',
    ],
    [
      bounds.some(({ lower, upper }) => lower && upper && compare(lower.value, upper.value) > 0),
      'A lower bound is above its upper bound, for which CBC and lp_solve refuse the file.',
    ],
  ];
  return caveats.filter(([applies]) => applies).map(([, caveat]) => caveat);
}
