// The drawing of a set in three variables. It is convex, so painting back faces and then front faces is enough.
import type { Shape } from '../../shapes/shape';
import { createLabeller } from '../annotations/labels';
import { markVertices } from '../annotations/vertices';
import { colourOfSet, namesOf, type Drawing, type Scene } from '../scene';
import { areas, arrowhead, dots, mark, paths, striped, zigzag, type Mark } from '../svg/marks';
import {
  along,
  clipPolygon,
  clipSegment,
  contains,
  grown,
  hullOf,
  isInside,
  middleOf,
  type Box,
  type Pixel,
} from '../svg/pixels';
import { drawAxes3d } from './axes-3d';
import { cameraOf, type Camera } from './camera';
import { markLevelPlane, markSideOfPlane, placesIn } from './planes';
import { batchesOf, planeSectionsOf, surfacesOf, type PlaneSection, type Surface } from './surfaces';

/** With more edges than this, the hidden ones would only blur the picture. */
const MOST_PLAIN_EDGES = 300;
const MOST_BOLD_FACES = 12;
const SHADES = 24;

export function drawSolid(scene: Scene): Drawing {
  const { picture, figure, highlight, size, palette } = scene;
  const camera = cameraOf(scene);
  const screen = { left: 0, top: 0, right: size.width, bottom: size.height };
  const reach = grown(screen, 20);
  const outlineOf = ({ corners }: Surface | PlaneSection) => clipPolygon(corners.map(camera.pixelOf), reach);
  const set = place(figure.shape, camera, reach);
  const sections = planeSectionsOf(scene);

  const seenEdges = set.edges.filter(({ isHidden }) => !isHidden);
  const avoided = seenEdges.map(({ segment }) => segment);
  const labeller = createLabeller(scene, screen, avoided, clipPolygon(hullOf(set.pixels), screen));
  const isPlain = figure.shape.edges.length <= MOST_PLAIN_EDGES;
  const visible = (corner: number) => {
    const spot = { pixel: set.pixels[corner], isBehind: !set.isSeen(corner) };
    return contains(screen, spot.pixel) && (isPlain || !spot.isBehind) ? spot : undefined;
  };
  const back = drawAxes3d(scene, camera, labeller);
  const inside = middleOf(set.pixels);
  const level = markLevelPlane(scene, camera, screen, labeller, inside);
  level?.placeName();
  const vertices = markVertices(scene, labeller, visible, inside, camera.pixelOf);
  level?.placeHint();
  const nameOf = namesOf(picture);
  for (const section of sections) {
    const { row } = section.boundary;
    const attributes = { class: 'name', fill: section.colour, 'font-weight': 'bold' };
    const places = placesIn(outlineOf(section), 0.2);
    labeller.on(places, { ...nameOf([row]), rows: [row], isUrgent: true, attributes });
  }

  const surfaces = surfacesOf(scene);
  const isNear = ({ normal }: Surface) => !normal || camera.facing(normal) > 0;
  const [near, far] = [surfaces.filter(isNear), surfaces.filter((surface) => !isNear(surface)).reverse()];
  const planeMarks = sections.flatMap((section) => [
    ...areas([outlineOf(section)], {
      class: section.colour === palette.lit ? 'plane' : 'conflict',
      stroke: section.colour,
      'stroke-width': 1.2,
    }),
    ...markSideOfPlane(scene, section, outlineOf(section), camera, labeller),
  ]);
  const placed = (shapes: readonly Shape[] = []) => shapes.map((shape) => place(shape, camera, reach));
  const [best, lit] = [placed(picture.best?.shapes), placed(highlight?.shapes)];
  const bestWidth = best.length > MOST_BOLD_FACES ? 1.5 : 4.5;
  const bestEdges = (lit.length > 0 ? best : [])
    .flatMap(({ edges }) => edges)
    .flatMap(({ segment, isClipped, isHidden }) => (isClipped || isHidden ? [] : [segment]));
  function group(kind: 'best' | 'lit', shapes: typeof best, width: number): Mark[] {
    const marks = shapes.flatMap((shape) => edgeMarks(shape, palette[kind], width));
    return marks.length > 0 ? [mark('g', { class: kind }, marks)] : [];
  }
  const overlays = [
    ...group('best', best, bestWidth),
    ...group('lit', lit, best.length > 0 ? 3 : 4),
    ...striped(paths(bestEdges, { stroke: palette.best, 'stroke-width': bestWidth })),
  ];
  const targetsOn = (layer: readonly Surface[], kind: Surface['kind']) =>
    layer
      .filter((surface) => surface.kind === kind)
      .map((surface) => ({ pixels: outlineOf(surface), rows: surface.rows }))
      .filter(({ pixels }) => pixels.length > 0);
  return {
    back,
    surfaces: () => [far, near].flatMap((layer) => surfaceMarks(layer, camera, outlineOf)),
    front: [
      ...planeMarks,
      ...(isPlain
        ? edgeMarks(set, colourOfSet(scene), 1.8)
        : [mark('g', { opacity: 0.4 }, edgeMarks({ ...set, edges: seenEdges }, colourOfSet(scene), 0.7))]),
      ...(level?.marks ?? []),
      ...overlays,
      ...vertices.marks,
      ...labeller.marks,
    ],
    targets: [
      isPlain ? vertices.targets : [],
      labeller.targets,
      // An edge of a solid belongs to two faces, and a click near it means the one under the pointer.
      figure.shape.polygons.length > 1
        ? []
        : set.edges.map(({ segment, rows }) => ({ pixels: segment, rows })),
      targetsOn(near, 'set'),
      figure.isBounded ? [] : targetsOn(far, 'set'),
      targetsOn([...near, ...far], 'plane'),
    ],
  };
}

