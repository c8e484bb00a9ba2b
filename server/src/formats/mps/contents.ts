import type { Report } from '../../model/report';
import type { Span } from '../../base/text';
import type { Rational } from '../../exact/rational';
import type { Dispute } from '../../model/disputes';
import type { Constraint, Objective, Relation } from '../../model/model';
import type { Terms } from '../shared/constraints';
import type { Word } from '../shared/scanning';
import { SolverFile } from '../shared/solver-file';
import type { Bound, Variable } from '../shared/variables';
import type { Layout } from './fields';

export interface MpsRow {
  readonly type: string;
  readonly name: string;
  /** The type and the name in ROWS. */
  readonly span: Span;
  readonly terms: Terms;
  readonly role: Constraint['role'];
  /** Of one of several objectives. */
  readonly weight: Rational | undefined;
  /** Made only once a column comes out of order, as in a file that lists its entries row by row. */
  columnSet?: Set<number>;
  right?: Bound;
  range?: Bound;
  /** Conditional or quadratic, and so no constraint. */
  isOtherPart?: boolean;
  isQuadratic?: boolean;
}

/** Where a constraint comes from: a row, or the bounds of a variable. */
export type Source = MpsRow | Variable;

/** What the sections have said so far. */
export class Mps extends SolverFile {
  readonly rows = new Map<string, MpsRow>();
  /** The rows of type N. */
  readonly freeRows: MpsRow[] = [];
  /** The columns between integer markers. */
  readonly marked = new Set<Variable>();
  /** The columns that the type of a bound makes integer. */
  readonly typed = new Set<Variable>();
  /** The upper bounds that SC and SI give. */
  readonly semiContinuous = new Map<Variable, Bound>();
  /** What the other parts rely on, so that no rewrite may touch it. */
  readonly held = new Set<Source>();
  /** What solvers read differently. */
  readonly disputes = new Map<Source, { kind: Dispute; side?: Relation }>();
  /** The columns with a bound given twice, with no entry in COLUMNS, or with entries apart, and where that shows. */
  readonly oddColumns: Record<'repeated' | 'undeclared' | 'scattered', Map<Variable, Span>> = {
    repeated: new Map(),
    undeclared: new Map(),
    scattered: new Map(),
  };
  /** For RHS, RANGES and BOUNDS: the names of the sets in order, and that of the last line. */
  readonly sets = new Map<string, { names: Set<string>; first: string; current: string }>();
  /** The coefficients so far, by their text. Most of them repeat. */
  readonly numbers = new Map<string, Rational>();
  /** The section whose second set makes CBC skip the first line of the next one, until that line is read. */
  skipsAfter?: string;
  column?: Variable;
  betweenMarkers = false;
  sense?: Objective['sense'];
  objectiveName?: Word;
  /** The row whose coefficients order the special ordered sets. */
  referenceRow?: string;

  constructor(
    readonly layout: Layout,
    report: Report,
  ) {
    super(report);
  }
}

export function isInteger({ marked, typed }: Mps, variable: Variable): boolean {
  return marked.has(variable) || typed.has(variable);
}
