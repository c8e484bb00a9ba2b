// Races `polymin vertices` and `hull` against lrs, cddlib and Normaliz, and checks that the counts agree.
// Usage: node server/bench/shapes.mjs [--limit SECONDS] FILE...   Without files it times projections instead.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { isInstalled, measure } from './measure.mjs';
import { geometricMean } from './models.mjs';

/** The mean counts the files on which the best of the others takes this long. */
const LEAST_SECONDS = 0.3;
const ENOUGH_SECONDS = 2;
const ROOT = path.resolve(import.meta.dirname, '../..');
const POLYMIN = [process.execPath, path.join(ROOT, 'dist/polymin.js')];
const scratch = (name) => path.join(ROOT, '.cache/bench', name);
const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { limit: { type: 'string', default: '15' } },
});
const limit = Number(options.limit);

function gcd(a, b) {
  return b === 0n ? a : gcd(b, a % b);
}

function wholeRow(words) {
  const fractions = words.map((word) => {
    const [digits, den] = word.split('/');
    const [whole, decimals = ''] = digits.split('.');
    return [BigInt(whole + decimals), den ? BigInt(den) : 10n ** BigInt(decimals.length)];
  });
  const common = fractions.reduce((multiple, [, den]) => (multiple / gcd(multiple, den)) * den, 1n);
  return fractions.map(([num, den]) => (num * common) / den).join(' ');
}

/** The file in whole numbers and without its options, for cddlib and lrs; and for Normaliz. */
function prepare(file) {
  const text = readFileSync(file, 'utf8').replace(/^\*.*/gm, '');
  const [rowCount, size, , ...words] = text
    .split(/^begin/m)[1]
    .trim()
    .split(/\s+/);
  const rows = Array.from({ length: rowCount }, (_, row) =>
    wholeRow(words.slice(row * size, (row + 1) * size)),
  );
  const [linearity = '', list = ''] = /^linearity +\d+(.*)/m.exec(text) ?? [];
  const isLinear = (_, row) =>
    list
      .trim()
      .split(/\s+/)
      .includes(`${row + 1}`);
  const listsPoints = text.includes('V-representation');
  const head = `name\n${listsPoints ? 'V' : 'H'}-representation\n${linearity}\nbegin\n${rowCount} ${size} integer`;
  writeFileSync(scratch('shape.ine'), `${head}\n${rows.join('\n')}\nend\n`);

  const block = (name, own) => (own.length > 0 ? `${name} ${own.length}\n${own.join('\n')}\n` : '');
  const others = rows.filter((own, row) => !isLinear(own, row));
  const isCone = rows.every((row) => row.startsWith('0 '));
  const horizon = isCone ? [] : [`1${' 0'.repeat(size - 1)}`];
  const body = listsPoints
    ? `${block('cone', others)}${block('subspace', rows.filter(isLinear))}SupportHyperplanes`
    : `${block('inequalities', [...others, ...horizon])}${block('equations', rows.filter(isLinear))}ExtremeRays`;
  writeFileSync(scratch('shape.in'), `amb_space ${size}\n${body}\n`);
  return listsPoints;
}

/** The rows of the last matrix that are neither linear nor the origin of a cone. */
function countIn(text) {
  const start = text.lastIndexOf('\nbegin\n');
  const rows = text.slice(start, text.indexOf('\nend', start)).split('\n').slice(3);
  const linear = Number([...text.slice(0, start).matchAll(/^linearity +(\d+)/gm)].at(-1)?.[1] ?? 0);
  const isCone = rows.filter((row) => !/^\s*0 /.test(row)).every((row) => /^\s*1(\s+0)+\s*$/.test(row));
  return rows.filter((row) => /^\s*-?\d/.test(row) && !(isCone && /^\s*1 /.test(row))).length - linear;
}

const RIVALS = [
  ['lrs', ['lrs', scratch('shape.ine')]],
  ['cddexec_gmp', ['sh', '-c', 'exec cddexec_gmp --rep < "$0"', scratch('shape.ine')]],
  ['normaliz', ['normaliz', '-x=1', scratch('shape')]],
];

