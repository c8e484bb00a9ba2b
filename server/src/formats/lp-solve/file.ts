import type { Objective, Relation } from '../../model/model';
import type { Span } from '../../base/text';
import type { Terms } from '../shared/constraints';
import type { PartKind } from '../shared/other-parts';
import type { Report } from '../shared/report';
import type { Bound, Variable, Variables } from '../shared/variables';

/** A comparison with a number, once the variables are on the left and the constants on the right. */
export interface Limit extends Bound {
  readonly relation: Relation;
}

export interface LpSolveRow {
  readonly label?: string;
  readonly terms: Terms;
  /** Two for a range, whose second may come in a later statement. */
  readonly limits: Limit[];
  readonly constantSide?: 'neither';
}

/** What the statements have said so far. */
export interface LpSolve {
  readonly report: Report;
  readonly variables: Variables;
  readonly objectives: Objective[];
  readonly rows: LpSolveRow[];
  readonly rowsByLabel: Map<string, LpSolveRow>;
  /** The places that give a row a limit or a variable a bound, in file order. */
  readonly places: Span[];
  readonly integers: Set<Variable>;
  readonly binaries: Set<Variable>;
  readonly free: Set<Variable>;
  readonly semiContinuous: Set<Variable>;
  readonly otherParts: Map<PartKind, Span>;
  /** A `sos` section runs over statements, up to the next declaration. */
  isInSets: boolean;
}

export function emptyLpSolve(report: Report): LpSolve {
  return {
    report,
    variables: new Map(),
    objectives: [],
    rows: [],
    rowsByLabel: new Map(),
    places: [],
    integers: new Set(),
    binaries: new Set(),
    free: new Set(),
    semiContinuous: new Set(),
    otherParts: new Map(),
    isInSets: false,
  };
}
