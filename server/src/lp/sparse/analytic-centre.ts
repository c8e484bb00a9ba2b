// Approaches the analytic centre by coordinate descent on the logarithmic barrier, along the edges of a basis. The
// variables with the most slack are kept basic, so that a nonbasic one tends to reach its own bound first: a facet.
import type { SimplexState } from './simplex-state';

/** A variable with one bound is held at about ten times this from it. */
const REACH = 1;
const PULL = 1.1;
/** The room that a variable without bounds counts as having. */
const UNBOUNDED_ROOM = 1e6;
const LEAST_PIVOT = 1e-7;
const LEAST_EXPELLING_PIVOT = 3e-11;

/** How far the variable is from its nearer bound. */
export function roomOf({ values, lower, upper }: SimplexState, variable: number): number {
  const value = values[variable];
  const room = Math.min(value - lower[variable], upper[variable] - value);
  return room < Infinity ? room : UNBOUNDED_ROOM;
}

/** Fixed variables would block every move. One stays only if its equation depends on the others. */
export function expelFixedVariables(simplex: SimplexState): void {
  const { lower, upper, row, positions } = simplex;
  for (const fixed of simplex.basis.filter((variable) => lower[variable] === upper[variable])) {
    if (positions[fixed] < 0) continue;
    simplex.computePivotRow(positions[fixed]);
    let best = -1;
    let bestScore = 0;
    for (let k = 0; k < row.count; k++) {
      const rate = Math.abs(row.values[row.indexes[k]]);
      const score = rate * roomOf(simplex, row.indexes[k]);
      if (rate > LEAST_EXPELLING_PIVOT && score > bestScore) [best, bestScore] = [row.indexes[k], score];
    }
    if (best < 0) continue;
    simplex.computePivotColumn(best);
    if (simplex.isSoundPivot(best, positions[fixed])) simplex.exchange(best, positions[fixed]);
    if (simplex.needsRefactorisation) simplex.refactorise();
  }
  simplex.refresh();
}

/**
 * A damped Newton step on the logarithmic barrier along the pivot column. `forward` and `backward` are the sums
 * of rate / slack over the bounds behind and ahead, and their difference is the descent. The divisor is a
 * heuristic for the curvature. It exceeds that difference times the largest rate / slack in the way, so no bound
 * is reached.
 */
function centringStep(simplex: SimplexState, entering: number): number {
  const { column, basis, values, lower, upper } = simplex;
  // prettier-ignore
  let forward = 0, backward = 0, forwardSquares = 0, backwardSquares = 0, nearestBehind = 0, nearestAhead = 0;
  for (let k = -1; k < column.count; k++) {
    const variable = k < 0 ? entering : basis[column.indexes[k]];
    const signed = k < 0 ? 1 : column.values[column.indexes[k]];
    const below = values[variable] - lower[variable];
    const above = upper[variable] - values[variable];
    if (!(below > 0 && above > 0)) continue;
    const rate = Math.abs(signed);
    const behind = signed > 0 ? below : above;
    const ahead = signed > 0 ? above : below;
    const push = rate / behind;
    const resistance = rate / ahead;
    forward += behind < Infinity ? push : (PULL * rate) / (ahead + REACH);
    backward += ahead < Infinity ? resistance : (PULL * rate) / (behind + REACH);
    forwardSquares += push * push;
    backwardSquares += resistance * resistance;
    if (push > nearestBehind) nearestBehind = push;
    if (resistance > nearestAhead) nearestAhead = resistance;
  }
  if (!(forward > 0 && backward > 0)) return 0;
  const resistance =
    forward > backward
      ? (backward * forwardSquares) / forward + forward * nearestAhead
      : (forward * backwardSquares) / backward + backward * nearestBehind;
  return (forward - backward) / resistance;
}

/** Exchanges the variable of the computed column for a basic one that it moves `gain` times faster, each for its room. */
export function exchangeIfMoreSlack(simplex: SimplexState, entering: number, gain: number): boolean {
  const { column, basis } = simplex;
  let best = -1;
  let bestScore = gain / roomOf(simplex, entering);
  for (let k = 0; k < column.count; k++) {
    const position = column.indexes[k];
    const rate = Math.abs(column.values[position]);
    const room = roomOf(simplex, basis[position]);
    if (rate > bestScore * room && room > 0 && rate > LEAST_PIVOT) {
      best = position;
      bestScore = rate / room;
    }
  }
  if (best >= 0) simplex.exchange(entering, best);
  if (simplex.needsRefactorisation) simplex.refactorise();
  return best >= 0;
}

/** Without moving the values. */
export function takeMostSlackBasis(simplex: SimplexState, tick: () => void): void {
  const { lower, upper, positions } = simplex;
  for (let sweep = 0, exchanges = 1; sweep < 3 && exchanges > 0; sweep++) {
    exchanges = 0;
    for (let variable = 0; variable < positions.length; variable++) {
      if (variable % 64 === 0) tick();
      if (positions[variable] >= 0 || lower[variable] === upper[variable]) continue;
      simplex.computePivotColumn(variable);
      if (exchangeIfMoreSlack(simplex, variable, 2)) exchanges++;
    }
  }
  simplex.refresh();
}

function noteWidths(simplex: SimplexState, entering: number, widths: Float64Array): void {
  const { column, basis } = simplex;
  const step = Math.min(roomOf(simplex, entering), UNBOUNDED_ROOM);
  widths[entering] = step;
  for (let k = 0; k < column.count; k++) {
    const variable = basis[column.indexes[k]];
    const width = step * Math.abs(column.values[column.indexes[k]]);
    if (width > widths[variable]) widths[variable] = Math.min(width, roomOf(simplex, variable));
  }
}

const MOST_SWEEPS = 8;
/** Sweeps end once no more than this share of the moves doubles a variable's room. */
const SETTLED = 0.02;

/** Moves values that are strictly within their bounds towards the analytic centre, one edge of the basis at a time.
 * Returns how far each variable goes along any one edge before that edge's own variable reaches a bound. */
export function moveToCentre(simplex: SimplexState, tick: () => void): Float64Array {
  const { values, lower, upper, positions } = simplex;
  const widths = new Float64Array(values.length);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let [moves, longMoves] = [0, 0];
    widths.fill(0);
    for (let variable = 0; variable < values.length; variable++) {
      if (positions[variable] >= 0 || lower[variable] === upper[variable]) continue;
      if (moves++ % 64 === 0) tick();
      simplex.computePivotColumn(variable);
      const step = centringStep(simplex, variable);
      if (Math.abs(step) > roomOf(simplex, variable)) longMoves++;
      if (Number.isFinite(step)) {
        simplex.advance(step);
        values[variable] += step;
      }
      noteWidths(simplex, variable, widths);
      exchangeIfMoreSlack(simplex, variable, 2);
    }
    simplex.refresh();
    if (longMoves <= moves * SETTLED) break;
  }
  return widths;
}
