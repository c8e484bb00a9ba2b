import { ONE, ZERO } from '../../exact/rational';
import type { Model } from '../../model/model';
import { modelOf } from '../constraints';
import { OTHER_PARTS } from '../other-parts';
import { note, quoted } from '../report';
import type { Word } from '../scanning';
import { addBoundsOf, isBelow, loneNegativeUpperBound, warnOfVariables, widenToZero } from '../variables';
import type { Lp, Side, StandIn } from './file';
import { withKeepMarks } from './keep';
import { objectivesOf } from './objectives';

/** A binary variable lies between 0 and 1, and within any tighter bounds that it is given. */
function boundBinaries({ binaries, report }: Lp): void {
  const widened: Word[] = [];
  for (const [variable, span] of binaries) {
    const isLower = variable.lower !== undefined && isBelow(variable.lower.value, ZERO);
    const isHigher = variable.upper !== undefined && isBelow(ONE, variable.upper.value);
    if (isLower || isHigher) widened.push({ ...span, text: variable.word.text });
    if (isLower) variable.lower = { value: ZERO, span, dispute: 'wideBinary' };
    if (isHigher || !variable.upper)
      variable.upper = { value: ONE, span, dispute: isHigher ? 'wideBinary' : undefined };
  }
  warnOfVariables(
    report,
    widened,
    (name) =>
      `The binary variable ${name} is read as between 0 and 1, but some solvers let its wider bounds stand. Delete them, or list it under 'General'.`,
  );
}

/** Whether a name has a comma or semicolon outside brackets, as `x,y` has and `x(1,2)` has not. */
function looksLikeList(name: string): boolean {
  if (!/[,;]/.test(name)) return false;
  let depth = 0;
  for (const character of name) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth <= 0 && ',;'.includes(character)) return true;
  }
  return false;
}

/** Warns of what the format allows but people seldom mean. */
function noteSurprises({ variables, report }: Lp): void {
  for (const variable of variables.values()) {
    const { word } = variable;
    const upper = loneNegativeUpperBound(variable);
    if (upper) {
      const message = `${quoted(word.text)} has a negative upper bound, but keeps the default lower bound of 0. Write '-inf <=' before it to lift that.`;
      note(report, 'warning', 'ambiguous', upper.span, message);
    }
    if (/^\(|^[^(]*\)$|^[^/]*\/[\d.]+$|[,;!²³]$/.test(word.text) || looksLikeList(word.text)) {
      const message = `${quoted(word.text)} is read as one variable's name. The LP format has no brackets, division or separators.`;
      note(report, 'warning', 'ambiguous', word, message);
    }
  }
}

function addStandIns({ constraints, sources }: Lp, standIns: readonly StandIn[], wanted: Side): void {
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

function addAllBounds(lp: Lp): void {
  const { constraints, sources } = lp;
  for (const variable of lp.variables.values()) {
    const standIns = lp.standIns.get(variable.column);
    if (standIns) addStandIns(lp, standIns, 'lower');
    addBoundsOf(constraints, variable, lp.report);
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
  const parts = [...lp.otherParts].map(([kind, span]) => ({ ...OTHER_PARTS[kind], span }));
  return {
    ...modelOf([...lp.variables.keys()], withKeepMarks(lp)),
    objectives,
    integers: Array.from(lp.integers, ({ column }) => column).sort((a, b) => a - b),
    otherParts: parts.sort((a, b) => a.span.start - b.span.start),
    needsDecimals: true,
    variableSpans: Array.from(lp.variables.values(), ({ word: { start, end } }) => ({ start, end })),
  };
}
