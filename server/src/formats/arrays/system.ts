// From arrays of numbers, however they were stored, to the rows that they stand for.
import type { Span } from '../../base/text';
import { ZERO } from '../../exact/rational';
import type { Constraint, Model, Relation } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { addConstraint, addTerm, modelOf, noTerms } from '../shared/constraints';
import { numberedVariables } from '../shared/names';
import { numberOf } from '../shared/numbers';
import { attempt, checkCount, counted, quoted } from '../shared/report';
import type { Word } from '../shared/scanning';
import type { RightSides } from '../table/right-sides';

export interface ArrayRow {
  readonly span: Span;
  readonly length: number;
  readonly cell: (column: number) => Word;
}

export interface NumberArray {
  readonly span: Span;
  readonly rows: readonly ArrayRow[];
  /** Whether only the ends of lines part its rows, so that it may be one long vector. */
  readonly isFlat: boolean;
}

/** By name. An array that stands alone has the empty name. */
export type Arrays = ReadonlyMap<string, NumberArray>;

/** Rows that compare alike. A lone matrix has no right sides. */
export interface Block {
  readonly rows: readonly ArrayRow[];
  readonly rights?: readonly Word[];
  readonly relation: Relation;
}

export const VARIABLES = 'variables';
export const LAST_COLUMN =
  "The last column is read as the right side, with '<='. If the rows are points, use --points; if they are coefficients alone, give the right sides with --rhs.";

/** The names of SciPy and MATLAB, and those that `savez` gives to arrays with none. */
const PAIRS = [
  { relation: '<=', left: ['A', 'A_ub', 'Aineq', 'arr_0'], right: ['b', 'b_ub', 'bineq', 'arr_1'] },
  { relation: '=', left: ['A_eq', 'Aeq'], right: ['b_eq', 'beq'] },
] as const;
const OBJECTIVES = ['c', 'f'];

export function vectorOf({ rows, isFlat, span }: NumberArray, name: string): Word[] {
  if (!isFlat && rows.length > 1 && rows.some(({ length }) => length !== 1))
    refuse(span, `${name} must be one row or one column of numbers.`);
  return rows.flatMap((row) => Array.from({ length: row.length }, (_, column) => row.cell(column)));
}

function oneOf(arrays: Arrays, names: readonly string[]) {
  const [first, second] = [...arrays].filter(([name]) => names.includes(name));
  if (second) refuse(second[1].span, `${first[0]} and ${second[0]} mean the same. Give one of them.`);
  return first as typeof first | undefined;
}

function pairedBlocks(arrays: Arrays, report: Report): Block[] {
  const known = PAIRS.flatMap(({ left, right }): string[] => [...left, ...right]);
  for (const [name, { span, rows }] of arrays) {
    const subject = name === '' ? 'An array with no name' : quoted(name);
    if (OBJECTIVES.includes(name))
      report.inform(span, `${subject} is taken for an objective, and is set aside.`, 'set-aside');
    else if (!known.includes(name) && rows.length > 0)
      refuse(span, `${subject} is no part of a system. Expected A and b, and perhaps A_eq and b_eq.`);
  }
  return PAIRS.flatMap(({ relation, left, right }) => {
    const [matrix, vector] = [oneOf(arrays, left), oneOf(arrays, right)];
    const given = matrix ?? vector;
    if (!given) return [];
    if (!matrix || !vector)
      refuse(given[1].span, `${given[0]} needs ${(matrix ? right : left)[0]} beside it.`);
    const [{ rows }, rights] = [matrix[1], vectorOf(vector[1], vector[0])];
    if (rows.length !== rights.length) {
      const message = `${matrix[0]} has ${counted(rows.length, 'rows')}, but ${vector[0]} has ${counted(rights.length, 'numbers')}.`;
      refuse(vector[1].span, message);
    }
    return { rows, rights, relation };
  });
}

/** Inequalities come before equalities. All rows are of one length. */
export function blocksOf(arrays: Arrays, report: Report): Block[] {
  const [[name, first]] = arrays;
  const isLone = arrays.size === 1 && !PAIRS[1].left.some((own) => own === name);
  const blocks: Block[] = isLone ? [{ rows: first.rows, relation: '<=' }] : pairedBlocks(arrays, report);
  const rows = blocks.flatMap((block) => block.rows);
  checkCount(rows.length, 'constraints', first.span);
  checkCount(rows.at(0)?.length ?? 0, 'variables', first.span);
  const odd = rows.find(({ length }) => length !== rows[0].length);
  if (odd)
    refuse(odd.span, `This row has ${counted(odd.length, 'numbers')}, but the first has ${rows[0].length}.`);
  if (isLone && rows.length === 0) refuse(first.span, 'The array is empty.');
  return blocks;
}

export function widthOf(blocks: readonly Block[]): number | undefined {
  return blocks.find(({ rows }) => rows.length > 0)?.rows[0].length;
}

export function variablesOf(
  names: readonly Word[] | undefined,
  count: number | undefined,
  span: Span,
): string[] {
  if (!names) return numberedVariables(count ?? 0);
  if (count !== undefined && names.length !== count)
    refuse(
      names.at(0) ?? span,
      `The rows have ${counted(count, 'coefficients')}, but ${VARIABLES} has ${counted(names.length, 'names')}.`,
    );
  const seen = new Set(['']);
  for (const name of names) {
    if (seen.has(name.text))
      refuse(name, `Each variable needs a name of its own, which ${quoted(name.text)} is not.`);
    seen.add(name.text);
  }
  return names.map(({ text }) => text);
}

/** A lone matrix ends in its right sides, unless they are given. */
export function modelOfArrays(
  arrays: Arrays,
  names: readonly Word[] | undefined,
  report: Report,
  rightSides?: RightSides,
): Model {
  const blocks = blocksOf(arrays, report);
  const [{ span }] = arrays.values();
  const lone = blocks.find(({ rights }) => !rights);
  if (rightSides && !lone) {
    const consequence = rightSides.areForPoints
      ? 'they list constraints and not points'
      : 'they take none from another file';
    refuse(span, `These arrays have right sides, so ${consequence}.`, 'ambiguous');
  }
  if (lone && rightSides && !rightSides.areForPoints && rightSides.values.length !== lone.rows.length)
    refuse(
      span,
      `The array has ${counted(lone.rows.length, 'rows')}, but the other file has ${counted(rightSides.values.length, 'right sides')}.`,
    );
  const endsInRight = lone !== undefined && !rightSides;
  if (endsInRight) report.inform(lone.rows[0].cell(lone.rows[0].length - 1), LAST_COLUMN);
  const width = widthOf(blocks);
  const variables = variablesOf(names, width && width - (endsInRight ? 1 : 0), span);
  if (lone && variables.length === 0)
    refuse(span, 'Expected coefficients before the right side in each row.');

  const constraints: Constraint[] = [];
  for (const { rows, rights, relation } of blocks) {
    rows.forEach(({ span, cell }, row) =>
      attempt(report, () => {
        const terms = noTerms();
        for (let column = 0; column < variables.length; column++)
          addTerm(terms, column, numberOf(cell(column)));
        const right = rightSides
          ? (rightSides.values[row] ?? ZERO)
          : numberOf(rights?.[row] ?? cell(variables.length));
        addConstraint(constraints, { span, terms, relation: rightSides?.relation ?? relation, right });
      }),
    );
  }
  return { ...modelOf(variables, constraints), hasHeadings: rightSides?.areForPoints && names !== undefined };
}
