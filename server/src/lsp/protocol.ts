// What the server and the VS Code extension say to each other beyond the standard protocol.
// The extension bundles this file, so it imports nothing but types.
import type {
  Command,
  Range,
  TextDocumentIdentifier,
  TextEdit,
  VersionedTextDocumentIdentifier,
} from 'vscode-languageserver';
import type { Format, Target } from '../formats/descriptors';
import type { DocumentFormat } from './document-format';
import type { PreviewRequests } from './preview/protocol';

export interface InitializationOptions {
  /** The client is Polymin's own extension, and has its commands. */
  readonly extension?: boolean;
}

/** The commands of `workspace/executeCommand`. */
export const SERVER_COMMANDS = {
  /** Takes `{ uri }`, and `full: true` to remove bounds whatever the setting says. */
  minimize: 'polymin.server.minimize',
  /** What a code action runs where it cannot carry its edit. */
  applyAction: 'polymin.server.applyAction',
  /** Takes `{ uri }`, writes the conflict to a temporary file and shows that. */
  openConflict: 'polymin.server.openConflict',
  /** Takes `{ uri, variable }`, and eliminates that variable from a `.poly` file. */
  eliminate: 'polymin.server.eliminate',
  /** Takes `{ uri }`, and solves the objectives of a file that is too large to be solved unasked. */
  solve: 'polymin.server.solve',
} as const;

/** The extension's commands that the server refers to. */
export const EXTENSION_COMMANDS = {
  chooseRepresentation: 'polymin.chooseRepresentation',
  eliminate: 'polymin.eliminate',
  minimize: 'polymin.minimize',
  openConflict: 'polymin.openConflict',
  openEfficientFace: 'polymin.openEfficientFace',
  openFace: 'polymin.openFace',
  openOptimalFace: 'polymin.openOptimalFace',
  repair: 'polymin.repair',
  showSummary: 'polymin.showSummary',
  solve: 'polymin.solve',
} as const;

/**
 * `foreign`: the file is in another program's language. `waiting`: the system has changed, and will be analysed
 * on save. `partial`: the time ran out.
 */
export type AnalysisState =
  'foreign' | 'errors' | 'waiting' | 'analysing' | 'done' | 'empty' | 'partial' | 'failed';

/** What a file may have that decides which commands apply. Each is the context key `polymin.TRAIT` of package.json. */
export const TRAITS = [
  'hasChoice',
  'hasFaces',
  'hasKeptBounds',
  'hasOneObjective',
  'hasSeveralObjectives',
  'hasSeveralVariables',
  'listsPoints',
] as const;

export type Trait = (typeof TRAITS)[number];

export interface Status extends VersionedTextDocumentIdentifier {
  readonly state: AnalysisState;
  readonly text: string;
  readonly detail?: string;
  /** Only the extension gets these. */
  readonly traits?: readonly Trait[];
}

/** Carries a `Status` to the client, after the diagnostics that it describes. */
export const STATUS_NOTIFICATION = 'polymin/status';

/** Carries `Lenses` to the extension, whenever they may have changed. */
export const LENSES_NOTIFICATION = 'polymin/lenses';

export interface Lenses extends VersionedTextDocumentIdentifier {
  readonly commands: readonly Command[];
}

/** `polymin-help:/page.md?anchor` is a place in the docs, which the extension shows rendered. */
export const HELP_SCHEME = 'polymin-help';

/** What can go but has no diagnostic, as there are too many. Only the extension gets it. */
export const FADED_NOTIFICATION = 'polymin/faded';

export interface Faded extends VersionedTextDocumentIdentifier {
  readonly ranges: readonly Range[];
}

/** Carries a `{ message }` that says what an edit did, for the extension's status bar. */
export const DONE_NOTIFICATION = 'polymin/done';

/** Carries a `{ uri }` to the extension when a solution that ran out of time has been replaced. */
export const SOLVED_AGAIN_NOTIFICATION = 'polymin/solvedAgain';

/** Carries an `{ activity }` to the extension while a command on a set takes long. */
export const PROGRESS_NOTIFICATION = 'polymin/progress';

/** A file that is not open. Without `format`, its name says what it is. */
export interface SentFile {
  readonly name: string;
  readonly base64: string;
  readonly format?: Format;
}

/** A document's whole set, or a declared face. */
type SetParams = TextDocumentIdentifier & { face?: string };

