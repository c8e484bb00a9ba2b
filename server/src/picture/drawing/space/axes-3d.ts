// The three far panes of the viewport around a solid, with their grids, ticks and the variables' names.
import type { Point } from '../../shapes/frame';
import type { Labeller } from '../annotations/labels';
import { axisStyles, ticksBetween } from '../annotations/ticks';
import type { Scene } from '../scene';
import { areas, paths, textWidth, type Mark } from '../svg/marks';
import { along, distance, rightOf, type Pixel, type Segment } from '../svg/pixels';
import type { Camera } from './camera';

const PIXELS_PER_TICK = 44;
const MOST_TICKS = 12;
/** An axis that is seen nearly end on gets no ticks. */
const SHORTEST_AXIS = 24;

export function drawAxes3d({ figure: { axes }, palette }: Scene, camera: Camera, labeller: Labeller): Mark[] {
  const far = axes.map(({ low, high }, k) => (camera.toViewer[k] > 0 ? low : high));
  const near = axes.map(({ low, high }, k) => (camera.toViewer[k] > 0 ? high : low));
  const styles = axisStyles(palette);
  const grid: Pixel[][] = [];
  const panes: Pixel[][] = [];

  axes.forEach(({ low, high, exponent, title }, axis) => {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    // The two edges along this axis that are on the outline of the box.
    const rims = [far.with(next, near[next]), far.with(last, near[last])];
    panes.push([far, rims[0], near.with(axis, far[axis]), rims[1]].map(camera.pixelOf));
    const at = (start: Point, value: number) => camera.pixelOf(start.with(axis, value));
    const lowness = (start: Point) => (axis === 2 ? -at(start, low)[0] : at(start, low)[1]);
    const rim = lowness(rims[0]) > lowness(rims[1]) ? rims[0] : rims[1];
    const edge: Segment = [at(rim, low), at(rim, high)];
    const length = distance(...edge);
    if (length < SHORTEST_AXIS) return;

    const ticks = ticksBetween(low, high, Math.min(MOST_TICKS, length / PIXELS_PER_TICK + 1), exponent);
    const [outX, outY] = outwardFrom(edge, camera.centre);
    const roomFor = (label: string) => (Math.abs(outX) * textWidth(label)) / 2 + Math.abs(outY) * 6 + 6;
    const outside = ([x, y]: Pixel, gap: number): Pixel => [x + gap * outX, y + gap * outY];
    const tickRoom = 2 * ticks.reduce((most, { label }) => Math.max(most, roomFor(label)), 0);
    const titlePlaces = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) =>
      outside(along(...edge, share), tickRoom + roomFor(title)),
    );
    // Where there is no room outside the ticks, the name goes at the end of the axis.
    const end = along(...edge, 1 + 16 / length);
    const beyond = [end, outside(end, -roomFor(title) / 2), outside(end, -roomFor(title))];
    labeller.on([...titlePlaces, ...beyond], { text: title, isOnAxis: true, attributes: styles.title });
    for (const { value, label } of ticks) {
      grid.push([at(rims[0], value), at(far, value), at(rims[1], value)]);
      const place = outside(at(rim, value), roomFor(label));
      labeller.on([place], { text: label, isOnAxis: true, attributes: styles.tick });
    }
  });
  return [...paths(grid, styles.grid), ...areas(panes, { stroke: palette.muted, 'stroke-opacity': 0.4 })];
}

/** The unit vector across the edge that points away from the pixel. */
function outwardFrom([start, end]: Segment, inside: Pixel): Pixel {
  const [x, y] = rightOf([start, end], [0, 0], -1);
  return x * (start[0] - inside[0]) + y * (start[1] - inside[1]) < 0 ? [-x, -y] : [x, y];
}
