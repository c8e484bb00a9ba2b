// How the sets of two models differ, with their variables matched by name.
import { shortened } from '../base/text';
import { comparisonSentences, type Comparison } from '../diagnostics/results/differences';
import { labelOf, pointText, rowText } from '../diagnostics/wording/formulas';
import { counted, plainText } from '../diagnostics/wording/phrase';
import { faceOf } from '../exact/row';
import { violationsOf } from '../geometry/compare';
import { systemOf, type Model } from '../model/model';
import { exactTexts } from './json';
import { operation } from './operation';
import type { Subject } from './select-face';
import { asConstraints, inColumns, relaxedFace } from './sets';

const MOST_SHOWN = 200;

function over(variables: readonly string[], model: Model): Model {
  const columnOf = new Map(variables.map((name, column) => [name, column]));
  const places = new Map(model.variables.map((name, column) => [column, columnOf.get(name) ?? -1]));
  const constraints = model.constraints.map((constraint) => ({
    ...constraint,
    row: inColumns(constraint.row, places),
  }));
  return { ...model, variables, constraints };
}

function variablesLackingIn({ variables }: Model, other: Model): string[] {
  const shared = new Set(other.variables);
  return variables.filter((name) => !shared.has(name));
}

/** A format may have had to spell a name otherwise, which makes it another variable. */
function respellingNotice(first: Model, second: Model): string | undefined {
  const stemOf = (name: string) => name.replace(/[^\p{L}\p{N}]/gu, '');
  const others = new Map(variablesLackingIn(second, first).map((name) => [stemOf(name), name]));
  for (const name of variablesLackingIn(first, second)) {
    const other = others.get(stemOf(name));
    if (other !== undefined)
      return `'${shortened(name)}' and '${shortened(other)}' count as two variables. If a format has changed the names, convert the original to that format first.`;
  }
  return undefined;
}

export const compare = operation(
  async ({ first, second }: { first: Subject; second: Subject }, run): Promise<Comparison> => {
    const faces = [await relaxedFace(first, run, 0), await relaxedFace(second, run, 1)];
    const notice = respellingNotice(first.model, second.model);
    if (notice) run.notify('remark', [notice]);
    const variables = [...new Set([...first.model.variables, ...second.model.variables])];
    const models = [
      over(variables, await asConstraints(first.model, run)),
      over(variables, await asConstraints(second.model, run)),
    ] as const;
    const [a, b] = faces.map((face, k) => faceOf(systemOf(models[k]), face));
    const violations = [await violationsOf(b, a.rows, run), await violationsOf(a, b.rows, run)] as const;
    const [isSuperset, isSubset] = violations.map(({ length }) => length === 0);
    return {
      relation: isSubset ? (isSuperset ? 'equal' : 'subset') : isSuperset ? 'superset' : 'different',
      models,
      violations,
      ownVariables: [
        variablesLackingIn(first.model, second.model),
        variablesLackingIn(second.model, first.model),
      ],
    };
  },
);

/** As plain data for scripts. */
export function comparisonFigures({ relation, models, violations }: Comparison) {
  const [onlyInSecond, onlyInFirst] = violations.map((own) =>
    own.length > 0 ? exactTexts(own[0].point) : null,
  );
  const [notImpliedBySecond, notImpliedByFirst] = violations.map((own, k) =>
    own.map(({ row, point }) => ({
      index: row + 1,
      name: models[k].constraints[row].name,
      point: exactTexts(point),
    })),
  );
  return {
    relation,
    variables: models[0].variables,
    onlyInFirst,
    onlyInSecond,
    notImpliedByFirst,
    notImpliedBySecond,
  };
}

/** The report, with these names for the two files. */
export function* comparisonLines(
  comparison: Comparison,
  names: readonly [string, string],
): Generator<string> {
  const { models, violations } = comparison;
  yield* comparisonSentences(comparison, names);
  for (const [k, own] of violations.entries()) {
    if (own.length === 0) continue;
    const model = models[k];
    yield '';
    yield `${counted(own.length, 'constraint')} of ${names[k]} that ${names[1 - k]} does not imply:`;
    for (const { row, point } of own.slice(0, MOST_SHOWN)) {
      yield `  ${labelOf(model, row)}: ${rowText(model, row)}`;
      yield `    broken at ${plainText(pointText(model, point, model.constraints[row].row.columns))}`;
    }
    if (own.length > MOST_SHOWN) yield `  and ${own.length - MOST_SHOWN} more`;
  }
}
