import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openInCode } from '../../scripts/open-in-code.mjs';
import { ROOT } from '../../scripts/tools.mjs';
import { DETAILS_PAGE } from '../../scripts/vsix.mjs';

describe.skipIf(process.platform === 'win32')('npm start', () => {
  const REMOTE = `case "$1" in --extensionDev*) echo "Ignoring option 'extensionDevelopmentPath': not supported for code." >&2;; esac`;

  /** What a `code` that runs this script is called with, after the call that asks for its version. */
  async function callsOf(script) {
    const folder = mkdtempSync(path.join(tmpdir(), 'polymin code '));
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => {
      log.mockRestore();
      rmSync(folder, { recursive: true });
    });
    const code = path.join(folder, 'code');
    writeFileSync(code, `#!/bin/sh\necho "$*" >> "$0.log"\n${script}\n`, { mode: 0o755 });
    await openInCode(code, ['samples', 'a.poly'], () => Promise.resolve('p.vsix'));
    return readFileSync(`${code}.log`, 'utf8').trim().split('\n').slice(1);
  }

  it('loads the checkout where it can, and installs nothing', async () => {
    expect(await callsOf('')).toEqual([`--new-window --extensionDevelopmentPath=${ROOT} samples a.poly`]);
  });

  it('installs the extension where a development path is ignored', async () => {
    expect(await callsOf(REMOTE)).toEqual([
      '--install-extension p.vsix --force',
      '--new-window samples a.poly',
    ]);
  });

  it('stops if the installation fails', async () => {
    await expect(callsOf(`${REMOTE}\n[ "$1" != --install-extension ]`)).rejects.toThrow(
      'p.vsix --force failed',
    );
  });
});

describe("the extension's page", () => {
  const page = readFileSync(path.join(ROOT, DETAILS_PAGE), 'utf8');

  it('has no picture or link that VS Code would drop', () => {
    expect(page).not.toMatch(/<img|\]\((?!https:)/);
  });

  it('is short, and says nothing of building', () => {
    expect(page.split(/\s+/).length).toBeLessThan(250);
    expect(page).not.toMatch(/npm|Node/);
  });
});
