import type { Pixel } from './svg/pixels';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How the user has moved a picture. It does not depend on the size that the picture is drawn at. */
export interface View {
  readonly zoom: number;
  /** What is in the middle, from the middle of the first view, in lengths of the picture's shorter side. */
  readonly pan: Pixel;
  /** Where a solid is seen from, in degrees: around the third axis, and above the plane of the first two. */
  readonly azimuth: number;
  readonly elevation: number;
}

export const FIRST_VIEW: View = { zoom: 1, pan: [0, 0], azimuth: 35, elevation: 20 };

// Within these, doubles place everything to a fraction of a pixel, and the clipped ends stay out of sight.
const LEAST_ZOOM = 1 / 20;
const MOST_ZOOM = 1e8;
const MOST_PAN = 40;

function within(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Where a pixel of the first view is in this one. */
export function moved({ zoom, pan }: View, { width, height }: Size, [x, y]: Pixel): Pixel {
  const side = Math.min(width, height);
  return [
    width / 2 + (x - width / 2 - pan[0] * side) * zoom,
    height / 2 + (y - height / 2 - pan[1] * side) * zoom,
  ];
}

/** Drags the picture by so many pixels. */
export function panned(view: View, { width, height }: Size, [dx, dy]: Pixel): View {
  const scale = Math.min(width, height) * view.zoom;
  const shifted = (from: number, pixels: number) => within(from - pixels / scale, -MOST_PAN, MOST_PAN);
  return { ...view, pan: [shifted(view.pan[0], dx), shifted(view.pan[1], dy)] };
}

/** What is at the pixel stays there. */
export function zoomed(
  view: View,
  size: Size,
  factor: number,
  [x, y]: Pixel = [size.width / 2, size.height / 2],
): View {
  const zoom = within(view.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
  const share = 1 - zoom / view.zoom;
  return panned({ ...view, zoom }, size, [(x - size.width / 2) * share, (y - size.height / 2) * share]);
}

/** Turns a solid as if its near side were dragged by so many degrees. */
export function turned(view: View, [right, down]: Pixel): View {
  return {
    ...view,
    azimuth: (view.azimuth - right) % 360,
    elevation: within(view.elevation + down, -90, 90),
  };
}
