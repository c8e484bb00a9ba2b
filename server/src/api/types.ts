// The library's declarations are made from this file and index.ts alone, so it imports nothing.
// Constraints, lines and columns are numbered from 1, and exact numbers are strings, as in the command line's JSON.

export type Format =
  | 'poly'
  | 'ine'
  | 'ext'
  | 'lp'
  | 'mps'
  | 'mop'
  | 'ieq'
  | 'poi'
  | 'csv'
  | 'tsv'
  | 'json'
  | 'array'
  | 'npy'
  | 'npz';

export type Target = 'poly' | 'ine' | 'lp' | 'mps' | 'csv' | 'json' | 'latex';

export type Status =
  'facet' | 'weakly-redundant' | 'strongly-redundant' | 'equality' | 'implicit-equality' | 'undecided';

export interface Diagnostic {
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'information' | 'hint';
  readonly line: number;
  /** Counts Unicode code points. */
  readonly column: number;
  readonly endLine: number;
  /** Just after the last character. */
  readonly endColumn: number;
  readonly message: string;
}

export interface Objective {
  /** Null unless the file gives one. */
  readonly name: string | null;
  readonly sense: 'maximize' | 'minimize';
  /** One for each of the system's variables, in their order. */
  readonly coefficients: readonly string[];
  readonly constant: string;
}

/** What `parse` gives, and the other functions take. */
export interface LinearSystem {
  readonly variables: readonly string[];
  /** The constraints' names, in file order. */
  readonly constraints: readonly string[];
  /** The declared faces' names. */
  readonly faces: readonly string[];
  /** These and `integers` are carried along, and change no verdict. */
  readonly objectives: readonly Objective[];
  /** The integer variables' names. */
  readonly integers: readonly string[];
  /** The reader's warnings and notices. */
  readonly diagnostics: readonly Diagnostic[];
  /** With `groupBy`: the table's systems. The table as a whole is then only for `minimize` and `keptConstraints`. */
  readonly groups?: readonly {
    readonly group: Readonly<Record<string, string>>;
    readonly system: LinearSystem;
  }[];
}

/** A number stands for the shortest decimal that reads back as it. A string is a decimal or a fraction such as `1/3`. */
export type Numbers = ArrayLike<number | bigint | string>;

/** `A x ≤ b` and `A_eq x = b_eq`. The equalities are numbered after the inequalities. */
export interface Matrices {
  readonly A?: readonly Numbers[];
  readonly b?: Numbers;
  readonly A_eq?: readonly Numbers[];
  readonly b_eq?: Numbers;
  readonly variables?: readonly string[];
}

export interface ParseOptions {
  /** By default what the text shows, or else `poly`; or `csv` if `rhs` or `points` is given. */
  readonly format?: Format;
  /** Takes a table or an array as one point in each row. */
  readonly points?: boolean;
  /** The only columns of a table that hold numbers to read, in this order. */
  readonly columns?: readonly string[];
  /** Rows of a table that agree in these columns are a system of their own. */
  readonly groupBy?: readonly string[];
  /** The text or bytes of a file of right sides. The input is then a table of the coefficients alone. */
  readonly rhs?: string | Uint8Array;
}

export interface FaceOption {
  /** A declared face, `optimal`, or the names and numbers of the constraints that are to hold with equality. */
  readonly face?: string | readonly (string | number)[];
}

export interface TimeOption {
  /** In seconds. */
  readonly timeout?: number;
  /** Gets each remark that the command line prints as a note, such as that integer variables count as real. */
  readonly onNotice?: (message: string) => void;
}

export interface SetOptions extends FaceOption, TimeOption {}

export interface Options extends SetOptions {
  readonly method?: 'auto' | 'search';
  /** Treats every bound of an `.lp` or `.mps` file as marked `keep`. */
  readonly keepBounds?: boolean;
  /** The relative size up to which `analyse` hints at rounding: 1e-9 by default, 0 for never. */
  readonly rounding?: number;
}

export interface ConvertOptions extends TimeOption {
  readonly to: Target;
  /** Gets a sentence for each kind of thing that the result lacks, such as an objective. */
  readonly onLoss?: (message: string) => void;
}

export interface KeptOptions extends Options {
  /**
   * Also drops constraints that hardly cut, so the set may grow: on all of it, each dropped `a·x ≤ b` holds as
   * `a·x ≤ b + T (|b| + max |a_j|)`. A number stands for its shortest decimal. A string may be a fraction.
   */
  readonly tolerance?: number | string;
}

/** Where `to` is the system's own format, the result is the user's text with only the needed edits. */
export interface MinimizeOptions extends KeptOptions, Partial<ConvertOptions> {}

