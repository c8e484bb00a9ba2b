// Ta Van Tu's algorithm for all minimal representations: a level-wise search for the maximal sets of inequalities that
// are redundant together. Each step of the paper's Section 4 is one function; docs/method.md lists the corrections.
// Two points of notation: Step 6's S(I_max, G) is read as SO(I_max, G), and a* = b + 1 in (3.2) only marks that b is
// exceeded. The paper counts no empty set as a face; here it is reported with a conflict.
import { checkDeadline, inTime, OutOfTime } from '../../base/budget';
import { toFraction } from '../../exact/rational';
import type { Vector } from '../../exact/vector';
import {
  bestStart,
  pointsFor,
  solveProblem,
  type SearchFace,
  type FoundPoint,
  type SubproblemResult,
} from './problems';
import { isSubset, NO_ROWS, only, rowsOf, setOf, showFamily, showSet, type RowSet } from './row-sets';

export interface Search {
  readonly face: SearchFace;
  readonly trace: (line: () => string) => void;
  /** How many more sets may enter some TG^t. */
  budget: number;
  lpCount: number;
  /** t: the size of the sets being checked. */
  size: number;
  /** TG^t and TG^{t+1}. */
  candidates: Set<RowSet>;
  nextCandidates: Set<RowSet>;
  /** T4: the maximal deletable sets so far. */
  deletable: RowSet[];
  /** Ω^1: sets that cannot be deleted, and how many of them TG^{t+1} has been pruned by. */
  readonly failures: RowSet[];
  failuresApplied: number;
  /** Ī^{1,1} and Ī^{1,2}. */
  stronglyRedundant: RowSet;
  weaklyRedundant: RowSet;
  /** Ī^2: each row that cannot be deleted even alone, with a point that shows it. */
  readonly needed: Map<number, Vector>;
  /** SO(I_max). */
  readonly points: Map<string, FoundPoint>;
}

/** A spent budget of sets stops the search as the deadline does. */
function admit(search: Search, family: Set<RowSet>, set: RowSet): void {
  if (!family.has(set) && search.budget-- <= 0) throw new OutOfTime();
  family.add(set);
}

/** Returns false to go to Step 9. */
function step1(search: Search): boolean {
  const { tightRows, basis, looseRows } = search.face;
  search.trace(
    () =>
      `Step 1: I_max = ${showSet(setOf(tightRows))}, of rank ${basis.length}; Ī_max = ${showSet(setOf(looseRows))}`,
  );
  if (looseRows.length === 0) {
    search.deletable = [NO_ROWS]; // The paper's "T4 = ∅" means {∅}.
    return false;
  }
  for (const row of looseRows) admit(search, search.candidates, only(row));
  return true;
}

/** Returns false to go to Step 9. */
function step2(search: Search): boolean {
  const { stronglyRedundant: strong, weaklyRedundant: weak } = search;
  const redundant = rowsOf(strong | weak);
  // The paper leaves T4 empty when Ī^{1,2} is; Corollary 3.10 gives {Ī^{1,1}}.
  search.deletable = weak === NO_ROWS ? [strong] : rowsOf(weak).map((row) => strong | only(row));
  search.trace(
    () =>
      `Step 2: Ī^{1,1} = ${showSet(strong)}, Ī^{1,2} = ${showSet(weak)}, T4 = ${showFamily(search.deletable)}`,
  );
  if (redundant.length <= 1 || (redundant.length === 2 && strong !== NO_ROWS)) return false;
  search.size = 2;
  redundant.forEach((row, k) => {
    for (const other of redundant.slice(k + 1)) admit(search, search.candidates, only(row) | only(other));
  });
  search.trace(() => `Step 2: t = 2, TG^2 = ${showFamily(search.candidates)}`);
  return true;
}

/** Rule (4.1). Returns whether G lies in a set that is known to be deletable. */
function step3(search: Search, set: RowSet): boolean {
  const cover = search.deletable.find((known) => isSubset(set, known));
  search.trace(
    () => `Step 3: G = ${showSet(set)}${cover === undefined ? '' : ` lies in ${showSet(cover)} of T4 (4.1)`}`,
  );
  return cover !== undefined;
}

/** Picks a row of H and a start by (4.2), and determines a* by (3.2). */
function step4(search: Search, set: RowSet, remaining: RowSet, points: readonly FoundPoint[]) {
  const start = bestStart(search.face, points, remaining);
  const row = start?.row ?? rowsOf(remaining)[0];
  const solution = solveProblem(search.face, row, set, start?.point ?? search.face.innerPoint);
  search.lpCount++;
  const origin = start ? `the best of ${points.length} found (4.2)` : 'the inner point';
  search.trace(() => `Step 4: LP ${search.lpCount} maximises row ${row + 1}, starting from ${origin}`);
  return { row, ...solution };
}

