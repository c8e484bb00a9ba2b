import { shortened } from '../../base/text';
import { abs, multiply, rational, sign, ZERO, type Rational } from '../../exact/rational';
import { slackAt } from '../../exact/row';
import { entryOf, type Vector } from '../../exact/vector';
import { maximisedRow, type Efficient, type Optimal, type Solution } from '../../geometry/programme';
import type { Model, Objective } from '../../model/model';
import type { Slope } from '../../polyhedron/optimum/sensitivity';
import { pricedFormula, type RaiseAndLower } from '../sensitivity';
import { labelOf, nameList, pointText } from '../wording/formulas';
import { code, counted, phrase, type Phrase } from '../wording/phrase';
import type { Quoter } from '../wording/quotes';
import { equalTo, numberStyleOf, readableDecimal, type NumberStyle } from '../wording/readable';
import { objectiveWorking } from '../wording/working';

export const NO_EFFICIENT_POINT =
  'no point is efficient: from any solution, some objective can improve while none worsens';

export const NO_EFFICIENT_FACE = `Unbounded, and ${NO_EFFICIENT_POINT}.`;
export const NO_OPTIMUM = 'The system has no solution, and so no optimum.';

export function extremeOf({ sense }: Pick<Objective, 'sense'>): string {
  return sense === 'maximize' ? 'maximum' : 'minimum';
}

/** "36", or "40/3 (≈13.3333)". */
export function withDecimal(value: Rational, text: string): string {
  return text.includes('/') ? `${text} (${readableDecimal(value)})` : text;
}

export function optimumSentence(model: Model, { value }: Optimal, write: NumberStyle['text']): string {
  const [objective] = model.objectives;
  const subject = objective.name === undefined ? '' : ` of ${objective.name}`;
  return `The ${extremeOf(objective)}${subject} is ${withDecimal(value, write(value))}.`;
}

/** "a point", "an edge", "a face of dimension 4". */
export function shapeWords(dimension: number): string {
  return ['a point', 'an edge'].at(dimension) ?? `a face of dimension ${dimension}`;
}

/** By how much the optimum changes for each unit that is added to the right side of the row as it is quoted. */
export function multiplierOf(model: Model, { combination }: Optimal, row: number, quoter: Quoter): Rational {
  const position = combination.rows.indexOf(row);
  if (position < 0) return ZERO;
  const sense = model.objectives[0].sense === 'maximize' ? 1n : -1n;
  return multiply(entryOf(combination.multipliers, position), rational(sense * quoter(row, false).sign));
}

export function faceCount({ faces, unfinished }: Efficient): string {
  return `${unfinished ? 'at least ' : ''}${counted(faces.length, 'maximal efficient face')}`;
}

/** "1 : 3", or shares of the whole where the whole numbers are long. */
export function weightsText(model: Model, weights: readonly bigint[]): string {
  const total = weights.reduce((sum, weight) => sum + weight);
  const shown =
    total < 10_000n
      ? weights.map(String)
      : weights.map((weight) => numberStyleOf(model).text(rational(weight, total)));
  return shown.join(' : ');
}

/** In a few words, for an inlay or a heading. */
export function solutionLine(model: Model, solution: Solution): string {
  const relaxed = model.integers.length > 0 ? 'relaxed ' : '';
  switch (solution.kind) {
    case 'optimal':
      return `${relaxed}${extremeOf(model.objectives[0])} ${equalTo(numberStyleOf(model).text(solution.value))}`;
    case 'unbounded':
      return `no ${relaxed}${extremeOf(model.objectives[0])}: unbounded`;
    case 'efficient':
      return solution.faces.length > 0 || solution.unfinished ? faceCount(solution) : 'no efficient point';
    case 'empty':
      return 'no solution';
    case 'undecided':
      return 'not solved: time ran out';
  }
}

function directionOf(ray: readonly bigint[]): Vector {
  return { numerators: ray, denominator: 1n };
}

/** The hover of an objective. */
export function solutionLines(model: Model, solution: Solution, quoter: Quoter): Phrase[] {
  const notices = solvingNotices(model).map((notice) => [notice]);
  const [objective] = model.objectives;
  const at = (point: Vector) => pointText(model, point, objective.columns);
  if (solution.kind === 'empty' || solution.kind === 'undecided') return [];
  if (solution.kind === 'unbounded') {
    const way = phrase`From ${at(solution.point)}, each step by ${at(directionOf(solution.ray))} gives a better solution.`;
    return [way, ...notices];
  }
  if (solution.kind === 'efficient') {
    const meaning = 'A solution is efficient if no objective can improve unless another worsens.';
    const rest = solution.unfinished ? ` The list is incomplete: ${solution.unfinished}.` : '';
    return [[meaning + rest], ...notices];
  }
  const { point, dimension, combination, binding } = solution;
  const where =
    dimension === 0
      ? phrase`It is reached only at ${at(point)}.`
      : phrase`It is reached on ${shapeWords(dimension)}, for example at ${at(point)}.`;
  if (combination.rows.length === 0) return [where, ['The objective is constant.'], ...notices];
  const holders = binding.length > 0 ? binding : combination.rows;
  const held = phrase`No solution is better, as ${nameList(model, holders)} ${holders.length === 1 ? 'holds' : 'hold'} it there:`;
  const sense = objective.sense === 'maximize' ? 1n : -1n;
  const working = objectiveWorking(model, quoter, combination, maximisedRow(objective), point, sense);
  const constant =
    sign(objective.constant) === 0
      ? []
      : [[`The objective adds its constant ${numberStyleOf(model).text(objective.constant)} to that.`]];
  return [where, held, working, ...constant, ...notices];
}

