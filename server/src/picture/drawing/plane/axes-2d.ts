// The axes of a flat picture, and where its points and lines fall. One variable is drawn along y = 0.
import type { Plane, Point } from '../../shapes/frame';
import { axisStyles, ticksBetween, type Tick } from '../annotations/ticks';
import type { Axis } from '../picture';
import type { Scene } from '../scene';
import { areas, paths, rounded, text, textWidth, type Mark } from '../svg/marks';
import { clipSegment, cornersOf, type Box, type Pixel, type Segment } from '../svg/pixels';
import { moved } from '../view';

export interface Chart {
  readonly box: Box;
  readonly marks: readonly Mark[];
  readonly pixelOf: (point: Point) => Pixel;
  /** The visible part of the line, with the allowed side on its right. */
  readonly segmentOf: (plane: Plane) => Segment | undefined;
}

const MARGINS = { left: 52, top: 12, right: 14, bottom: 42 };
const NUMBER_LINE: Axis = { title: '', exponent: 0, low: -1, high: 1, shift: 0 };
const NUMBER_LINE_HEIGHT = 190;
const PIXELS_PER_TICK = 52;

export function chartOf(scene: Scene): Chart {
  const { figure, view, size } = scene;
  const isNumberLine = figure.axes.length === 1;
  const [across, up = NUMBER_LINE] = figure.axes;
  const spare = isNumberLine ? Math.max(0, size.height - NUMBER_LINE_HEIGHT) / 2 : 0;
  const plot = {
    left: isNumberLine ? MARGINS.right : MARGINS.left,
    top: MARGINS.top + spare,
    right: size.width - MARGINS.right,
    bottom: size.height - MARGINS.bottom - spare,
  };
  const fits = [
    (plot.right - plot.left) / (across.high - across.low),
    (plot.bottom - plot.top) / (up.high - up.low),
  ];
  const [scaleX, scaleY] = fits.map(
    (fit) => view.zoom * (figure.isUniform && !isNumberLine ? Math.min(...fits) : fit),
  );
  const first: Pixel = [(plot.left + plot.right) / 2, (plot.top + plot.bottom) / 2];
  const [centreX, movedY] = moved(view, size, first);
  const zeroX = centreX - (scaleX * (across.low + across.high)) / 2;
  const zeroY = isNumberLine ? first[1] : movedY + (scaleY * (up.low + up.high)) / 2;
  const pixelOf = ([x, y = 0]: Point): Pixel => [zeroX + scaleX * x, zeroY - scaleY * y];

  const upCount = (plot.bottom - plot.top) / PIXELS_PER_TICK;
  const upTicks = isNumberLine
    ? []
    : ticksBetween((zeroY - plot.bottom) / scaleY, (zeroY - plot.top) / scaleY, upCount, up.exponent);
  const box = { ...plot, left: isNumberLine ? plot.left : Math.max(plot.left, widest(upTicks) + 34) };
  const ticksAcross = (spacing: number) =>
    ticksBetween(
      (box.left - zeroX) / scaleX,
      (box.right - zeroX) / scaleX,
      (box.right - box.left) / spacing,
      across.exponent,
    );
  const acrossTicks = ticksAcross(Math.max(PIXELS_PER_TICK, widest(ticksAcross(PIXELS_PER_TICK)) + 16));

  function segmentOf({ normal: [a, b = 0], offset }: Plane): Segment | undefined {
    const steepness = Math.hypot(a / scaleX, b / scaleY);
    const [outX, outY] = [a / scaleX / steepness, -b / scaleY / steepness];
    const gap = offset / steepness - outX * (first[0] - zeroX) - outY * (first[1] - zeroY);
    const [x, y] = [first[0] + gap * outX, first[1] + gap * outY];
    const reach = size.width + size.height;
    const end = (length: number): Pixel => [x + length * outY, y - length * outX];
    return clipSegment([end(reach), end(-reach)], box);
  }

  const zeroLines = [
    across.shift !== 0 ? undefined : segmentOf({ normal: [1, 0], offset: 0 }),
    up.shift !== 0 ? undefined : segmentOf({ normal: [0, 1], offset: 0 }),
  ].filter((line, axis): line is Segment => line !== undefined && (axis === 1 || !isNumberLine));
  const columns = acrossTicks.map(({ value, label }) => ({ at: pixelOf([value, 0])[0], label }));
  const rows = upTicks.map(({ value, label }) => ({ at: pixelOf([0, value])[1], label }));
  return { box, pixelOf, segmentOf, marks: axisMarks(scene, box, columns, rows, zeroLines) };
}

interface PlacedTick {
  readonly at: number;
  readonly label: string;
}

function axisMarks(
  { figure, palette, size }: Scene,
  box: Box,
  columns: readonly PlacedTick[],
  rows: readonly PlacedTick[],
  zeroLines: readonly Segment[],
): Mark[] {
  const { left, top, right, bottom } = box;
  const grid = [
    ...columns.map(({ at }) => [top, bottom + 4].map((y): Pixel => [at, y])),
    ...rows.map(({ at }) => [left - 4, right].map((x): Pixel => [x, at])),
  ];
  const styles = axisStyles(palette);
  const title = { ...styles.title, 'text-anchor': 'middle' };
  const middleY = (top + bottom) / 2;
  // A single letter reads better upright.
  const turn = (name: string) => `rotate(${textWidth(name) > 18 ? -90 : 0} 12 ${rounded(middleY)})`;
  return [
    ...paths(grid, styles.grid),
    ...paths(zeroLines, { stroke: palette.muted, 'stroke-opacity': 0.6 }),
    ...areas([cornersOf(box)], { stroke: palette.muted, 'stroke-opacity': 0.45 }),
    ...columns
      .filter(({ at, label }) => Math.min(at, size.width - at) > textWidth(label) / 2)
      .map(({ at, label }) => text([at, bottom + 14], label, { ...styles.tick, 'text-anchor': 'middle' })),
    ...rows.map(({ at, label }) => text([left - 8, at], label, { ...styles.tick, 'text-anchor': 'end' })),
    text([(left + right) / 2, bottom + 31], figure.axes[0].title, title),
    ...figure.axes
      .slice(1)
      .map((axis) => text([12, middleY], axis.title, { ...title, transform: turn(axis.title) })),
  ];
}

function widest(ticks: readonly Tick[]): number {
  return ticks.reduce((most, { label }) => Math.max(most, textWidth(label)), 0);
}
