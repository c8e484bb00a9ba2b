// One descriptor for each format. The extension bundles this file, so it imports code only on demand.
import type { Reading } from '../model/model';
import type { RightSides } from './table/right-sides';

/** What a model may have besides its variables and constraints. */
export type Content = 'objectives' | 'integers' | 'roles' | 'faces' | 'marks' | 'fractions';

/** How to find the comments that belong to a row. */
export interface CommentSyntax {
  /** Matches a line that is nothing but a comment with words in it. */
  readonly alone: RegExp;
  /** Matches a line that ends in one. */
  readonly beside: RegExp;
  /** How rows lie in the text, where it is not one statement each. */
  readonly rows?: 'chained' | 'by-column';
}

interface Input {
  /** Whether a scan of a folder takes such files without being told to. */
  readonly isScanned: boolean;
  /** What `minimize` prints where no format is asked for. */
  readonly defaultTarget: string;
  /** Further names that users may give the format. */
  readonly aliases?: readonly string[];
  readonly mayBeEmpty?: true;
  /** For a format that is edited in place: its language id in `package.json`, and its comments. */
  readonly editing?: { readonly language: string; readonly comments: CommentSyntax };
}

interface Output {
  readonly holds: readonly Content[];
  /** What starts a comment. */
  readonly comment?: string;
  /** Whether it spells out every zero. */
  readonly isDense?: true;
  /** Whether it holds one objective at most. No choice among several is made. */
  readonly hasOneObjective?: true;
  /** Whether it holds any row as it is, so that a computed set need not be read back. */
  readonly isVerbatim?: true;
}

export interface Descriptor {
  readonly title: string;
  /** The first is that of new files. */
  readonly extensions: readonly string[];
  /** A table may list points, or take its right sides from another file. In a solver's format variables have bounds. */
  readonly family?: 'table' | 'solver';
  /** Present if it is read. `READERS` then needs an entry. */
  readonly input?: Input;
  /** Present if it is written. `WRITERS` in `write.ts` then needs an entry. */
  readonly output?: Output;
}

const USUAL_INPUT = { isScanned: true, defaultTarget: 'poly' } as const;
const HELD_BY_SOLVERS = ['objectives', 'integers', 'roles', 'marks'] as const;
const MPS_EDITING = {
  language: 'mps',
  comments: { alone: /^\*.*[\p{L}\p{N}]/u, beside: /\s\$.*[\p{L}\p{N}]/u, rows: 'by-column' },
} as const;

