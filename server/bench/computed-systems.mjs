// Systems as programs compute them, in doubles: the outage limits of a power grid, and invariant sets.
// A row is its coefficients and then its right side, which is positive, so the origin is strictly inside.
import { seededRandom } from './families.mjs';

const listOf = (length, entry) => Array.from({ length }, (_, k) => entry(k));
const identity = (size) => listOf(size, (i) => listOf(size, (j) => Number(i === j)));
const times = (a, b) => a.map((row) => b[0].map((_, j) => row.reduce((sum, v, k) => sum + v * b[k][j], 0)));
const bothWays = (row, limit) => [1, -1].map((sign) => [...row.map((value) => sign * value), limit]);

/** Gauss-Jordan elimination, which needs no pivoting on a positive definite matrix. */
function inverse(matrix) {
  const size = matrix.length;
  let rows = identity(size).map((unit, i) => [...matrix[i], ...unit]);
  for (let k = 0; k < size; k++) {
    const pivot = rows[k].map((value) => value / rows[k][k]);
    rows = rows.map((row, i) => (i === k ? pivot : row.map((value, j) => value - row[k] * pivot[j])));
  }
  return rows.map((row) => row.slice(size));
}

/** For each line its flow, in the injections at all buses but the first (power transfer distribution factors). */
function flows(buses, lines) {
  const incidence = lines.map(({ from, to }) => listOf(buses - 1, (k) => (k + 1 === from) - (k + 1 === to)));
  const weighted = incidence.map((row, line) => row.map((value) => value / lines[line].reactance));
  const transposed = listOf(buses - 1, (k) => incidence.map((row) => row[k]));
  return times(weighted, inverse(times(transposed, weighted)));
}

/** A ring with chords, so that no outage splits it. Every line keeps its limit, also with any other one out. */
function grid(buses, seed) {
  const random = seededRandom(seed).next;
  const line = (from, step) => ({
    from,
    to: (from + step) % buses,
    reactance: 0.02 + 0.3 * random(),
    limit: Math.round(50 + 400 * random()),
  });
  const chord = () => line(Math.floor(buses * random()), 2 + Math.floor((buses / 4) * random()));
  const lines = [...listOf(buses, (bus) => line(bus, 1)), ...listOf(Math.floor(buses / 2), chord)];
  return [undefined, ...lines].flatMap((out) => {
    const working = lines.filter((one) => one !== out);
    return flows(buses, working).flatMap((row, k) => bothWays(row, working[k].limit));
  });
}

/** Masses between two walls, joined by damped springs. Each position and speed stays within 1 at every step. */
function springs(masses, steps) {
  const size = 2 * masses;
  const rate = (i, j) => {
    if (i < masses) return Number(j === i + masses);
    return j >= masses ? -0.1 * (i === j) : ([-2, 1][Math.abs(i - masses - j)] ?? 0);
  };
  // A quarter of a second, as 2^12 of Euler's steps.
  let step = identity(size).map((row, i) => row.map((value, j) => value + rate(i, j) / 2 ** 14));
  for (let k = 0; k < 12; k++) step = times(step, step);
  let state = identity(size);
  return listOf(steps, (k) => {
    if (k > 0) state = times(state, step);
    return state.flatMap((row) => bothWays(row, 1));
  }).flat();
}

function tableOf(rows) {
  const header = [...listOf(rows[0].length - 1, (k) => `x${k + 1}`), 'rhs'];
  return [header, ...rows].map((row) => `${row.join()}\n`).join('');
}

export const COMPUTED_CASES = [
  ...[15, 30, 45].map((buses) => ({ name: `ring${buses}.csv`, text: () => tableOf(grid(buses, buses)) })),
  ...[3, 6].map((masses) => ({ name: `chain${masses}.csv`, text: () => tableOf(springs(masses, 200)) })),
];
