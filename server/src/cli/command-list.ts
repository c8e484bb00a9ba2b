import type { Command } from './command';

interface Entry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

/** Loaded on demand, so that start-up pays for one command only. */
export const COMMANDS: ReadonlyMap<string, Entry> = new Map<string, Entry>([
  [
    'check',
    {
      summary: 'Report redundant constraints, implicit equalities and conflicts',
      load: () => import('./commands/check'),
    },
  ],
  [
    'minimize',
    {
      summary: 'Print a minimal representation, or write it back',
      load: () => import('./commands/minimize'),
    },
  ],
  ['all', { summary: 'Count and list the minimal representations', load: () => import('./commands/all') }],
  [
    'solve',
    {
      summary: 'Find the optimal face, or the efficient faces of several objectives',
      load: () => import('./commands/solve'),
    },
  ],
  ['prove', { summary: 'Print the proofs of every verdict as JSON', load: () => import('./commands/prove') }],
  ['verify', { summary: 'Check such proofs, with no solver', load: () => import('./commands/verify') }],
  [
    'convert',
    { summary: 'Print the same system in another format', load: () => import('./commands/convert') },
  ],
  ['format', { summary: 'Tidy the layout of .poly files', load: () => import('./commands/format') }],
  ['plot', { summary: 'Print a picture of the set as SVG', load: () => import('./commands/plot') }],
  ['lsp', { summary: 'Run the language server, for any editor', load: () => import('./commands/lsp') }],
]);
