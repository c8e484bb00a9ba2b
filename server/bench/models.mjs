// Races `polymin check` against the unchecked floating-point loop on a folder of .lp and .mps models.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { measure } from './measure.mjs';

/** A run that takes this long is not repeated. */
const ENOUGH_SECONDS = 1.5;

export const loopCommand = (file) => [
  process.execPath,
  path.join(import.meta.dirname, 'float-loop.mjs'),
  file,
];
export const isModel = (file) => /\.(lp|mps)(\.gz)?$/i.test(file);
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The figures in an `expected.json` above the folder, if there is one. */
function expectedFor(file) {
  const root = path.resolve(file, '../..');
  const list = path.join(root, 'expected.json');
  const key = path.relative(root, file).replaceAll(path.sep, '/');
  return (existsSync(list) && JSON.parse(readFileSync(list, 'utf8'))[key]) || {};
}

const shown = (seconds) => seconds.toFixed(seconds < 10 ? 1 : 0);

/** The loop is stopped after `loopLimit` seconds, or once it has taken longer than Polymin if that is later. */
export function raceModels(folder, { polymin, scratch, limit, loopLimit, withLoop, only }) {
  console.log('| model | variables | kept / rows | check, s | MB | loop, s | loop / check |');
  console.log(`|${' --- |'.repeat(7)}`);
  const races = [];
  const unfinished = [];
  for (const name of readdirSync(folder).filter((name) => isModel(name) && name.includes(only))) {
    const file = path.join(folder, name);
    const title = name.replace(/\.(lp|mps)(\.gz)?$/i, '');
    const own = measure(
      [...polymin, 'check', file, '--format', 'json'],
      scratch('check.json'),
      limit,
      ENOUGH_SECONDS,
    );
    if (own.stopped || own.status > 1) {
      console.log(`| ${title} | | | ${own.stopped ? `> ${limit}` : 'failed'} |`);
      unfinished.push(title);
      process.exitCode = 1;
      continue;
    }
    const [ours] = JSON.parse(readFileSync(scratch('check.json'), 'utf8')).files;
    const isRight = Object.entries(expectedFor(file)).every(([figure, value]) => ours[figure] === value);
    if (!isRight) process.exitCode = 1;
    const loop =
      withLoop &&
      measure(
        loopCommand(file),
        scratch('loop.out'),
        Math.max(loopLimit, Math.ceil(own.seconds) + 1),
        ENOUGH_SECONDS,
      );
    const ratio = loop.seconds / own.seconds;
    if (loop) races.push({ title, ratio, loop });
    const size = ours.empty ? 'empty' : `${ours.minimalSize} / ${ours.constraints.length}`;
    const race = loop
      ? [loop.seconds, ratio].map((value) => `${loop.stopped ? '> ' : ''}${shown(value)}`)
      : ['', ''];
    const cells = [
      title,
      ours.variables.length,
      isRight ? size : `${size} UNEXPECTED`,
      shown(own.seconds),
      own.megabytes?.toFixed(0),
      ...race,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  console.log();
  if (withLoop) printSummary(races, loopLimit);
  if (unfinished.length > 0) console.log(`Not decided, and in no mean: ${unfinished.join(', ')}.`);
}

function printSummary(races, loopLimit) {
  const printMean = (some, which) => {
    if (some.length === 0) return;
    const bound = some.some(({ loop }) => loop.stopped) ? 'at least ' : '';
    const mean = shown(geometricMean(some.map(({ ratio }) => ratio)));
    console.log(
      `On the models ${which} (${some.length}), loop / check is ${bound}${mean} in the geometric mean.`,
    );
  };
  printMean(races, 'that were decided');
  printMean(
    races.filter(({ loop }) => loop.seconds >= 1 && loop.seconds < loopLimit),
    `for which the loop takes 1 to ${loopLimit} s`,
  );
  const losses = races
    .filter(({ ratio }) => ratio < 1)
    .map(({ title, ratio }) => `${title} (${ratio.toFixed(2)})`);
  console.log(`Slower than the loop: ${losses.join(', ') || 'none'}.`);
}
