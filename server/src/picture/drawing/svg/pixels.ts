// Plane geometry on the screen, where y points down.

export type Pixel = readonly [number, number];
export type Segment = readonly [Pixel, Pixel];

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function distance(a: Pixel, b: Pixel): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function along(start: Pixel, end: Pixel, share: number): Pixel {
  return [start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])];
}

/** The pixel that is `length` from `from`, at a right angle to the segment and to its right. */
export function rightOf([start, end]: Segment, from: Pixel, length: number): Pixel {
  const scale = length / distance(start, end);
  return [from[0] - scale * (end[1] - start[1]), from[1] + scale * (end[0] - start[0])];
}

export function middleOf(pixels: readonly Pixel[]): Pixel {
  const mean = (k: number) => pixels.reduce((sum, pixel) => sum + pixel[k], 0) / pixels.length;
  return [mean(0), mean(1)];
}

export function boxAround([x, y]: Pixel, halfWidth: number, halfHeight = halfWidth): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

export function grown({ left, top, right, bottom }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function cornersOf({ left, top, right, bottom }: Box): Pixel[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function contains(box: Box, [x, y]: Pixel): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function distanceToBox([x, y]: Pixel, { left, top, right, bottom }: Box): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function edgesAround(outline: readonly Pixel[]): Segment[] {
  return outline.map((pixel, k) => [pixel, outline[(k + 1) % outline.length]]);
}

export function areaOf(outline: readonly Pixel[]): number {
  return Math.abs(edgesAround(outline).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0)) / 2;
}

/** The outline of the convex hull, by Andrew's monotone chain. */
export function hullOf(pixels: readonly Pixel[]): Pixel[] {
  const turn = (a: Pixel, b: Pixel, c: Pixel) =>
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const sorted = pixels.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, sorted.toReversed()].flatMap((run) => {
    const chain: Pixel[] = [];
    for (const pixel of run) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], pixel) <= 0)
        chain.pop();
      chain.push(pixel);
    }
    return chain.slice(0, -1);
  });
}

/** How far inside each edge of the box a pixel is. */
function depthsIn({ left, top, right, bottom }: Box): ((pixel: Pixel) => number)[] {
  return [([x]) => x - left, ([x]) => right - x, ([, y]) => y - top, ([, y]) => bottom - y];
}

export function clipSegment(segment: Segment, box: Box): Segment | undefined {
  let [start, end] = segment;
  for (const depthOf of depthsIn(box)) {
    const [first, second] = [depthOf(start), depthOf(end)];
    if (first < 0 && second < 0) return undefined;
    if (first < 0) start = along(end, start, second / (second - first));
    else if (second < 0) end = along(start, end, first / (first - second));
  }
  return [start, end];
}

/** Sutherland–Hodgman clipping: the part of a convex polygon where the affine `depthOf` is not negative. */
export function clipOutline<Place extends readonly number[]>(
  outline: readonly Place[],
  depthOf: (place: Place) => number,
): Place[] {
  return outline.flatMap((start, k) => {
    const end = outline[(k + 1) % outline.length];
    const [first, second] = [depthOf(start), depthOf(end)];
    const kept = first < 0 ? [] : [start];
    if (first < 0 === second < 0) return kept;
    const crossing: readonly number[] = start.map(
      (value, axis) => value + (first / (first - second)) * (end[axis] - value),
    );
    return [...kept, crossing as Place];
  });
}

export function clipPolygon(outline: readonly Pixel[], box: Box): readonly Pixel[] {
  if (outline.every((pixel) => contains(box, pixel))) return outline;
  return depthsIn(box).reduce((kept, depthOf) => clipOutline(kept, depthOf), outline);
}

export function distanceToSegment(pixel: Pixel, [start, end]: Segment): number {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const share = ((pixel[0] - start[0]) * dx + (pixel[1] - start[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(pixel, along(start, end, Math.max(0, Math.min(1, share))));
}

export function isInside([x, y]: Pixel, outline: readonly Pixel[]): boolean {
  const crossings = edgesAround(outline).filter(
    ([start, end]) =>
      start[1] > y !== end[1] > y && along(start, end, (y - start[1]) / (end[1] - start[1]))[0] > x,
  );
  return crossings.length % 2 === 1;
}
