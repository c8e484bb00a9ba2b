// The picture's three layers, its tooltip and its gestures.
import { draw } from '../../../server/src/picture/drawing/draw';
import type { Pixel } from '../../../server/src/picture/drawing/svg/pixels';
import { targetAt, type Drawing, type Scene, type Target } from '../../../server/src/picture/drawing/scene';
import { STYLES } from '../../../server/src/picture/drawing/picture';
import type { Size, View } from '../../../server/src/picture/drawing/view';
import { element, fill, svgLayer } from './elements';
import { listenForGestures } from './gestures';
import { createSurfacePainter, type SurfacePainter } from './webgl';

export interface StageHost {
  /** Undefined while there is no figure. */
  scene(): Omit<Scene, 'size'> | undefined;
  setView(view: View): void;
  onDrawn(drawing?: Drawing): void;
  reveal(rows: readonly number[]): void;
}

const LEAST_SIDE = 140;
const MOST_ROWS_IN_A_TIP = 5;
const TIP_GAP = 14;
const FLAT_KEYS = 'Arrow keys move it, plus and minus zoom, and 0 resets the view.';
const SOLID_KEYS = 'Arrow keys turn it or, with Shift, move it; plus and minus zoom, and 0 resets the view.';

export function createStage(host: StageHost) {
  const [back, middle, front] = [element('div'), element('div'), element('div')];
  const tip = element('div', { class: 'tip', role: 'tooltip', hidden: '' });
  const attributes = { id: 'stage', tabindex: 0, role: 'application', 'aria-roledescription': 'picture' };
  const stage = element('div', attributes, [back, middle, front, tip]);
  const size = (): Size => ({
    width: Math.max(LEAST_SIDE, stage.clientWidth),
    height: Math.max(LEAST_SIDE, stage.clientHeight),
  });
  let webgl: { painter?: SurfacePainter } | undefined;
  let drawing: Drawing | undefined;
  let isDue = false;

  /** Draws again before the next frame. */
  function redraw(): void {
    if (!isDue) requestAnimationFrame(drawNow);
    isDue = true;
  }

  function drawNow(): void {
    isDue = false;
    const shown = host.scene();
    stage.hidden = !shown;
    tip.hidden = true;
    if (!shown) return host.onDrawn();
    const scene = { ...shown, size: size() };
    const isSolid = scene.figure.axes.length === 3;
    drawing = draw(scene);
    host.onDrawn(drawing);
    const painter = isSolid ? (webgl ??= { painter: createSurfacePainter(redraw) }).painter : undefined;
    const surfaces = painter?.paint(scene) ? painter.canvas : svgLayer(drawing.surfaces());
    if (middle.firstChild !== surfaces) fill(middle, [surfaces]);
    fill(back, [svgLayer(drawing.back)]);
    fill(front, [svgLayer(drawing.front)]);
    stage.setAttribute('aria-label', `${scene.picture.title}. ${isSolid ? SOLID_KEYS : FLAT_KEYS}`);
  }

  function changeView(change: (view: View, size: Size) => View): void {
    const view = host.scene()?.view;
    if (view) host.setView(change(view, size()));
    redraw();
  }

  function hover(pixel?: Pixel): void {
    const target = pixel && drawing && targetAt(drawing, pixel);
    stage.classList.toggle('pointing', target !== undefined);
    tip.hidden = !target;
    if (!target) return;
    fill(
      tip,
      tipLines(target, host.scene()).map((line) => element('div', {}, [line])),
    );
    const [x, y] = pixel;
    const isLow = y + TIP_GAP + tip.offsetHeight > stage.clientHeight;
    tip.style.left = `${Math.max(0, Math.min(x + TIP_GAP, stage.clientWidth - tip.offsetWidth))}px`;
    tip.style.top = `${Math.max(0, isLow ? y - TIP_GAP - tip.offsetHeight : y + TIP_GAP)}px`;
  }

  listenForGestures(stage, {
    isSolid: () => host.scene()?.figure.axes.length === 3,
    changeView,
    hover,
    click: (pixel) => host.reveal((drawing && targetAt(drawing, pixel))?.rows ?? []),
  });
  new ResizeObserver(redraw).observe(stage);
  return { element: stage, redraw, changeView };
}

function tipLines({ vertex, rows }: Target, scene?: Pick<Scene, 'picture'>): string[] {
  const listed = rows.slice(0, MOST_ROWS_IN_A_TIP);
  const lines = (scene?.picture.entries ?? [])
    .filter(({ row }) => listed.includes(row))
    .map(({ name, formula, style }) => `${name}: ${formula} (${STYLES[style].title})`);
  if (rows.length > listed.length) lines.push(`and ${rows.length - listed.length} more`);
  return vertex === undefined ? lines : [vertex, ...lines];
}
