// Rows of plain decimals, as programs write them, go from the text straight to integers.
import type { Span } from '../../base/text';
import { lcm } from '../../exact/integer';
import type { Rational } from '../../exact/rational';
import type { Row } from '../../exact/row';
import { isLineEnd } from '../../model/lines';
import type { Relation } from '../../model/model';
import type { Layout } from './layout';
import { cellAt, firstFilled, type Source, type TableRecord } from './records';

const [SPACE, PLUS, MINUS, POINT, DIGIT_ZERO, LETTER_E] = [...' +-.0e'].map((sign) => sign.charCodeAt(0));
/** These cover every double, and keep a row far within the limit on digits. */
const MOST_DIGITS = 100;
const LARGEST_EXPONENT = 400;

const WORD = new DataView(new ArrayBuffer(8));

/**
 * An integer below 2^64, from its low 32 bits and its value as summed in doubles. That sum of up to 20 digits took at
 * most 40 roundings, each of relative size 2^-53. So it is off by less than 2^17, and rounds to the exact high bits.
 */
function integerFrom(rounded: number, low: number): bigint {
  WORD.setUint32(0, Math.round((rounded - (low >>> 0)) / 2 ** 32));
  WORD.setInt32(4, low);
  return WORD.getBigUint64(0);
}

/** Holds one row at a time. The number in each place of the line is ± size / 10^decimals. */
export class PlainRows {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly decimals: Int32Array;
  private readonly isNegative: Uint8Array;
  private readonly isNumber: Uint8Array;
  private readonly sizes: bigint[];
  /** The place in the line of each column, and of each number: the coefficients, and then any right side. */
  private readonly places: number[];
  private readonly numbers: number[];
  private readonly variableCount: number;
  private readonly powers = new Map<number, bigint>();
  private columns: number[] = [];

  constructor(
    private readonly source: Source,
    { coefficients, right }: Layout,
    hasRightSides: boolean,
  ) {
    this.places = Array.from({ length: right + 1 }, (_, column) => source.order?.[column] ?? column);
    this.numbers = (hasRightSides ? [...coefficients, right] : coefficients).map((one) => this.places[one]);
    this.variableCount = coefficients.length;
    const width = this.places.reduce((most, place) => Math.max(most, place + 1), 0);
    [this.starts, this.ends, this.decimals] = [0, 1, 2].map(() => new Int32Array(width));
    [this.isNegative, this.isNumber] = [0, 1].map(() => new Uint8Array(width));
    this.sizes = new Array<bigint>(width).fill(0n);
    for (const place of this.numbers) this.isNumber[place] = 1;
  }

  /** Takes the record's numbers, and gives its span. Undefined if one of them is not plain. */
  scan(record: TableRecord): Span | undefined {
    const { source, starts, ends, places } = this;
    if (record.cells.length < places.length) return undefined;
    const delimiter = source.delimiter.charCodeAt(0);
    for (let place = 0, offset = record.start; place < starts.length; place++) {
      const next = this.isNumber[place] ? this.scanNumber(place, offset) : this.skipCell(place, offset);
      if (next < 0) return undefined;
      const stop = next < source.text.length ? source.text.charCodeAt(next) : -1;
      if (stop !== delimiter && (place < starts.length - 1 || (stop >= 0 && !isLineEnd(stop))))
        return undefined;
      offset = next + 1;
    }
    const span = { start: source.text.length, end: 0 };
    for (let column = firstFilled(record); column < places.length; column++) {
      span.start = Math.min(span.start, starts[places[column]]);
      span.end = Math.max(span.end, ends[places[column]]);
    }
    return span;
  }

  private skipCell(place: number, offset: number): number {
    const { start, end, next } = cellAt(this.source, offset);
    this.starts[place] = start;
    this.ends[place] = end;
    return next;
  }

