import { isZero, negate, ZERO } from '../../exact/rational';
import type { Objective } from '../../model/model';
import { normalTerms } from '../shared/constraints';
import { quoted } from '../shared/report';
import { addOtherPart } from '../shared/solver-file';
import { finiteValue } from '../shared/variables';
import type { Mps, MpsRow } from './contents';
import { choiceAt, NO_OBJECTIVE, type Remarks } from './remarks';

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
