// The report of Solve, laid out as a spreadsheet's solver does it.
import { equals, negate, rational, ZERO } from '../../exact/rational';
import { slackAt } from '../../exact/row';
import { entryOf, type Vector } from '../../exact/vector';
import type { Efficient, Optimal, Solution } from '../../geometry/programme';
import type { Model } from '../../model/model';
import type { Limit } from '../../polyhedron/optimum/basis-ranging';
import type { Slope } from '../../polyhedron/optimum/sensitivity';
import { writtenSide } from '../changes/relaxations';
import {
  extremeOf,
  NO_EFFICIENT_FACE,
  NO_OPTIMUM,
  optimumSentence,
  shapeWords,
  solutionLine,
  solvingNotices,
  weightsText,
} from '../messages/optimum';
import { isAllPriced, pricedFormula, type Prices, type RaiseAndLower } from '../sensitivity';
import type { Quoter } from '../wording/quotes';
import { isRounded, numberStyleOf } from '../wording/readable';
import type { Cell, Results, ResultTable } from './tables';

export const TIME_RAN_OUT = 'Time ran out before the entries marked undecided were found.';
const ALLOWABLE = ['Allowable increase', 'Allowable decrease'];

/** With more variables than this, formulas are too long for a table. */
const FEW_VARIABLES = 20;

export function limitCell(limit: Limit | undefined, infinite: 1 | -1 = 1): Cell {
  return limit === undefined ? 'undecided' : (limit ?? { infinite });
}

function rateCell(slope: Slope | undefined): Cell {
  return slope ? (slope.rate ?? 'no solution') : 'undecided';
}

function hasOnePrice({ raise, lower }: RaiseAndLower<Slope>): boolean {
  return Boolean(raise?.rate && lower?.rate && equals(raise.rate, lower.rate));
}

function variablesTable(
  { variables, objectives: [objective] }: Model,
  point: Vector,
  prices?: Prices,
): ResultTable {
  const costs = new Map(objective.columns.map((column, k) => [column, objective.values[k]]));
  const rows = variables.map((name, variable) => {
    const own = prices?.variables[variable];
    const limits = own ? [limitCell(own.raise), limitCell(own.lower)] : [];
    return { variable, cells: [name, entryOf(point, variable), costs.get(variable) ?? ZERO, ...limits] };
  });
  return {
    title: 'Variables',
    headings: ['Variable', 'Value', 'Coefficient', ...(prices ? ALLOWABLE : [])],
    rows,
  };
}

/** One price stands for both sides, unless a row has two. */
function constraintsTable(
  model: Model,
  point: Vector,
  quoter: Quoter,
  title: string,
  listed: readonly number[],
  prices?: Prices,
): ResultTable {
  const isTwoSided = prices && !listed.every((row) => hasOnePrice(prices.constraints[row]));
  const hasFormulas = model.variables.length <= FEW_VARIABLES;
  const rows = listed.map((constraint) => {
    const written = model.constraints[constraint];
    const { name, row } = written;
    const slack = slackAt(row, point);
    const sides = [writtenSide(written, negate(slack)), writtenSide(written, ZERO)];
    const cells: Cell[] = [name, ...sides, slack];
    const { raise, lower } = prices?.constraints[constraint] ?? {};
    if (prices)
      cells.push(
        ...(isTwoSided ? [raise, lower] : [raise]).map(rateCell),
        limitCell(raise?.limit),
        limitCell(lower?.limit),
      );
    if (hasFormulas) cells.push(pricedFormula(model, constraint, quoter));
    return { constraint, cells };
  });
  const rates = isTwoSided ? ['Price up', 'Price down'] : ['Shadow price'];
  const headings = ['Name', 'Value', 'Right side', 'Slack'];
  if (prices) headings.push(...rates, ...ALLOWABLE);
  // It comes last, as a narrow view cuts off the last columns.
  if (hasFormulas) headings.push('Formula');
  return { title, headings, rows };
}

function optimalResults(model: Model, optimal: Optimal, quoter: Quoter, prices?: Prices): Results {
  const { point, dimension, value } = optimal;
  const { text } = numberStyleOf(model);
  const sentences = [
    optimumSentence(model, optimal, text),
    dimension === 0
      ? 'It is reached at this point only.'
      : `It is reached on ${shapeWords(dimension)}, and this is one of its points.`,
  ];
  if (prices) {
    sentences.push(
      'A price is the change in the optimum for each unit added to a right side, within the allowable change.',
    );
    if (prices.constraints.some((own) => own.raise && own.lower && !hasOnePrice(own)))
      sentences.push('The optimum is degenerate, so a price may differ between a move up and a move down.');
    if (!isAllPriced(prices)) sentences.push(TIME_RAN_OUT);
  }
  const tableOf = (title: string, ofBounds: boolean) => {
    const listed = [...model.constraints.keys()].filter(
      (row) => (model.constraints[row].role === 'bound') === ofBounds,
    );
    return constraintsTable(model, point, quoter, title, listed, prices);
  };
  const tables = [
    variablesTable(model, point, prices),
    tableOf('Constraints', false),
    tableOf('Bounds', true),
  ];
  // A cell has its exact value at hand, which a sentence has not.
  const rows = [{ cells: [model.objectives[0].name ?? 'objective', value] }];
  if (isRounded(text(value))) tables.push({ title: 'Optimum', headings: ['Objective', 'Value'], rows });
  return { sentences, tables };
}

function efficientResults(model: Model, efficient: Efficient): Results {
  const { faces, unfinished } = efficient;
  if (faces.length === 0 && !unfinished) return { sentences: [NO_EFFICIENT_FACE], tables: [] };
  const rows = faces.map(({ tight, dimension, weights }, index) => {
    const binding = tight.filter((row) => !model.constraints[row].row.equality);
    const names = binding.map((row) => model.constraints[row].name).join(', ');
    return {
      cells: [rational(BigInt(index + 1)), rational(BigInt(dimension)), weightsText(model, weights), names],
    };
  });
  return {
    sentences: [
      `Found ${solutionLine(model, efficient)}.`,
      ...(unfinished ? [`The list is incomplete: ${unfinished}.`] : []),
    ],
    tables: [
      {
        title: 'Efficient faces',
        headings: ['Face', 'Dimension', 'Weights', 'Binding'],
        rows,
        namesColumn: 3,
      },
    ],
  };
}

function ownResults(model: Model, solution: Solution, quoter: Quoter, prices?: Prices): Results {
  if (solution.kind === 'optimal') return optimalResults(model, solution, quoter, prices);
  if (solution.kind === 'efficient') return efficientResults(model, solution);
  if (solution.kind === 'empty') return { sentences: [NO_OPTIMUM], tables: [] };
  if (solution.kind === 'undecided')
    return { sentences: ['Time ran out before the optimum was found.'], tables: [] };
  const rows = model.variables.map((name, variable) => ({
    variable,
    cells: [name, entryOf(solution.point, variable), rational(solution.ray[variable])],
  }));
  return {
    sentences: [
      `The objective is unbounded, so it has no ${extremeOf(model.objectives[0])}. From the start, each step gives a better solution.`,
    ],
    tables: [{ title: 'An improving ray', headings: ['Variable', 'Start', 'Step'], rows }],
  };
}

export function solutionResults(
  model: Model,
  solution: Solution & { readonly prices?: Prices },
  quoter: Quoter,
): Results {
  const { sentences, tables } = ownResults(model, solution, quoter, solution.prices);
  return { sentences: [...sentences, ...(tables.length > 0 ? solvingNotices(model) : [])], tables };
}
