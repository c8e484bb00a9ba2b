import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../scripts/bundle.mjs';
import { describeCone, DoubleDescription } from '../../src/geometry/cone/double-description';
import { parallelCutter } from '../../src/geometry/cone/parallel-cut';
import { formOf } from '../../src/geometry/cone/vectors';
import { analyse } from '../../src/polyhedron/analyse';
import { nodeThreads } from '../../src/threads/node-threads';
import { sparseModel } from '../support/models';
import { systemFrom } from '../support/systems';

const folder = mkdtempSync(path.join(tmpdir(), 'polymin-threads-'));
const script = path.join(folder, 'thread.js');

/** A chain of 330 variables, which is just long enough to be shared out. */
const CHAIN = systemFrom(
  330,
  Array.from({ length: 990 }, (_, k) => {
    const row = Array(331).fill(0);
    const column = Math.floor(k / 3);
    row[column] = k % 3 === 0 ? -1 : 1 + (k % 5);
    if (k % 3 > 0) row[(column + 1) % 330] = 1 + (k % 7);
    return row.with(-1, k % 3 === 0 ? 0 : 3 + (k % 11));
  }),
);

const CASES = [
  { system: CHAIN, proposer: 'dense' },
  { system: sparseModel(1, { variables: 2000 }), proposer: 'sparse' },
];

beforeAll(() => bundle({ entryPoints: ['server/src/threads/worker.ts'], outfile: script }));
afterAll(() => rmSync(folder, { recursive: true }));

/** Counts the reports that come from other threads. They get a head start, so that some do. */
function counting(threads) {
  const counter = {
    reports: 0,
    async threads(assignment) {
      const started = await threads(assignment);
      const idle = { tasks: [], next: new Int32Array(1) };
      await Promise.allSettled(started.map((thread) => thread.run(idle, () => {})));
      return started.map((thread) => ({
        ...thread,
        run: (request, onReport) =>
          thread.run(request, (report) => {
            counter.reports++;
            onReport(report);
          }),
      }));
    },
  };
  return counter;
}

describe.each(CASES)('the $proposer method', ({ system, proposer }) => {
  const options = { proposer, roundingTolerance: 0 };
  let alone;
  beforeAll(async () => {
    alone = await analyse(system, options);
  }, 60_000);

  it('gives the same analysis, proofs included, on three threads as on none', async () => {
    const counter = counting(nodeThreads(folder, 3));
    expect(await analyse(system, { ...options, threads: counter.threads })).toEqual(alone);
    expect(counter.reports).toBeGreaterThan(0);
  });

  it('does the work itself when threads cannot start', async () => {
    const counter = counting(nodeThreads(path.join(folder, 'missing'), 2));
    expect(await analyse(system, { ...options, threads: counter.threads })).toEqual(alone);
    expect(counter.reports).toBe(0);
  });
});

it('finds the same rays in the same order with threads, and when they fail', async () => {
  const signs = (bits) => Array.from({ length: 6 }, (_, k) => ((bits >> k) & 1 ? 1n : -1n));
  const cone = {
    size: 7,
    equalities: [],
    inequalities: Array.from({ length: 50 }, (_, bits) => formOf([1n, ...signs(bits)])),
  };
  const raysOf = (method) =>
    Array.from(method.rayNumbers(), (ray) => method.numbers.coordinatesOf(ray).join());
  const effort = { deadline: Infinity };
  for (const scripts of [folder, path.join(folder, 'missing')]) {
    const method = new DoubleDescription(cone, effort);
    const cutter = parallelCutter(
      method,
      { ...effort, threads: nodeThreads(scripts, 3) },
      { milliseconds: 0, pairs: 0 },
    );
    while (!method.isDone) await cutter.cut();
    cutter.close();
    expect(raysOf(method)).toEqual(raysOf(describeCone(cone, effort)));
  }
});
