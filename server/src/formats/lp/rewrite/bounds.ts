import { addTo } from '../../../base/lists';
import { equals, isZero, ZERO } from '../../../exact/rational';
import { alters, survives, type Relation } from '../../../model/model';
import { boundsLine, markedBound, standInRemark, type WrittenNumber } from '../../shared/lp-spelling';
import type { Revision } from '../../shared/solver-file';
import { boundName, finiteValue, type BoundSide, type Variable } from '../../shared/variables';
import { decimalText } from '../../shared/written';
import { isHeld, SIDES, type BoundStatement } from '../file';
import { tokensIn } from '../tokens';
import { limitIn, newLabel, revisedLimit, type Draft, type RevisedLimit } from './draft';
import { addLines, erase, indentAt, isolate, replace } from './lines';

/** Where a file speaks of a variable's bounds. */
export interface Mentions {
  readonly bounds: readonly BoundStatement[];
  readonly binaries: readonly BoundStatement[];
  readonly integers: readonly BoundStatement[];
}

/** An absent side is infinite. An equality is both sides. */
type Sides = Partial<Record<BoundSide, RevisedLimit>>;

function sidesOf(relation: Relation): readonly BoundSide[] {
  return relation === '=' ? SIDES : relation === '>=' ? ['lower'] : ['upper'];
}

function limitOf({ text }: Draft, variable: Variable, { was }: Revision): WrittenNumber {
  const bound = variable[sidesOf(was.relation)[0]];
  const value = finiteValue(bound) ?? ZERO;
  const written = bound && limitIn(tokensIn(text, bound.span));
  return written && equals(written.value, value) ? written : { value, text: decimalText(value) };
}

/** `Bounds` holds an equality or two inequalities. An equality that has to stand beside another bound, or is scaled, becomes a row. */
function sidesLeft(draft: Draft, name: string, staying: readonly RevisedLimit[]): Sides {
  const standIn = staying.find(
    ({ relation, scale }) => relation === '=' && (staying.length === 2 || scale !== 1n),
  );
  if (standIn) {
    const term = standIn.scale === 1n ? name : `${standIn.scale} ${name}`;
    const label = standIn.was.relation === '=' ? standIn.was.name : newLabel(draft, boundName(name, '='));
    const row = `${label}: ${term} = ${standIn.limit.text}`;
    for (const line of [standInRemark(sidesOf(standIn.was.relation)[0]), row])
      addTo(draft.added, 'constraints', line);
  }
  const sides: Sides = {};
  for (const outcome of staying) {
    if (outcome !== standIn) for (const side of sidesOf(outcome.relation)) sides[side] = outcome;
  }
  return sides;
}

function isKept(outcome: RevisedLimit | undefined): boolean {
  return outcome?.keep === true;
}

function isNegative(outcome: RevisedLimit | undefined): boolean {
  return outcome !== undefined && outcome.limit.value.num < 0n;
}

/** The lines that give these sides their values. A kept side comes last, where a comment of the user's follows. */
function linesFor(
  name: string,
  { lower, upper }: Sides,
  needed: readonly BoundSide[],
  isBinary: boolean,
): string[] {
  const [keepsLower, keepsUpper] = [isKept(lower), isKept(upper)];
  const hasBoth = needed.length === 2;
  if (!lower && !upper) return needed.includes('lower') ? [`${name} free`] : [];
  if (hasBoth && upper && (!lower || keepsLower === keepsUpper)) {
    return [markedBound(boundsLine(name, lower?.limit, upper.limit), keepsUpper)];
  }
  // A lower bound of 0 stays where the user wrote it beside the upper one.
  const mayOmit = (isBinary || !hasBoth) && !keepsLower && !isNegative(upper);
  const statesLower = needed.includes('lower') && !(mayOmit && lower && isZero(lower.limit.value));
  const below = statesLower ? [markedBound(`${name} >= ${lower?.limit.text ?? '-inf'}`, keepsLower)] : [];
  const above =
    upper && needed.includes('upper') ? [markedBound(`${name} <= ${upper.limit.text}`, keepsUpper)] : [];
  return keepsLower ? [...above, ...below] : [...below, ...above];
}

