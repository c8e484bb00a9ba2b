import type { Deadline } from '../../base/budget';
import { shortened, type Span } from '../../base/text';
import { isDisputed, type Model, type Problem } from '../../model/model';
import { isBoundedSafely, type EmptyAnalysis, type RoundingHint } from '../../polyhedron/results';
import { disputeBehind, restsOnDispute } from '../changes/disputed';
import { isNonEmpty, isUnfinished, type CheckedModel, type NonEmpty } from '../checked-model';
import { codeOf, flaggedRows, isRemovable } from '../flags';
import { alwaysAtBound } from '../keep-bounds';
import { labelOf, nameList } from '../wording/formulas';
import { plainText } from '../wording/phrase';
import { pointReason, pointVerdict } from '../wording/points';
import {
  ALWAYS_TRUE,
  conflictReason,
  derivationOf,
  forcedEquality,
  roundingReason,
  safeReason,
  tightenedAmong,
  whyUnfinished,
} from '../wording/reasons';
import { undecidedRows } from './summary';

export interface Finding extends Problem {
  /** The row that it is about, if it is about one. */
  readonly row?: number;
  /** Whether the row can simply be deleted. */
  readonly unnecessary: boolean;
  /** The rows that cause it, perhaps with its own. `relatedPlaces` turns them into places. */
  readonly causes: readonly number[];
  /** The verdict without its reason, for where a hover gives that. */
  readonly verdict?: string;
}

export interface RelatedPlace {
  readonly span: Span;
  readonly message: string;
}

// Multipliers cost an exact solve each, so later messages and longer proofs only name their rows.
const MOST_WORKED_MESSAGES = 200;
const LONGEST_WORKED_PROOF = 6;
const MOST_RELATED_PLACES = 20;

/**
 * The findings on the first `limit` rows that have one, in file order, then the rounding hints and the notices on
 * the whole file. `omitted` counts what the limit cut. After the deadline, messages only name their rows.
 */
export function findingsOf(
  checked: CheckedModel,
  limit = Infinity,
  deadline: Deadline = Infinity,
): { findings: Finding[]; omitted: number } {
  const { model, analysis } = checked;
  const rows = flaggedRows(checked);
  const hints = analysis.roundingHints.filter(({ row }) => !model.constraints[row].keep);
  const shownRows = rows.slice(0, limit);
  const shownHints = hints.slice(0, limit - shownRows.length);

  let findings: Finding[] = [];
  if (analysis.kind === 'empty') findings = conflictFindings(checked, analysis, shownRows);
  else if (isNonEmpty(checked)) {
    const isWorked = (rank: number) => rank < MOST_WORKED_MESSAGES && Date.now() < deadline;
    findings = shownRows.map((row, rank) =>
      (model.kind === 'points' ? pointFinding : rowFinding)(checked, row, isWorked(rank)),
    );
  }
  for (const hint of shownHints) findings.push(roundingFinding(model, hint));
  if (isNonEmpty(checked)) findings.push(...linearPartNotice(model));
  if (isUnfinished(checked)) findings.push(undecidedNotice(checked));
  return { findings, omitted: rows.length + hints.length - shownRows.length - shownHints.length };
}

/** The finding on a declared face that is empty. `face` is the analysis of `model.faces[index]`. */
export function emptyFaceFinding(face: CheckedModel, index: number): Finding | undefined {
  if (face.analysis.kind !== 'empty') return undefined;
  const { conflict } = face.analysis;
  // A conflict that needs none of the face's equalities is the whole system's, which has findings of its own.
  if (tightenedAmong(face, conflict.rows).length === 0) return undefined;
  const { name, span } = face.model.faces[index];
  const message = `Face ${shortened(name)} has no solution: ${plainText(conflictReason(face, conflict))}`;
  return {
    code: 'empty-face',
    severity: 'warning',
    span,
    message,
    verdict: `Face ${shortened(name)} has no solution`,
    unnecessary: false,
    causes: conflict.rows,
  };
}

/** Where the causes of a finding are, up to a number that a reader can take in. */
export function relatedPlaces(model: Model, finding: Finding, most = MOST_RELATED_PLACES): RelatedPlace[] {
  const others = finding.causes.slice(0, most + 1).filter((row) => row !== finding.row);
  return others.slice(0, most).map((row) => ({
    span: model.constraints[row].span,
    message: `${labelOf(model, row)} ${model.kind === 'points' ? 'is in the combination' : roleOfCause(finding.code)}`,
  }));
}

function roleOfCause(code: string): string {
  if (code === 'rounding') return 'is nearly the same';
  if (code === 'duplicate') return 'is the twin that is kept';
  if (code === 'implicit-equality') return 'helps to force equality';
  return code === 'infeasible' || code === 'empty-face' ? 'is part of the conflict' : 'helps to imply it';
}

