import type { Span } from '../../base/text';
import type { Objective } from '../../model/model';
import type { Terms } from '../shared/constraints';
import { SolverFile, type Limit } from '../shared/solver-file';
import type { Variable } from '../shared/variables';

export interface LpSolveRow {
  readonly label?: string;
  readonly terms: Terms;
  /** Two for a range, whose second may come in a later statement. */
  readonly limits: Limit[];
  readonly constantSide?: 'neither';
}

/** What the statements have said so far. */
export class LpSolve extends SolverFile {
  readonly objectives: Objective[] = [];
  readonly rows: LpSolveRow[] = [];
  readonly rowsByLabel = new Map<string, LpSolveRow>();
  /** The places that give a row a limit or a variable a bound, in file order. */
  readonly places: Span[] = [];
  readonly integers = new Set<Variable>();
  readonly binaries = new Set<Variable>();
  readonly free = new Set<Variable>();
  readonly semiContinuous = new Set<Variable>();
  /** A `sos` section runs over statements, up to the next declaration. */
  isInSets = false;
}
