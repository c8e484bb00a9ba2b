// The time that the library takes for many small systems, from matrices to the rows that stay.
// Usage: npm run build && node server/bench/matrices.mjs
import { fromMatrices, keptConstraints } from '../../dist/library.mjs';

const [SYSTEMS, ROWS, VARIABLES] = [10_000, 30, 4];

let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

for (const [kind, number] of [
  ['whole numbers', (value) => Math.round(100 * value)],
  ['doubles', (value) => value],
]) {
  const start = performance.now();
  let kept = 0;
  for (let count = 0; count < SYSTEMS; count++) {
    const A = Array.from({ length: ROWS }, () =>
      Array.from({ length: VARIABLES }, () => number(2 * random() - 1)),
    );
    const b = A.map(() => number(0.5 + random()));
    kept += (await keptConstraints(fromMatrices({ A, b }))).kept.length;
  }
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${SYSTEMS} systems of ${ROWS} × ${VARIABLES} ${kind}: ${seconds} s, ${(kept / SYSTEMS).toFixed(1)} rows kept of each`,
  );
}
