// The options and progress reports of a redundancy analysis.
import type { Budget } from '../base/budget';
import type { System } from '../exact/row';
import type { ProposerKind } from '../lp/proposer';
import type { Analysis } from './results';

/** What the engine is doing, in order: finding I_max and an inner point, deciding the other rows, telling weak from strong redundancy, looking for rounding. */
export type AnalysisStage = 'equalities' | 'constraints' | 'touching' | 'rounding';

export interface AnalysisProgress {
  readonly stage: AnalysisStage;
  readonly decided: number;
  readonly total: number;
  /** What is proved so far. Takes time in proportion to the number of rows. */
  snapshot(): Analysis;
}

/** `onProgress` is also called as each stage begins. */
export interface AnalyseOptions extends Partial<Budget<AnalysisProgress>> {
  /** The rows marked `keep`. */
  readonly keep?: readonly number[];
  /** The rows that a solver may ignore or read differently. See `NonEmptyAnalysis.undisputed`. */
  readonly disputed?: readonly number[];
  /** Stops once `kept` is known. Redundant rows may then be just `redundant`, and the count is only a lower bound. */
  readonly keptOnly?: boolean;
  readonly method?: 'auto' | 'search';
  /** An earlier analysis of a similar system, whose proofs are reused where they still hold. */
  readonly previous?: { readonly system: System; readonly analysis: Analysis };
  /** The relative size up to which a hint is given: 1e-9 by default, 0 for no hints. */
  readonly roundingTolerance?: number;
  /** Gets the steps of the search, a line at a time, with rows numbered from 1. */
  readonly onTrace?: (line: string) => void;
  /** How many sets of rows the search may examine. */
  readonly searchBudget?: number;
  /** Overrides the choice of floating-point solver, for tests and benchmarks. */
  readonly proposer?: ProposerKind;
}
