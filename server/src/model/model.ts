import { shortened, type Span, type TextEdit } from '../base/text';
import type { Rational } from '../exact/rational';
import type { Row, System } from '../exact/row';
import type { Code } from './codes';
import type { Dispute } from './disputes';

export type Relation = '<=' | '>=' | '=';
export type Severity = 'error' | 'warning' | 'information' | 'hint';

export interface Constraint {
  /** Unique in the model: the label, or a name made for the row such as `c3`. */
  readonly name: string;
  /** Whether the file itself gives the name. */
  readonly labelled: boolean;
  /** What a diagnostic underlines: the constraint, its comparison in a chain, or its name in a list. */
  readonly span: Span;
  /** What a member of a list shares with the others: the `>= 0` of `x, y >= 0`. */
  readonly tail?: Span;
  /** As the user wrote it. `row` is left − right for `<=` and `=`, and right − left for `>=`. */
  readonly relation: Relation;
  readonly row: Row;
  /** Absent where the variables are all on the left and the constant is all on the right. */
  readonly constantSide?: 'left' | 'neither';
  /** Marked `polymin: keep`. */
  readonly keep: boolean;
  /** Set where `keep` is no mark in the file, but comes from the option to keep all bounds. */
  readonly isKeptAsBound?: boolean;
  /** Set where solvers are known to read the row differently. It stays as written, and no clean-up rests on it. */
  readonly dispute?: Dispute;
  /**
   * What it is to a solver, if not an ordinary row. A bound has one variable with coefficient ±1. A solver must
   * honour a lazy constraint, but may ignore a user cut.
   */
  readonly role?: 'bound' | 'lazy' | 'user-cut';
  /** For a computed row, the names of those that it comes from. */
  readonly from?: readonly string[];
}

/** Σ values[k] × the variable columns[k], plus `constant`. The columns ascend, and no value is zero. */
export interface Objective {
  /** Absent unless the file gives one. */
  readonly name?: string;
  readonly sense: 'maximize' | 'minimize';
  readonly span: Span;
  readonly columns: readonly number[];
  readonly values: readonly Rational[];
  readonly constant: Rational;
}

/** A kind of content that a model has no place for. Only an edit of the file's own text keeps it. */
export interface OtherPart {
  /** A plural in lower case, such as "indicator constraints" or "priorities of objectives". */
  readonly description: string;
  /** The first of its kind. */
  readonly span: Span;
  /** Whether it can rule out points, so that the constraints here are only the linear part. */
  readonly constrains: boolean;
  /** Whether it can loosen constraints, so that no verdict here is a reason to change the file. */
  readonly loosens?: boolean;
  /** Whether the true objective has more to it than the model's. */
  readonly bendsObjective?: boolean;
  /** Whether it says which of several objectives comes first. */
  readonly ranksObjectives?: boolean;
  /** Where it is or may be an objective that the model lacks: the sentences that solving says of it. */
  readonly objectiveNotice?: string;
}

export interface Face {
  readonly name: string;
  readonly span: Span;
  readonly rows: readonly number[];
}

/** Rows of a table that are a system of their own. */
export interface Group {
  /** The value under each heading that the table is grouped by. */
  readonly key: Readonly<Record<string, string>>;
  readonly rows: readonly number[];
}

interface Contents {
  readonly variables: readonly string[];
  readonly constraints: readonly Constraint[];
  readonly faces: readonly Face[];
  /** These and `integers` are carried along. They change no verdict. */
  readonly objectives: readonly Objective[];
  /** The columns of the integer variables, ascending. */
  readonly integers: readonly number[];
  readonly otherParts: readonly OtherPart[];
  /** Where each variable is first mentioned, in the formats of solvers. */
  readonly variableSpans?: readonly Span[];
  /** For a file that was read as points: whether it names the variables, which are otherwise numbered. */
  readonly hasHeadings?: boolean;
  /** Whether the file can hold no number but a finite decimal. */
  readonly needsDecimals?: boolean;
  /** The most characters of such a number, where it stands in a field of fixed width. */
  readonly numberWidth?: number;
  /** How the file writes its numbers, where their values may not tell. Ask `notationOf`. */
  readonly notation?: 'decimals' | 'fractions';
  /** Whether the file is a table in which an inequality cannot become an equality. */
  readonly hasFixedRelations?: boolean;
  /** Where these are present the model is no one system, and names are unique only within a group. */
  readonly groups?: readonly Group[];
}

/** An H-representation: the set is that of the constraints. */
export interface ConstraintModel extends Contents {
  readonly kind: 'constraints';
}

/**
 * A V-representation: the file lists points, rays and lines. Its `constraints` are those of the polar cone: `[w, x] · y ≥ 0`
 * for the point x / w or the ray x, and `= 0` for a line. Column 0 is that of w, and the variables follow.
 */
export interface PointModel extends Contents {
  readonly kind: 'points';
}

/** What a file says, whatever its format. Rows are numbered from 0 here and from 1 for users. */
export type Model = ConstraintModel | PointModel;