export interface RepairOptions extends TimeOption, Pick<Options, 'keepBounds'> {
  /** The names and numbers of the only constraints or families that may move. */
  readonly relax?: string | readonly (string | number)[];
  /** Those that may not. Constraints marked `keep` never move. */
  readonly hold?: string | readonly (string | number)[];
}

export interface RepairChanges {
  /** The sum of the sizes of the changes. */
  readonly total: string;
  /** `by` is added to the constraint's right side or bound, as it is written. */
  readonly changes: readonly { readonly index: number; readonly name: string; readonly by: string }[];
}

/** The exact least repair. A system that has a solution gets no changes, and its own text. */
export interface Repair extends RepairChanges {
  /** The user's text with the changes, or `.poly` for a format that is not edited in place. */
  readonly text: string;
  /** The changes in that text. They differ a little where the format cannot spell a number. */
  readonly written: RepairChanges;
}

export interface ProveOptions extends Options {
  /** Gives version 2 of the proof file, which is far smaller for large models. */
  readonly compact?: boolean;
}

export interface Constraint {
  readonly index: number;
  readonly name: string;
  readonly line: number;
}

export interface Verdict extends Constraint {
  readonly status: Status;
  /** Whether it is in the default minimal representation. */
  readonly kept: boolean;
}

export interface EmptyAnalysis {
  readonly empty: true;
  /** Constraints that cannot all hold, although any fewer of them can. */
  readonly conflict: readonly number[];
  readonly constraints: readonly Constraint[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A figure is null if time ran out before it was known. */
export interface NonEmptyAnalysis {
  readonly empty: false | null;
  readonly dimension: number | null;
  readonly degeneracy: number | null;
  readonly minimalSize: number | null;
  readonly sizeReduction: number | null;
  readonly minimal: boolean | null;
  readonly prime: boolean | null;
  /** How many minimal representations there are. Also null where counting gave up. */
  readonly representations: string | null;
  readonly representationsAtLeast?: string;
  /** The constraints that hold with equality on the whole set (I_max). */
  readonly tight: readonly number[] | null;
  readonly constraints: readonly Verdict[];
  readonly diagnostics: readonly Diagnostic[];
}

export type Analysis = EmptyAnalysis | NonEmptyAnalysis;

export interface Representation {
  readonly equalities: readonly number[];
  readonly inequalities: readonly number[];
}

export interface Kept {
  /** Ascending. */
  readonly kept: readonly number[];
  /** Those of `kept` that are equalities in the result, as written or because they must become so. */
  readonly equalities: readonly number[];
}

export interface SolutionFace {
  /** The constraints that hold with equality on all of it (I_max). */
  readonly tight: readonly number[];
  readonly dimension: number;
  /** This and `weights` come with several objectives. */
  readonly minimalSize?: number;
  /** Positive, one for each objective in its own sense. Just this face is optimal under them. */
  readonly weights?: readonly string[];
}

export interface Solution {
  /** `unbounded`: no point is optimal or efficient. `undecided`: time ran out before any was found. */
  readonly status: 'optimal' | 'unbounded' | 'empty' | 'undecided';
  readonly variables: readonly string[];
  /** Set where integrality, or constraints that are not linear, were set aside. */
  readonly relaxation?: boolean;
  /** A message for each kind of objective that the file has and that was not solved for. */
  readonly setAside?: readonly string[];
  readonly value?: string;
  /** An optimal point of one objective, or where its `ray` starts. */
  readonly point?: readonly string[];
  /** Whether `point` is the only optimal one. */
  readonly unique?: boolean;
  /** A direction in which one objective improves without end. */
  readonly ray?: readonly string[];
  /** With several objectives: false if time or memory ran out, so that there may be more faces. */
  readonly complete?: boolean;
  readonly faces: readonly SolutionFace[];
  /** For an optimum, if it was asked for. */
  readonly sensitivity?: Sensitivity;
}

export interface SolveOptions extends SetOptions {
  /** Also gives `sensitivity`. It needs one objective. */
  readonly sensitivity?: boolean;
}

/** An exact number, null for no limit or bound, or `'undecided'` where time ran out. */
export type Limit = string | null;

/** Raising a right side by t changes the optimum by `rate × t`, and lowering it by `−rate × t`, for t up to `limit`. */
export interface Slope {
  /** Null where any such change leaves no solution. The limit is then `'0'`. */
  readonly rate: string | null;
  readonly limit: Limit;
}

export interface Sensitivity {
  /** False if time ran out, so that some rates or limits are `'undecided'`. */
  readonly complete: boolean;
  readonly constraints: readonly {
    readonly index: number;
    readonly name: string;
    readonly raise: Slope;
    readonly lower: Slope;
  }[];
  /** How far each coefficient of the objective may move while `point` stays optimal. */
  readonly variables: readonly {
    readonly name: string;
    readonly raise: { readonly limit: Limit };
    readonly lower: { readonly limit: Limit };
  }[];
}

export interface Ranges {
  readonly variables: readonly string[];
  readonly lower: readonly Limit[];
  readonly upper: readonly Limit[];
  /** False if time ran out, so that some bounds are `'undecided'`. */
  readonly complete: boolean;
}

export interface VerticesOptions extends SetOptions {
  /** Also gives the constraints that are tight at each vertex and ray. */
  readonly tight?: boolean;
  /** Also gives `edges` and `unboundedEdges`. */
  readonly edges?: boolean;
}

export interface HullOptions extends TimeOption, Partial<ConvertOptions> {
  /** Adds a comment for each constraint, with the numbers of the points on it. */
  readonly tight?: boolean;
}

/** With either `onto` or `eliminate`. */
export interface ProjectOptions extends Omit<HullOptions, 'tight'>, FaceOption {
  readonly onto?: readonly string[];
  readonly eliminate?: readonly string[];
}

/** Exact numbers, in the order of the variables. */
export type Point = readonly string[];

export interface Vertices {
  readonly variables: readonly string[];
  /** Of a set with lines, one point of each minimal face. None for an empty set. */
  readonly vertices: readonly Point[];
  readonly rays: readonly Point[];
  readonly lines: readonly Point[];
  readonly tight?: {
    readonly vertices: readonly (readonly number[])[];
    readonly rays: readonly (readonly number[])[];
  };
  /** Pairs of numbers of vertices. */
  readonly edges?: readonly (readonly number[])[];
  /** The number of a vertex, and that of a ray along which an edge leaves it. */
  readonly unboundedEdges?: readonly (readonly number[])[];
}

/** A constraint of one system, and a solution of the other that breaks it. */
export interface Difference {
  readonly index: number;
  readonly name: string;
  readonly point: Point;
}

export interface Comparison {
  /** `subset`: the first lies strictly inside the second. */
  readonly relation: 'equal' | 'subset' | 'superset' | 'different';
  /** Those of both, matched by name. */
  readonly variables: readonly string[];
  readonly onlyInFirst: Point | null;
  readonly onlyInSecond: Point | null;
  /** Constraints of the second. */
  readonly notImpliedByFirst: readonly Difference[];
  readonly notImpliedBySecond: readonly Difference[];
}

/** A value for each variable, in their order or by name. */
export type Coordinates = Numbers | Readonly<Record<string, number | bigint | string>>;

/** A point, a list of them, `'x=1, y=2'`, or the text or bytes of a table of points or of a solver's solution file. */
export type Points = string | Uint8Array | Coordinates | readonly Coordinates[];

export interface Membership {
  /** The point's label in a table. */
  readonly name?: string;
  /** Exact: true just if `broken` is empty. */
  readonly inside: boolean;
  readonly broken: readonly number[];
  /** The constraints that hold with equality, exactly. */
  readonly tight: readonly number[];
  /** Whether the point is outside, but rounding can explain all of its breaks. */
  readonly onlyRounding: boolean;
  /** One for each of `broken`. `rounding` says that the point's last digits or a solver's tolerance can explain it. */
  readonly breaks: readonly {
    readonly index: number;
    readonly name: string;
    readonly by: string;
    readonly rounding: boolean;
  }[];
  /** Inequalities that hold, with no more slack than rounding can explain. */
  readonly nearlyTight: readonly number[];
  /** The integer variables that are not whole. They have no bearing on `inside`. */
  readonly fractional: readonly {
    readonly name: string;
    readonly value: string;
    readonly rounding: boolean;
  }[];
}

export interface Containment {
  readonly points: readonly Membership[];
}

export type Verification =
  { readonly holds: true; readonly claims: number } | { readonly holds: false; readonly failure: string };

export type ErrorCode =
  'bad-input' | 'bad-option' | 'empty' | 'unbounded' | 'undecided' | 'too-large' | 'not-rewritable';

export class PolyminError extends Error {
  override readonly name: string = 'PolyminError';
  readonly code: ErrorCode;
  /** The errors in bad input, or the conflict of an empty system. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(code: ErrorCode, message: string, diagnostics: readonly Diagnostic[] = []) {
    super(message);
    this.code = code;
    this.diagnostics = diagnostics;
  }
}
