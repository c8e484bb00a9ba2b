// The layers of a scene, and its legend.
import { ARROW_WIDTH, LEVEL_STROKE } from './annotations/directions';
import { strokeOf, STYLES, type Palette, type Picture, type Style } from './picture';
import { drawFlat } from './plane/flat';
import { colourOfSet, type Drawing, type Scene } from './scene';
import { drawSolid } from './space/solid';
import { areas, arrows, crosses, paths, zigzag, type Mark } from './svg/marks';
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

/** Only what the picture has. */
export function legendOf(picture: Picture, palette: Palette): LegendItem[] {
  const { figure, standIn, best } = picture;
  if (!figure) return [];
  const colour = colourOfSet({ picture, palette });
  const present = new Set(figure.boundaries.map(({ style }) => style));
  const items: LegendItem[] = (Object.keys(STYLES) as Style[])
    .filter((style) => present.has(style) && (figure.axes.length < 3 || style === 'conflict'))
    .map((style) => ({ title: STYLES[style].title, swatch: swatchOf(style, palette) }));
  if (standIn !== undefined || figure.shape.polygons.length > 0) {
    const patch = cornersOf({ left: 1, top: 1, right: SWATCH.width - 1, bottom: SWATCH.height - 1 });
    items.unshift({
      title: standIn ?? (figure.points ? 'convex hull' : 'solutions'),
      swatch: areas([patch], { fill: colour, 'fill-opacity': 0.2, stroke: colour }),
    });
  }
  if (figure.boundaries.some(({ isEquality }) => !isEquality)) {
    items.push({ title: 'points to the allowed side', swatch: arrows([STROKE], palette.muted, 1.4) });
  }
  if (figure.points?.some(({ isNeeded }) => !isNeeded)) {
    items.push({
      title: 'needless point',
      swatch: crosses([[SWATCH.width / 2, SWATCH.height / 2]], palette.redundant),
    });
  }
  if (!figure.isBounded && figure.shape.polygons.length > 0) {
    items.push({ title: 'open side: it goes on', swatch: paths([zigzag(STROKE)], { stroke: colour }) });
  }
  if (best && best.shapes.length > 0) {
    items.push({ title: best.name, swatch: paths([STROKE], { stroke: palette.best, 'stroke-width': 5 }) });
  }
  if (best?.level) {
    items.push(
      {
        title: figure.axes.length < 3 ? 'level line' : 'level plane',
        swatch: paths([STROKE], { stroke: palette.best, ...LEVEL_STROKE }),
      },
      { title: 'points to better values', swatch: arrows([STROKE], palette.best, ARROW_WIDTH) },
    );
  }
  return items;
}
