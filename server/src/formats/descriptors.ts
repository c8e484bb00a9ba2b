// One descriptor for each format. The extension bundles this file, so it imports code only on demand.
import type { Reading } from '../model/model';
import type { Selection } from './table/columns';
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
  /** The first is that of new files. A format with none is told by its text. */
  readonly extensions: readonly string[];
  /** A table or an array may list points, or take its right sides from another file. In a solver's format variables have bounds. */
  readonly family?: 'table' | 'solver';
  /** Present if it is read. `READERS` then needs an entry. */
  readonly input?: Input;
  /** Present if it is written. `WRITERS` in `write.ts` then needs an entry. */
  readonly output?: Output;
}

const USUAL_INPUT = { isScanned: true, defaultTarget: 'poly' } as const;
const NEVER_SCANNED = { ...USUAL_INPUT, isScanned: false } as const;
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
    input: { ...NEVER_SCANNED, editing: MPS_EDITING },
  },
  ieq: { title: 'PORTA', extensions: ['ieq'], input: USUAL_INPUT },
  poi: { title: 'Points for PORTA', extensions: ['poi'], input: NEVER_SCANNED },
  csv: {
    title: 'Comma-separated values',
    extensions: ['csv'],
    family: 'table',
    input: USUAL_INPUT,
    output: { holds: [], isDense: true },
  },
  tsv: { title: 'Tab-separated values', extensions: ['tsv'], family: 'table', input: USUAL_INPUT },
  json: {
    title: 'JSON with the arrays A and b',
    extensions: ['json'],
    family: 'table',
    input: NEVER_SCANNED,
    output: { holds: [], isDense: true },
  },
  array: {
    title: 'Arrays as Python, MATLAB or Julia write them',
    extensions: [],
    family: 'table',
    input: NEVER_SCANNED,
  },
  npy: { title: 'An array of NumPy', extensions: ['npy'], family: 'table', input: NEVER_SCANNED },
  npz: { title: 'Arrays of NumPy', extensions: ['npz'], family: 'table', input: NEVER_SCANNED },
  latex: { title: 'LaTeX', extensions: ['tex'], output: { holds: ['fractions'], comment: '%' } },
} as const satisfies Record<string, Descriptor>;

export type Reader = (text: string, rightSides?: RightSides, selection?: Selection) => Reading;

/** `openSource` turns NumPy's bytes into the text of a table, which is not the user's to edit. */
async function loadNumpyReader(): Promise<Reader> {
  const { readTable } = await import('./table/read');
  return (...given) => ({ ...readTable(...given), rewrite: undefined });
}

/** Kept out of the descriptors, so that a bundle which reads no file leaves the readers out. */
export const READERS: Record<Format, (isForEditor?: boolean) => Promise<Reader>> = {
  poly: async (isForEditor) => {
    const { createPolyReader, readPoly } = await import('../language/read');
    const { withPastedArray } = await import('./arrays/pasted');
    const read = isForEditor ? createPolyReader() : readPoly;
    return (text) => {
      const reading = read(text);
      return reading.model ? reading : withPastedArray(text, reading, readPoly);
    };
  },
  ine: async () => (await import('./ine/read')).readIne,
  lp: async () => (await import('./lp/read')).readLp,
  mps: async () => (await import('./mps/read')).readMps,
  mop: async () => (await import('./mps/read')).readMop,
  ieq: async () => (await import('./ieq')).readIeq,
  poi: async () => (await import('./poi')).readPoi,
  csv: async () => (await import('./table/read')).readTable,
  tsv: async () => (await import('./table/read')).readTable,
  json: async () => (await import('./arrays/literals')).readLiterals,
  array: async () => (await import('./arrays/literals')).readLiterals,
  npy: loadNumpyReader,
  npz: loadNumpyReader,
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
  return FORMATS.find((name) =>
    DESCRIPTORS[name].extensions.some((ending) => lowerCase.endsWith(`.${ending}`)),
  );
}

export function isTable(format: Format): boolean {
  return DESCRIPTORS[format].family === 'table';
}

export function defaultTargetOf(format: Format): Target {
  return TABLE[format].input.defaultTarget;
}
