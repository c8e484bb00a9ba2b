// The shapes, planes and caption of the highlighted constraints or face.
import type { Highlight } from '../drawing/picture';
import { STYLES } from '../drawing/styles';
import { labelOf } from '../../diagnostics/wording/formulas';
import { passesThrough } from '../shapes/frame';
import type { Subject } from '../shapes/outline';
import type { Shape } from '../shapes/shape';
import { shortened } from '../../base/text';
import { kindOf, type Drawn } from './describe';
import { boundaryOf } from './figure';
import { faceSubject, hasBoundary, stylesOf, type Drawable } from '../plan';

/** The rows of a face, which are tight together, or rows that are each lit for themselves. */
export interface Chosen {
  readonly rows: readonly number[];
  readonly face?: string;
}

const MOST_ROWS = 6;

/** `shapeOf` gives the shape of a subject in the picture's frame, wherever it is best worked out. */
export async function highlightOf(
  drawable: Drawable,
  { plan, frame }: Drawn,
  { rows, face }: Chosen,
  shapeOf: (subject: Subject) => Promise<Shape>,
): Promise<Highlight> {
  const { model, system, analysis } = drawable;
  const { columns } = plan.subject;
  const styleOf = stylesOf(drawable);
  const shown = rows.slice(0, MOST_ROWS);
  const shapes: Shape[] = [];
  const captions: string[] = [];
  const seenAs = columns.length < system.variableCount ? ' (projected)' : '';

  for (const tight of face === undefined ? shown.map((row) => [row]) : [rows]) {
    const isEmpty = analysis.kind === 'empty' || tight.some((row) => styleOf(row) === 'strongly-redundant');
    const shape = isEmpty ? undefined : await shapeOf(faceSubject(drawable, plan, tight));
    const kind = shape?.corners.length ? `${kindOf(shape)}${seenAs}` : undefined;
    if (shape && kind) shapes.push(shape);
    if (face === undefined) {
      const status = STYLES[styleOf(tight[0])].title;
      captions.push(
        `${labelOf(model, tight[0])}: ${status}${kind && shown.length === 1 ? `, tight on ${kind}` : ''}`,
      );
    } else {
      captions.push(`face ${shortened(face)}: ${kind ?? 'has no point'}`);
    }
  }
  const boundaries = shown
    .filter((row) => hasBoundary(drawable, row, columns))
    .map((index) => boundaryOf({ index, row: system.rows[index], style: styleOf(index) }, frame, columns));
  // In space, a face's planes would cover it, so they are drawn only if the face is empty.
  const isHidden = face !== undefined && shapes.length > 0 && columns.length === 3;
  const isOutOfSight = boundaries.length > 0 && boundaries.every((plane) => !passesThrough(plane, frame));
  if (isOutOfSight) captions.push('too far from the set to be in the frame');
  return { caption: captions.join(' · '), rows: shown, boundaries: isHidden ? [] : boundaries, shapes };
}
