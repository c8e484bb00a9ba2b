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
  const point = digits.length + exponent;
  const withPoint = (before: string, after: string) => `${before}.${after}`.replace(/\.?0*$/, '');
  if (exponent > MOST_ZEROS || point < 1 - MOST_ZEROS)
    return `${withPoint(digits[0], digits.slice(1))}e${point - 1}`;
  if (exponent >= 0) return digits + '0'.repeat(exponent);
  return point > 0
    ? withPoint(digits.slice(0, point), digits.slice(point))
    : withPoint('0', '0'.repeat(-point) + digits);
}
