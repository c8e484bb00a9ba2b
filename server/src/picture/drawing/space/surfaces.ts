// The filled parts of a picture in space, for whichever renderer paints them.
import { addTo } from '../../../base/lists';
import type { Plane, Point } from '../../shapes/frame';
import type { Shape } from '../../shapes/shape';
import type { Boundary } from '../picture';
import { colourOfSet, filledPolygons, type Scene } from '../scene';
import { sectionOf } from './camera';

export interface Surface {
  readonly kind: 'set' | 'lit' | 'plane' | 'best';
  readonly corners: readonly Point[];
  /** Points away from the set, unless that is flat. */
  readonly normal?: Point;
  readonly rows: readonly number[];
  readonly colour: string;
  readonly opacity: number;
}

export interface PlaneSection {
  readonly boundary: Boundary;
  readonly corners: readonly Point[];
  readonly colour: string;
}

type Content = Pick<Scene, 'picture' | 'figure' | 'highlight' | 'palette'>;

const OPACITIES = { set: 0.42, open: 0.07, lit: 0.45, best: 0.5, plane: 0.13 };

/** The planes of the conflict and of what is lit, as far as they pass through the frame. */
export function planeSectionsOf({ figure, highlight, palette }: Content): PlaneSection[] {
  const conflict = figure.boundaries.filter(
    ({ style, row }) => style === 'conflict' && !highlight?.rows.includes(row),
  );
  return [
    ...conflict.map((boundary) => ({ boundary, colour: palette.conflict })),
    ...(highlight?.boundaries ?? []).map((boundary) => ({ boundary, colour: palette.lit })),
  ]
    .map((section) => ({ ...section, corners: sectionOf(figure, section.boundary) }))
    .filter(({ corners }) => corners.length > 2);
}

/** Surfaces with equal keys, which a renderer paints in one call so that thousands stay quick. */
export function batchesOf(surfaces: readonly Surface[], keyOf: (surface: Surface) => unknown[]): Surface[][] {
  const batches = new Map<string, Surface[]>();
  for (const one of surfaces) addTo(batches, [one.kind, one.colour, ...keyOf(one)].join(), one);
  return [...batches.values()];
}

/** Planes of two colours would mix to grey, so beside a highlight the others are only outlined. */
export function surfacesOf(content: Content): Surface[] {
  const { picture, figure, highlight, palette } = content;
  const sections = planeSectionsOf(content);
  const litSections = sections.filter(({ colour }) => colour === palette.lit);
  const hasLitArea = litSections.length > 0 || highlight?.shapes.some(({ polygons }) => polygons.length > 0);
  const level = hasLitArea ? undefined : picture.best?.level;
  const levelCorners = level ? sectionOf(figure, level) : [];
  const ofShape = (shape: Shape, kind: 'set' | 'lit' | 'best', colour: string) =>
    shape.polygons.map(({ corners, normal, rows, isClipped }) => ({
      kind,
      corners: corners.map((corner) => shape.corners[corner].point),
      normal,
      rows,
      colour,
      opacity: OPACITIES[isClipped ? 'open' : kind] / (kind !== 'set' && normal ? 2 : 1),
    }));
  const ofPlane = ({ normal }: Plane, corners: readonly Point[], rows: number[], colour: string): Surface => {
    return { kind: 'plane', corners, normal, rows, colour, opacity: OPACITIES.plane };
  };
  return [
    ...ofShape(figure.shape, 'set', colourOfSet(content)),
    ...(highlight?.shapes ?? []).flatMap((shape) =>
      ofShape({ ...shape, polygons: filledPolygons(content, shape) }, 'lit', palette.lit),
    ),
    ...(hasLitArea ? litSections : sections).map(({ boundary, corners, colour }) =>
      ofPlane(boundary, corners, [boundary.row], colour),
    ),
    ...(level && levelCorners.length > 2 ? [ofPlane(level, levelCorners, [], palette.best)] : []),
    ...(picture.best?.shapes ?? []).flatMap((shape) => ofShape(shape, 'best', palette.best)),
  ];
}