const TABLE = {
  poly: {
    title: 'Polymin',
    extensions: ['poly'],
    input: {
      ...USUAL_INPUT,
      mayBeEmpty: true,
      editing: {
        language: 'poly',
        comments: { alone: /^\s*#.*[\p{L}\p{N}]/u, beside: /#.*[\p{L}\p{N}]/u, rows: 'chained' },
      },
    },
    output: {
      holds: ['objectives', 'integers', 'faces', 'marks', 'fractions'],
      comment: '#',
      isVerbatim: true,
    },
  },
  ine: {
    title: 'H-representation for cddlib and lrs',
    // A file says itself whether it holds points, so `ext` is the same format.
    extensions: ['ine', 'ext'],
    input: {
      isScanned: true,
      defaultTarget: 'ine',
      aliases: ['ext'],
      editing: {
        language: 'ine',
        comments: { alone: /^\s*[*#%].*[\p{L}\p{N}]/u, beside: /[*#%].*[\p{L}\p{N}]/u },
      },
    },
    output: {
      holds: ['objectives', 'marks', 'fractions'],
      comment: '*',
      isDense: true,
      hasOneObjective: true,
      isVerbatim: true,
    },
  },
  lp: {
    title: 'CPLEX LP',
    // Gurobi writes a conflict as `.ilp`.
    extensions: ['lp', 'ilp'],
    family: 'solver',
    input: {
      ...USUAL_INPUT,
      editing: {
        language: 'lp',
        comments: { alone: /^\s*[\\/].*[\p{L}\p{N}]/u, beside: /(?:\\|\/\/).*[\p{L}\p{N}]/u },
      },
    },
    output: { holds: HELD_BY_SOLVERS, comment: '\\' },
  },
  mps: {
    title: 'MPS',
    // `.qps` has a quadratic objective.
    extensions: ['mps', 'qps'],
    family: 'solver',
    input: { ...USUAL_INPUT, editing: MPS_EDITING },
    output: { holds: HELD_BY_SOLVERS, comment: '*' },
  },
  mop: {
    title: 'MPS with several objectives',
    extensions: ['mop'],
    family: 'solver',
    // Other programs use the extension too.
    input: { ...USUAL_INPUT, isScanned: false, editing: MPS_EDITING },
  },
  ieq: { title: 'PORTA', extensions: ['ieq'], input: USUAL_INPUT },
  csv: {
    title: 'Comma-separated values',
    extensions: ['csv'],
    family: 'table',
    input: USUAL_INPUT,
    output: { holds: [], isDense: true },
  },
  tsv: { title: 'Tab-separated values', extensions: ['tsv'], family: 'table', input: USUAL_INPUT },
  latex: { title: 'LaTeX', extensions: ['tex'], output: { holds: ['fractions'], comment: '%' } },
} as const satisfies Record<string, Descriptor>;

export type Reader = (text: string, rightSides?: RightSides) => Reading;

/** Kept out of the descriptors, so that a bundle which reads no file leaves the readers out. */
export const READERS: Record<Format, (isForEditor?: boolean) => Promise<Reader>> = {
  poly: async (isForEditor) => {
    const { createPolyReader, readPoly } = await import('../language/read');
    return isForEditor ? createPolyReader() : readPoly;
  },
  ine: async () => (await import('./ine/read')).readIne,
  lp: async () => (await import('./lp/read')).readLp,
  mps: async () => (await import('./mps/read')).readMps,
  mop: async () => (await import('./mps/read')).readMop,
  ieq: async () => (await import('./ieq')).readIeq,
  csv: async () => (await import('./table/read')).readTable,
  tsv: async () => (await import('./table/read')).readTable,
};

type Table = typeof TABLE;
type NamesWith<Shape> = { [Name in keyof Table]: Table[Name] extends Shape ? Name : never }[keyof Table];

/** A format that is read. */
export type Format = NamesWith<{ input: object }>;
/** A format that is written. */
export type Target = NamesWith<{ output: object }>;
/** A format that is edited in place, and whose name is its language id. */
export type DocumentFormat = Extract<Table[Format]['input'], { editing: object }>['editing']['language'];
export type SolverFormat = DocumentFormat & NamesWith<{ family: 'solver' }>;
type Alias = Extract<Table[Format]['input'], { aliases: object }>['aliases'][number];

export const DESCRIPTORS: Record<Format | Target, Descriptor> = TABLE;
export const inputOf = (format: Format): Input => TABLE[format].input;
export const outputOf = (target: Target): Output => TABLE[target].output;

const NAMES = Object.keys(TABLE) as (Format | Target)[];
export const FORMATS = NAMES.filter((name): name is Format => 'input' in TABLE[name]);
export const TARGETS = NAMES.filter((name): name is Target => 'output' in TABLE[name]);
export const DOCUMENT_FORMATS = FORMATS.filter(
  (name): name is DocumentFormat => inputOf(name).editing?.language === name,
);
/** What users may call the formats. */
export const FORMAT_NAMES = [
  ...FORMATS,
  ...(FORMATS.flatMap((name) => inputOf(name).aliases ?? []) as Alias[]),
];

export function formatNamed(name: Format | Alias | undefined): Format | undefined {
  // A name that an untyped caller made up comes back, for that caller to refuse.
  return (name && FORMATS.find((format) => inputOf(format).aliases?.includes(name))) ?? (name as Format);
}

/** `model.mps` and `model.mps.gz` both have the format mps. */
export function formatOfPath(path: string): Format | undefined {
  const lowerCase = path.toLowerCase().replace(/\.gz$/, '');
  return FORMATS.find((name) => TABLE[name].extensions.some((ending) => lowerCase.endsWith(`.${ending}`)));
}

export function isTable(format: Format): boolean {
  return DESCRIPTORS[format].family === 'table';
}

export function defaultTargetOf(format: Format): Target {
  return TABLE[format].input.defaultTarget;
}