export interface ChoiceOption {
  readonly label: string;
  readonly description: string;
}

/** One decision that is independent of the others. */
export interface Choice {
  readonly title: string;
  /** How many options there are, in words. It may be more than are listed. */
  readonly count: string;
  /** The default comes first. */
  readonly options: readonly ChoiceOption[];
}

/** Indexes of a choice and of one of its options. */
export interface Selection {
  readonly choice: number;
  readonly option: number;
}

export interface FaceEntry {
  readonly name: string;
  readonly description: string;
}

/** One line of the summary: a place in the text, or a group of further lines. */
export interface SummaryEntry {
  readonly kind: 'family' | 'fixed' | 'conflict' | 'row' | 'variable' | 'more';
  readonly label: string;
  readonly description?: string;
  readonly range?: Range;
  readonly children?: readonly SummaryEntry[];
  /** Removes the rows of a family that can go, unless the text has changed. */
  readonly removal?: Command;
}

/** A request that cannot be met fails with the code `RequestFailed` and a message for the user. */
export interface Requests extends PreviewRequests {
  /** Starts the analysis, as saving does. */
  'polymin/analyse': { params: TextDocumentIdentifier; result: null };
  'polymin/choices': {
    params: TextDocumentIdentifier & { face?: string };
    result: { version: number; summary: string; choices: Choice[] };
  };
  /** The text with these choices made, the edits that lead there, and why any row had to stay. A face's is a new text. */
  'polymin/representation': {
    params: VersionedTextDocumentIdentifier & { selections: Selection[]; face?: string };
    result: { text: string; edits: TextEdit[]; notes: readonly string[]; done?: string };
  };
  /** What is known now, without waiting for the analysis. */
  'polymin/summary': { params: TextDocumentIdentifier; result: SummaryEntry[] };
  /** The rows of the conflict as a file of their own. */
  'polymin/conflictText': {
    params: TextDocumentIdentifier;
    result: { format: DocumentFormat; text: string };
  };
  'polymin/faces': { params: TextDocumentIdentifier; result: FaceEntry[] };
  /** A face's minimal representation as `.poly` text. */
  'polymin/faceText': { params: TextDocumentIdentifier & { face: string }; result: string };
  /** Solves the objectives, and lists the optimal face or the efficient ones. */
  'polymin/solve': {
    params: TextDocumentIdentifier;
    result: { version: number; summary: string; faces: FaceEntry[] };
  };
  /** The minimal representation of one of those faces, as `.poly` text. */
  'polymin/solvedFace': { params: VersionedTextDocumentIdentifier & { index: number }; result: string };
  'polymin/variables': { params: TextDocumentIdentifier; result: string[] };
  /** As `.ext` text. */
  'polymin/vertices': { params: SetParams & { tight?: boolean }; result: string };
  /** As `.poly` text, of the document or else of a `table` of points. */
  'polymin/hull': { params: TextDocumentIdentifier & { table?: SentFile }; result: string };
  'polymin/project': { params: SetParams & { onto: string[] }; result: string };
  /** Why the variable cannot be eliminated in the file itself, as a clause. */
  'polymin/obstacleToEliminating': {
    params: TextDocumentIdentifier & { variable: string };
    result: string | null;
  };
  'polymin/eliminate': {
    params: TextDocumentIdentifier & { variable: string };
    result: { version: number; text: string; edits: TextEdit[]; done?: string };
  };
  /** These two give a report in plain text. */
  'polymin/volume': { params: SetParams; result: string };
  'polymin/compare': {
    params: TextDocumentIdentifier & { other: SentFile; names: [string, string] };
    result: string;
  };
  /** The steps of the search, on the whole polyhedron or a face. */
  'polymin/trace': { params: TextDocumentIdentifier & { face?: string }; result: string };
  /** Another tool's file as `.poly` text; null if neither `format` nor the name says what it is. */
  'polymin/import': {
    params: SentFile;
    result: { text: string; warning?: string; losses: string[] } | null;
  };
  /** What an export would leave out. */
  'polymin/losses': { params: TextDocumentIdentifier & { target: Target }; result: string[] };
  'polymin/export': { params: TextDocumentIdentifier & { target: Target }; result: string };
}

export type Method = keyof Requests;
export type ParamsOf<M extends Method> = Requests[M]['params'];
export type ResultOf<M extends Method> = Requests[M]['result'];
