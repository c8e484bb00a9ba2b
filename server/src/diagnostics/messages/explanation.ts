import { sign } from '../../exact/rational';
import { denseOf } from '../../exact/vector';
import { implication, witnessPoint } from '../../polyhedron/proofs/explain';
import {
  isBoundedSafely,
  type EmptyAnalysis,
  type FacetVerdict,
  type FarkasCertificate,
} from '../../polyhedron/results';
import { disputeBehind, groundsFor, restsOnDispute } from '../changes/disputed';
import { isNonEmpty, type CheckedModel, type NonEmpty } from '../checked-model';
import { isRemovable } from '../flags';
import { alwaysAtBound } from '../keep-bounds';
import { labelOf, nameList, pointText } from '../wording/formulas';
import { code, phrase, plainText, type Phrase } from '../wording/phrase';
import { pointReasons, pointVerdict } from '../wording/points';
import type { Quoter } from '../wording/quotes';
import { numberStyleOf } from '../wording/readable';
import { roundingReason, safeReason, tightenedAmong, usedAsEqualities } from '../wording/reasons';
import { cancellingWorking, workingFor } from '../wording/working';

export interface Explanation {
  /** Plain words first, then the term: "needed (a facet)". */
  readonly status: string;
  /** Whole sentences, and at most one working. */
  readonly reasons: readonly Phrase[];
}

const SLACK = 'slack (the gap between its two sides)';

const UNDECIDED: Explanation = { status: 'undecided', reasons: [['The analysis has not settled it.']] };

/** A row's status and why it has it. May cost an exact linear solve, so call it for what is shown. */
export function explainRow(checked: CheckedModel, row: number, quoter: Quoter): Explanation {
  const { model, analysis } = checked;
  let explanation = UNDECIDED;
  if (isNonEmpty(checked)) explanation = explainVerdict(checked, row, quoter);
  else if (analysis.kind === 'empty') explanation = explainEmptiness(checked, analysis, row, quoter);

  const reasons = [...explanation.reasons];
  for (const hint of analysis.roundingHints)
    if (hint.row === row) reasons.push([`It ${roundingReason(model, hint)}.`]);
  const disputed = isNonEmpty(checked) ? disputeBehind(checked, row) : undefined;
  if (disputed !== undefined)
    reasons.push(phrase`It stays as it is: this ${restsOnDispute(model, disputed)}.`);
  const { keep, isKeptAsBound } = model.constraints[row];
  const isNeeded =
    isNonEmpty(checked) && checked.analysis.kept[row] && checked.analysis.verdicts[row].status === 'facet';
  if (isKeptAsBound && !isNeeded) reasons.push(['Bounds are kept, so the rewrite leaves it as it is.']);
  if (keep && !isKeptAsBound) reasons.push(['It is marked keep: no rewrite deletes or changes it.']);
  return { status: explanation.status, reasons };
}

/** Why a system or a face has no solution. */
export function conflictLines(checked: CheckedModel, conflict: FarkasCertificate, quoter: Quoter): Phrase[] {
  const { working, sum } = cancellingWorking(checked, quoter, conflict, -1n);
  const tightened = tightenedAmong(checked, conflict.rows);
  const face =
    tightened.length > 0
      ? phrase` The face has ${nameList(checked.model, tightened)} with ${code('=')}.`
      : [];
  return [working, phrase`${code(sum)} is false, so no point satisfies all of these.${face}`];
}

function explainEmptiness(checked: CheckedModel, { conflict }: EmptyAnalysis, row: number, quoter: Quoter) {
  if (conflict.rows.includes(row)) {
    return { status: 'part of a conflict', reasons: conflictLines(checked, conflict, quoter) };
  }
  const reason = phrase`The system has no solution, because of ${nameList(checked.model, conflict.rows)}.`;
  return { status: 'not part of this conflict', reasons: [reason] };
}

