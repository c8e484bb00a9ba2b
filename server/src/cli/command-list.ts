import type { Command } from './args/command';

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
  [
    'repair',
    {
      summary: 'Make the least change that gives the system a solution',
      load: () => import('./commands/repair'),
    },
  ],
  [
    'ranges',
    {
      summary: 'Find the least and greatest value of each variable',
      load: () => import('./commands/ranges'),
    },
  ],
  [
    'contains',
    {
      summary: 'Say which constraints a point or a solution breaks',
      load: () => import('./commands/contains'),
    },
  ],
  ['vertices', { summary: 'List the vertices, rays and lines', load: () => import('./commands/vertices') }],
  [
    'hull',
    { summary: 'Print the minimal constraints of points and rays', load: () => import('./commands/hull') },
  ],
  [
    'project',
    { summary: 'Print the projection onto some of the variables', load: () => import('./commands/project') },
  ],
  ['compare', { summary: 'Say how the sets of two files differ', load: () => import('./commands/compare') }],
  ['volume', { summary: 'Print the exact volume', load: () => import('./commands/volume') }],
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