/** Returns false to go to Step 8. */
function step5(search: Search, set: RowSet, row: number, outcome: SubproblemResult): boolean {
  const j = row + 1;
  if (outcome.kind === 'exceeds') {
    search.failures.push(set);
    if (search.size === 1) search.needed.set(row, outcome.point);
    search.trace(() => `Step 5: a*_${j} > b_${j} (3.2), so ${showSet(set)} joins Ω^1 (4.3)`);
    return false;
  }
  if (search.size === 1 && outcome.kind === 'below') search.stronglyRedundant |= only(row);
  if (search.size === 1 && outcome.kind === 'reaches') search.weaklyRedundant |= only(row);
  search.trace(
    () => `Step 5: a*_${j} = ${toFraction(outcome.optimum)} ${outcome.kind === 'below' ? '<' : '='} b_${j}`,
  );
  return true;
}

/** Steps 4 to 6 for each row of G. Returns whether G can be deleted. */
function checkRows(search: Search, set: RowSet): boolean {
  const points = pointsFor(search.points.values(), set);
  for (let remaining = set; remaining !== NO_ROWS;) {
    const { row, outcome, points: visited } = step4(search, set, remaining, points);
    // (4.4). As in Example 5.1, the points of a failed set are kept too.
    for (const found of visited) {
      if (search.points.has(found.key)) continue;
      search.points.set(found.key, found);
      points.push(found);
    }
    if (!step5(search, set, row, outcome)) return false;
    remaining &= ~only(row);
  }
  return true;
}

/** The end of Step 6, rule (4.5). Returns false to go to Step 8. */
function step6(search: Search, set: RowSet): boolean {
  if (search.size === 1) return false;
  search.deletable = [...search.deletable.filter((known) => !isSubset(known, set)), set];
  search.trace(() => `Step 6: T4 = ${showFamily(search.deletable)} (4.5)`);
  return set !== (search.stronglyRedundant | search.weaklyRedundant);
}

/** Rule (4.6): G's supersets with one more row join TG^{t+1}, less those that hold a set of Ω^1. */
function step7(search: Search, set: RowSet): void {
  const { nextCandidates, failures } = search;
  for (const failure of failures.slice(search.failuresApplied)) {
    for (const candidate of nextCandidates)
      if (isSubset(failure, candidate)) nextCandidates.delete(candidate);
  }
  search.failuresApplied = failures.length;
  for (const row of rowsOf((search.stronglyRedundant | search.weaklyRedundant) & ~set)) {
    const larger = set | only(row);
    if (!failures.some((failure) => isSubset(failure, larger))) admit(search, nextCandidates, larger);
  }
  search.trace(() => `Step 7: TG^${search.size + 1} = ${showFamily(nextCandidates)} (4.6)`);
}

/** Step 8 once TG^t is used up. Returns false to go to Step 9. */
function step8(search: Search): boolean {
  search.candidates = search.nextCandidates;
  search.nextCandidates = new Set();
  if (search.size === 1) return step2(search);
  if (search.candidates.size === 0) return false;
  search.size++;
  search.trace(() => `Step 8: t = ${search.size}, TG^${search.size} = ${showFamily(search.candidates)}`);
  return true;
}

function steps1To8(search: Search): true {
  for (let going = step1(search); going; going = step8(search)) {
    for (const set of search.candidates) {
      checkDeadline(search.face.deadline);
      if (step3(search, set) || (checkRows(search, set) && step6(search, set))) step7(search, set);
    }
  }
  return true;
}

/** Runs the algorithm. Unless it is exhausted, the minimal representations are T1 × the complements of T4 (Step 9). */
export function runSearch(face: SearchFace, budget: number, onTrace?: (line: string) => void) {
  const search: Search = {
    face,
    trace: (line) => onTrace?.(line()),
    budget,
    lpCount: 0,
    size: 1,
    candidates: new Set(),
    nextCandidates: new Set(),
    deletable: [],
    failures: [],
    failuresApplied: 0,
    stronglyRedundant: NO_ROWS,
    weaklyRedundant: NO_ROWS,
    needed: new Map(),
    points: new Map(),
  };
  if (!inTime(() => steps1To8(search))) {
    const cause = search.budget < 0 ? `the budget of ${budget} sets` : 'time';
    search.trace(() => `Stopped at t = ${search.size}: ${cause} ran out after ${search.lpCount} LPs`);
    return { search, exhausted: true };
  }
  search.trace(() => `Step 9: T4 = ${showFamily(search.deletable)}`);
  search.trace(() => `Step 10: stop, after ${search.lpCount} LPs`);
  return { search, exhausted: false };
}
