import type { Vector } from '../exact/vector';

/** How a program prints its numbers. */
export interface Precision {
  readonly significantDigits: number;
  /** A value of at most this size may be printed as 0, or left out. */
  readonly resolution: number;
}

/** A point to check against a model, in the order of that model's variables. */
export interface GivenPoint {
  /** Absent unless the file labels it. */
  readonly name?: string;
  readonly coordinates: Vector;
  /** Absent where only the numbers themselves can show whether they were rounded. */
  readonly precision?: Precision | 'exact';
}
