// Greedy label placement: each takes its cheapest free place, and is left out if there is none.
import type { Scene, Target } from '../scene';
import { mark, rounded, text, textWidth, type Attributes, type Mark } from '../svg/marks';
import {
  areaOf,
  boxAround,
  clipPolygon,
  clipSegment,
  contains,
  cornersOf,
  grown,
  overlap,
  type Box,
  type Pixel,
  type Segment,
} from '../svg/pixels';

export type Labeller = ReturnType<typeof createLabeller>;

export interface Label extends Partial<Omit<Target, 'pixels'>> {
  readonly text: string;
  /** Written in place of the text where it crosses few lines. */
  readonly formula?: string;
  readonly attributes: Attributes;
  /** Rules out places that are free. */
  readonly accepts?: (box: Box, crossings: number) => boolean;
  /** It names the highlight, a conflict or the optimum, and is exempt from `MOST_COVERED_SHARE`. */
  readonly isUrgent?: boolean;
  /** It stays when labels are turned off. */
  readonly isOnAxis?: boolean;
}

export const HALF_HEIGHT = 8;
const PADDING = 2.5;
const GAP = 6;
/** Clears the large dot of an optimal vertex, and the ring of a selected one. */
export const WIDE_GAP = 15;
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((twelfths) => (twelfths * Math.PI) / 6);
const MOST_AVOIDED_LINES = 120;
/** How much of the set may be under labels. */
const MOST_COVERED_SHARE = 0.04;
/** A label that is wholly on the set is as bad as one that crosses so many lines, or more. */
const COST_OF_COVERING = 3;
/** A formula's own line counts, and so does the edge along it. */
const MOST_CROSSINGS_OF_A_FORMULA = 2;

/** Places for a text around the pixel, first those on the side that faces away from `inside`. */
export function placesBeside([x, y]: Pixel, inside: Pixel, content: string, gap = GAP): Pixel[] {
  const isCentral = Math.hypot(x - inside[0], y - inside[1]) < 1;
  const outward = isCentral ? -Math.PI / 4 : Math.atan2(y - inside[1], x - inside[0]);
  const halfWidth = textWidth(content) / 2 + PADDING;
  const reach = (share: number, half: number) => Math.max(-1, Math.min(1, 1.5 * share)) * (half + gap);
  return TURNS.map((turn) => [
    x + reach(Math.cos(outward + turn), halfWidth),
    y + reach(Math.sin(outward + turn), HALF_HEIGHT),
  ]);
}

/** Labels stay within `bounds`, cross as few of the `lines` as they can, and keep off the convex `outline`. */
export function createLabeller(
  { labels, palette }: Scene,
  bounds: Box,
  lines: readonly Segment[],
  outline: readonly Pixel[],
) {
  const taken: Box[] = [];
  const marks: Mark[] = [];
  const targets: Target[] = [];
  const avoided = lines.slice(0, MOST_AVOIDED_LINES);
  let coverable = MOST_COVERED_SHARE * areaOf(clipPolygon(outline, bounds));

  function place(placesFor: (content: string) => readonly Pixel[], label: Label): boolean {
    const { text: name, formula = name } = label;
    const accepts = (_: Box, crossings: number) => crossings <= MOST_CROSSINGS_OF_A_FORMULA;
    if (formula !== name && put(placesFor(formula), { ...label, text: formula, accepts })) return true;
    return put(placesFor(name), label);
  }

  function put(pixels: readonly Pixel[], label: Label): boolean {
    if (labels === 'none' && !label.isOnAxis) return false;
    const halfWidth = textWidth(label.text) / 2 + PADDING;
    let best: { box: Box; centre: Pixel; cost: number; covered: number } | undefined;
    for (const [rank, centre] of pixels.entries()) {
      const box = boxAround(centre, halfWidth, HALF_HEIGHT);
      const fits = cornersOf(box).every((corner) => contains(bounds, corner));
      if (!fits || taken.some((other) => overlap(box, other))) continue;
      const covered = areaOf(clipPolygon(outline, box));
      if (covered > Math.max(1, coverable) && !label.isUrgent && !label.isOnAxis) continue;
      const crossings = avoided.filter((line) => clipSegment(line, box)).length;
      if (label.accepts?.(box, crossings) === false) continue;
      const cost =
        Math.min(crossings, COST_OF_COVERING) +
        (COST_OF_COVERING * covered) / areaOf(cornersOf(box)) +
        rank / 8;
      if (!best || cost < best.cost) best = { box, centre, cost, covered };
    }
    if (!best) return false;
    const { box, centre } = best;
    coverable -= best.covered;
    taken.push(grown(box, 1));
    const corner = { x: rounded(box.left), y: rounded(box.top) };
    const plate = { ...corner, width: rounded(2 * halfWidth), height: 2 * HALF_HEIGHT };
    marks.push(
      mark('rect', { ...plate, rx: 4, fill: palette.background, 'fill-opacity': 0.82 }),
      text(centre, label.text, { 'text-anchor': 'middle', ...label.attributes }),
    );
    targets.push({ pixels: cornersOf(box), rows: label.rows ?? [], vertex: label.vertex });
    return true;
  }

  return {
    /** Keeps labels off a square around the pixel. */
    reserve: (pixel: Pixel, radius: number) => void taken.push(boxAround(pixel, radius)),
    bounds,
    /** Puts the label on one of the pixels, which come best first. False if there is no room. */
    on: (pixels: readonly Pixel[], label: Label) => place(() => pixels, label),
    beside: (pixel: Pixel, inside: Pixel, label: Label, gap?: number) =>
      place((content) => placesBeside(pixel, inside, content, gap), label),
    marks,
    targets,
  };
}
