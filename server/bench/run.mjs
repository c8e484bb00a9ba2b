// Times `polymin check` beside other tools, and checks that they agree. docs/performance.md gives the method.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { COMPUTED_CASES } from './computed-systems.mjs';
import { isTable, raceTables } from './computed.mjs';
import { GENERATED_CASES } from './families.mjs';
import { isInstalled, measure } from './measure.mjs';
import { geometricMean, isModel, loopCommand, raceModels } from './models.mjs';

const USAGE = `npm run bench -- [FILE... | --models FOLDER | --computed [FOLDER]] [--only TEXT] [--limit SECONDS] [--skip redund,cddlib,verify,loop]
Without files it generates its own, in .cache/bench; --only picks those whose name holds TEXT.
--models races the floating-point loop on a folder of .lp and .mps files. The loop is stopped after
--loop-limit SECONDS (60), or once it has taken longer than Polymin if that is later.
--computed races a Clarkson loop on the .csv files of a folder, or on generated grids and spring chains.
--yardstick FILE is that loop: a script that takes a table and prints how many rows it keeps.`;

const ROOT = path.resolve(import.meta.dirname, '../..');
const FOLDER = path.join(ROOT, '.cache/bench');
const USUAL_YARDSTICK = path.join(ROOT, '../shared/computed/clarkson.mjs');
const POLYMIN = [process.execPath, path.join(ROOT, 'dist/polymin.js')];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    models: { type: 'string' },
    computed: { type: 'boolean' },
    yardstick: { type: 'string' },
    'loop-limit': { type: 'string', default: '60' },
    limit: { type: 'string', default: '100' },
    skip: { type: 'string', default: '' },
    help: { type: 'boolean' },
  },
});
const limit = Number(options.limit);
const wanted = (tool) => !options.skip.split(',').includes(tool);
const scratch = (name) => path.join(FOLDER, name);

function polymin(words, input) {
  return spawnSync(POLYMIN[0], [POLYMIN[1], ...words], { input, encoding: 'utf8', maxBuffer: 2 ** 30 })
    .stdout;
}

/** lrs reads no decimals, so it gets the same rows as fractions. */
function asIne(file) {
  if (/\.ine$/i.test(file) && !/^\s*\d+\s+\d+\s+real/m.test(readFileSync(file, 'utf8'))) return file;
  writeFileSync(scratch('input.ine'), polymin(['convert', file, '--to', 'ine']));
  return scratch('input.ine');
}

/** A tool that finds no implicit equalities may keep more rows, but they must reduce to the same size. */
function agrees(ours, output) {
  const block = [...output.matchAll(/^(?:linearity.*\n)?begin\n[^]*?^end/gm)].at(-1)?.[0];
  const theirs =
    block && JSON.parse(polymin(['check', '-', '--from', 'ine', '--format', 'json'], block)).files[0];
  if (ours.empty) return !theirs || theirs.empty;
  const sameSize = ours.degeneracy > 0 || theirs?.constraints.length === ours.minimalSize;
  return sameSize && theirs?.minimalSize === ours.minimalSize && theirs.dimension === ours.dimension;
}

function rival(program, file, ours) {
  const run = measure([program, asIne(file)], scratch('rival.out'), limit);
  return { ...run, disagrees: !run.stopped && !agrees(ours, readFileSync(scratch('rival.out'), 'utf8')) };
}

function verification(file) {
  const proofs = scratch('proofs.json');
  if (measure([...POLYMIN, 'prove', file], proofs, limit).stopped) return undefined;
  const run = measure([...POLYMIN, 'verify', file, proofs], scratch('verify.out'), limit);
  return { ...run, disagrees: !run.stopped && run.status !== 0 };
}

const COLUMNS = [
  ['redund', (file, ours) => isInstalled('redund') && rival('redund', file, ours)],
  ['cddlib', (file, ours) => isInstalled('redcheck_gmp') && rival('redcheck_gmp', file, ours)],
  ['verify', verification],
  ['loop', (file) => isModel(file) && measure(loopCommand(file), scratch('loop.out'), limit)],
].filter(([name]) => wanted(name));

function cell(run, baseline) {
  if (!run) return '';
  const time = run.stopped ? `> ${limit} s` : `${run.seconds.toFixed(run.seconds < 10 ? 2 : 0)} s`;
  const ratio = baseline && run.seconds / baseline.seconds;
  const details = [
    time,
    run.megabytes && !run.stopped && `${run.megabytes.toFixed(0)} MB`,
    ratio && `**${ratio.toFixed(ratio < 10 ? 1 : 0)}×**`,
  ];
  return [...details, run.disagrees && 'DISAGREES'].filter(Boolean).join(', ');
}

function generatedFiles(cases) {
  return cases
    .filter(({ name }) => name.includes(options.only))
    .map(({ name, text }) => {
      writeFileSync(scratch(name), text());
      return scratch(name);
    });
}

function tablesIn(folder) {
  return readdirSync(folder)
    .filter((name) => isTable(name) && name.includes(options.only))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => path.join(folder, name));
}

function benchmark(files) {
  console.log(`| file | kept / rows | polymin check | ${COLUMNS.map(([name]) => name).join(' | ')} |`);
  console.log(`|${' --- |'.repeat(3 + COLUMNS.length)}`);
  const ratios = new Map(COLUMNS.map(([name]) => [name, []]));
  for (const file of files) {
    const own = measure([...POLYMIN, 'check', file, '--format', 'json'], scratch('check.json'), limit);
    if (own.stopped || own.status > 1) {
      console.log(`| ${path.basename(file)} | | ${own.stopped ? cell(own) : 'failed'} |`);
      process.exitCode = 1;
      continue;
    }
    const [ours] = JSON.parse(readFileSync(scratch('check.json'), 'utf8')).files;
    const cells = COLUMNS.map(([name, time]) => {
      const run = time(file, ours);
      if (run) ratios.get(name).push(run.seconds / own.seconds);
      if (run?.disagrees) process.exitCode = 1;
      return cell(run, own);
    });
    const size = ours.empty ? 'empty' : `${ours.minimalSize} / ${ours.constraints.length}`;
    console.log(`| ${path.basename(file)} | ${size} | ${cell(own)} | ${cells.join(' | ')} |`);
  }
  const means = [...ratios.values()].map((values) =>
    values.length > 0 ? `**${geometricMean(values).toFixed(1)}×**` : '',
  );
  console.log(`| geometric mean | | | ${means.join(' | ')} |`);
}

if (options.help) console.log(USAGE);
else {
  mkdirSync(FOLDER, { recursive: true });
  const base = process.env.INIT_CWD ?? '.';
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}\n`);
  if (options.computed) {
    const named = options.yardstick && path.resolve(base, options.yardstick);
    const yardstick = wanted('loop') ? (named ?? [USUAL_YARDSTICK].find(existsSync)) : undefined;
    const files = positionals.flatMap((folder) => tablesIn(path.resolve(base, folder)));
    const settings = { polymin: POLYMIN, scratch, limit, yardstick };
    raceTables(positionals.length > 0 ? files : generatedFiles(COMPUTED_CASES), settings);
  } else if (options.models) {
    const loopLimit = Number(options['loop-limit']);
    const settings = {
      polymin: POLYMIN,
      scratch,
      limit,
      loopLimit,
      withLoop: wanted('loop'),
      only: options.only,
    };
    raceModels(path.resolve(base, options.models), settings);
  } else
    benchmark(
      positionals.length > 0
        ? positionals.map((file) => path.resolve(base, file))
        : generatedFiles(GENERATED_CASES),
    );
}
