import { solved } from '../../exact/choose-solver';
import type { Deadline } from '../../base/budget';
import { seededRandom } from '../../base/random';
import { rational } from '../../exact/rational';
import { rationalSolver } from '../../exact/rational-solver';
import { dot, scaledSlack, type Row, type System } from '../../exact/row';
import type { Vector } from '../../exact/vector';

/** As `fingerprintsFor`, in fractions, for numbers that suit none of the primes. */
export function exactFingerprintsFor(
  system: System,
  equalities: readonly number[],
  seed: number,
  deadline: Deadline,
) {
  const { variableCount } = system;
  const forms = equalities.map((row) => system.rows[row]);
  const basis = rationalSolver(forms, variableCount, deadline).pivotEquations.map((k) => equalities[k]);
  const rows = basis.map((row) => system.rows[row]);
  const solver = rationalSolver(rows, variableCount, deadline);
  const random = seededRandom(seed);
  const randomSolution = (boundFactor: bigint): Vector => {
    const start = Array.from({ length: variableCount }, () => BigInt(Math.floor(random() * 2 ** 32)));
    const right = rows.map((row) => row.bound * boundFactor - dot(row, start));
    const { numerators, denominator } = solved(solver, right);
    return { numerators: numerators.map((value, k) => value + start[k] * denominator), denominator };
  };
  const [point, direction] = [randomSolution(1n), randomSolution(0n)];
  const keys = new Map<string, number>();

  function keyOf(row: Row) {
    const rate = dot(row, direction.numerators);
    if (rate === 0n) return undefined;
    const { num, den } = rational(scaledSlack(row, point), rate);
    const meeting = `${num.toString(32)}/${den.toString(32)}`;
    if (!keys.has(meeting)) keys.set(meeting, keys.size);
    return keys.get(meeting);
  }

  return { basis, keyOf };
}
