import { abs, isZero, negate, ZERO } from '../../exact/rational';
import type { Constraint, Model, Objective, Relation } from '../../model/model';
import { refuse } from '../../model/report';
import { limitedSum, normalTerms } from '../shared/constraints';
import { quoted } from '../shared/report';
import { addOtherPart, solverModelOf } from '../shared/solver-file';
import {
  addBoundsOf,
  addUnlessInfinite,
  boundName,
  finiteValue,
  isBelow,
  widenToZero,
  type Bound,
  type Extended,
} from '../shared/variables';
import { isInteger, type Mps, type MpsRow, type Source } from './contents';
import { applyDefaultBounds, disputeAroundSets, disputeColumns, withDispute } from './disputes';
import { withKeepMarks } from './keep';
import { choiceAt, NO_OBJECTIVE, remarksIn, STAND_INS, type Remarks } from './remarks';

/** A range r gives the row a second side, |r| away. On an E row the sign of r says which. */
function addRow(constraints: Constraint[], { type, name, span, terms, role, right, range }: MpsRow): void {
  const given = right?.value ?? ZERO;
  const relation: Relation = type === 'L' ? '<=' : type === 'G' ? '>=' : '=';
  if (!range) return addUnlessInfinite(constraints, { span, terms, relation, label: name, role }, given);
  if (typeof given === 'string')
    refuse(range.span, `${quoted(name)} has a range, but an infinite right side.`);
  const width = range.value;
  if (typeof width !== 'string' && isZero(width)) {
    return addUnlessInfinite(constraints, { span, terms, relation: '=', label: name, role }, given);
  }

  const isNegative = typeof width === 'string' ? width === '-infinity' : width.num < 0n;
  const downwards = type === 'L' || (type === 'E' && isNegative);
  const other: Extended =
    typeof width === 'string'
      ? `${downwards ? '-' : ''}infinity`
      : limitedSum(given, downwards ? negate(abs(width)) : abs(width), range.span);
  for (const side of ['>=', '<='] as const) {
    const isOther = downwards === (side === '>=');
    const statement = {
      span: isOther ? range.span : span,
      terms,
      relation: side,
      label: boundName(name, side),
      role,
    };
    addUnlessInfinite(constraints, statement, isOther ? other : given);
  }
}

/** Some programs write 0 for no upper bound. Beside an UP bound the wider counts, which rules out no point. */
function applySemiContinuousBounds({ semiContinuous }: Mps): void {
  for (const [variable, { value, span }] of semiContinuous) {
    const isAbsent = typeof value !== 'string' && isZero(value);
    const bound: Bound = { value: isAbsent ? 'infinity' : value, span };
    if (!variable.upper || isBelow(variable.upper.value, bound.value)) variable.upper = bound;
  }
}

/** The rows and the variables, in the order of their constraints. */
function sourcesInOrder({ rows, variables }: Mps, remarks: Remarks): Source[] {
  const sources: Source[] = [];
  const standIns = new Map<number, Source[]>();
  const columns = [...variables.values()];
  for (const row of rows.values()) {
    if (row.type === 'N' || row.isOtherPart) continue;
    const place = row.terms.columns.length === 1 && choiceAt(remarks, row.span, STAND_INS);
    if (!place) {
      sources.push(row);
      continue;
    }
    const [column] = row.terms.columns;
    const group = standIns.get(column) ?? [columns[column]];
    group.splice(place === 'lower bound' ? group.indexOf(columns[column]) : group.length, 0, row);
    standIns.set(column, group);
  }
  return sources.concat(
    standIns.size === 0 ? columns : columns.flatMap((variable) => standIns.get(variable.column) ?? variable),
  );
}