function rivalCount(program, listsPoints) {
  if (program !== 'normaliz') return countIn(readFileSync(scratch('shape.txt'), 'utf8'));
  const pattern = listsPoints ? /^(\d+) support hyperplanes$/m : /^(\d+) extreme rays$/m;
  return Number(pattern.exec(readFileSync(scratch('shape.out'), 'utf8'))?.[1]);
}

const shown = ({ stopped, seconds }) => (stopped ? '–' : seconds.toFixed(seconds < 10 ? 2 : 0));

function race() {
  console.log(
    `| file | count | polymin | MB | lrs | cddlib | Normaliz | polymin / best |\n|${' --- |'.repeat(8)}`,
  );
  const ratios = [];
  for (const file of files) {
    const listsPoints = prepare(file);
    const words = listsPoints ? ['hull', file] : ['vertices', file, '--format', 'ext'];
    const own = measure([...POLYMIN, ...words], scratch('shape.txt'), 10 * limit, ENOUGH_SECONDS);
    const count = countIn(readFileSync(scratch('shape.txt'), 'utf8'));
    const runs = RIVALS.map(([program, command]) => {
      if (!isInstalled(program)) return { stopped: true, seconds: limit };
      const run = measure(command, scratch('shape.txt'), limit, ENOUGH_SECONDS);
      const theirs = run.stopped ? count : rivalCount(program, listsPoints);
      if (theirs !== count) process.exitCode = 1;
      return { ...run, remark: theirs === count ? '' : ` (${theirs})` };
    });
    const best = Math.min(...runs.map(({ seconds }) => seconds));
    if (best >= LEAST_SECONDS && best < limit) ratios.push(own.seconds / best);
    const ratio = `${best < limit ? '' : '< '}${(own.seconds / best).toFixed(2)}`;
    const cells = [
      path.basename(file),
      count,
      shown(own),
      own.megabytes?.toFixed(0),
      ...runs.map((run) => shown(run) + (run.remark ?? '')),
      ratio,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  if (ratios.length === 0) return;
  const [mean, worst] = [geometricMean(ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
  console.log(
    `\nOn the ${ratios.length} files where the best takes ${LEAST_SECONDS} s or more: ${mean} in the geometric mean, ${worst} at worst.`,
  );
}

function timeProjections() {
  let state = 12;
  const random = (least, most) => least + ((state = (state * 48271) % 2147483647) % (most - least + 1));
  const families = {
    'sparse, entries ±1': () => [random(1, 3), () => (random(0, 9) < 3 ? 2 * random(0, 1) - 1 : 0)],
    'sparse, up to 5': () => [random(5, 20), () => (random(0, 9) < 3 ? random(-5, 5) : 0)],
    'dense, right sides 10 to 100': () => [random(10, 100), () => random(-9, 9)],
    'dense, equal right sides': () => [100, () => random(-9, 9)],
  };
  console.log(`| 3 of 12 variables from 100 rows | constraints | project, s | MB |\n|${' --- |'.repeat(4)}`);
  for (const [name, rowOf] of Object.entries(families)) {
    const rows = Array.from({ length: 100 }, rowOf).map(([bound, entry]) =>
      [bound, ...Array.from({ length: 12 }, entry)].join(' '),
    );
    writeFileSync(scratch('shape.ine'), `begin\n100 13 integer\n${rows.join('\n')}\nend\n`);
    const words = ['project', scratch('shape.ine'), '--eliminate', 'x1,x2,x3'];
    const run = measure([...POLYMIN, ...words], scratch('shape.txt'), 10 * limit, ENOUGH_SECONDS);
    const count = readFileSync(scratch('shape.txt'), 'utf8').match(/[<>]=/g)?.length;
    console.log(`| ${name} | ${count} | ${shown(run)} | ${run.megabytes?.toFixed(0)} |`);
  }
}

mkdirSync(scratch(''), { recursive: true });
if (files.length > 0) race();
else timeProjections();
