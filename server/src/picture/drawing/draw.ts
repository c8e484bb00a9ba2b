// The layers of a scene, and its legend.
import { ARROW_WIDTH, LEVEL_STROKE } from './annotations/directions';
import { strokeOf, STYLES, type Palette, type Picture, type Style } from './picture';
import { drawFlat } from './plane/flat';
import { colourOfSet, type Drawing, type Scene } from './scene';
import { drawSolid } from './space/solid';
import { areas, arrows, classesOf, crosses, paths, zigzag, type Mark } from './svg/marks';
import { cornersOf, type Segment } from './svg/pixels';

export function draw(scene: Scene): Drawing {
  return scene.figure.axes.length === 3 ? drawSolid(scene) : drawFlat(scene);
}

export interface LegendItem {
  readonly title: string;
  /** Within `SWATCH`. */
  readonly swatch: readonly Mark[];
}

export const SWATCH = { width: 30, height: 12 };

const STROKE: Segment = [
  [1, SWATCH.height / 2],
  [SWATCH.width - 1, SWATCH.height / 2],
];

export function swatchOf(style: Style, palette: Palette): Mark[] {
  return paths([STROKE], strokeOf(style, palette));
}

/** What the picture can show in some view, or only what the drawing does show. */
export function legendOf(picture: Picture, palette: Palette, drawing?: Drawing): LegendItem[] {
  const { figure, standIn, best } = picture;
  if (!figure) return [];
  const drawn = drawing && new Set(classesOf(drawing.front));
  const items: LegendItem[] = [];
  function add(kind: string, title: string, swatch: readonly Mark[]): void {
    if (drawn?.has(kind) ?? true) items.push({ title, swatch });
  }

  const colour = colourOfSet({ picture, palette });
  if (standIn !== undefined || figure.shape.polygons.length > 0) {
    const patch = cornersOf({ left: 1, top: 1, right: SWATCH.width - 1, bottom: SWATCH.height - 1 });
    items.push({
      title: standIn ?? (figure.points ? 'convex hull' : 'solutions'),
      swatch: areas([patch], { fill: colour, 'fill-opacity': 0.2, stroke: colour }),
    });
  }
  const present = new Set(figure.boundaries.map(({ style }) => style));
  for (const style of Object.keys(STYLES) as Style[]) {
    if (present.has(style) && (figure.axes.length < 3 || style === 'conflict'))
      add(style, STYLES[style].title, swatchOf(style, palette));
  }
  if (figure.points?.some(({ isNeeded }) => !isNeeded))
    add('needless', 'needless point', crosses([[SWATCH.width / 2, SWATCH.height / 2]], palette.redundant));
  if (!figure.isBounded && figure.shape.polygons.length > 0)
    add('open', 'open side: it goes on', paths([zigzag(STROKE)], { stroke: colour }));
  if (best && best.shapes.length > 0)
    add('best', best.name, paths([STROKE], { stroke: palette.best, 'stroke-width': 5 }));
  if (best?.level) {
    const title = figure.axes.length < 3 ? 'level line' : 'level plane';
    add('level', title, paths([STROKE], { stroke: palette.best, ...LEVEL_STROKE }));
    add('better', 'points to better values', arrows([STROKE], palette.best, ARROW_WIDTH));
  }
  if (figure.boundaries.some(({ isEquality }) => !isEquality))
    add('side', 'points to the allowed side', arrows([STROKE], palette.muted, 1.4));
  return items;
}
