// Pointer, wheel and keys on the picture.
import { distance, type Pixel } from '../../../server/src/picture/drawing/svg/pixels';
import {
  FIRST_VIEW,
  panned,
  turned,
  zoomed,
  type Size,
  type View,
} from '../../../server/src/picture/drawing/view';

export interface GestureListener {
  isSolid(): boolean;
  changeView(change: (view: View, size: Size) => View): void;
  /** The pointer is here with no button down, or has left. */
  hover(pixel?: Pixel): void;
  click(pixel: Pixel): void;
}

export const ZOOM_STEP = 1.3;
const CLICK_SLOP_IN_PIXELS = 4;
const KEY_STEP_IN_PIXELS = 25;
const DEGREES_PER_PIXEL = 0.4;
const ZOOM_PER_WHEEL_PIXEL = 0.0018;
const PIXELS_PER_WHEEL_LINE = 30;

const ARROWS = new Map<string, Pixel>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
const ZOOM_KEYS = new Map([
  ['+', ZOOM_STEP],
  ['=', ZOOM_STEP],
  ['-', 1 / ZOOM_STEP],
]);

export function listenForGestures(surface: HTMLElement, listener: GestureListener): void {
  let drag: { start: Pixel; last: Pixel; isClick: boolean } | undefined;

  function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
    const { left, top } = surface.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function move([dx, dy]: Pixel, isTurn: boolean): void {
    listener.changeView((view, size) =>
      isTurn ? turned(view, [dx * DEGREES_PER_PIXEL, dy * DEGREES_PER_PIXEL]) : panned(view, size, [dx, dy]),
    );
  }

  surface.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    drag = { start: pixelOf(event), last: pixelOf(event), isClick: true };
    surface.setPointerCapture(event.pointerId);
  });
  surface.addEventListener('pointermove', (event) => {
    if (!event.isPrimary) return;
    const pixel = pixelOf(event);
    if (!drag) return listener.hover(pixel);
    drag.isClick &&= distance(pixel, drag.start) < CLICK_SLOP_IN_PIXELS;
    if (drag.isClick) return;
    move([pixel[0] - drag.last[0], pixel[1] - drag.last[1]], listener.isSolid() && !event.shiftKey);
    drag.last = pixel;
  });
  surface.addEventListener('pointerup', () => {
    if (drag?.isClick) listener.click(drag.start);
    drag = undefined;
  });
  surface.addEventListener('pointercancel', () => (drag = undefined));
  surface.addEventListener('pointerleave', () => listener.hover());
  surface.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels =
        event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
      listener.changeView((view, size) =>
        zoomed(view, size, Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL), pixelOf(event)),
      );
    },
    { passive: false },
  );
  surface.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, factor] = [ARROWS.get(event.key), ZOOM_KEYS.get(event.key)];
    if (arrow) {
      // An arrow turns a solid as a drag would, but scrolls to what lies that way.
      const isTurn = listener.isSolid() && !event.shiftKey;
      const step = isTurn ? KEY_STEP_IN_PIXELS : -KEY_STEP_IN_PIXELS;
      move([step * arrow[0], step * arrow[1]], isTurn);
    } else if (factor) listener.changeView((view, size) => zoomed(view, size, factor));
    else if (event.key === '0' || event.key === 'Home') listener.changeView(() => FIRST_VIEW);
    else return;
    event.preventDefault();
  });
}
