// What solvers read differently in an MPS file. A column's bounds are disputed together, since a new line for one
// side changes how some solver reads the other.
import type { Span } from '../../base/text';
import { equals, ONE } from '../../exact/rational';
import type { Dispute } from '../../model/disputes';
import type { Constraint, Relation } from '../../model/model';
import { quoted } from '../shared/report';
import { loneNegativeUpperBound, noteColumns, type Bound, type Variable } from '../shared/variables';
import { isInteger, type Mps, type MpsRow, type Source } from './contents';

/** Records a dispute unless the source has one. With a `side`, the other side gets the general dispute `spelling`. */
export function dispute({ disputes }: Mps, source: Source, kind: Dispute, side?: Relation): void {
  if (!disputes.has(source)) disputes.set(source, { kind, side });
}

export function withDispute({ disputes }: Mps, source: Source, constraint: Constraint): Constraint {
  const found = disputes.get(source);
  if (!found) return constraint;
  const { kind, side = constraint.relation } = found;
  return { ...constraint, dispute: side === constraint.relation ? kind : 'spelling' };
}

export function isFraction(bound: Bound | undefined): boolean {
  return bound !== undefined && typeof bound.value !== 'string' && bound.value.den !== 1n;
}

/** The defaults on which solvers differ, settled as CPLEX documents them. */
export function applyDefaultBounds(mps: Mps): void {
  const { variables, marked, typed, report } = mps;
  for (const variable of variables.values()) {
    const upper = loneNegativeUpperBound(variable);
    if (!upper) continue;
    variable.lower = { value: '-infinity', span: upper.span };
    dispute(mps, variable, 'negativeUpper');
    const message = `${quoted(variable.word.text)} has a negative upper bound and no lower bound, so it is read as unbounded below, as in CBC. HiGHS and GLPK keep 0, and lp_solve refuses the file: add an MI or LO bound.`;
    report.warn(upper.span, message);
  }
  const firstMentions = (columns: Variable[]) => new Map(columns.map((column) => [column, column.word]));
  const unbounded = [...marked].filter(({ lower, upper }) => !lower && !upper);
  for (const variable of unbounded) variable.upper = { value: ONE, span: variable.word };
  noteColumns(report, 'warn', firstMentions(unbounded), [
    'The integer column',
    'has no bounds, so it is read as between 0 and 1, as in HiGHS, GLPK and CBC. lp_solve sets no upper bound: add a PL or UP bound.',
  ]);
  // GLPK lifts its default of 1 for a lower bound of type LI only.
  const open = [...marked].filter((variable) => !variable.upper && !typed.has(variable));
  noteColumns(report, 'warn', firstMentions(open), [
    'The integer column',
    'has only a lower bound, so it is read as unbounded above, as in HiGHS, CBC and lp_solve. GLPK takes 1 for its upper bound: add a PL or UP bound.',
  ]);
  for (const variable of [...unbounded, ...open]) dispute(mps, variable, 'integerDefault');
}

/** SCIP takes a marked column with the upper bound 1 for binary, and forgets that bound at a later lower one. */
function isResetInScip({ marked }: Mps, variable: Variable): boolean {
  const { lower, upper } = variable;
  if (!lower || !upper || typeof upper.value === 'string' || !marked.has(variable)) return false;
  return upper.span.start < lower.span.start && equals(upper.value, ONE);
}

function disputeIntegerBounds(mps: Mps): void {
  const [fractional, reset] = [new Map<Variable, Span>(), new Map<Variable, Span>()];
  for (const variable of mps.variables.values()) {
    if (!isInteger(mps, variable) || mps.disputes.has(variable)) continue;
    const { lower, upper } = variable;
    const fraction = [lower, upper].find(isFraction);
    if (fraction) {
      fractional.set(variable, fraction.span);
      const side = lower === upper ? '=' : fraction === lower ? '>=' : '<=';
      dispute(mps, variable, 'fractionalIntegerBound', side);
    } else if (lower && isResetInScip(mps, variable)) {
      reset.set(variable, lower.span);
      dispute(mps, variable, 'integerDefault');
    }
  }
  noteColumns(mps.report, 'inform', fractional, [
    'The integer column',
    'has a bound that is no whole number. It is read as written, but GLPK does not solve such a model.',
  ]);
  noteColumns(mps.report, 'inform', reset, [
    'The lower bound of the integer column',
    'follows its upper bound of 1, which SCIP then forgets. Put the lower bound first.',
  ]);
}

/** What a rewrite of a file with several sets must leave, besides the lines that solvers differ on. */
export function disputeAroundSets(mps: Mps): void {
  // CBC would skip a new first line of BOUNDS.
  if (mps.skipsAfter) for (const variable of mps.variables.values()) dispute(mps, variable, 'severalSets');
  // A first set that loses its lines keeps a zero for a row of type N. CBC refuses that in RANGES, and in RHS it
  // would hide a later set's value from HiGHS.
  const keys: ('range' | 'right')[] = [];
  if ((mps.sets.get('RANGES')?.names.size ?? 0) > 1) keys.push('range');
  if (mps.freeRows.some((row) => mps.disputes.get(row)?.kind === 'severalSets')) keys.push('right');
  for (const key of keys) {
    const placeOf = (row: MpsRow) => row[key]?.span.start ?? Infinity;
    const first = [...mps.rows.values()].reduce((a, b) => (placeOf(b) < placeOf(a) ? b : a));
    dispute(mps, first, 'severalSets');
  }
}

/** Disputes and reports the oddities of columns, once all sections are read. */
export function disputeColumns(mps: Mps): void {
  const { repeated, undeclared, scattered } = mps.oddColumns;
  noteColumns(mps.report, 'inform', repeated, [
    'A bound of',
    'is given twice. The last is used, as in lp_solve. HiGHS takes the first, and GLPK and CBC refuse the file.',
  ]);
  noteColumns(mps.report, 'inform', undeclared, [
    'The column',
    'is not in COLUMNS, so it is read as a new one, as in HiGHS and lp_solve. GLPK and CBC refuse the file.',
  ]);
  noteColumns(mps.report, 'inform', scattered, [
    'The entries of',
    'do not stand together, and are read as one column. HiGHS and CBC make two columns of them, and GLPK refuses the file.',
  ]);
  for (const variable of [...undeclared.keys(), ...scattered.keys()]) dispute(mps, variable, 'spelling');
  if (scattered.size > 0) {
    const columns = new Set([...scattered.keys()].map(({ column }) => column));
    for (const row of mps.rows.values())
      if (row.terms.columns.some((column) => columns.has(column))) dispute(mps, row, 'spelling');
  }
  disputeIntegerBounds(mps);
}
