import type { Objective, Problem, Relation } from '../../model/model';
import type { Span } from '../../base/text';
import type { Keyword } from './characters';

// The tree of one statement. Offsets count from the statement's start, so that it can move in the file.

export interface Name extends Span {
  readonly kind: 'name';
  /** Canonical, with its subscripts: `x[2,3]`. */
  readonly name: string;
}

export interface NumberLiteral extends Span {
  readonly kind: 'number';
  readonly text: string;
}

export interface Group extends Span {
  readonly kind: 'group';
  readonly sum: SumExpression;
}

export type Leaf = Name | NumberLiteral;
export type Operand = Leaf | Group;

export interface Factor {
  /** How it joins the factors before it: `beside` as in `2x`. The first of a term has `times`. */
  readonly operator: 'times' | 'over' | 'beside';
  readonly negative: boolean;
  readonly operand: Operand;
}

export interface SumExpression extends Span {
  readonly terms: readonly (readonly Factor[])[];
}

export interface ComparisonSign extends Span {
  readonly relation: Relation;
}

/** Comparison k stands between sides k and k + 1. */
export interface ChainStatement {
  readonly kind: 'chain';
  readonly label?: Name;
  readonly sides: readonly SumExpression[];
  readonly comparisons: readonly ComparisonSign[];
}

/** `x, y >= 0`: one comparison for each member, all with the same right side. */
export interface ListStatement {
  readonly kind: 'list';
  readonly label?: Name;
  readonly members: readonly Name[];
  readonly comparison: ComparisonSign;
  readonly side: SumExpression;
}

export interface ObjectiveStatement {
  readonly kind: 'objective';
  readonly sense: Objective['sense'];
  readonly label?: Name;
  /** Whether `=` follows the label, and not a colon. */
  readonly isEquation: boolean;
  readonly sum: SumExpression;
}

export interface IntStatement {
  readonly kind: 'int';
  readonly names: readonly Name[];
}

/** `subject to`, which means nothing. */
export interface HeadingStatement {
  readonly kind: 'heading';
}

/** The statements that open with words which are names elsewhere. */
export type ModelKeyword = 'objective' | 'int' | 'heading';

/** What a statement's first word makes of it. A constraint has none. */
export type Opening = Keyword | ModelKeyword | undefined;

export interface VarStatement {
  readonly kind: 'var';
  readonly names: readonly Name[];
}

export interface LetStatement {
  readonly kind: 'let';
  readonly name: Name;
  readonly value: SumExpression;
}

/** A label, a made name such as `c3` or `range.2`, or a row number. */
export interface RowReference extends Span {
  readonly name: string;
}

export interface FaceStatement {
  readonly kind: 'face';
  readonly name: Name;
  readonly references: readonly RowReference[];
}

/** `value` is a use of a variable or a constant, `row` an entry of a face's list; the others declare. */
export type Role = 'variable' | 'constant' | 'label' | 'objective' | 'face' | 'value' | 'row';

export interface Occurrence extends Span {
  readonly name: string;
  readonly role: Role;
}

/** A statement with a syntax error. Its names still count, so that one mistake causes no others. */
export interface BrokenStatement {
  readonly kind: 'broken';
  readonly keyword?: Opening;
  readonly occurrences: readonly Occurrence[];
  readonly problem: Problem;
}

export type SoundStatement =
  | ChainStatement
  | ListStatement
  | ObjectiveStatement
  | IntStatement
  | HeadingStatement
  | VarStatement
  | LetStatement
  | FaceStatement;
export type PolyStatement = SoundStatement | BrokenStatement;

/** The names and numbers of a sum, in the order written. */
export function leavesOf(sum: SumExpression, leaves: Leaf[] = []): Leaf[] {
  for (const term of sum.terms) {
    for (const { operand } of term) {
      if (operand.kind === 'group') leavesOf(operand.sum, leaves);
      else leaves.push(operand);
    }
  }
  return leaves;
}