function explainVerdict(checked: NonEmpty, row: number, quoter: Quoter): Explanation {
  const { model, analysis } = checked;
  if (model.kind === 'points')
    return { status: pointVerdict(checked, row), reasons: pointReasons(checked, row) };
  const verdict = analysis.verdicts[row];
  switch (verdict.status) {
    case 'facet':
      return explainFacet(checked, verdict, row, quoter);
    case 'redundant':
    case 'strongly-redundant':
      return {
        status: `not needed (${verdict.status.replace('-', ' ')})`,
        reasons: derivationLines(checked, row, quoter),
      };
    case 'weakly-redundant': {
      const point = pointText(
        model,
        denseOf(verdict.touchingPoint, model.variables.length),
        model.constraints[row].row.columns,
      );
      const touch = phrase`It touches the set at ${point}, but cuts nothing off.`;
      return {
        status: 'not needed (weakly redundant)',
        reasons: [...derivationLines(checked, row, quoter), touch],
      };
    }
    case 'equality':
      if (!analysis.kept[row])
        return {
          status: 'not needed (a dependent equality)',
          reasons: derivationLines(checked, row, quoter),
        };
      return {
        status: 'needed (an equality)',
        reasons: [['It does not follow from the other kept equalities, and lowers the dimension by one.']],
      };
    case 'implicit-equality': {
      const { forcedBy } = verdict;
      const reasons: Phrase[] = [];
      if (model.constraints[row].role === 'bound') reasons.push(phrase`${alwaysAtBound(model, row)}.`);
      if (forcedBy.rows.length === 1) reasons.push(['Its two sides are equal whatever the variables are.']);
      else {
        const { working } = cancellingWorking(checked, quoter, forcedBy, 0n);
        reasons.push(working, [
          `The sum has no slack (no gap between its two sides), so none of these has any.`,
        ]);
      }
      const grounds = groundsFor(checked, row);
      if (grounds && disputeBehind(checked, row) === undefined)
        reasons.push(fateOfImplicitEquality(grounds, row));
      return { status: 'always holds with = (an implicit equality)', reasons };
    }
    case 'undecided':
      return UNDECIDED;
  }
}

function explainFacet(checked: NonEmpty, { twins }: FacetVerdict, row: number, quoter: Quoter): Explanation {
  const { model, system, analysis } = checked;
  const others = nameList(
    model,
    twins.filter((twin) => twin !== row),
  );
  if (!analysis.kept[row]) {
    const sameSide = phrase`It gives the same side of the set as ${others}, and one of them is enough.`;
    return {
      status: 'not needed (a duplicate)',
      reasons: [...derivationLines(checked, row, quoter), sameSide],
    };
  }
  const point = pointText(model, witnessPoint(system, analysis, row), system.rows[row].columns);
  const isWhole = !model.otherParts.some(({ constrains }) => constrains);
  const [where, allowed] = isWhole
    ? ['', 'be a solution']
    : [' in the linear part', 'satisfy the linear part'];
  const reason =
    twins.length === 1
      ? phrase`Without it, ${point} would ${allowed}.`
      : phrase`It gives the same side of the set as ${others}. Without ${twins.length === 2 ? 'both' : 'them all'}, ${point} would ${allowed}.`;
  return { status: `needed${where} (a facet)`, reasons: [reason] };
}

function derivationLines(checked: NonEmpty, row: number, quoter: Quoter): Phrase[] {
  const { model, system, analysis } = checked;
  // The multipliers of a safely bounded row need every facet.
  if (!analysis.summary && isBoundedSafely(analysis.verdicts[row]))
    return [[`${plainText(safeReason(checked, row)).replace(/^it/, 'It')}.`]];
  const implied = implication(system, analysis, row);
  if (implied.combination.rows.length === 0) return [['It holds whatever the variables are.']];
  const { equality } = system.rows[row];
  const name = code(labelOf(model, row));
  const lines = [
    workingFor(checked, quoter, row, implied, equality),
    sign(implied.slack) > 0
      ? phrase`The sum is stricter, so ${name} always has a ${SLACK} of at least ${numberStyleOf(model).text(implied.slack)}.`
      : phrase`The sum already says what ${name} says.`,
  ];
  const tightened = usedAsEqualities(system, implied.combination, row);
  if (tightened.length === 0) return lines;
  return [...lines, phrase`This uses that ${nameList(model, tightened)} can only hold with ${code('=')}.`];
}

function fateOfImplicitEquality(checked: NonEmpty, row: number): Phrase {
  const { model, analysis } = checked;
  if (analysis.kept[row]) return phrase`The rewrite keeps it, and writes it with ${code('=')}.`;
  const sources = analysis.hull.dependencies.get(row)?.rows ?? [];
  if (sources.length === 0) return ['It can go.'];
  const names = nameList(model, sources);
  if (isRemovable(checked, row)) return phrase`It can go, as it follows from ${names}.`;
  return phrase`It can go once the kept rows are written with ${code('=')}: it then follows from ${names}.`;
}
