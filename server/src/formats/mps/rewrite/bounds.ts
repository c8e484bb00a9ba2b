import { addTo } from '../../../base/lists';
import { equals, isZero, ONE, type Rational } from '../../../exact/rational';
import { alters } from '../../../model/model';
import { boundName, type Bound, type Variable } from '../../shared/variables';
import { SETS_LOWER, SETS_UPPER } from '../fields';
import { STAND_INS } from '../remarks';
import { numberText, textOf, type Card } from './cards';
import { lineOf, type Line, type RevisedSide, type RevisedSource } from './document';
import { addAbove, addBelow, appendRow, keepAsComment, newName, type Draft } from './draft';
import { appendRight } from './rows';

/** What the changes of bounds ask of other lines. */
export interface ColumnFates {
  /** Integer columns whose bounds no longer say so. */
  readonly toMark: Set<Variable>;
  /** A column's entries in new rows: the row's name and the coefficient. */
  readonly standIns: Map<Variable, Card['entries'][]>;
  /** A line that is true of the column's new bounds, by its name. */
  readonly restated: Map<string, Card>;
}

/** A line that the variable needs. */
interface Needed {
  readonly type: string;
  readonly value?: Rational;
  /** The line that it takes the place of. */
  readonly line?: Line;
  readonly isAsWritten?: boolean;
}

const SETS_ONE_SIDE = /^(LO|LI|MI|UP|UI|PL)$/;

function isOne(side: RevisedSide | undefined): boolean {
  return side !== undefined && equals(side.value, ONE);
}

function isKeptLower({ relation, keep }: RevisedSide): boolean {
  return keep && relation === '>=';
}

function typeOf(line: Line | undefined): string {
  return line?.type?.text.toUpperCase() ?? '';
}

/**
 * BOUNDS holds an equality or two inequalities. Where an equality has to stand beside another bound, or is scaled,
 * it becomes a row. This gives the sides that are left.
 */
function withoutStandIns(
  draft: Draft,
  variable: Variable,
  sides: readonly RevisedSide[],
  fates: ColumnFates,
): readonly RevisedSide[] {
  if (sides.length < 2 && sides.every(({ scale }) => scale === 1n)) return sides;
  sides.forEach(({ relation, value, scale }, k) => {
    if (relation !== '=') return;
    const name = newName(draft, boundName(textOf(draft.document, variable.word), '='));
    appendRow(draft, 'E', name, STAND_INS[k]);
    appendRight(draft, name, value);
    addTo(fates.standIns, variable, [name, `${scale}`]);
  });
  return sides.filter(({ relation }) => relation !== '=');
}

/** Spells out whatever solvers would differ on: the upper bound between markers, and 0 beside a negative one. */
function neededLines(
  draft: Draft,
  variable: Variable,
  sides: readonly RevisedSide[],
  lines: readonly Line[],
): Needed[] {
  const { mps } = draft.document;
  const lineFor = (bound: Bound | undefined, sets: RegExp) => {
    const line = bound && lineOf(draft.document, bound.span);
    return line && lines.includes(line) && sets.test(typeOf(line)) ? line : undefined;
  };
  const lowerLine = lineFor(variable.lower, SETS_LOWER);
  const upperLine = lineFor(variable.upper, SETS_UPPER);
  const [lower, upper, fixed] = ['>=', '<=', '='].map((wanted) =>
    sides.find(({ relation }) => relation === wanted),
  );
  if (fixed)
    return [
      {
        type: 'FX',
        value: fixed.value,
        line: (fixed.was.relation === '<=' ? upperLine : lowerLine) ?? lines.at(0),
      },
    ];
  if (!lower && !upper) return [{ type: 'FR', line: lines.at(0) }];

  const byType = mps.typed.has(variable) && !mps.marked.has(variable);
  const needed = (
    side: RevisedSide | undefined,
    line: Line | undefined,
    [plain, whole, none]: string[],
  ): Needed => {
    const isInfinite = typeof (none === 'MI' ? variable.lower : variable.upper)?.value === 'string';
    if (SETS_ONE_SIDE.test(typeOf(line)) && (side ? !alters(side.fate) : isInfinite)) {
      return { type: typeOf(line), line, isAsWritten: true };
    }
    return { type: !side ? none : byType && side.value.den === 1n ? whole : plain, value: side?.value, line };
  };
  // A line that set both sides goes to the one that a mark above it may be about.
  const isShared = lowerLine === upperLine;
  const below = needed(lower, isShared && upper?.keep ? undefined : lowerLine, ['LO', 'LI', 'MI']);
  const above = needed(upper, isShared && !upper?.keep ? undefined : upperLine, ['UP', 'UI', 'PL']);

  const saysInteger = above.type === 'UI' || below.type === 'LI';
  const staysBetweenMarkers = mps.marked.has(variable) || (byType && !saysInteger);
  const isDefault = lower && isZero(lower.value) && !(upper && upper.value.num < 0n);
  const omitsLower = isDefault && !lowerLine && (below.type === 'LO' || above.type === 'UI');
  const omitsUpper = !upper && !above.isAsWritten && !staysBetweenMarkers;
  return [...(omitsLower ? [] : [below]), ...(omitsUpper ? [] : [above])];
}

/** `lines` are those of the variable in the first set. Any that a later one overrode is removed, or it would take effect again. */
export function rewriteBounds(
  draft: Draft,
  variable: Variable,
  lines: readonly Line[],
  { sides, leavesComment }: RevisedSource,
  fates: ColumnFates,
): void {
  const { document } = draft;
  const needed = neededLines(draft, variable, withoutStandIns(draft, variable, sides, fates), lines);
  const { marked, typed } = document.mps;
  const saysInteger = needed.some(({ type }) => type === 'LI' || type === 'UI');
  if (typed.has(variable) && !marked.has(variable) && !saysInteger) fates.toMark.add(variable);

  const cardOf = ({ type, value, line, isAsWritten }: Needed): Card => ({
    type,
    entries:
      line && isAsWritten ? line.entries : [variable.word, ...(value ? [numberText(document, value)] : [])],
  });
  fates.restated.set(variable.word.text, cardOf(needed.at(0) ?? { type: 'PL' }));

  const placed = new Set(needed.map(({ line }) => line));
  const spare = lines.filter((line) => !placed.has(line));
  const places = needed.map(({ line }) => line ?? spare.shift());
  // SCIP forgets an integer column's upper bound of 1 at a later lower bound, so the lower one goes above it.
  const [lowerPlace, upperPlace] = [places.at(0), places.at(1)];
  const movesUp =
    upperPlace &&
    (!lowerPlace || (lowerPlace.start > upperPlace.start && isOne(sides.at(-1)) && !sides.some(isKeptLower)));
  if (movesUp && lowerPlace) spare.push(lowerPlace);
  for (const [k, entry] of needed.entries()) {
    const [line, last] = [places[k], lines.at(-1)];
    if (k === 0 && movesUp) addAbove(draft, upperPlace, { ...cardOf(entry), owner: upperPlace.subject });
    else if (entry.isAsWritten) continue;
    else if (line) draft.cards.set(line, { ...cardOf(entry), owner: line.owner });
    else if (last) addBelow(draft, last, { ...cardOf(entry), owner: last.subject });
    else addTo(draft.appended, 'BOUNDS', cardOf(entry));
  }
  for (const line of spare) draft.cards.set(line, undefined);
  if (leavesComment) for (const line of lines) if (draft.cards.has(line)) keepAsComment(draft, line);
}
