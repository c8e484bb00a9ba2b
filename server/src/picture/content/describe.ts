// Adds the title, the notes and the file's names to a figure.
import { powerOfTen } from '../../base/digits';
import { shortened } from '../../base/text';
import { obstacleToSolving } from '../../diagnostics/messages/optimum';
import { summaryLine } from '../../diagnostics/messages/summary';
import { labelOf, rowText } from '../../diagnostics/wording/formulas';
import { counted, plainText } from '../../diagnostics/wording/phrase';
import { NUMBER_STYLES } from '../../diagnostics/wording/readable';
import { conflictReason } from '../../diagnostics/wording/reasons';
import { absolute } from '../../exact/integer';
import { multiply, rational } from '../../exact/rational';
import { STYLES, type Axis, type Entry, type Highlight, type Picture } from '../drawing/picture';
import { faceSubject, hasBoundary, stylesOf, type Drawable, type Plan } from '../plan';
import { passesThrough, type Viewport } from '../shapes/frame';
import type { Subject } from '../shapes/outline';
import { dimensionOf, type Shape } from '../shapes/shape';
import { boundaryOf, type FramedFigure } from './figure';

/** A plan with its computed figure. */
export interface Drawn extends FramedFigure {
  readonly plan: Plan;
}

const NO_SOLUTION = 'The system has no solution';
const MOST_ENTRIES = 5000;
const LONGEST_FORMULA = 120;
const LONGEST_LABEL = 30;
const COMPARISON = /[<>=≤≥]/;

export function pictureOf(
  drawable: Drawable,
  text: string,
  columns: readonly number[],
  drawn?: Drawn,
): Picture {
  const { model, analysis } = drawable;
  const names = columns.map((column) => shortened(model.variables[column]));
  const notes = analysis.kind === 'empty' ? [plainText(conflictReason(drawable, analysis.conflict))] : [];
  if (model.variables.length === 0) notes.push('There are no variables to draw.');
  if (drawn?.plan.omittedBoundaries && columns.length < 3) {
    notes.push(`${counted(drawn.plan.omittedBoundaries, 'more line is', 'more lines are')} not drawn.`);
  }
  const against = drawn?.plan.against;
  return {
    title: titleOf(drawable, names, drawn?.figure.shape),
    summary: summaryLine(drawable),
    notes,
    variables: model.variables,
    columns,
    entries: entriesOf(drawable, text, drawn?.plan),
    objectiveCount: analysis.kind === 'empty' || obstacleToSolving(model) ? 0 : model.objectives.length,
    standIn: against && `what the conflict allows without ${labelOf(model, against.index)}`,
    figure: drawn && { ...drawn.figure, axes: names.map((name, k) => axisOf(name, drawn.frame.axes[k])) },
  };
}

function titleOf(
  { model: { variables }, analysis }: Drawable,
  names: readonly string[],
  shape?: Shape,
): string {
  const isProjection = names.length < variables.length;
  const projection = `Projection of ${variables.length} variables onto ${names.join(', ')}`;
  if (analysis.kind === 'empty') return shape && isProjection ? `${NO_SOLUTION}. ${projection}` : NO_SOLUTION;
  if (!shape) return isProjection ? projection : 'No picture';
  return isProjection
    ? `${projection}: ${kindOf(shape)}`
    : kindOf(shape).replace(/./, (first) => first.toUpperCase());
}

/** "a polygon with 5 vertices", "a ray". */
export function kindOf(shape: Shape): string {
  const count = shape.corners.filter(({ isClipped }) => !isClipped).length;
  const vertices = count === 0 ? 'no vertex' : counted(count, 'vertex', 'vertices');
  const isBounded = count === shape.corners.length;
  const dimension = dimensionOf(shape);
  if (dimension === 0) return 'a point';
  if (dimension === 1) return ['a line', 'a ray', 'a segment'][count];
  const borders = dimension === 2 ? shape.edges : shape.polygons;
  if (borders.every(({ isClipped }) => isClipped))
    return dimension === 2 ? 'a whole plane' : 'the whole space';
  if (dimension === 2) return `${isBounded ? 'a polygon' : 'an unbounded region'} with ${vertices}`;
  return `${isBounded ? 'a solid' : 'an unbounded solid'} with ${vertices}`;
}

/** The first rows of the file, and any others that the picture can point to. */
export function entriesOf(drawable: Drawable, text: string, plan?: Plan): Entry[] {
  const { model, analysis } = drawable;
  const styleOf = stylesOf(drawable);
  const rows = new Set(Array(Math.min(model.constraints.length, MOST_ENTRIES)).keys());
  for (const { index } of plan ? [...plan.subject.rows, ...plan.boundaries] : []) rows.add(index);
  if (analysis.kind === 'empty') for (const row of analysis.conflict.rows) rows.add(row);
  return [...rows]
    .sort((a, b) => a - b)
    .map((row) => {
      const { name, labelled, span, tail } = model.constraints[row];
      const written = text.slice(span.start, span.end) + (tail ? ` ${text.slice(tail.start, tail.end)}` : '');
      const unlabelled = written.startsWith(`${name}:`) ? written.slice(name.length + 1).trim() : written;
      // The files of solvers name a row or a bound in one place, and may give its numbers in others.
      const formula = shortened(
        model.variableSpans ? rowText(model, row) : unlabelled,
        LONGEST_FORMULA,
      ).replace(/\s+/g, ' ');
      const continuesChain = row > 0 && model.constraints[row - 1].span.end > span.start;
      const offset = continuesChain ? span.end : span.start;
      const entry = { row, name: labelOf(model, row), style: styleOf(row), formula, offset };
      if (labelled || model.kind === 'points') return entry;
      // A row of a matrix is written with numbers only.
      const inequality = COMPARISON.test(formula) ? formula : rowText(model, row);
      return inequality.length <= LONGEST_LABEL ? { ...entry, shortFormula: inequality } : entry;
    });
}

export function axisOf(name: string, { shift, exponent, low, high }: Viewport['axes'][number]): Axis {
  // The ticks are decimals in any file.
  const distance = NUMBER_STYLES.decimals.precise(multiply(rational(absolute(shift)), powerOfTen(exponent)));
  const title = shift === 0n ? name : `${name} ${shift > 0n ? '−' : '+'} ${distance}`;
  return {
    title,
    exponent,
    low,
    high,
    shift: Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(shift))),
  };
}

// The shapes, planes and caption of the highlighted constraints or face.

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
