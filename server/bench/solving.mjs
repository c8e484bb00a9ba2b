// Times `polymin solve`: one objective against a plain HiGHS solve, with its optimum held against glpsol's; then several.
// Usage: node server/bench/solving.mjs FOLDER [TEXT], for the .lp and .mps models there whose name holds TEXT.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { isInstalled, measure, roughly } from './measure.mjs';
import { geometricMean, isModel } from './models.mjs';

const LIMIT_SECONDS = 120;
const ENOUGH_SECONDS = 0.8;
const ROOT = path.resolve(import.meta.dirname, '../..');
const POLYMIN = [process.execPath, path.join(ROOT, 'dist/polymin.js')];
const [folder, only = ''] = process.argv.slice(2);
const scratch = (name) => path.join(ROOT, '.cache/bench', name);

function timedSolve(file) {
  const run = measure(
    [...POLYMIN, 'solve', file, '--format', 'json'],
    scratch('solve.json'),
    LIMIT_SECONDS,
    ENOUGH_SECONDS,
  );
  return {
    ...run,
    ...(run.stopped || run.status > 1 ? {} : JSON.parse(readFileSync(scratch('solve.json'), 'utf8'))),
  };
}

/** glpsol reads the constant of an .mps objective with the other sign, so it gets the model as an .lp file. */
function agreesWithGlpsol(file, value) {
  const { stdout } = spawnSync(POLYMIN[0], [POLYMIN[1], 'convert', file, '--to', 'lp'], {
    maxBuffer: 2 ** 30,
  });
  const bytes = readFileSync(file);
  const text = (/\.gz$/.test(file) ? gunzipSync(bytes) : bytes).toString();
  const attempts = [
    [/\.mps/i.test(file) ? '--mps' : '--lp', text],
    ['--lp', stdout],
  ];
  return attempts.some(([flag, model]) => {
    writeFileSync(scratch('glpsol.in'), model);
    if (
      spawnSync('glpsol', [flag, scratch('glpsol.in'), '--nomip', '-w', scratch('glpsol.out')]).status !== 0
    )
      return false;
    const theirs = Number(/^s bas \d+ \d+ f f (\S+)/m.exec(readFileSync(scratch('glpsol.out'), 'utf8'))?.[1]);
    return Math.abs(theirs - roughly(value)) <= 1e-6 * (1 + Math.abs(theirs));
  });
}

function oneObjective(names) {
  console.log(
    '| model | dimension of the face | solve, s | HiGHS, s | ratio | glpsol |\n' + `|${' --- |'.repeat(6)}`,
  );
  const ratios = [];
  for (const name of names) {
    const file = path.join(folder, name);
    const own = timedSolve(file);
    const plain = measure(
      [process.execPath, path.join(import.meta.dirname, 'plain-solve.mjs'), file],
      scratch('plain.out'),
      LIMIT_SECONDS,
      ENOUGH_SECONDS,
    );
    ratios.push(own.seconds / plain.seconds);
    const agrees =
      own.value !== undefined && isInstalled('glpsol') ? agreesWithGlpsol(file, own.value) : undefined;
    if (agrees === false || !own.faces) process.exitCode = 1;
    const times = [own.seconds, plain.seconds, ratios.at(-1)].map((value) => value.toFixed(2));
    const verdict = agrees === undefined ? '' : agrees ? 'agrees' : 'DISAGREES';
    console.log(
      `| ${[name.split('.')[0], own.faces?.[0]?.dimension ?? own.status, ...times, verdict].join(' | ')} |`,
    );
  }
  console.log(`\nGeometric mean: ${geometricMean(ratios).toFixed(2)}\n`);
}

function randomFrom(seed) {
  let state = seed;
  return (least, most) => least + ((state = (state * 48271) % 2147483647) % (most - least + 1));
}

function randomSystem() {
  const random = randomFrom(50);
  const names = Array.from({ length: 50 }, (_, k) => `x${k + 1}`);
  const sum = (least) => names.map((name) => `${random(least, 100)} ${name}`).join(' + ');
  const rows = names.map(() => `${sum(1)} <= ${random(5000, 10_000)}`);
  return [...[0, 1, 2].map(() => `maximize ${sum(0)}`), ...rows, `${names.join(', ')} >= 0`].join('\n');
}

/** The model with a second objective, which has random coefficients on all of its variables. */
function withSecondObjective(file) {
  const { stdout } = spawnSync(POLYMIN[0], [POLYMIN[1], 'convert', file, '--to', 'poly'], {
    encoding: 'utf8',
  });
  const random = randomFrom(2);
  const names = /^var (.*(?:\n .*)*)/m.exec(stdout)[1].split(/,\s+/);
  return `${stdout}maximize ${names.map((name) => `${random(1, 9)} ${name}`).join(' + ')}\n`;
}

function severalObjectives(names) {
  const cases = names
    .filter((name) => /^(agg|e-coli-core)\./.test(name))
    .map((name) => [`${name.split('.')[0]}, 2 objectives`, withSecondObjective(path.join(folder, name))]);
  console.log(`| problem | maximal efficient faces | solve, s |\n|${' --- |'.repeat(3)}`);
  for (const [title, text] of [...cases, ['random 50 × 50, 3 objectives', randomSystem()]]) {
    const file = scratch(`${title.split(/[ ,]/)[0]}-objectives.poly`);
    writeFileSync(file, text);
    const { faces, seconds } = timedSolve(file);
    if (!faces) process.exitCode = 1;
    console.log(`| ${title} | ${faces?.length ?? 'failed'} | ${seconds.toFixed(1)} |`);
  }
}

mkdirSync(scratch(''), { recursive: true });
const names = readdirSync(folder).filter((name) => isModel(name) && name.includes(only));
oneObjective(names);
severalObjectives(names);
