import type { Lines } from '../../base/text';
import type { CheckedModel } from '../../diagnostics/checked-model';
import { relatedPlaces, type Finding, type RelatedPlace } from '../../diagnostics/messages/findings';
import type { Format } from '../../formats/registry';
import type { Problem, Reading } from '../../model/model';

/** A file as it was read. One that could not be read has an empty text and one problem that says why. */
export interface Source extends Reading {
  /** As given on the command line. */
  readonly path: string;
  readonly format: Format;
  /** Whether neither `--from` nor the extension named the format. */
  readonly isFormatGuessed?: boolean;
  readonly lines: Lines;
}

/** What `check` found in one file. */
export interface FileReport {
  readonly source: Source;
  /** The reader's problems and the findings, in file order. */
  readonly problems: readonly (Problem | Finding)[];
  /** How many findings are left out for lack of time. */
  readonly omitted?: number;
  /** Absent for a file with errors. */
  readonly checked?: CheckedModel;
  /** The rows that `--face` made equalities. */
  readonly face?: readonly number[];
  /** One for each declared face; none under `--face`. */
  readonly faces: readonly CheckedModel[];
}

export interface ReportOptions {
  /** Whether `--summary` asks for the summary by family. */
  readonly isSummary: boolean;
  /** Tells the user something beside the report. */
  readonly tell: (note: string) => void;
}

/** Takes the files one at a time, so that only its output stays in memory. */
export interface Reporter {
  add(report: FileReport): void;
  finish(): void;
}

export function placesRelatedTo(
  { model }: Source,
  problem: Problem | Finding,
  most?: number,
): RelatedPlace[] {
  return model && 'causes' in problem ? relatedPlaces(model, problem, most) : [];
}