/** For a format that has constraints only. */
export const CONSTRAINTS_ONLY = {
  kind: 'constraints',
  objectives: [],
  integers: [],
  otherParts: [],
} as const;

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** Something to tell the user about a place in the text: from a reader, or a finding of the analysis. */
export interface Problem {
  readonly code: Code;
  readonly severity: Severity;
  readonly span: Span;
  readonly message: string;
  readonly fix?: Fix;
}

/** What to do to a file's rows. A row is in at most one of the lists. */
export interface Changes {
  readonly remove?: readonly number[];
  readonly commentOut?: readonly number[];
  readonly makeEquality?: readonly number[];
  readonly markKeep?: readonly number[];
  /**
   * What to add to the bound b of a row `a·x ≤ b` or `a·x = b`, in the numbers as written. This changes the set.
   * An equality is then multiplied by its `scaleAfterShift`.
   */
  readonly shiftBound?: ReadonlyMap<number, Rational>;
  /** New lists for faces, by the face's index. They are not empty, and name surviving rows by their old numbers. */
  readonly faces?: ReadonlyMap<number, readonly number[]>;
}

/**
 * Turns changes into edits of the text that was read, leaving the variables, the other rows and every comment
 * as they are. Undefined where the format cannot express a change.
 */
export type Rewriter = (changes: Changes) => TextEdit[] | undefined;

export interface Reading {
  /** Absent exactly when a problem is an error. */
  readonly model?: Model;
  readonly problems: readonly Problem[];
  /** Present, with the model, for the formats that are edited in place. */
  readonly rewrite?: Rewriter;
  /** The value of a named constant. */
  readonly constantNamed?: (name: string) => Rational | undefined;
}

/** A model as a new text, with a sentence for each thing that the format could not hold; or why there is none. */
export type Written =
  { readonly text: string; readonly losses: readonly string[] } | { readonly refusal: string };

export function systemOf(model: Model): System {
  return {
    variableCount: model.variables.length + (model.kind === 'points' ? 1 : 0),
    rows: model.constraints.map(({ row }) => row),
  };
}

export function modelOfGroup(model: Model, { rows }: Group): Model {
  return { ...model, constraints: rows.map((row) => model.constraints[row]), groups: undefined };
}

/** "Day 3, Hour 1". */
export function titleOfGroup({ key }: Group): string {
  return Object.entries(key)
    .map(([heading, value]) => `${shortened(heading)} ${shortened(value)}`)
    .join(', ');
}

export function rowsMarkedKeep(model: Model): number[] {
  const rows: number[] = [];
  model.constraints.forEach(({ keep }, index) => keep && rows.push(index));
  return rows;
}

/** Whether a solver may ignore the row, or read it differently. */
export function isDisputed({ dispute, role }: Constraint): boolean {
  return dispute !== undefined || role === 'user-cut';
}

export function disputedRows({ constraints }: Model): number[] {
  return [...constraints.keys()].filter((row) => isDisputed(constraints[row]));
}

// `Changes` row by row, as the rewriters need them.

/** What happens to a row. A number is added to its bound. */
export type Fate = 'stay' | 'remove' | 'commentOut' | 'makeEquality' | 'markKeep' | Rational;
export type Fates = ReadonlyMap<number, Fate>;

/** Leaves out a mark or an equality that is there already. */
export function fatesOf({ constraints }: Model, changes: Changes): Fates {
  const fates = new Map<number, Fate>();
  for (const fate of ['remove', 'commentOut', 'makeEquality', 'markKeep'] as const) {
    for (const row of changes[fate] ?? []) {
      const { keep, relation } = constraints[row];
      const isDone = fate === 'markKeep' ? keep : fate === 'makeEquality' && relation === '=';
      if (!isDone) fates.set(row, fate);
    }
  }
  for (const [row, shift] of changes.shiftBound ?? []) fates.set(row, shift);
  return fates;
}

export function survives(fate: Fate | undefined): boolean {
  return fate !== 'remove' && fate !== 'commentOut';
}

/** Whether the constraint goes, or says something else. */
export function alters(fate: Fate): boolean {
  return fate !== 'stay' && fate !== 'markKeep';
}

export function touchesKeptRow({ constraints }: Model, fates: Fates): boolean {
  return [...fates.keys()].some((row) => constraints[row].keep);
}

const [AT_MOST, AT_LEAST] = ['≤⩽≦', '≥⩾≧'];

/** The characters of which comparisons are made, as the contents of a character class. */
export const RELATION_SIGNS = `<>=${AT_MOST}${AT_LEAST}`;

/** The spellings of a comparison that mean the same in every format. */
export const RELATIONS: ReadonlyMap<string, Relation> = new Map([
  ...['<=', '=<', ...AT_MOST].map((spelling) => [spelling, '<='] as const),
  ...['>=', '=>', ...AT_LEAST].map((spelling) => [spelling, '>='] as const),
  ...['=', '=='].map((spelling) => [spelling, '='] as const),
]);

export const MIRRORED: Record<Relation, Relation> = { '<=': '>=', '>=': '<=', '=': '=' };

/** In the LP formats `<` and `>` mean `<=` and `>=`. */
export function lpRelationOf({ text }: { readonly text: string }): Relation {
  return RELATIONS.get(text) ?? (text === '<' ? '<=' : '>=');
}
