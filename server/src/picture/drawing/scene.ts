import type { Polygon, Shape } from '../shapes/shape';
import type { PlacedPoint } from './annotations/selection';
import type { Figure, Highlight, Labelled, Palette, Picture } from './picture';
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
  /** The exact coordinates of a vertex, or the exact value of a level. */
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
const LONGEST_EXACT_LABEL = 60;

export function colourOfSet({ picture, palette }: Pick<Scene, 'picture' | 'palette'>): string {
  return picture.standIn === undefined ? palette.set : palette.muted;
}

export function textOf({ label, exact }: Labelled, { labels }: Pick<Scene, 'labels'>): string {
  return labels === 'exact' && exact.length <= LONGEST_EXACT_LABEL ? exact : label;
}

/** What to write for rows: `formula` has the inequality of each that has no name in the file. */
export function namesOf({
  entries,
}: Picture): (rows: readonly number[]) => { text: string; formula: string } {
  const byRow = new Map(entries.map((entry) => [entry.row, entry]));
  const nameOf = (row: number) => byRow.get(row)?.name ?? `constraint ${row + 1}`;
  function formulaOf(row: number): string {
    const { shortFormula, style } = byRow.get(row) ?? {};
    if (shortFormula === undefined) return nameOf(row);
    // The notes explain a conflict by the names of its rows.
    return style === 'conflict' ? `${nameOf(row)}: ${shortFormula}` : shortFormula;
  }
  return (rows) => ({ text: rows.map(nameOf).join(' & '), formula: rows.map(formulaOf).join(' & ') });
}

/** The highlight's polygons that are filled. Its colour on that of the best faces would mix to grey. */
export function filledPolygons({ picture }: Pick<Scene, 'picture'>, { corners, polygons }: Shape): Polygon[] {
  const best = picture.best?.shapes.filter((shape) => shape.polygons.length > 0) ?? [];
  // The images of different faces may overlap.
  if (best.length > 0 && picture.columns.length < picture.variables.length) return [];
  const faces = best.map((shape) => new Set(shape.corners.map(({ point }) => point.join())));
  return polygons.filter(
    (polygon) =>
      !faces.some((face) => polygon.corners.every((corner) => face.has(corners[corner].point.join()))),
  );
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