/** The model, and the source of each of its constraints. */
export function modelOfMps(mps: Mps, text: string, isMop = false): { model: Model; sources: Source[] } {
  applySemiContinuousBounds(mps);
  applyDefaultBounds(mps);
  disputeColumns(mps);
  disputeAroundSets(mps);
  for (const variable of mps.semiContinuous.keys()) {
    widenToZero(variable);
    mps.held.add(variable);
  }
  const variables = [...mps.variables.values()];
  for (const { isQuadratic, terms } of mps.rows.values())
    if (isQuadratic) for (const column of terms.columns) mps.held.add(variables[column]);
  const reference = mps.rows.get(mps.referenceRow ?? '');
  if (reference) mps.held.add(reference);

  const remarks = remarksIn(text);
  const constraints: Constraint[] = [];
  const sources: Source[] = [];
  for (const source of sourcesInOrder(mps, remarks)) {
    if ('terms' in source) addRow(constraints, source);
    else addBoundsOf(constraints, source, mps.report);
    for (let k = sources.length; k < constraints.length; k++) {
      constraints[k] = withDispute(mps, source, constraints[k]);
      sources.push(source);
    }
  }

  const objectives = objectivesOf(mps, remarks, isMop);
  const marked = withKeepMarks(mps, remarks, constraints, sources);
  const model = solverModelOf(mps, marked, objectives, (variable) => isInteger(mps, variable));
  const numberWidth = mps.layout === 'fixed' ? 12 : undefined;
  return { model: { ...model, needsDecimals: true, numberWidth }, sources };
}

const OPPOSITE = { maximize: 'minimize', minimize: 'maximize' } as const;

/** The row that solvers take: the one in OBJNAME, or else the first of type N. */
function mainRow({ freeRows, objectiveName, report }: Mps): MpsRow | undefined {
  const named = freeRows.find(({ name }) => name === objectiveName?.text);
  if (objectiveName && !named) {
    const message = `No row of type N is called ${quoted(objectiveName.text)}, so the first is the objective.`;
    report.inform(objectiveName, message);
  }
  return named ?? freeRows.at(0);
}

/** A right side is the constant's negative, as CPLEX documents it. */
function objectiveOf({ name, span, terms, right }: MpsRow, sense: Objective['sense']): Objective {
  const constant = negate(finiteValue(right) ?? ZERO);
  return { name, sense, span, ...normalTerms(terms, span), constant };
}

/** PuLP records the sense only in a comment above the rows. */
function senseInComment({ report }: Mps, text: string, main: MpsRow | undefined): Objective['sense'] {
  const match = /^\*[ \t]*SENSE[ \t]*:[ \t]*Max\w*/im.exec(text.slice(0, main?.span.start ?? 0));
  if (!match) return 'minimize';
  const message =
    'The objective is maximized, as this comment of PuLP says. HiGHS, GLPK, CBC and lp_solve ignore comments, and minimize it unless told otherwise.';
  report.inform({ start: match.index, end: match.index + match[0].length }, message);
  return 'maximize';
}

function noteStrayConstant({ report }: Mps, { name, right }: MpsRow, main: MpsRow | undefined): void {
  if (!right || main?.right || typeof right.value === 'string' || isZero(right.value)) return;
  const message = `The right side of the free row ${quoted(name)} is ignored, as in GLPK, CBC and lp_solve. HiGHS takes it for that of the objective.`;
  report.inform(right.span, message);
}

/** Outside `.mop`, a further row of type N is an objective only if it has a weight or a comment says so. */
export function objectivesOf(mps: Mps, remarks: Remarks, isMop: boolean): Objective[] {
  const main = mainRow(mps);
  const sense = mps.sense ?? senseInComment(mps, remarks.text, main);
  const objectives: Objective[] = [];
  for (const row of mps.freeRows) {
    const said = choiceAt(remarks, row.span, ['maximize', 'minimize', NO_OBJECTIVE]);
    const own = row.weight && row.weight.num < 0n ? OPPOSITE[sense] : sense;
    const isEmpty = row.terms.values.every(isZero);
    if (row === main) {
      const objective = objectiveOf(row, own);
      if (said !== NO_OBJECTIVE || !isEmpty || !isZero(objective.constant)) objectives.unshift(objective);
    } else if (row.weight) objectives.push(objectiveOf(row, own));
    else if (said && said !== NO_OBJECTIVE) objectives.push(objectiveOf(row, said));
    else if (isMop && !said) objectives.push(objectiveOf(row, sense));
    else {
      noteStrayConstant(mps, row, main);
      if (!isEmpty) addOtherPart(mps, 'freeRows', row.span);
    }
  }
  return objectives;
}
