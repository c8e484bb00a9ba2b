// Turns the picture of a convex hull into that of the points that it was taken of.
import { kindOf } from '../../diagnostics/points';
import { summaryLine } from '../../diagnostics/messages/summary';
import { generatorsIn } from '../../geometry/convex-hull';
import type { Picture } from '../drawing/picture';
import type { Drawable } from '../plan';
import { pointIn, type Viewport } from '../shapes/frame';
import { entriesOf } from './describe';

/** The hull's constraints are in no file, so no line or side leads to a row. Each point does. */
export function withPoints(
  hull: Picture,
  frame: Viewport | undefined,
  points: Drawable,
  text: string,
): Picture {
  const { model, system, analysis } = points;
  const entries = entriesOf(points, text);
  const described = { ...hull, summary: summaryLine(points), entries };
  if (!hull.figure || !frame || analysis.kind === 'empty') return described;
  const generators = generatorsIn({ ...system, rows: system.rows.slice(0, entries.length) });
  const listed = generators.flatMap(({ coordinates }, row) => {
    if (kindOf(model, row) !== 'vertex') return [];
    const shown = [coordinates[0], ...hull.columns.map((column) => coordinates[column + 1])];
    return { row, point: pointIn(frame.axes, shown), isNeeded: analysis.kept[row] };
  });
  const unnamed = <Part>(parts: readonly Part[]) => parts.map((part) => ({ ...part, rows: [] }));
  const { corners, edges, polygons } = hull.figure.shape;
  const shape = { corners: unnamed(corners), edges: unnamed(edges), polygons: unnamed(polygons) };
  const notes =
    entries.length < system.rows.length ? [`Only the first ${entries.length} points have a dot.`] : [];
  return { ...described, notes, figure: { ...hull.figure, shape, boundaries: [], points: listed } };
}
