// Times `polymin repair` on the models that have no solution, and has HiGHS look for one in each printed file.
// Usage: node server/bench/repairing.mjs FOLDER [NAME...], by default for ceria3d, gosh and pilot4i of Netlib.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { loadModel } from './highs-model.mjs';
import { measure } from './measure.mjs';
import { isModel } from './models.mjs';

const LIMIT_SECONDS = 120;
const TARGET_SECONDS = 30;
const ROOT = path.resolve(import.meta.dirname, '../..');
const REPAIR = [process.execPath, path.join(ROOT, 'dist/polymin.js'), 'repair'];
const [folder, ...named] = process.argv.slice(2);
const wanted = named.length > 0 ? named : ['ceria3d', 'gosh', 'pilot4i'];
const scratch = (name) => path.join(ROOT, '.cache/bench', name);

function roughly(fraction) {
  const [num, den = 1n] = fraction.split('/').map(BigInt);
  return (Number((num * 10n ** 30n) / den) / 1e30).toPrecision(9);
}

/** With no objective, so that an unbounded one does not hide the answer. */
async function highsFindsSolution(file) {
  const { highs, model } = await loadModel(file);
  const count = model.getDimensions().numCols;
  model.changeColsCost({ kind: 'range', from: 0, to: count - 1 }, new Float64Array(count));
  model.run();
  return model.getModelStatus() === highs.constants.modelStatus.optimal;
}

mkdirSync(scratch(''), { recursive: true });
console.log(
  `| model | bounds | changes | least total | as written | repair, s | HiGHS |\n|${' --- |'.repeat(7)}`,
);
for (const name of readdirSync(folder).filter((one) => isModel(one) && wanted.includes(one.split('.')[0]))) {
  for (const flags of [[], ['--keep-bounds']]) {
    const command = [...REPAIR, path.join(folder, name), ...flags];
    const repaired = scratch(`repaired-${name.replace(/\.gz$/, '')}`);
    const { seconds, status } = measure(command, repaired, LIMIT_SECONDS, 1);
    const cells = [name.split('.')[0], flags.length > 0 ? 'kept' : 'free'];
    const isSolved = status === 0 && (await highsFindsSolution(repaired));
    if (status === 0) {
      measure([...command, '--format', 'json'], scratch('repair.json'), LIMIT_SECONDS, 0);
      const { total, written } = JSON.parse(readFileSync(scratch('repair.json'), 'utf8'));
      cells.push(written.changes.length, roughly(total), roughly(written.total));
    } else cells.push('failed', '', '');
    if (!isSolved || seconds > TARGET_SECONDS) process.exitCode = 1;
    console.log(
      `| ${[...cells, seconds.toFixed(1), isSolved ? 'finds a solution' : 'FINDS NONE'].join(' | ')} |`,
    );
  }
}