  /** The offset after the number and its blanks, or −1. */
  private scanNumber(place: number, from: number): number {
    const { text } = this.source;
    let offset = from;
    let code = text.charCodeAt(offset);
    while (code === SPACE) code = text.charCodeAt(++offset);
    this.starts[place] = offset;
    this.isNegative[place] = code === MINUS ? 1 : 0;
    if (code === MINUS || code === PLUS) code = text.charCodeAt(++offset);

    const first = offset;
    let point = -1;
    let rounded = 0;
    let low = 0;
    for (; ; code = text.charCodeAt(++offset)) {
      const digit = code - DIGIT_ZERO;
      if (digit >= 0 && digit <= 9) {
        rounded = rounded * 10 + digit;
        low = (Math.imul(low, 10) + digit) | 0;
      } else if (code === POINT && point < 0) point = offset;
      else break;
    }
    const digits = offset - first - (point < 0 ? 0 : 1);
    if (digits === 0 || digits > MOST_DIGITS) return -1;
    this.sizes[place] =
      rounded < 1e19 ? integerFrom(rounded, low) : BigInt(text.slice(first, offset).replace('.', ''));
    let decimals = point < 0 ? 0 : offset - point - 1;

    if ((code | 0x20) === LETTER_E) {
      const sign = (code = text.charCodeAt(++offset));
      if (sign === MINUS || sign === PLUS) code = text.charCodeAt(++offset);
      const start = offset;
      let exponent = 0;
      for (; code >= DIGIT_ZERO && code <= DIGIT_ZERO + 9; code = text.charCodeAt(++offset))
        exponent = exponent * 10 + code - DIGIT_ZERO;
      if (offset === start || exponent > LARGEST_EXPONENT) return -1;
      decimals += sign === MINUS ? exponent : -exponent;
    }
    this.decimals[place] = rounded === 0 ? 0 : decimals;
    this.ends[place] = offset;
    while (code === SPACE) code = text.charCodeAt(++offset);
    return offset;
  }

  /** ± 2^twos × 5^fives. */
  private power(twos: number, fives: number, isNegative = 0): bigint {
    const key = (twos << 13) | (fives << 1) | isNegative;
    let power = this.powers.get(key);
    if (power === undefined)
      this.powers.set(key, (power = (isNegative ? -1n : 1n) * ((5n ** BigInt(fives)) << BigInt(twos))));
    return power;
  }

  /** How often 2 or 5 divides the least common denominator. The search starts at the number with most decimals. */
  private multiplicity(prime: bigint, longest: number): number {
    const { numbers, decimals, sizes } = this;
    let most = 0;
    for (let k = -1; k < numbers.length; k++) {
      const place = k < 0 ? longest : numbers[k];
      let count = decimals[place];
      if (count <= most) continue;
      for (let size = sizes[place]; count > most && size % prime === 0n; size /= prime) count--;
      most = count;
    }
    return most;
  }

  /** The row that was scanned last, just as `rowOf` would make it. */
  row(relation: Relation, givenRight?: Rational): Row {
    const { numbers, decimals, sizes, variableCount } = this;
    const negation = relation === '>=' ? 1 : 0;
    let longest = numbers[0];
    for (let k = 1; k < numbers.length; k++)
      if (decimals[numbers[k]] > decimals[longest]) longest = numbers[k];
    const twos = this.multiplicity(2n, longest);
    const fives = this.multiplicity(5n, longest);
    const whole = (place: number): bigint => {
      const count = decimals[place];
      const excess = Math.max(0, count - twos, count - fives);
      const sign = this.isNegative[place] ^ negation;
      const value = sizes[place] * this.power(twos + excess - count, fives + excess - count, sign);
      return excess === 0 ? value : value / this.power(excess, excess);
    };

    const columns = this.nonZeroColumns();
    const coefficients = columns.map((column) => whole(numbers[column]));
    const own = this.power(twos, fives);
    const equality = relation === '=';
    if (!givenRight)
      return { columns, coefficients, bound: whole(numbers[variableCount]), denominator: own, equality };
    const denominator = lcm(own, givenRight.den);
    const [scale, bound] = [denominator / own, givenRight.num * (denominator / givenRight.den)];
    return {
      columns,
      coefficients: scale === 1n ? coefficients : coefficients.map((value) => value * scale),
      bound: negation ? -bound : bound,
      denominator,
      equality,
    };
  }

  /** The last row's array, if it has the same. */
  private nonZeroColumns(): number[] {
    const { numbers, sizes, columns, variableCount } = this;
    let count = 0;
    let isSame = true;
    for (let column = 0; column < variableCount && isSame; column++)
      if (sizes[numbers[column]] !== 0n) isSame = count < columns.length && columns[count++] === column;
    if (isSame && count === columns.length) return columns;
    const own: number[] = [];
    for (let column = 0; column < variableCount; column++)
      if (sizes[numbers[column]] !== 0n) own.push(column);
    return (this.columns = own.slice());
  }
}
