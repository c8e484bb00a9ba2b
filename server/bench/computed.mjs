// Races `polymin check` and `minimize --tolerance` against an unchecked Clarkson loop on tables of doubles.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { measure } from './measure.mjs';
import { geometricMean } from './models.mjs';

const TOLERANCE = '1e-9';
const HEADINGS = [
  ...['system', 'rows × variables', 'check', 'keeps', `--tolerance ${TOLERANCE}`, 'keeps', 'loop', 'keeps'],
  ...['loop / check', 'loop / tolerance'],
];

export const isTable = (file) => /\.csv(\.gz)?$/i.test(file);

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
const shown = (value) => value.toFixed(value < 1 ? 2 : value < 10 ? 1 : 0);

function costOf(run) {
  if (!run) return '';
  if (run.stopped) return `> ${shown(run.seconds)} s`;
  if (!run.result) return 'failed';
  return `${shown(run.seconds)} s${run.megabytes ? `, ${run.megabytes.toFixed(0)} MB` : ''}`;
}

/** `yardstick` is a script that takes a table and prints how many rows it keeps. Without it Polymin runs alone. */
export function raceTables(files, { polymin, scratch, limit, yardstick }) {
  const timed = (command, highestStatus = 0) => {
    const run = measure(command, scratch('computed.out'), limit);
    const isDone = !run.stopped && run.status !== null && run.status <= highestStatus;
    return { ...run, result: isDone && JSON.parse(readFileSync(scratch('computed.out'), 'utf8')) };
  };
  printRow(HEADINGS);
  printRow(HEADINGS.map(() => '---'));
  const ratios = [[], []];
  for (const file of files) {
    const check = timed([...polymin, 'check', file, '--format', 'json'], 1);
    const within = timed([...polymin, 'minimize', file, '--tolerance', TOLERANCE, '--format', 'json']);
    const loop = yardstick && timed([process.execPath, yardstick, file]);
    if (!check.result || !within.result) process.exitCode = 1;
    const race = [check, within].map((own, k) => {
      if (!own.result || !loop || !(loop.result || loop.stopped)) return '';
      ratios[k].push(loop.seconds / own.seconds);
      return `${loop.stopped ? '> ' : ''}${shown(loop.seconds / own.seconds)}`;
    });
    const figures = check.result.files?.[0];
    printRow([
      path.basename(file).replace(/\.csv(\.gz)?$/i, ''),
      figures && `${figures.constraints.length} × ${figures.variables.length}`,
      ...[costOf(check), figures?.minimalSize, costOf(within), within.result.kept?.length],
      ...[costOf(loop), loop?.result || '', ...race],
    ]);
  }
  if (!yardstick) return console.log('\nThere is no loop to race. Name its script with --yardstick.');
  const means = ratios.map((values) => {
    const part = values.length < files.length ? ` (${values.length} of ${files.length})` : '';
    return values.length > 0 ? `**${shown(geometricMean(values))}**${part}` : '';
  });
  printRow(['geometric mean', ...Array(HEADINGS.length - 3).fill(''), ...means]);
}
