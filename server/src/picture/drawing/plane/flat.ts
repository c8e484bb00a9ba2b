// The drawing of a set in one or two variables.
import type { Shape } from '../../shapes/shape';
import { createLabeller } from '../annotations/labels';
import { markVertices } from '../annotations/vertices';
import { colourOfSet, filledPolygons, type Drawing, type Scene } from '../scene';
import { areas, arrowhead, dots, paths, striped, zigzag, type Mark } from '../svg/marks';
import {
  along,
  clipPolygon,
  clipSegment,
  contains,
  edgesAround,
  grown,
  middleOf,
  type Box,
  type Segment,
} from '../svg/pixels';
import { chartOf, type Chart } from './axes-2d';
import { labelEdges, labelLines, lineMarks, linesOf, markLevelLine, markSidesOfLines } from './lines';

/** An unbounded set stops this far short of the border, so that its open side can be seen. */
const OPEN_INSET = 9;
const BEST_WIDTH = 6.5;

export function drawFlat(scene: Scene): Drawing {
  const { picture, figure, highlight, palette } = scene;
  const chart = chartOf(scene);
  const box = figure.isBounded ? chart.box : grown(chart.box, -OPEN_INSET);
  const set = place(figure.shape, chart, box);
  const lines = linesOf(figure.boundaries, chart);
  const litLines = linesOf(highlight?.boundaries ?? [], chart);
  const colour = colourOfSet(scene);

  const segments = [...set.edges, ...lines].map(({ segment }) => segment);
  const labeller = createLabeller(scene, grown(chart.box, -1), segments, set.outline);
  const inside = middleOf(set.outline.length > 0 ? set.outline : set.pixels);
  const visible = (corner: number) =>
    contains(box, set.pixels[corner]) ? { pixel: set.pixels[corner] } : undefined;
  const level = markLevelLine(scene, chart, labeller);
  const vertices = markVertices(scene, labeller, visible, inside, chart.pixelOf);
  level?.placeHint();
  const sides = markSidesOfLines(scene, labeller, chart.box, litLines, lines);
  level?.placeName();
  // An edge has fewer places for its name than a line.
  labelEdges(scene, labeller, set.edges, inside);
  labelLines(scene, labeller, litLines, lines);

  const best = (picture.best?.shapes ?? []).map((shape) => place(shape, chart, box));
  const bestEdges = highlight ? best.flatMap(({ edges }) => edges.map(({ segment }) => segment)) : [];
  const torn = figure.isBounded ? [] : edgesAround(set.outline).filter((side) => isOnBorder(side, box));
  const front = [
    ...lineMarks(scene, lines),
    ...paths(torn.map(zigzag), { class: 'open', stroke: colour }),
    ...edgeMarks(set, colour, picture.standIn === undefined ? 2.6 : 0.8),
    ...best.flatMap((placed) => litMarks(placed, 'best', scene)),
    ...(level?.marks ?? []),
    ...paths(
      litLines.map(({ segment }) => segment),
      { class: 'lit', stroke: palette.lit, 'stroke-width': 2.4 },
    ),
    ...sides.marks,
    ...(highlight?.shapes ?? []).flatMap((shape) =>
      litMarks(place({ ...shape, polygons: filledPolygons(scene, shape) }, chart, box), 'lit', scene),
    ),
    ...striped(paths(bestEdges, { stroke: palette.best, 'stroke-width': BEST_WIDTH })),
    ...vertices.marks,
    ...labeller.marks,
  ];
  const fill = edgesAround(set.outline).flatMap((side) =>
    !figure.isBounded && isOnBorder(side, box) ? zigzag(side) : side,
  );
  return {
    back: [...chart.marks, ...sides.shading],
    surfaces: () => areas([fill], { class: 'set', fill: colour, 'fill-opacity': 0.2 }),
    front,
    targets: [
      vertices.targets,
      labeller.targets,
      [
        ...set.edges.map(({ segment, rows }) => ({ pixels: segment, rows })),
        ...lines.map(({ segment, boundary }) => ({ pixels: segment, rows: [boundary.row] })),
      ],
    ],
  };
}

/** What can be seen of a shape within the box. */
function place({ corners, edges, polygons }: Shape, { pixelOf }: Chart, box: Box) {
  const pixels = corners.map(({ point }) => pixelOf(point));
  const visibleEdges = edges.flatMap(({ ends: [from, to], rows, isClipped }) => {
    const segment = isClipped ? undefined : clipSegment([pixels[from], pixels[to]], box);
    if (!segment) return [];
    const [start, end] = segment;
    const open: Segment[] = [];
    if (corners[from].isClipped) open.push([end, start]);
    if (corners[to].isClipped) open.push([start, end]);
    return [{ segment, rows, open }];
  });
  return {
    pixels,
    edges: visibleEdges,
    outline: clipPolygon(polygons[0]?.corners.map((corner) => pixels[corner]) ?? [], box),
    lonePoints: pixels.length === 1 && contains(box, pixels[0]) ? pixels : [],
  };
}

type Placed = ReturnType<typeof place>;

function isOnBorder([start, end]: Segment, box: Box): boolean {
  return !contains(grown(box, -0.01), along(start, end, 0.5));
}

function edgeMarks({ edges, lonePoints }: Placed, colour: string, width: number): Mark[] {
  const arrowheads = edges.flatMap(({ open }) => open.map((segment) => arrowhead(segment, 7 + 1.5 * width)));
  return [
    ...paths(
      edges.map(({ segment }) => segment),
      { stroke: colour, 'stroke-width': width },
    ),
    ...areas(arrowheads, { class: 'open', fill: colour, stroke: colour }),
    ...dots(lonePoints, 3.5 + width, colour),
  ];
}

/** The optimal face is drawn wider than the highlight, so that it shows beneath it. */
function litMarks(placed: Placed, kind: 'lit' | 'best', { palette }: Scene): Mark[] {
  const colour = palette[kind];
  const marks = [
    ...areas([placed.outline], { fill: colour, 'fill-opacity': 0.28 }),
    ...edgeMarks(placed, colour, kind === 'best' ? BEST_WIDTH : 5),
  ];
  return marks.map((mark) => ({ ...mark, attributes: { ...mark.attributes, class: kind } }));
}
