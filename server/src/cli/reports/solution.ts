import {
  extremeOf,
  faceTitle,
  multiplierOf,
  NO_EFFICIENT_FACE,
  NO_OPTIMUM,
  optimumSentence,
  shapeWords,
  solutionLine,
  solvingNotices,
  weightsText,
  withDecimal,
} from '../../diagnostics/messages/optimum';
import { labelOf } from '../../diagnostics/wording/formulas';
import { counted, plainText } from '../../diagnostics/wording/phrase';
import { quoterFor } from '../../diagnostics/wording/quotes';
import { equalTo, numberStyleOf } from '../../diagnostics/wording/readable';
import { entryOf, type Vector } from '../../exact/vector';
import type { Efficient, Optimal, Solution } from '../../geometry/programme';
import type { Model } from '../../model/model';
import { printable } from '../io/terminal';
import type { ValidFile } from '../source';

/** With more variables than this, those that are zero are left out. */
const FEW_VARIABLES = 20;
const MOST_NAMES = 12;

function* coordinateLines(model: Model, point: Vector): Generator<string> {
  const { variables } = model;
  const shown = [...variables.keys()].filter(
    (k) => variables.length <= FEW_VARIABLES || point.numerators[k] !== 0n,
  );
  for (const column of shown) {
    const value = entryOf(point, column);
    yield `  ${variables[column]} ${equalTo(withDecimal(value, numberStyleOf(model).precise(value)))}`;
  }
  if (shown.length < variables.length)
    yield `  and ${counted(variables.length - shown.length, 'variable')} at 0`;
}

function* optimalLines({ model, format, lines }: ValidFile, optimal: Optimal): Generator<string> {
  const { point, dimension, tight } = optimal;
  yield optimumSentence(model, optimal, numberStyleOf(model).exact);
  yield dimension === 0
    ? 'It is reached at this point only:'
    : `It is reached on ${shapeWords(dimension)}, for example at:`;
  yield* coordinateLines(model, point);
  if (tight.length === 0) return;
  yield 'Binding at every optimal solution, with their multipliers:';
  const quoter = quoterFor(model, format, lines.text);
  const ambiguous = new Set(optimal.ambiguous);
  const multiplied = new Set(optimal.combination.rows);
  const shown =
    tight.length <= FEW_VARIABLES
      ? tight
      : tight.filter((row) => multiplied.has(row) && !model.constraints[row].role);
  for (const row of shown) {
    const multiplier = numberStyleOf(model).text(multiplierOf(model, optimal, row, quoter));
    yield `  ${labelOf(model, row)}: ${quoter(row, false).text}   ${multiplier}${ambiguous.has(row) ? ' (not unique)' : ''}`;
  }
  if (shown.length < tight.length)
    yield `  and ${tight.length - shown.length} more that are bounds, or have the multiplier 0 here`;
}

function* efficientLines(model: Model, efficient: Efficient): Generator<string> {
  if (efficient.faces.length === 0 && !efficient.unfinished) {
    yield NO_EFFICIENT_FACE;
    return;
  }
  const names = model.objectives.map(({ name }, k) => name ?? `objective ${k + 1}`);
  yield `${solutionLine(model, efficient)} for ${names.join(' : ')}${efficient.unfinished ? ' (incomplete)' : ''}`;
  for (const [index, { tight, dimension, minimalSize, weights }] of efficient.faces.entries()) {
    const figures = `dimension ${dimension}, minimal size ${minimalSize}, weights ${weightsText(model, weights)}`;
    yield `${`${index + 1}`.padStart(4)}. ${plainText(faceTitle(model, tight, MOST_NAMES))}: ${figures}`;
  }
}

function* solutionLines(source: ValidFile, solution: Solution): Generator<string> {
  const { model } = source;
  if (solution.kind === 'undecided') return;
  if (solution.kind === 'empty') {
    yield NO_OPTIMUM;
    return;
  }
  yield* solvingNotices(model);
  if (solution.kind === 'optimal') yield* optimalLines(source, solution);
  else if (solution.kind === 'efficient') yield* efficientLines(model, solution);
  else {
    yield `The objective is unbounded, so it has no ${extremeOf(model.objectives[0])}. From the solution`;
    yield* coordinateLines(model, solution.point);
    yield 'each step along this ray gives a better one:';
    yield* coordinateLines(model, { numerators: solution.ray, denominator: 1n });
  }
}

export function* solutionBlock(source: ValidFile, solution: Solution): Generator<string> {
  for (const line of solutionLines(source, solution)) yield `${printable(line)}\n`;
}
