// The ticks of an axis, and the look of its text and grid.
import { positional, scientific } from '../../../base/digits';
import type { Palette } from '../picture';

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** Labels are plain decimals while they need no more zeros than this. */
const MOST_ZEROS = 5;

/** At most about `count` round values from `low` to `high`, labelled as multiples of 10^exponent. */
export function ticksBetween(low: number, high: number, count: number, exponent: number): Tick[] {
  const least = (high - low) / Math.max(count, 1.5);
  const power = Math.floor(Math.log10(least));
  const digit = [1, 2, 5].find((candidate) => candidate * 10 ** power >= least) ?? 10;
  const step = digit * 10 ** power;
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => ({
    value: (first + k) * step,
    label: decimal((first + k) * digit, power + exponent),
  }));
}

/** whole × 10^exponent, from digits alone, since the value may be beyond doubles. */
function decimal(whole: number, exponent: number): string {
  if (whole === 0) return '0';
  if (whole < 0) return `−${decimal(-whole, exponent)}`;
  const digits = String(whole);
  const isLong = exponent > MOST_ZEROS || digits.length + exponent < 1 - MOST_ZEROS;
  return (isLong ? scientific : positional)(digits, exponent);
}

export function axisStyles({ text, muted }: Palette) {
  return {
    tick: { class: 'tick', fill: muted },
    title: { class: 'axis', fill: text, 'font-style': 'italic', 'font-size': 13 },
    grid: { stroke: muted, 'stroke-opacity': 0.16 },
  };
}
