import { addTo } from '../../base/lists';
import type { Span } from '../../base/text';
import type { Dispute } from '../../model/disputes';
import type { Constraint } from '../../model/model';
import type { Report } from '../../model/report';
import { SolverFile } from '../shared/solver-file';
import type { BoundSide, Variable } from '../shared/variables';
import { findHyphens } from './hyphens';
import type { Section } from './keywords';
import { disputeOf, type Oddities, type Oddity } from './oddities';
import { cursorOf, withPlainComments, type Cursor, type Token } from './tokens';

export const SIDES = ['lower', 'upper'] as const;

/** A row with its label. It gives two constraints if it is a range, and none if it is not linear. */
export type RowStatement = Span;

/** A bound, or a name in a list such as `Binary`, with the sides that it speaks of. */
export interface BoundStatement extends Span, Readonly<Record<BoundSide, boolean>> {
  readonly variable: Variable;
}

export type LpStatement = RowStatement | BoundStatement;

/** A heading and what stands under it. */
export interface Block {
  readonly section: Section;
  readonly heading: Span;
  readonly statements: LpStatement[];
  /** The tokens of an objective section, which has no statements. */
  readonly tokens: Token[];
  /** Just after the last token. */
  end: number;
}

/** An equality on one variable that is written as a row, since `Bounds` cannot hold it beside another bound. It is numbered as that bound. */
export interface StandIn {
  readonly side: BoundSide;
  /** The comment that says so. */
  readonly remark: Span;
  readonly statement: RowStatement;
  readonly constraints: readonly Constraint[];
}

/** What the sections have said so far, and where. */
export class Lp extends SolverFile {
  readonly cursor: Cursor;
  readonly blocks: Block[] = [];
  readonly constraints: Constraint[] = [];
  /** For each constraint its row, or the variable that it bounds. */
  readonly sources: (RowStatement | Variable)[] = [];
  /** By the column of their variable. */
  readonly standIns = new Map<number, StandIn[]>();
  readonly integers = new Set<Variable>();
  readonly binaries = new Map<Variable, Span>();
  readonly semiContinuous = new Set<Variable>();
  /** The names of the variables that switch an indicator constraint. */
  readonly switches = new Set<string>();
  /** Whatever may be a variable's name in a general constraint. */
  readonly operands = new Set<string>();
  /** The columns that occur in a quadratic row. */
  readonly quadratic = new Set<number>();
  readonly oddities: Oddities = new Map();
  /** Where the words start whose hyphens some solver reads in the other way. */
  readonly disputedWords: ReadonlySet<number>;
  /** An edit of one bound may rewrite the other, so these disputes are about both. */
  readonly disputedVariables = new Map<Variable, Dispute>();
  /** The dispute of the row being read. */
  dispute?: Dispute;
  /** Whether a row has a comparison without spaces, for which CBC refuses the file. */
  isCompact = false;
  /** Whether CBC would miss the end of the last row, and take the next one for more of its terms. */
  runsOn?: boolean;
  section?: Section;

  constructor(source: string, report: Report) {
    super(report);
    const { text, disputed } = findHyphens(withPlainComments(source), report);
    this.cursor = cursorOf(text);
    this.disputedWords = disputed;
  }
}

/** Records it for the user's notice, and returns its dispute. */
export function addOddity({ oddities }: Lp, oddity: Oddity, { start, end }: Span): Dispute | undefined {
  addTo(oddities, oddity, { start, end });
  return disputeOf(oddity);
}

export function disputeBounds(lp: Lp, variable: Variable, oddity: Oddity, span: Span): void {
  lp.disputedVariables.set(variable, addOddity(lp, oddity, span) ?? 'spelling');
}

/** Whether another part of the file relies on the variable's bounds and type as they are written. */
export function isHeld(lp: Lp, variable: Variable): boolean {
  const { semiContinuous, switches, operands, binaries, quadratic } = lp;
  // A cone is convex only with its `t >= 0`, and solvers look for that among the bounds.
  if (quadratic.has(variable.column)) return true;
  const name = variable.word.text;
  return semiContinuous.has(variable) || switches.has(name) || (operands.has(name) && binaries.has(variable));
}