function place({ corners, edges, polygons }: Shape, camera: Camera, box: Box) {
  const pixels = corners.map(({ point }) => camera.pixelOf(point));
  const keyOf = (a: number, b: number) => Math.min(a, b) * corners.length + Math.max(a, b);
  const seenCorners = new Set<number>();
  const seenEdges = new Set<number>();
  const near = polygons.filter(({ normal }) => !normal || camera.facing(normal) > 0);
  // An open side hides nothing.
  const openings = near
    .filter(({ isClipped }) => isClipped && edges.length <= MOST_PLAIN_EDGES)
    .map((polygon) => polygon.corners.map((corner) => pixels[corner]));
  const isInOpening = (pixel: Pixel) => openings.some((outline) => isInside(pixel, outline));
  for (const polygon of near) {
    polygon.corners.forEach((corner, k) => {
      seenCorners.add(corner);
      seenEdges.add(keyOf(corner, polygon.corners.at(k - 1) ?? corner));
    });
  }
  const placedEdges = edges.flatMap(({ ends, rows, isClipped }) => {
    const [from, to] = corners[ends[0]].isClipped ? ends.toReversed() : ends;
    const segment = clipSegment([pixels[from], pixels[to]], box);
    const isHidden =
      polygons.length > 0 &&
      !seenEdges.has(keyOf(from, to)) &&
      !isInOpening(along(pixels[from], pixels[to], 0.5));
    const openEnds = isClipped ? 0 : ends.filter((end) => corners[end].isClipped).length;
    return segment ? [{ segment, rows, isClipped, isHidden, openEnds }] : [];
  });
  return {
    pixels,
    edges: placedEdges,
    isSeen: (corner: number) =>
      polygons.length === 0 || seenCorners.has(corner) || isInOpening(pixels[corner]),
  };
}

function edgeMarks({ pixels, edges }: ReturnType<typeof place>, colour: string, width: number): Mark[] {
  const chosen = (isClipped: boolean, isHidden: boolean) =>
    edges
      .filter((edge) => edge.isClipped === isClipped && edge.isHidden === isHidden)
      .map(({ segment }) => segment);
  const hiddenWidth = Math.max(1, width / 2);
  const arrowheads = edges.flatMap(({ segment: [start, end], openEnds }) =>
    [arrowhead([start, end]), arrowhead([end, start])].slice(0, openEnds),
  );
  return [
    ...paths(chosen(false, true), {
      stroke: colour,
      'stroke-width': hiddenWidth,
      'stroke-opacity': 0.7,
      'stroke-dasharray': width > 2 ? '3 7' : '3 4',
    }),
    ...paths(chosen(true, true).map(zigzag), { class: 'open', stroke: colour, 'stroke-opacity': 0.3 }),
    ...paths(chosen(true, false).map(zigzag), { class: 'open', stroke: colour, 'stroke-opacity': 0.8 }),
    ...paths(chosen(false, false), { stroke: colour, 'stroke-width': width }),
    ...areas(edges.length > MOST_PLAIN_EDGES ? [] : arrowheads, {
      class: 'open',
      fill: colour,
      stroke: colour,
    }),
    ...dots(pixels.length === 1 ? pixels : [], 4.5 + width, colour),
  ];
}

/** Flat shading: a face is the more opaque, the further it is turned from the light. */
function surfaceMarks(
  surfaces: readonly Surface[],
  camera: Camera,
  outlineOf: (surface: Surface) => readonly Pixel[],
): Mark[] {
  const light = camera.toViewer.map((value, k) => 0.66 * value + 0.6 * camera.up[k] - 0.45 * camera.right[k]);
  function opacityOf({ kind, normal, opacity }: Surface): string {
    let shade = 1;
    if (kind === 'set' && normal)
      shade = camera.facing(normal) > 0 ? 1.05 - 0.75 * camera.facing(normal, light) : 0.25;
    return ((opacity * Math.round(shade * SHADES)) / SHADES).toFixed(3);
  }
  const keyOf = (surface: Surface) => [opacityOf(surface), surface.kind === 'set' ? '' : surface.rows];
  return batchesOf(surfaces, keyOf).flatMap((batch) => {
    const [{ kind, colour }] = batch;
    return areas(batch.map(outlineOf), { class: kind, fill: colour, 'fill-opacity': opacityOf(batch[0]) });
  });
}
