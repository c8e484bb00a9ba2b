// All that a drawing needs, as JSON. Places are in the coordinates of the frame.
import type { Interval, Plane, Point } from '../shapes/frame';
import type { Shape } from '../shapes/shape';

export type Style =
  | 'facet'
  | 'duplicate'
  | 'weakly-redundant'
  | 'strongly-redundant'
  | 'equality'
  | 'implicit-equality'
  | 'undecided'
  | 'conflict'
  /** A row of an empty system that is not in the conflict. */
  | 'bystander';

export interface Axis extends Interval {
  /** The variable, less the shift if there is one. */
  readonly title: string;
  /** The coordinate u stands for u × 10^exponent of what the title names, and for (shift + u) × 10^exponent of the variable. */
  readonly exponent: number;
  readonly shift: number;
}

/** A text with numbers in it. */
export interface Labelled {
  /** Exact unless that is long; a rounded number follows `≈`. */
  readonly label: string;
  readonly exact: string;
}

export interface LabelledVertex extends Labelled {
  /** Its place among the shape's corners. */
  readonly corner: number;
}

/** A row's line or plane. */
export interface Boundary extends Plane {
  readonly row: number;
  readonly style: Style;
  readonly isEquality: boolean;
}

export interface Figure {
  readonly axes: readonly Axis[];
  readonly isUniform: boolean;
  readonly isBounded: boolean;
  readonly shape: Shape;
  readonly vertices: readonly LabelledVertex[];
  readonly boundaries: readonly Boundary[];
  /** Of a file that lists points. */
  readonly points?: readonly { readonly row: number; readonly point: Point; readonly isNeeded: boolean }[];
}

export interface Entry {
  readonly row: number;
  readonly name: string;
  readonly style: Style;
  readonly formula: string;
  /** What the picture writes in place of the name, where the file gives the row none and there is room. */
  readonly shortFormula?: string;
  /** A place in the text that is on this row alone, where there is one. */
  readonly offset: number;
}

/** A level set of the objective. The normal points to better values. */
export type Level = Plane & Labelled;

/** The optimal or efficient solutions, drawn over the set. */
export interface ObjectiveOverlay {
  readonly caption: string;
  /** What the legend calls the shapes. */
  readonly name: string;
  /** The optimal face, the efficient faces, or the ray of an unbounded objective. */
  readonly shapes: readonly Shape[];
  readonly level?: Level;
  /** Whether there may be faces that it lacks, which the caption then says. */
  readonly isIncomplete: boolean;
}

export interface Picture {
  readonly title: string;
  readonly summary: string;
  readonly notes: readonly string[];
  readonly variables: readonly string[];
  /** The variables that are shown. */
  readonly columns: readonly number[];
  readonly entries: readonly Entry[];
  /** How many objectives there are to solve: none where the set is empty, or they are not linear. */
  readonly objectiveCount: number;
  readonly best?: ObjectiveOverlay;
  /** Whether the axes are the objectives. */
  readonly isTradeOff?: boolean;
  /** For an empty set or a trade-off: what the figure's shape is instead. */
  readonly standIn?: string;
  readonly figure?: Figure;
  /** Why the figure could not be worked out. Other variables may do better. */
  readonly failure?: string;
}

/** What is lit in a picture. */
export interface Highlight {
  readonly caption: string;
  readonly rows: readonly number[];
  readonly boundaries: readonly Boundary[];
  /** Where the rows are tight. */
  readonly shapes: readonly Shape[];
}

// The colours of a picture, and the stroke for each status of a row.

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
  selected: '#b84a00',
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
  selected: '#ffd84d',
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
