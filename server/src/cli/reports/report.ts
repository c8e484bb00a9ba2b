import type { Lines } from '../../base/text';
import { relatedPlaces, type Finding, type RelatedPlace } from '../../diagnostics/messages/findings';
import type { Group, Problem } from '../../model/model';
import type { CheckResult } from '../../operations/check';
import type { Source } from '../../operations/open';

export interface SourceFile extends Source {
  /** As given on the command line. */
  readonly path: string;
  readonly lines: Lines;
}

/** What `check` found in one file. One with errors has only its problems. */
export interface FileReport extends Partial<CheckResult> {
  readonly source: SourceFile;
  /** Set where the report is about one group of a table. */
  readonly group?: Group;
  /** The reader's problems and the findings, in file order. */
  readonly problems: readonly (Problem | Finding)[];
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
  { model }: SourceFile,
  problem: Problem | Finding,
  most?: number,
): RelatedPlace[] {
  return model && 'causes' in problem ? relatedPlaces(model, problem, most) : [];
}
