// Checks every fenced block of the manual, by the words after its opening fence. A page's blocks run in order, in a
// folder of their own that has a copy of `samples`.
//
// poly, lp, ine, csv, …  Must be read with no problem. A file name as the second word saves it for later blocks.
// poly error             Must be refused.
// sh                     Each `polymin` line runs, with `>` and `|`, and must exit with 0 or 1. Of an `npm` line, only
//                        the script's name is checked.
// console                As `sh` for the lines after `$ `. The others are their output, where a line `…` skips any.
// js, python             Must run with no error.
// text output            Is what the block before it printed. `json output` is the same, in any layout.
// json settings          Has only settings that exist.
// json proof             Holds for the system in the last backticks before it.
import { spawnSync } from 'node:child_process';
import { closeSync, cpSync, mkdirSync, openSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { parse, verify } from '../../src/api';
import { run } from '../../src/cli/run';
import { FORMAT_NAMES } from '../../src/formats/descriptors';
import { readPoly } from '../../src/language/read';
import { CODES, docsPlaceOf } from '../../src/model/codes';
import { checkJson, recordingStream, useEmptyFolder, writeFiles } from '../cli/harness';
import { blocksOf, codeIn, PAGES, ROOT, textOf } from './pages';

/** These need a program that the tests do not install. */
const NOT_RUN = ['lua', 'matlab', 'julia'];
const NPM_COMMANDS = ['install', 'pack'];

const canRunPython =
  process.platform !== 'win32' && spawnSync('python3', ['-c', 'import numpy']).status === 0;

useEmptyFolder();

/** Makes the samples, the library and the command available in the working folder. */
function install() {
  cpSync(path.join(ROOT, 'samples'), 'samples', { recursive: true });
  mkdirSync('node_modules');
  symlinkSync(ROOT, 'node_modules/polymin', 'junction');
  const script = `#!/bin/sh\nexec "${process.execPath}" "${ROOT}/dist/polymin.js" "$@"\n`;
  writeFileSync('polymin', script, { mode: 0o755 });
}

const wordsOf = (command) =>
  command.match(/'[^']*'|"[^"]*"|\S+/g).map((word) => word.replace(/^(['"])(.*)\1$/, '$2'));

/** Gives both streams, in the order in which they were written. */
async function runLine(line) {
  if (line.includes(' && ')) {
    const [first, ...rest] = line.split(' && ');
    return (await runLine(first)) + (await runLine(rest.join(' && ')));
  }
  const [pipeline, target] = line.replace(/\s+#.*/, '').split(' > ');
  const commands = pipeline.split(' | ').map(wordsOf);
  const screen = recordingStream();
  let piped = '';
  for (const [k, [program, ...words]] of commands.entries()) {
    if (program === 'npm') {
      expect([...Object.keys(manifest.scripts), ...NPM_COMMANDS]).toContain(
        words[words[0] === 'run' ? 1 : 0],
      );
      continue;
    }
    expect(program, 'a program that this test can run').toBe('polymin');
    writeFileSync('.input', piped);
    const input = openSync('.input');
    const output = target || k < commands.length - 1 ? recordingStream() : screen;
    const exitCode = await run(words, { input, output, errors: screen });
    closeSync(input);
    expect(exitCode, `${line}\n${screen.text}`).toBeLessThan(2);
    piped = output.text;
  }
  if (target) writeFileSync(target, piped);
  return screen.text;
}

function runProgram(program, file, text) {
  writeFileSync(file, text);
  const env = { ...process.env, PATH: `${process.cwd()}${path.delimiter}${process.env.PATH}` };
  const { status, stdout, stderr } = spawnSync(program, [file], { env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** Tabs count as the spaces that a terminal shows. */
function expectOutput(actual, expected) {
  const shown = actual
    .replace(/([^\t\n]*)\t/g, (_, cell) => cell + ' '.repeat(8 - (cell.length % 8)))
    .trimEnd();
  const parts = expected.trimEnd().split(/\n?^ *…$\n?/m);
  if (parts.length === 1) return expect(shown).toBe(parts[0]);
  const escaped = parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  expect(shown).toMatch(new RegExp(`^${escaped.join('[^]*')}$`));
}

/** Throws if the block is wrong. Gives what it printed, or undefined where it did not run. */
async function check({ language, label, text, before }, printed) {
  if (label === 'output') {
    if (printed === undefined) expect(canRunPython, 'a block that runs before it').toBe(false);
    else if (language === 'json') expect(JSON.parse(printed)).toEqual(JSON.parse(text));
    else expectOutput(printed, text);
  } else if (label === 'settings') {
    JSON.parse(text);
    for (const [name] of text.matchAll(/(?<=")polymin\.\w+/g)) {
      expect(Object.keys(manifest.contributes.configuration.properties)).toContain(name);
    }
  } else if (label === 'proof') {
    const system = await parse(codeIn(before.trimEnd().split('\n\n').at(-1)).at(-1));
    expect(verify(system, text)).toMatchObject({ holds: true });
  } else if (label === 'error') {
    await expect(parse(text, { format: language })).rejects.toMatchObject({ code: 'bad-input' });
  } else if (FORMAT_NAMES.includes(language)) {
    expect((await parse(text, { format: language })).diagnostics).toEqual([]);
    if (label) writeFiles({ [label]: text });
  } else if (language === 'sh') {
    let output = '';
    for (const line of text.match(/^[^#\n].*/gm)) output += await runLine(line);
    return output;
  } else if (language === 'console') {
    expect(text).toMatch(/^\$ /);
    for (const session of text.split(/^\$ /m).slice(1)) {
      const [line, ...output] = session.split('\n');
      expectOutput(await runLine(line), output.join('\n'));
    }
  } else if (language === 'js') {
    return runProgram(process.execPath, 'example.mjs', text);
  } else if (language === 'python') {
    return canRunPython ? runProgram('python3', 'example.py', text) : undefined;
  } else {
    expect(NOT_RUN, 'a kind of block that this test knows').toContain(language);
  }
}

test.each(PAGES.filter((page) => blocksOf(page).length > 0))('the examples in %s work', async (page) => {
  install();
  let printed;
  for (const block of blocksOf(page)) {
    printed = await check(block, printed).catch((error) => {
      error.message = `${block.place}: ${error.message}`;
      throw error;
    });
  }
});

test.each([
  ['of an unknown kind', { language: 'text', text: 'x' }],
  ['with a mistake', { language: 'poly', text: 'x < 1' }],
  ['with a wrong option', { language: 'sh', text: 'polymin check samples/diet.poly --quick' }],
  ['with other output', { language: 'console', text: '$ polymin volume samples/diet.poly\n1\n' }],
  ['with other output around a gap', { language: 'console', text: '$ polymin --help\n…\nBye\n' }],
  ['with another program', { language: 'sh', text: 'ls' }],
  ['that throws', { language: 'js', text: "import { guess } from 'polymin';" }],
])('a block %s fails', async (_, block) => {
  install();
  await expect(check(block)).rejects.toThrow();
});

const languageCodes = Object.keys(CODES).filter((code) =>
  docsPlaceOf(code, 'poly').page.endsWith('language.md'),
);

test.each(languageCodes)('the entry for %s starts with an example that causes it', (code) => {
  const [example] = codeIn(textOf('docs/reference/language.md').split(`\n### ${code}\n`)[1]);
  expect(readPoly(example).problems).toMatchObject([{ code }]);
});

test("each example of a finding has its heading's code and no other", async () => {
  const examples = blocksOf('docs/reference/diagnostics.md');
  expect(examples).toHaveLength(6);
  for (const { before, text } of examples) {
    const { diagnostics } = await checkJson(text);
    const code = before.match(/(?<=^## ).*/gm).at(-1);
    expect(new Set(diagnostics.map((diagnostic) => diagnostic.code))).toEqual(new Set([code]));
  }
});
