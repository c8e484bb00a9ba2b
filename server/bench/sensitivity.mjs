// Times `polymin solve --sensitivity`, and `polymin ranges` against a plain loop of HiGHS solves.
// Usage: node server/bench/sensitivity.mjs FILE..., for .lp and .mps models.
import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { measure, roughly } from './measure.mjs';

const LIMIT_SECONDS = 60;
const ROOT = path.resolve(import.meta.dirname, '../..');
const OUTPUT = path.join(ROOT, '.cache/bench/sensitivity.json');

function timed(...words) {
  const { seconds, stopped } = measure([process.execPath, ...words], OUTPUT, 2 * LIMIT_SECONDS);
  const text = readFileSync(OUTPUT, 'utf8');
  const open = text.match(/"undecided"/g)?.length;
  const cell = stopped ? `> ${seconds}` : seconds.toFixed(1) + (open ? `, ${open} undecided` : '');
  return { cell, result: stopped || text === '' ? undefined : JSON.parse(text) };
}

const polymin = (...words) =>
  timed(path.join(ROOT, 'dist/polymin.js'), ...words, '--format', 'json', '--timeout', `${LIMIT_SECONDS}`);

/** How many of the loop's ends are off by more than a millionth. */
function differences(ours, theirs) {
  const columnOf = new Map(theirs.variables.map((name, column) => [name, column]));
  const differs = (side) => (name, column) => {
    const [exact, rounded] = [ours[side][column], theirs[side][columnOf.get(name)]];
    if (exact === 'undecided') return false;
    if (exact === null || rounded === null) return exact !== rounded;
    return !(Math.abs(roughly(exact) - rounded) <= 1e-6 * (1 + Math.abs(rounded)));
  };
  return ['lower', 'upper'].flatMap((side) => ours.variables.filter(differs(side))).length;
}

mkdirSync(path.dirname(OUTPUT), { recursive: true });
console.log(
  `| model | sensitivity, s | ranges, s | HiGHS loop, s | ends that differ |\n|${' --- |'.repeat(5)}`,
);
for (const file of process.argv.slice(2)) {
  const prices = polymin('solve', file, '--sensitivity');
  const own = polymin('ranges', file);
  const loop = timed(path.join(import.meta.dirname, 'plain-ranges.mjs'), file);
  const count = own.result && loop.result ? differences(own.result, loop.result) : '';
  console.log(
    `| ${[path.basename(file).split('.')[0], prices.cell, own.cell, loop.cell, count].join(' | ')} |`,
  );
}
