// Which constraints the given points break, by how much, and which are tight.
import { shortened } from '../../base/text';
import { compare } from '../../exact/rational';
import {
  isInside,
  isOutsideByRounding,
  type Containment,
  type Membership,
  type Violation,
} from '../../geometry/containment';
import type { Model } from '../../model/model';
import { grouped } from '../../model/numbers';
import { labelOf, nameList, rowText } from '../wording/formulas';
import { counted, plainText } from '../wording/phrase';
import { equalTo, numberStyleOf } from '../wording/readable';
import type { Cell, ResultRow, Results } from './tables';

const LAST_DIGITS = 'in the last digits';

function breakSentences(model: Model, { violations, tight, nearlyTight }: Membership): string[] {
  const names = (rows: readonly number[]) => plainText(nameList(model, rows));
  if (violations.length === 0) {
    const are = (rows: readonly number[]) => `${names(rows)} ${rows.length === 1 ? 'is' : 'are'}`;
    const parts = [
      ...(tight.length > 0 ? [`${are(tight)} tight`] : []),
      ...(nearlyTight.length > 0 ? [`${are(nearlyTight)} tight but for the last digits`] : []),
    ];
    return [`The point is inside: ${parts.join(', and ') || 'no constraint is tight'}.`];
  }
  const described = (list: readonly Violation[]) => {
    const worst = list.reduce((most, next) => (compare(next.by, most.by) > 0 ? next : most));
    const text = `${labelOf(model, worst.row)} by ${numberStyleOf(model).text(worst.by)}`;
    return list.length === 1 ? text : `${counted(list.length, 'constraint')}, most of all ${text}`;
  };
  const real = violations.filter(({ isRounding }) => !isRounding);
  const rounded = violations.length - real.length;
  if (real.length === 0)
    return [
      `The point is outside, but only ${LAST_DIGITS}: it breaks ${described(violations)}.`,
      'Rounding can explain that.',
    ];
  return [
    `The point is outside: it breaks ${described(real)}.`,
    ...(rounded > 0 ? [`It breaks ${rounded} more only ${LAST_DIGITS}, which rounding can explain.`] : []),
  ];
}

function countSentence(points: Containment): string {
  const inside = points.filter(isInside).length;
  if (inside === points.length) return `All ${grouped(inside)} points are inside.`;
  const are = (count: number) => `${grouped(count)} ${count === 1 ? 'is' : 'are'}`;
  const rounded = points.filter(isOutsideByRounding).length;
  const outside = points.length - inside - rounded;
  const parts = [
    `${inside > 0 ? are(inside) : 'none is'} inside`,
    ...(outside > 0 ? [`${are(outside)} outside`] : []),
    ...(rounded > 0 ? [`${are(rounded)} outside only ${LAST_DIGITS}, which rounding can explain`] : []),
  ];
  return `Of ${grouped(points.length)} points, ${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}.`;
}

function integerSentences(model: Model, points: Containment): string[] {
  const fractional = points.flatMap((point) => point.fractional);
  if (fractional.length === 0) return [];
  const real = fractional.find(({ isRounding }) => !isRounding);
  if (!real) return ['Integer variables are whole but for the last digits.'];
  const example = `${shortened(model.variables[real.column])} ${equalTo(numberStyleOf(model).precise(real.value))}`;
  return [`An integer variable is not whole: ${example}. That has no bearing on what is inside.`];
}

/** With several points, each row of a table starts with its point. */
export function containsResults(model: Model, points: Containment): Results {
  const isOne = points.length === 1;
  const labels = points.map(({ name }, k): Cell => name ?? { num: BigInt(k + 1), den: 1n });
  const table = (title: string, headings: string[], rowsOf: (point: Membership) => ResultRow[]) => ({
    title,
    headings: isOne ? headings : ['Point', ...headings],
    rows: points.flatMap((point, k) =>
      rowsOf(point).map((row) => (isOne ? row : { ...row, cells: [labels[k], ...row.cells] })),
    ),
  });
  const formulas: string[] = [];
  const about = (constraint: number, ...cells: Cell[]): ResultRow => ({
    constraint,
    cells: [
      model.constraints[constraint].name,
      ...cells,
      (formulas[constraint] ??= rowText(model, constraint)),
    ],
  });
  const broken = (title: string, wanted: boolean) =>
    table(title, ['Constraint', 'By', 'Formula'], ({ violations }) =>
      violations.filter(({ isRounding }) => isRounding === wanted).map(({ row, by }) => about(row, by)),
    );
  const verdictOf = (point: Membership) =>
    isInside(point) ? 'inside' : isOutsideByRounding(point) ? `outside ${LAST_DIGITS}` : 'outside';

  const tables = [
    table('Points', ['Verdict'], (point) => (isOne ? [] : [{ cells: [verdictOf(point)] }])),
    broken('Broken', false),
    table('Not whole', ['Variable', 'Value'], ({ fractional }) =>
      fractional
        .filter(({ isRounding }) => !isRounding)
        .map(({ column, value }) => ({ variable: column, cells: [model.variables[column], value] })),
    ),
    broken(`Broken ${LAST_DIGITS}`, true),
    table('Tight', ['Constraint', 'Formula'], ({ tight }) => tight.map((row) => about(row))),
    table('Tight but for the last digits', ['Constraint', 'Formula'], ({ nearlyTight }) =>
      nearlyTight.map((row) => about(row)),
    ),
  ];
  return {
    sentences: [
      ...(isOne ? breakSentences(model, points[0]) : [countSentence(points)]),
      ...integerSentences(model, points),
    ],
    tables: tables.filter(({ rows }) => rows.length > 0),
  };
}
