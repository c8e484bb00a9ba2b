import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import manifest from '../../../package.json';
import { SERVER_COMMANDS, TRAITS } from '../../../server/src/lsp/protocol';

const { commands, menus, walkthroughs, languages, customEditors } = manifest.contributes;
const titles = commands.map(({ title }) => title);
const { steps } = walkthroughs[0];

describe('the palette', () => {
  it('sorts the rewrite among the first five', () => {
    const sorted = commands.toSorted((a, b) => a.title.localeCompare(b.title));
    expect(sorted.slice(0, 5).map(({ command }) => command)).toContain('polymin.minimize');
  });

  it.each(['redundant', 'minimal', 'infeasible', 'sensitivity', 'shadow price', 'range', 'pareto'])(
    'finds a command for %j',
    (word) => expect(titles.join().toLowerCase()).toContain(word),
  );

  it('shows no command without a file, but those that bring one', () => {
    const unconditional = commands.filter(
      ({ command }) => !menus.commandPalette.some((m) => m.command === command),
    );
    expect(unconditional.map(({ command }) => command)).toEqual(['polymin.import', 'polymin.openSample']);
  });

  it('asks only for context keys that are set', () => {
    const clauses = [...Object.values(menus).flat(), ...steps].flatMap(
      ({ when, completionEvents }) =>
        when ?? completionEvents.filter((event) => event.startsWith('onContext')),
    );
    const keys = [...clauses.join(' ').matchAll(/(?<!== )polymin\.(\w+)/g)].map(([, key]) => key);
    expect(new Set(keys)).toEqual(new Set([...TRAITS, 'state', 'format', 'step']));
  });
});

it('has walkthrough steps that tick on events that VS Code knows', () => {
  const known = [...commands.map(({ command }) => command), ...Object.values(SERVER_COMMANDS)];
  for (const event of steps.flatMap(({ completionEvents }) => completionEvents)) {
    expect(event).toMatch(/^on(Command|Context|SettingChanged|View|Link):/);
    if (event.startsWith('onCommand:polymin')) expect(known).toContain(event.slice('onCommand:'.length));
  }
});

it('names only commands that exist, on its page and in the samples', () => {
  const page = readFileSync('client/media/details.md', 'utf8');
  const samples = readdirSync('samples').map((name) => readFileSync(`samples/${name}`, 'utf8'));
  const named = [...page.matchAll(/\*\*Polymin: (.*?)\*\*/g), ...samples.join().matchAll(/"(Open .*?)"/g)];
  expect(named.length).toBeGreaterThan(5);
  for (const [, name] of named) expect(titles.filter((title) => title.startsWith(name))).toHaveLength(1);
});

it('has an icon for .poly files in both themes', () => {
  const { light, dark } = languages.find(({ id }) => id === 'poly').icon;
  expect([light, dark].map((file) => existsSync(file))).toEqual([true, true]);
});

it('opens every served format when it is packed', () => {
  const endings = languages.flatMap(({ extensions }) => extensions.map((ending) => ending.slice(1)));
  expect(customEditors[0].selector).toEqual([{ filenamePattern: `*.{${endings.join(',')}}.gz` }]);
});
