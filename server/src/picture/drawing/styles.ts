// The colours of a picture, and the stroke for each status of a row.
import type { Style } from './picture';

export type Palette = Readonly<typeof LIGHT>;

export const LIGHT = {
  background: '#ffffff',
  text: '#1f2328',
  muted: '#656d76',
  set: '#0b62c4',
  redundant: '#a85a00',
  equality: '#7a3fc4',
  conflict: '#cf222e',
  lit: '#008a5e',
  best: '#c4167f',
};

export const DARK: Palette = {
  background: '#1f1f1f',
  text: '#e3e3e3',
  muted: '#9da5ad',
  set: '#5cadff',
  redundant: '#f0a848',
  equality: '#c79bff',
  conflict: '#ff7b72',
  lit: '#3ddc9b',
  best: '#ff8ad0',
};

export interface LineStyle {
  readonly title: string;
  readonly colour: keyof Palette;
  readonly width: number;
  readonly dashes?: string;
}

/** Any two that can be in one picture differ in more than colour. */
export const STYLES: Record<Style, LineStyle> = {
  facet: { title: 'needed', colour: 'set', width: 1.1 },
  equality: { title: 'equality', colour: 'equality', width: 2.4 },
  'implicit-equality': { title: 'implicit equality', colour: 'equality', width: 1.6, dashes: '10 4 1 4' },
  duplicate: { title: 'duplicate', colour: 'redundant', width: 2.4, dashes: '14 8' },
  'weakly-redundant': { title: 'weakly redundant', colour: 'redundant', width: 1.5, dashes: '6 5' },
  'strongly-redundant': { title: 'strongly redundant', colour: 'redundant', width: 1.8, dashes: '0.1 5' },
  undecided: { title: 'undecided', colour: 'muted', width: 1.2, dashes: '8 4 1 4 1 4' },
  conflict: { title: 'in the conflict', colour: 'conflict', width: 2 },
  bystander: { title: 'not in the conflict', colour: 'muted', width: 1, dashes: '3 4' },
};

export function strokeOf(style: Style, palette: Palette) {
  const { colour, width, dashes = 'none' } = STYLES[style];
  return { stroke: palette[colour], 'stroke-width': width, 'stroke-dasharray': dashes };
}
