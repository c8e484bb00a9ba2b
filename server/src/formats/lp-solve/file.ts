import type { Report } from '../../model/report';
import type { Span } from '../../base/text';
import type { Objective } from '../../model/model';
import type { Terms } from '../shared/constraints';
import { emptySolverFile, type Limit, type SolverFile } from '../shared/solver-file';
import type { Variable } from '../shared/variables';

export interface LpSolveRow {
  readonly label?: string;
  readonly terms: Terms;
  /** Two for a range, whose second may come in a later statement. */
  readonly limits: Limit[];
  readonly constantSide?: 'neither';
}

/** What the statements have said so far. */
export interface LpSolve extends SolverFile {
  readonly objectives: Objective[];
  readonly rows: LpSolveRow[];
  readonly rowsByLabel: Map<string, LpSolveRow>;
  /** The places that give a row a limit or a variable a bound, in file order. */
  readonly places: Span[];
  readonly integers: Set<Variable>;
  readonly binaries: Set<Variable>;
  readonly free: Set<Variable>;
  readonly semiContinuous: Set<Variable>;
  /** A `sos` section runs over statements, up to the next declaration. */
  isInSets: boolean;
}

export function emptyLpSolve(report: Report): LpSolve {
  return {
    ...emptySolverFile(report),
    objectives: [],
    rows: [],
    rowsByLabel: new Map(),
    places: [],
    integers: new Set(),
    binaries: new Set(),
    free: new Set(),
    semiContinuous: new Set(),
    isInSets: false,
  };
}
