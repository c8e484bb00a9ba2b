// The first promise, held against the solvers themselves: no clean-up changes the optimum that any of them finds.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { readText } from '../../src/formats/registry';
import { polymin, useEmptyFolder, writeFiles } from '../cli/harness';
import { seeded } from '../support/systems';
import { asLp, asMps, oddMips } from './odd-mips';

const highs = await loadHighs();
const run = (program, ...args) => spawnSync(program, args, { encoding: 'utf8', input: '', timeout: 20_000 });
const REFUSED = 'refused';

function reportOf(program, ...args) {
  rmSync('report', { force: true });
  const { stdout } = run(program, ...args, 'report');
  return { stdout, report: existsSync('report') ? readFileSync('report', 'utf8') : '' };
}

/** Each gives the integer optimum, undefined if it finds none, or REFUSED. */
const SOLVERS = {
  HiGHS(file, format) {
    const model = highs.createModel();
    try {
      model.options.set({ output_flag: false, mip_rel_gap: 0 });
      model.readModel({ format, data: readFileSync(file, 'utf8') });
      model.raw.run();
      return model.getModelStatus() === highs.constants.modelStatus.optimal
        ? model.getObjectiveValue()
        : undefined;
    } catch {
      return REFUSED;
    } finally {
      model.dispose();
    }
  },
  GLPK(file, format) {
    const { stdout, report } = reportOf('glpsol', format === 'lp' ? '--lp' : '--freemps', file, '-o');
    // GLPK does not start on an integer column with a fractional bound, or on bounds that cross.
    if (!report || /non-integer|incorrect bounds/.test(stdout)) return REFUSED;
    return report.match(/Status:.*OPTIMAL\nObjective:.*?(\S+) \(M/)?.[1];
  },
  CBC(file) {
    const { stdout, report } = reportOf('cbc', file, 'preprocess', 'off', 'solve', 'solu');
    return !report || /errors on input|not valid/.test(stdout)
      ? REFUSED
      : report.match(/^Optimal.*value (\S+)/)?.[1];
  },
  lp_solve(file, format) {
    const said = format === 'mps' ? run('lp_solve', '-S3', '-fmps', file).stdout : '';
    return /Value of objective|infeasible|unbounded/.test(said)
      ? said.match(/objective function: (\S+)/)?.[1]
      : REFUSED;
  },
};
const PROGRAMS = { GLPK: 'glpsol', CBC: 'cbc', lp_solve: 'lp_solve' };

function optimumOf(solver, text, format) {
  writeFiles({ [`given.${format}`]: text });
  const value = SOLVERS[solver](`given.${format}`, format);
  return value === undefined || value === REFUSED ? value : Number(value);
}

function expectSame(actual, expected, story) {
  if (typeof actual === 'number' && typeof expected === 'number')
    expect(actual, story).toBeCloseTo(expected, 4);
  else expect(actual, story).toBe(expected);
}

useEmptyFolder();

describe.each(Object.keys(SOLVERS))('%s', (solver) => {
  const isMissing = solver in PROGRAMS && run(PROGRAMS[solver], '-h').error !== undefined;
  const formats = solver === 'lp_solve' ? ['mps'] : ['lp', 'mps'];
  const textOf = (mip, format) => (format === 'lp' ? asLp : asMps)(mip);

  test.skipIf(isMissing).each(formats)('finds the same optimum after a rewrite of .%s', async (format) => {
    let rewritten = 0;
    await fc.assert(
      fc.asyncProperty(oddMips, async (mip) => {
        const [file, text] = [`model.${format}`, textOf(mip, format)];
        const before = optimumOf(solver, text, format);
        if (before === REFUSED) return;
        for (const flags of [[], ['--keep-bounds']]) {
          writeFiles({ [file]: text });
          const { exitCode, errors } = await polymin(['minimize', file, '--write', ...flags]);
          expect(exitCode, text + errors).toBeLessThan(2);
          const after = readFileSync(file, 'utf8');
          if (after === text) continue;
          rewritten++;
          expectSame(optimumOf(solver, after, format), before, text + after);
        }
      }),
      seeded(40),
    );
    expect(rewritten).toBeGreaterThan(0);
  });

  // A conversion spells out our reading. All solvers then agree on it, and it is theirs where nothing was disputed.
  test.skipIf(isMissing).each(formats)('finds the same optimum after a conversion to .%s', (target) =>
    fc.assert(
      fc.asyncProperty(oddMips, fc.constantFrom('lp', 'mps'), async (mip, format) => {
        const [file, text] = [`model.${format}`, textOf(mip, format)];
        writeFiles({ [file]: text });
        const { exitCode, output, errors } = await polymin(['convert', file, '--to', target]);
        expect(exitCode, text + errors).toBe(0);
        if (errors.split('\n').some((line) => line.includes('note') && line.includes(solver))) return;
        const after = optimumOf(solver, output, target);
        if (after === REFUSED && optimumOf(solver, text, format) === REFUSED) return;
        expectSame(after, optimumOf('HiGHS', output, target), text + output);
        const before =
          (await readText(text, format)).problems.length > 0 ? REFUSED : optimumOf(solver, text, format);
        if (before !== REFUSED) expectSame(after, before, text + output);
      }),
      seeded(25),
    ),
  );
});
