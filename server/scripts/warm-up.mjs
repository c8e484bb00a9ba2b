// The code cache holds only functions that have run, so the build runs the program on typical input.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from './bundle.mjs';

const NODES = 100;
const range = (length) => Array.from({ length }, (_, k) => k);

/** Flows in a ring, with capacities, a dependent equality, dead ends that force equalities, and a twin. */
function flowModel() {
  const arcs = range(NODES).flatMap((node) => [1, 7, 31].map((step) => [node, (node + step) % NODES]));
  arcs.push([0, NODES], [5, NODES], [9, NODES + 1]);
  const balances = range(NODES + 2).map((node) => ({
    type: 'E',
    terms: arcs.flatMap(([from, to], arc) => (from === node ? [[arc, -1]] : to === node ? [[arc, 1]] : [])),
    right: 0,
  }));
  const capacities = range(NODES / 2).map((k) => ({
    type: 'L',
    terms: range(4).map((j) => [(5 * k + 13 * j) % arcs.length, 0.25 * (1 + ((k + j) % 7))]),
    right: 6 + 3 * (k % 9),
  }));
  const uppers = arcs.map((_, arc) => 3.5 + (arc % 11));
  return { rows: [...balances, ...capacities, capacities[0]], uppers };
}

function asLp({ rows, uppers }) {
  const term = ([column, value]) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} x${column}`;
  return [
    'Minimize\n cost: x0 + 2 x1\nSubject To',
    ...rows.map(
      ({ type, terms, right }, k) =>
        ` r${k}: ${terms.map(term).join(' ')} ${type === 'E' ? '=' : '<='} ${right}`,
    ),
    'Bounds',
    ...uppers.map((upper, column) => ` ${column % 50 === 1 ? -1 : 0} <= x${column} <= ${upper}`),
    'General\n x0\nEnd\n',
  ].join('\n');
}

function asMps({ rows, uppers }) {
  const line = (type, owner, name = '', value = '') =>
    ` ${type.padEnd(3)}${owner.padEnd(10)}${name.padEnd(10)}${value}`;
  const entries = rows.flatMap(({ terms }, k) => terms.map(([column, value]) => [column, `r${k}`, value]));
  return [
    'NAME          FLOW\nROWS\n N  cost',
    ...rows.map(({ type }, k) => line(type, `r${k}`)),
    'COLUMNS',
    line('', 'M', "'MARKER'", "'INTORG'"),
    ...entries.sort(([a], [b]) => a - b).map(([column, row, value]) => line('', `x${column}`, row, value)),
    'RHS',
    ...rows.map(({ right }, k) => line('', 'RHS', `r${k}`, right)),
    'RANGES',
    line('', 'RANGE', `r${rows.length - 2}`, 100),
    'BOUNDS',
    ...uppers.map((upper, column) => line('UP', 'BOUND', `x${column}`, upper)),
    'ENDATA\n',
  ].join('\n');
}

export async function warmUp(program) {
  async function run(...words) {
    let errors = '';
    const stream = (write) => ({ isTerminal: false, hasColour: false, write });
    const terminal = { output: stream(() => true), errors: stream((text) => Boolean((errors += text))) };
    if ((await program.run(words, terminal)) > 1) throw new Error(`Warming up failed:\n${errors}`);
  }
  await run('check', path.join(ROOT, 'samples'), '--from', 'poly');
  const folder = mkdtempSync(path.join(tmpdir(), 'polymin-'));
  try {
    const model = flowModel();
    writeFileSync(path.join(folder, 'flow.lp'), asLp(model));
    writeFileSync(path.join(folder, 'flow.mps.gz'), gzipSync(asMps(model)));
    await run('check', folder, '--format', 'json', '--timeout', '3600');
    await run('solve', path.join(folder, 'flow.mps.gz'), '--format', 'json');
    await run('vertices', path.join(ROOT, 'samples/cut-cube.ine'));
    await run('hull', path.join(ROOT, 'samples/points.ext'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
