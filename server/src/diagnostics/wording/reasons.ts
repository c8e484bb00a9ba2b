import { quotientToNumber } from '../../exact/integer';
import { sign } from '../../exact/rational';
import { scaledSlack, type System } from '../../exact/row';
import type { Model } from '../../model/model';
import { implication } from '../../polyhedron/proofs/explain';
import type { FarkasCertificate, RoundingHint } from '../../polyhedron/results';
import type { CheckedModel, NonEmpty } from '../checked-model';
import { cancellingSum, nameList, sumGiving } from './formulas';
import { phrase, type Phrase } from './phrase';
import { APPROXIMATELY, numberStyleOf } from './readable';

export const ALWAYS_TRUE: Phrase = ['holds whatever the variables are'];

export interface Derivation {
  /** "follows from 3/2 × c1 + 1/2 × c5". */
  readonly followsFrom: Phrase;
  /** "always has a slack of at least 1", for a row that does not touch the set. */
  readonly clearance?: Phrase;
}

/** The inequalities in a combination that gives `target` only because they hold with equality. */
export function usedAsEqualities(
  system: System,
  { rows, multipliers }: FarkasCertificate,
  target: number,
): number[] {
  const { equality } = system.rows[target];
  return rows.filter((row, k) => (equality || multipliers.numerators[k] < 0n) && !system.rows[row].equality);
}

/** How a row that is not kept follows from those that are. Costs one exact linear solve. */
export function derivationOf({ model, system, analysis }: NonEmpty, row: number): Derivation {
  const { combination, slack } = implication(system, analysis, row);
  const tightened = usedAsEqualities(system, combination, row);
  const proviso =
    tightened.length > 0 ? phrase` (as ${nameList(model, tightened)} can only hold with equality)` : [];
  return {
    followsFrom:
      combination.rows.length === 0
        ? ALWAYS_TRUE
        : phrase`follows from ${sumGiving(model, combination, row)}${proviso}`,
    clearance:
      sign(slack) > 0
        ? phrase`always has a slack of at least ${numberStyleOf(model).lowerBound(slack)}`
        : undefined,
  };
}

export function forcedEquality(model: Model, forcedBy: FarkasCertificate): Phrase {
  if (forcedBy.rows.length === 1) return ['its two sides are always equal'];
  return phrase`${nameList(model, forcedBy.rows)} together force equality`;
}

/** Those of the rows that are equalities only because a face is analysed. */
export function tightenedAmong({ model, system }: CheckedModel, rows: readonly number[]): number[] {
  return rows.filter((row) => system.rows[row].equality && !model.constraints[row].row.equality);
}

function cannotHold(count: number): string {
  if (count === 1) return 'cannot hold';
  return count === 2 ? 'cannot both hold' : 'cannot all hold';
}

/** "c1 and c2 cannot both hold: c1 - c2 gives 0 <= -3". */
export function conflictReason(checked: CheckedModel, conflict: FarkasCertificate): Phrase {
  const { rows } = conflict;
  const names = nameList(checked.model, rows);
  const tightened = tightenedAmong(checked, rows);
  if (tightened.length > 0 && tightened.length < rows.length) {
    const isTightened = new Set(tightened);
    const others = rows.filter((row) => !isTightened.has(row));
    const condition = phrase`${nameList(checked.model, tightened)} ${tightened.length === 1 ? 'holds' : 'hold'} with equality`;
    return phrase`${nameList(checked.model, others)} ${cannotHold(others.length)} when ${condition}: ${cancellingSum(checked, conflict, -1n)}`;
  }
  const manner = tightened.length > 0 ? ' with equality' : '';
  if (rows.length === 1) return phrase`${names} can never hold${manner}`;
  return phrase`${names} ${cannotHold(rows.length)}${manner}: ${cancellingSum(checked, conflict, -1n)}`;
}

/** What ended an analysis that is not whole. */
export function whyUnfinished({ analysis }: CheckedModel): string {
  return analysis.search?.exhausted ? 'the search ran out of its budget or of time' : 'time ran out';
}

/** Says of the hint's row, which it does not name, how small the quantity is that its verdict hangs on. */
export function roundingReason(model: Model, { kind, size, relativeSize, within }: RoundingHint): string {
  const amount = numberStyleOf(model).text(size);
  const reach = within
    ? ` while no coordinate exceeds ${numberStyleOf(model).lowerBound(within)} in size`
    : '';
  const finding = {
    'barely-cuts': `is needed, but cuts off only ${amount}`,
    thin: `is nearly an equality, with a slack of at most ${amount}${reach}`,
    'near-copy': 'is needed, but differs from an earlier constraint only in its last digits',
    'barely-empty': `would end the conflict by giving way only ${amount}`,
  }[kind];
  const relative = relativeSize > 0 ? ` (relative size ${relativeSize.toExponential(0)})` : '';
  return `${finding}${relative}, which looks like rounding`;
}

/** For a safely bounded row, whose multipliers would cost an LP. */
export function safeReason({ model, system, analysis }: NonEmpty, row: number): Phrase {
  const verdict = analysis.verdicts[row];
  const share = verdict.status === 'strongly-redundant' ? verdict.slackShare : undefined;
  const { innerPoint } = analysis.hull;
  const written = system.rows[row];
  const slack =
    (share ?? 0) *
    quotientToNumber(scaledSlack(written, innerPoint), innerPoint.denominator * written.denominator);
  // Rounding to two digits adds at most 5 per cent, so this stays below the proved slack.
  const shown = Number((0.94 * slack).toPrecision(2));
  const mark = Number.isInteger(shown) || numberStyleOf(model).notation === 'decimals' ? '' : APPROXIMATELY;
  return [
    `it follows from the needed constraints${slack > 1e-300 && slack < Infinity ? `, and always has a slack of at least ${mark}${shown}` : ''}`,
  ];
}