/** "Each further unit of hours adds 3/2 to profit, up to 6 more." */
function slopeSentence(model: Model, unit: Phrase, { rate, limit }: Slope, isRaise: boolean): Phrase {
  const { text } = numberStyleOf(model);
  if (!rate) return phrase`Any ${isRaise ? 'more' : 'less'} ${unit} leaves no solution.`;
  const { name } = model.objectives[0];
  const objective = name === undefined ? ['the optimum'] : code(shortened(name));
  let effect = phrase`leaves ${objective} as it is`;
  if (sign(rate) !== 0)
    effect =
      sign(rate) > 0 === isRaise
        ? phrase`adds ${text(abs(rate))} to ${objective}`
        : phrase`takes ${text(abs(rate))} from ${objective}`;
  const reach = limit ? `up to ${text(limit)} ${isRaise ? 'more' : 'less'}` : 'without limit';
  return phrase`Each ${isRaise ? 'further unit' : 'unit less'} ${unit} ${effect}, ${reach}.`;
}

/** What a constraint's hover adds about the optimum. Without its slopes there is only its multiplier to tell. */
export function bindingLine(
  model: Model,
  optimal: Optimal,
  row: number,
  quoter: Quoter,
  { raise, lower }: RaiseAndLower<Slope> = {},
): Phrase {
  const { text } = numberStyleOf(model);
  const { name } = model.objectives[0];
  const optimum = name === undefined ? phrase`the optimum` : phrase`the optimum of ${code(shortened(name))}`;
  const constraint = model.constraints[row];
  const slack = slackAt(constraint.row, optimal.point);
  const binds = optimal.tight.includes(row);
  let state = phrase`It binds at ${optimum}.`;
  if (!binds && optimal.dimension === 0)
    state = phrase`It does not bind at ${optimum}: its slack is ${text(slack)}.`;
  else if (!binds && sign(slack) === 0) state = ['It binds at some optimal solutions, but not all.'];
  else if (!binds)
    state = phrase`It does not hold back ${optimum}: one optimal solution leaves it a slack of ${text(slack)}.`;

  if (!raise || !lower) {
    const remark = optimal.ambiguous?.includes(row) ? ', but others prove the same' : '';
    return phrase`${state} Its multiplier is ${text(multiplierOf(model, optimal, row, quoter))}${remark}.`;
  }
  const { labelled, role, relation, constantSide } = constraint;
  const side = constantSide
    ? phrase`the right side of ${code(pricedFormula(model, row, quoter))}`
    : ['its right side'];
  const isResource = labelled && !role && relation === '<=' && !constantSide;
  const unit = isResource ? phrase`of ${code(labelOf(model, row))}` : phrase`on ${side}`;
  if (binds)
    return phrase`${state} ${slopeSentence(model, unit, raise, true)} ${slopeSentence(model, unit, lower, false)}`;
  const [room, move] = raise.limit ? [raise.limit, 'rise'] : [lower.limit, 'fall'];
  const reach = room ? `can ${move} by ${text(room)}` : 'can be anything';
  return phrase`${state} With no change in the optimum, ${side} ${reach}.`;
}

/** "c2 and c3", for a face by its rows that the file does not write as equalities. */
export function faceTitle(model: Model, tight: readonly number[], most?: number): Phrase {
  const inequalities = tight.filter((row) => !model.constraints[row].row.equality);
  return inequalities.length > 0 ? nameList(model, inequalities, most) : ['the whole set'];
}

/** Why the model cannot be solved, as the end of a sentence about the file. */
export function obstacleToSolving({ objectives, otherParts }: Model): string | undefined {
  const part = otherParts.find(({ bendsObjective }) => bendsObjective);
  if (part) return `has ${part.description}, so the optimum of its linear part would not be its own`;
  if (objectives.length > 0) return undefined;
  const notice = objectiveNotices({ otherParts }).at(0);
  return notice
    ? `has no objective that counts. ${notice.replace(/\.$/, '')}`
    : "has no objective. In a .poly file, write one as 'maximize 3x + 5y'";
}

/** What is set aside in solving the model, a sentence each. */
export function solvingNotices({ integers, otherParts, objectives }: Model): string[] {
  const notices = otherParts
    .filter(({ constrains }) => constrains)
    .map(({ description }) => `This is the relaxation: the ${description} are set aside.`);
  if (integers.length > 0)
    notices.unshift(
      'This is the relaxation: integer variables may take any real value, so a whole solution may be worse.',
    );
  if (objectives.length > 1 && otherParts.some(({ ranksObjectives }) => ranksObjectives))
    notices.push(
      'The priorities of the objectives are set aside, and of their weights only the signs count.',
    );
  for (const { loosens, description } of otherParts)
    if (loosens) notices.push(`This is the base model: its ${description} are set aside.`);
  return [...notices, ...objectiveNotices({ otherParts })];
}

/** What is said of each kind of objective that the file has and the model lacks. */
export function objectiveNotices({ otherParts }: Pick<Model, 'otherParts'>): string[] {
  return otherParts.flatMap(({ objectiveNotice }) => objectiveNotice ?? []);
}
