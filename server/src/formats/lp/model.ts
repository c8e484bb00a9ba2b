import type { Span } from '../../base/text';
import { ONE, ZERO } from '../../exact/rational';
import type { Model } from '../../model/model';
import { quoted } from '../shared/report';
import { solverModelOf } from '../shared/solver-file';
import {
  addBoundsOf,
  isBelow,
  loneNegativeUpperBound,
  noteColumns,
  widenToZero,
  type BoundSide,
  type Variable,
} from '../shared/variables';
import { addOddity, disputeBounds, type Lp, type StandIn } from './file';
import { withKeepMarks } from './keep';
import { objectivesOf } from './objectives';
import { noteOddities } from './oddities';
import { startsWithNan } from './statements';
import { cutOutsideBrackets } from './tokens';

/** A binary variable lies between 0 and 1, and within any tighter bounds that it is given. */
function boundBinaries({ binaries, disputedVariables, report }: Lp): void {
  const widened = new Map<Variable, Span>();
  for (const [variable, span] of binaries) {
    const isLower = variable.lower !== undefined && isBelow(variable.lower.value, ZERO);
    const isHigher = variable.upper !== undefined && isBelow(ONE, variable.upper.value);
    if (isLower || isHigher) {
      widened.set(variable, span);
      disputedVariables.set(variable, 'wideBinary');
    }
    if (isLower) variable.lower = { value: ZERO, span };
    if (isHigher || !variable.upper) variable.upper = { value: ONE, span };
  }
  noteColumns(report, 'warn', widened, [
    'The binary variable',
    "is read as between 0 and 1, but HiGHS and GLPK let its wider bounds stand. Delete them, or list it under 'General'.",
  ]);
}

/** Whether a name has a comma or semicolon outside brackets, as `x,y` has and `x(1,2)` has not. */
function looksLikeList(name: string): boolean {
  return /[,;]/.test(name) && cutOutsideBrackets(name, ',;').parts.length > 1;
}

/** Warns of what the format allows but people seldom mean. */
function noteSurprises({ variables, report }: Lp): void {
  for (const variable of variables.values()) {
    const { word } = variable;
    const upper = loneNegativeUpperBound(variable);
    if (upper) {
      const message = `${quoted(word.text)} has a negative upper bound, but keeps the default lower bound of 0. Write '-inf <=' before it to lift that.`;
      report.warn(upper.span, message);
    }
    if (/^\(|^[^(]*\)$|^[^/]*\/[\d.]+$|[,;!²³]$/.test(word.text) || looksLikeList(word.text)) {
      const message = `${quoted(word.text)} is read as one variable's name. The LP format has no brackets, division or separators.`;
      report.warn(word, message);
    }
  }
}

function addStandIns({ constraints, sources }: Lp, standIns: readonly StandIn[], wanted: BoundSide): void {
  for (const {
    side,
    statement,
    constraints: [constraint],
  } of standIns) {
    if (side !== wanted) continue;
    constraints.push(constraint);
    sources.push(statement);
  }
}

/** Gives the variable's bounds, which are the constraints from `first` on, their disputes. */
function disputeBoundsOf(lp: Lp, variable: Variable, first: number): void {
  const { constraints, disputedVariables, disputedWords, integers } = lp;
  const { word } = variable;
  if (startsWithNan(word)) disputeBounds(lp, variable, 'nanName', word);
  const shared = disputedWords.has(word.start) ? 'spelling' : disputedVariables.get(variable);
  for (let index = first; index < constraints.length; index++) {
    const { row, span } = constraints[index];
    const isFractional = row.denominator !== 1n && integers.has(variable);
    const dispute = shared ?? (isFractional ? addOddity(lp, 'fractionalBound', span) : undefined);
    if (dispute) constraints[index] = { ...constraints[index], dispute };
  }
}

function addAllBounds(lp: Lp): void {
  const { constraints, sources } = lp;
  for (const variable of lp.variables.values()) {
    const standIns = lp.standIns.get(variable.column);
    if (standIns) addStandIns(lp, standIns, 'lower');
    addBoundsOf(constraints, variable, lp.report);
    disputeBoundsOf(lp, variable, sources.length);
    while (sources.length < constraints.length) sources.push(variable);
    if (standIns) addStandIns(lp, standIns, 'upper');
  }
}

export function modelOfLp(lp: Lp): Model {
  boundBinaries(lp);
  lp.semiContinuous.forEach(widenToZero);
  noteSurprises(lp);
  addAllBounds(lp);
  const objectives = objectivesOf(lp);
  noteOddities(lp.report, lp.oddities);
  const model = solverModelOf(lp, withKeepMarks(lp), objectives, (variable) => lp.integers.has(variable));
  return { ...model, needsDecimals: true };
}
