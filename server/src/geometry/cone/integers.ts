// Growing integer arrays and population counts, for the incidence sets of the double description method.
import { grown } from '../../exact/sparse-lists';

/** A list of 32-bit integers that grows, outside the JavaScript heap. */
export class Integers {
  values = new Int32Array(8);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.values = grown(this.values, 2 * this.length);
    this.values[this.length++] = value;
  }
}

export function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function bitCountOfTwo(first: number, second: number): number {
  const a = (first - ((first >>> 1) & 0x55555555)) | 0;
  const b = (second - ((second >>> 1) & 0x55555555)) | 0;
  const fours =
    ((a & 0x33333333) + ((a >>> 2) & 0x33333333) + (b & 0x33333333) + ((b >>> 2) & 0x33333333)) | 0;
  return Math.imul(((fours & 0x0f0f0f0f) + ((fours >>> 4) & 0x0f0f0f0f)) | 0, 0x01010101) >>> 24;
}