function rowFinding(checked: NonEmpty, row: number, withMultipliers: boolean): Finding {
  const { model, analysis } = checked;
  const verdict = analysis.verdicts[row];
  let causes: readonly number[];
  const { keep, role } = model.constraints[row];
  const subject = labelOf(model, row);
  let shortVerdict: string;
  let plainVerdict: string | undefined;
  let reason: string;
  if (verdict.status === 'facet') {
    causes = [verdict.twins[0]];
    shortVerdict = `${subject} is a duplicate`;
    plainVerdict = `${subject} is not needed (a duplicate)`;
    reason = `it gives the same facet as ${labelOf(model, causes[0])}`;
  } else if (verdict.status === 'implicit-equality') {
    causes = verdict.forcedBy.rows;
    const value = role === 'bound' ? plainText(alwaysAtBound(model, row)) : undefined;
    const forced = `${subject} can only hold with equality${value === undefined ? '' : `, so ${value}`}`;
    shortVerdict = (keep && value) || forced;
    reason = plainText(forcedEquality(model, verdict.forcedBy));
  } else {
    const isRedundant = 'support' in verdict;
    causes = isRedundant ? verdict.support : (analysis.hull.dependencies.get(row)?.rows ?? []);
    const isWorked = withMultipliers && causes.length <= LONGEST_WORKED_PROOF;
    const term = isRedundant ? verdict.status.replace('-', ' ') : 'a dependent equality';
    shortVerdict = `${subject} is ${term}`;
    plainVerdict = `${subject} is not needed (${term})`;
    reason = isBoundedSafely(verdict)
      ? plainText(safeReason(checked, row))
      : `it ${isWorked ? workedReason(checked, row) : namedReason(model, causes)}`;
  }
  const claim = `${shortVerdict}: ${reason}`;
  const disputed = disputeBehind(checked, row);
  return {
    code: codeOf(checked, row) ?? 'redundant',
    // A warning says that the rewrite has something to do.
    severity: keep || disputed !== undefined ? 'information' : 'warning',
    span: model.constraints[row].span,
    message:
      disputed === undefined
        ? claim
        : `${claim}. It stays, as this ${plainText(restsOnDispute(model, disputed))}`,
    verdict: plainVerdict ?? shortVerdict,
    row,
    unnecessary: isRemovable(checked, row),
    causes,
  };
}

function pointFinding(checked: NonEmpty, row: number, isWorked: boolean): Finding {
  const { model } = checked;
  const verdict = `${labelOf(model, row)} is ${pointVerdict(checked, row)}`;
  const { causes, reason } = isWorked ? pointReason(checked, row) : { causes: [], reason: undefined };
  return {
    code: codeOf(checked, row) ?? 'redundant',
    severity: 'warning',
    span: model.constraints[row].span,
    message: reason === undefined ? verdict : `${verdict}: ${reason}`,
    verdict,
    row,
    unnecessary: isRemovable(checked, row),
    causes,
  };
}

function workedReason(checked: NonEmpty, row: number): string {
  const { followsFrom, clearance } = derivationOf(checked, row);
  return clearance ? `${plainText(followsFrom)}, and ${plainText(clearance)}` : plainText(followsFrom);
}

function namedReason(model: Model, causes: readonly number[]): string {
  return causes.length === 0 ? plainText(ALWAYS_TRUE) : `follows from ${plainText(nameList(model, causes))}`;
}

function conflictFindings(
  checked: CheckedModel,
  { conflict }: EmptyAnalysis,
  rows: readonly number[],
): Finding[] {
  const subject = tightenedAmong(checked, conflict.rows).length > 0 ? 'face' : 'system';
  const disputed = conflict.rows.find((row) => isDisputed(checked.model.constraints[row]));
  const doubt = disputed === undefined ? '' : `. This ${plainText(restsOnDispute(checked.model, disputed))}`;
  const message = `The ${subject} has no solution: ${plainText(conflictReason(checked, conflict))}${doubt}`;
  return rows.map((row) => ({
    code: 'infeasible',
    severity: 'error',
    span: checked.model.constraints[row].span,
    message,
    verdict: `The ${subject} has no solution`,
    row,
    unnecessary: false,
    causes: conflict.rows,
  }));
}

function roundingFinding(model: Model, hint: RoundingHint): Finding {
  const { row } = hint;
  const message = `${labelOf(model, row)} ${roundingReason(model, hint)}`;
  const { span } = model.constraints[row];
  return {
    code: 'rounding',
    severity: 'hint',
    span,
    message,
    row,
    unnecessary: false,
    causes: hint.copyOf === undefined ? [] : [hint.copyOf],
  };
}

function linearPartNotice({ otherParts }: Model): Finding[] {
  const parts = otherParts.filter(({ constrains }) => constrains);
  if (parts.length === 0) return [];
  const kinds = parts.map(({ description }) => description).join(' and ');
  const message = `"Needed" speaks of the linear part only, as the ${kinds} are not analysed. What is redundant or forced there is so in the whole model`;
  const { span } = parts[0];
  return [{ code: 'linear-part', severity: 'information', span, message, unnecessary: false, causes: [] }];
}

function undecidedNotice(checked: CheckedModel): Finding {
  const { model } = checked;
  const rows = undecidedRows(checked);
  const names = plainText(nameList(model, rows));
  const left = rows.length === 0 ? 'The analysis is unfinished' : `No verdict on ${names}`;
  return {
    code: 'undecided',
    severity: 'information',
    span: model.constraints.at(rows[0] ?? 0)?.span ?? { start: 0, end: 0 },
    message: `${left}: ${whyUnfinished(checked)}`,
    unnecessary: false,
    causes: [],
  };
}