/** Solvers differ on a binary variable with other bounds than 0 and 1, so it becomes a general integer. */
function makeGeneral(draft: Draft, name: string, { binaries, integers }: Mentions): void {
  for (const statement of binaries) {
    erase(draft, statement);
    draft.gone.set(statement, false);
  }
  if (integers.length === 0) addTo(draft.added, 'integers', name);
}

/**
 * The statements to replace, and the sides that the new lines must then state. A statement that a later one
 * overrode is replaced too, or it would take effect again.
 */
function affectedBy(changed: readonly BoundSide[], statements: readonly BoundStatement[]) {
  const setsAny = (sides: readonly BoundSide[], statement?: BoundStatement) =>
    sides.some((side) => statement?.[side]);
  const lastFor = (side: BoundSide) => statements.findLast((statement) => statement[side]);
  const needed = SIDES.filter((side) => changed.includes(side) || setsAny(changed, lastFor(side)));
  return { affected: statements.filter((statement) => setsAny(needed, statement)), needed };
}

function placeLines(
  draft: Draft,
  affected: readonly BoundStatement[],
  last: BoundStatement | undefined,
  lines: readonly string[],
): void {
  const host = lines.length > 0 ? affected.at(-1) : undefined;
  for (const statement of affected) {
    isolate(draft, statement);
    if (statement === host) replace(draft, host, lines.join(`\n${indentAt(draft, host.start) ?? ' '}`));
    else {
      erase(draft, statement);
      draft.gone.set(statement, false);
    }
  }
  if (host) return;
  if (!last) return lines.forEach((line) => addTo(draft.added, 'bounds', line));
  const indented = lines.map((line) => (indentAt(draft, last.start) ?? ' ') + line);
  addLines(draft, last.end, indented);
}

/** `revisions` are those of all the variable's bounds. Returns whether the format can say what they ask. */
export function rewriteBounds(
  draft: Draft,
  variable: Variable,
  mentions: Mentions,
  revisions: readonly Revision[],
): boolean {
  const outcomes = revisions.map((one) => revisedLimit(one, limitOf(draft, variable, one)));
  if (isHeld(draft.lp, variable) || !outcomes.every((outcome) => outcome !== undefined)) return false;
  const name = draft.source.slice(variable.word.start, variable.word.end);
  const staying = outcomes.filter(({ fate }) => survives(fate));
  const sides = sidesLeft(draft, name, staying);
  const isBinary = mentions.binaries.length > 0;
  const leavesBinaries = isBinary && revisions.some(({ fate }) => alters(fate));
  if (leavesBinaries) makeGeneral(draft, name, mentions);
  const isChanged = (side: BoundSide) =>
    (sides[side]?.fate ?? 'stay') !== 'stay' ||
    revisions.some(({ fate, was }) => fate !== 'stay' && sidesOf(was.relation).includes(side)) ||
    (leavesBinaries && variable[side]?.span === draft.lp.binaries.get(variable));
  const changed = SIDES.filter(isChanged);
  // The default lower bound reads better beside the upper one, unless that has a mark or is to get one.
  const joins = !variable.lower && variable.upper && !outcomes.some(isKept) && changed.includes('lower');
  // Solvers differ on the default lower bound beside a negative upper one, so it is written out.
  const spellsOut = !variable.lower && changed.includes('upper') && isNegative(sides.upper);
  const { affected, needed } = affectedBy(joins || spellsOut ? SIDES : changed, mentions.bounds);

  const comments = outcomes
    .filter(({ fate }) => fate === 'commentOut')
    .map(({ relation, limit }) => `\\ ${name} ${relation} ${limit.text}`);
  const lines = linesFor(name, sides, needed, isBinary);
  placeLines(draft, affected, mentions.bounds.at(-1), [...comments, ...lines]);
  return true;
}
