// An orthographic camera. In world coordinates, the viewport is a box about the origin that fits the unit ball.
import type { Plane, Point } from '../../shapes/frame';
import type { Figure } from '../picture';
import type { Scene } from '../scene';
import { clipOutline, type Pixel } from '../svg/pixels';
import { moved } from '../view';

export interface Camera {
  /** Unit vectors in the world. */
  readonly right: Point;
  readonly up: Point;
  readonly toViewer: Point;
  /** Where the world's origin is on the screen, and how many pixels its unit is. */
  readonly centre: Pixel;
  readonly scale: number;
  readonly pixelOf: (point: Point) => Pixel;
  /** The cosine between a normal in the frame and a direction in the world. */
  readonly facing: (normal: Point, direction?: Point) => number;
}

/** Room for the axes' labels. */
const MARGINS = { across: 46, up: 26 };
/** The frame fits from every side, when seen from this far above in radians. */
const FITTED_ELEVATION = 0.5;

function dotProduct(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function stretchOf({ axes, isUniform }: Figure): Point {
  const lengths = axes.map(({ low, high }) => high - low);
  return lengths.map((length) => 2 / (isUniform ? Math.hypot(...lengths) : Math.sqrt(3) * length));
}

export function worldOf(figure: Figure): (point: Point) => Point {
  const stretch = stretchOf(figure);
  return (point) => figure.axes.map(({ low, high }, k) => (point[k] - (low + high) / 2) * stretch[k]);
}

export function cameraOf({ figure, view, size }: Scene): Camera {
  const [azimuth, elevation] = [view.azimuth, view.elevation].map((degrees) => (degrees * Math.PI) / 180);
  const [cosine, sine] = [Math.cos(azimuth), Math.sin(azimuth)];
  const right = [-sine, cosine, 0];
  const up = [-Math.sin(elevation) * cosine, -Math.sin(elevation) * sine, Math.cos(elevation)];
  const toViewer = [Math.cos(elevation) * cosine, Math.cos(elevation) * sine, Math.sin(elevation)];
  const centre = moved(view, size, [size.width / 2, size.height / 2]);

  const stretch = stretchOf(figure);
  const toWorld = worldOf(figure);
  const [x, y, z] = toWorld(figure.axes.map(({ high }) => high));
  const halfWidth = Math.hypot(x, y);
  const halfHeight = z * Math.cos(FITTED_ELEVATION) + halfWidth * Math.sin(FITTED_ELEVATION);
  const scale =
    view.zoom *
    Math.min((size.width / 2 - MARGINS.across) / halfWidth, (size.height / 2 - MARGINS.up) / halfHeight);
  return {
    right,
    up,
    toViewer,
    centre,
    scale,
    pixelOf(point) {
      const world = toWorld(point);
      return [centre[0] + scale * dotProduct(world, right), centre[1] - scale * dotProduct(world, up)];
    },
    facing(normal, direction = toViewer) {
      const world = normal.map((rate, k) => rate / stretch[k]);
      return dotProduct(world, direction) / Math.hypot(...world);
    },
  };
}

/** The corners, in order, of the part of a plane that is in the frame; none if it passes by. */
export function sectionOf({ axes }: Figure, { normal, offset }: Plane): Point[] {
  const steepest = [0, 1, 2].reduce((best, k) => (Math.abs(normal[k]) > Math.abs(normal[best]) ? k : best));
  const [first, second] = [0, 1, 2].filter((k) => k !== steepest);
  const lifted = (a: number, b: number): Point =>
    [0, 0, 0]
      .with(first, a)
      .with(second, b)
      .with(steepest, (offset - normal[first] * a - normal[second] * b) / normal[steepest]);
  const [{ low, high }, across, up] = [axes[steepest], axes[first], axes[second]];
  const sheet = [
    lifted(across.low, up.low),
    lifted(across.high, up.low),
    lifted(across.high, up.high),
    lifted(across.low, up.high),
  ];
  return clipOutline(
    clipOutline(sheet, (point) => point[steepest] - low),
    (point) => high - point[steepest],
  );
}
