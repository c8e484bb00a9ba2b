// The rule for rows that solvers read differently: such a row stays as written, and no change rests on it.
// A user cut is the one exception: as a solver may ignore it anyway, it can be changed on the strength of other cuts too.
import { DISPUTES } from '../../model/disputes';
import { disputedRows, isDisputed, type Constraint, type Model } from '../../model/model';
import { isBoundedSafely } from '../../polyhedron/results';
import { avoidsRows, rowsInProof, withoutRows } from '../../polyhedron/undisputed';
import { remembered, type NonEmpty } from '../checked-model';
import { labelOf } from '../wording/formulas';
import { code, phrase, type Phrase } from '../wording/phrase';

/** The verdicts on which rows may be changed. In each, the rows that it may not change are marked `keep`. */
interface Grounds {
  /** For the undisputed rows: the verdicts of the relaxation that has only them. Absent until they are known. */
  readonly undisputed?: NonEmpty;
  /** For the user cuts: the verdicts of the whole system. Absent where I_max has a row that is disputed for another reason. */
  readonly cuts?: NonEmpty;
}

const isCut = ({ role }: Constraint) => role === 'user-cut';

function changingOnly(model: Model, mayChange: (constraint: Constraint, row: number) => boolean): Model {
  return {
    ...model,
    constraints: model.constraints.map((one, row) => (mayChange(one, row) ? one : { ...one, keep: true })),
  };
}

export const groundsOf = remembered((checked: NonEmpty): Grounds => {
  const { model, system, analysis } = checked;
  const disputed = new Set(disputedRows(model));
  if (disputed.size === 0) return { undisputed: checked };
  const relaxed = changingOnly(model, (one) => !isDisputed(one));
  const others = new Set([...disputed].filter((row) => model.constraints[row].dispute));
  const isClear = (row: number) =>
    !others.has(row) &&
    (others.size === 0 || !isBoundedSafely(analysis.verdicts[row])) &&
    !rowsInProof(analysis, row).some((other) => others.has(other));
  const mayChange = (one: Constraint, row: number) => isCut(one) && isClear(row);
  const cuts = analysis.hull.tightRows.some((row) => others.has(row))
    ? undefined
    : { ...checked, model: changingOnly(model, mayChange) };
  if (analysis.undisputed)
    return {
      cuts,
      undisputed: { model: relaxed, system: withoutRows(system, disputed), analysis: analysis.undisputed },
    };
  return { cuts, undisputed: avoidsRows(analysis, disputed) ? { ...checked, model: relaxed } : undefined };
});

/** The verdicts on which the row may be changed. Undefined if it stays whatever they are. */
export function groundsFor(checked: NonEmpty, row: number): NonEmpty | undefined {
  const constraint = checked.model.constraints[row];
  if (constraint.keep || constraint.dispute) return undefined;
  const grounds = groundsOf(checked)[isCut(constraint) ? 'cuts' : 'undisputed'];
  return grounds?.model.constraints[row].keep ? undefined : grounds;
}

function isNeededAsWritten({ analysis }: NonEmpty, row: number): boolean {
  return analysis.kept[row] && analysis.verdicts[row].status !== 'implicit-equality';
}

/** For a row that its verdict would change, but that stays: a disputed row that is the cause, perhaps itself. */
export function disputeBehind(checked: NonEmpty, row: number): number | undefined {
  const { model, analysis } = checked;
  if (model.constraints[row].keep || isNeededAsWritten(checked, row)) return undefined;
  const grounds = groundsFor(checked, row);
  if (grounds && !isNeededAsWritten(grounds, row)) return undefined;
  const { dispute, role } = model.constraints[row];
  const isCause = (other: number) =>
    role === 'user-cut'
      ? model.constraints[other].dispute !== undefined
      : isDisputed(model.constraints[other]);
  return dispute
    ? row
    : (rowsInProof(analysis, row).find(isCause) ??
        analysis.hull.tightRows.find(isCause) ??
        [...model.constraints.keys()].find(isCause));
}

/** "rests on the user cut u, which a solver may ignore". */
export function restsOnDispute(model: Model, row: number): Phrase {
  const { dispute } = model.constraints[row];
  const name = code(labelOf(model, row));
  return dispute
    ? phrase`rests on one reading of ${name}, ${DISPUTES[dispute]}`
    : phrase`rests on the user cut ${name}, which a solver may ignore`;
}

/** A new text spells out our reading for every solver. Only user cuts and the size of numbers stay in dispute. */
export function asWrittenAnew<Checked extends NonEmpty>(checked: Checked): Checked {
  const { model, analysis } = checked;
  const lasts = (one: Constraint) =>
    isCut(one) || one.dispute === 'tinyCoefficient' || one.dispute === 'hugeNumber';
  if (model.constraints.some(lasts) || !model.constraints.some(isDisputed)) return checked;
  const constraints = model.constraints.map((one) => ({ ...one, dispute: undefined }));
  return { ...checked, model: { ...model, constraints }, analysis: { ...analysis, undisputed: undefined } };
}
