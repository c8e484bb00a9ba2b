import type { PlacedPoint } from './annotations/selection';
import type { Figure, Highlight, Palette, Picture } from './picture';
import type { Mark } from './svg/marks';
import { distanceToSegment, edgesAround, isInside, type Pixel } from './svg/pixels';
import type { Size, View } from './view';

/** Whether names and coordinates are written in the picture, and whether long numbers are rounded. */
export const LABEL_MODES = ['short', 'exact', 'none'] as const;
export type LabelMode = (typeof LABEL_MODES)[number];

/** Everything that decides what a drawing looks like. */
export interface Scene {
  readonly picture: Picture;
  readonly figure: Figure;
  readonly highlight?: Highlight;
  readonly selected?: PlacedPoint;
  readonly view: View;
  /** `short` unless given. */
  readonly labels?: LabelMode;
  readonly size: Size;
  readonly palette: Palette;
}

/** Something to point at: one pixel, the two ends of a segment, or the outline of an area. */
export interface Target {
  readonly pixels: readonly Pixel[];
  readonly rows: readonly number[];
  /** The exact coordinates, for a vertex. */
  readonly vertex?: string;
}

/** Three layers, so that another renderer can take the place of the middle one. */
export interface Drawing {
  readonly back: readonly Mark[];
  readonly surfaces: () => readonly Mark[];
  readonly front: readonly Mark[];
  /** Groups of targets, of which an earlier one hides a later one. */
  readonly targets: readonly (readonly Target[])[];
}

const REACH_IN_PIXELS = 7;

export function colourOfSet({ picture, palette }: Pick<Scene, 'picture' | 'palette'>): string {
  return picture.standIn === undefined ? palette.set : palette.muted;
}

export function namesOf({ entries }: Picture): (row: number) => string {
  const names = new Map(entries.map(({ row, name }) => [row, name]));
  return (row) => names.get(row) ?? `constraint ${row + 1}`;
}

export function targetAt({ targets }: Drawing, pixel: Pixel): Target | undefined {
  for (const group of targets) {
    let nearest: Target | undefined;
    let least = REACH_IN_PIXELS;
    for (const target of group) {
      const { pixels, rows, vertex } = target;
      if (rows.length === 0 && vertex === undefined) continue;
      let gap = isInside(pixel, pixels) ? 0 : Infinity;
      if (pixels.length <= 2) gap = distanceToSegment(pixel, edgesAround(pixels)[0]);
      // Of lines that coincide, the first is meant.
      if (gap < least - 0.01) [nearest, least] = [target, gap];
    }
    if (nearest) return nearest;
  }
  return undefined;
}
