import { printPoly } from '../language/print/print';
import type { Model } from '../model/model';
import { writeCsv } from './writers/csv';
import { boundsAndRows, objectiveForSolvers, objectiveScale, rowForSolvers } from './writers/for-solvers';
import { quotedName, writeIne } from './writers/ine';
import { writeLatex } from './writers/latex';
import { lpCaveats, writeLp } from './writers/lp';
import { mpsCaveats, writeMps } from './writers/mps';
import { isFiniteForSolvers, isInRange } from './shared/solver-range';
import { wrapped } from './shared/written';

export const TARGETS = ['poly', 'ine', 'lp', 'mps', 'csv', 'latex'] as const;
export type Target = (typeof TARGETS)[number];

/** What a model may have besides its variables and constraints. */
type Content = 'objectives' | 'integers' | 'roles' | 'faces' | 'marks' | 'fractions';

interface Writer {
  readonly write: (model: Model) => string;
  readonly holds: readonly Content[];
  /** What starts a comment, in a format that holds objectives. */
  readonly comment?: string;
}

const FOR_SOLVERS = ['objectives', 'integers', 'roles', 'marks'] as const;

const WRITERS: Record<Target, Writer> = {
  poly: { write: printPoly, holds: ['objectives', 'integers', 'faces', 'marks', 'fractions'], comment: '#' },
  ine: { write: writeIne, holds: ['objectives', 'marks', 'fractions'] },
  lp: { write: writeLp, holds: FOR_SOLVERS, comment: '\\' },
  mps: { write: writeMps, holds: FOR_SOLVERS, comment: '*' },
  csv: { write: writeCsv, holds: [] },
  latex: { write: writeLatex, holds: ['fractions'] },
};

export function holds(target: Target, content: Content): boolean {
  return WRITERS[target].holds.includes(content);
}

/** The objectives that the target can hold. lrs and cddlib take one, and no choice among several is made for them. */
export function objectivesHeld({ objectives }: Model, target: Target): Model['objectives'] {
  return holds(target, 'objectives') && (target !== 'ine' || objectives.length === 1) ? objectives : [];
}

function partsLeftOut({ otherParts }: Model): string[] {
  return otherParts.map(({ description }) => `The ${description} are left out.`);
}

/** Where the computed rows come from. The `.poly` printer says so beside each, and `csv` has no comments. */
function originComments({ constraints }: Model, target: Target): string {
  const comment = { poly: undefined, csv: undefined, ine: '*', lp: '\\', mps: '*', latex: '%' }[target];
  if (comment === undefined) return '';
  const lines = constraints.flatMap(({ name, from }, row) =>
    from
      ? wrapped(
          [`${comment} ${target === 'ine' ? `row ${row + 1}` : name} is from`, ...from.map(quotedName)],
          `${comment}  `,
        )
      : [],
  );
  return lines.map((line) => `${line}\n`).join('');
}

/** The same set over the same variables, in another format. A comment names the other parts that it lacks. */
export function writeModel(model: Model, target: Target): string {
  const { write, comment } = WRITERS[target];
  const heading = comment === undefined ? [] : partsLeftOut(model).map((loss) => `${comment} ${loss}\n`);
  return (
    heading.join('') +
    originComments(model, target) +
    write(target === 'ine' ? { ...model, objectives: objectivesHeld(model, target) } : model)
  );
}

/** A sentence for each kind of thing that the model has and the target cannot hold. */
export function lossesIn(model: Model, target: Target): string[] {
  const { constraints, objectives, integers, faces } = model;
  const has = (wanted: string) => constraints.some(({ role }) => role === wanted);
  const candidates: [Content, boolean, string][] = [
    ['objectives', objectives.length > 0, 'objectives, so they are left out'],
    ['integers', integers.length > 0, 'integer variables, so they become real ones'],
    ['roles', has('lazy'), 'lazy constraints, so they become ordinary ones'],
    ['roles', has('user-cut'), 'user cuts, so they become ordinary constraints'],
    ['faces', faces.length > 0, 'faces, so they are left out'],
    ['marks', constraints.some(({ keep }) => keep), 'keep marks, so they are left out'],
  ];
  const losses = candidates
    .filter(([content, isThere]) => isThere && !holds(target, content))
    .map(([, , loss]) => `The ${target} format has no ${loss}.`);
  if (target === 'ine' && objectives.length === 1)
    losses.push(
      "The objective stands after 'end'. If it is unbounded, delete it, or lrs lists only some vertices and rays.",
    );
  if (target === 'ine' && objectives.length > 1)
    losses.push('The ine format has room for one objective only, so the objectives are left out.');
  if (target === 'mps' && objectives.length > 1)
    losses.push('The mps format has the objectives as rows of type N, of which solvers use only the first.');
  if (target === 'lp') losses.push(...lpCaveats(model));
  if (target === 'mps') losses.push(...mpsCaveats(model));
  return [...partsLeftOut(model), ...losses, ...scalingsIn(model, target), ...rangeLossesIn(model, target)];
}

function rangeLossesIn(model: Model, target: Target): string[] {
  if (target !== 'lp' && target !== 'mps') return [];
  const losses: string[] = [];
  const rows = boundsAndRows(model).rows.filter((row) => !isInRange(rowForSolvers(row)));
  if (rows.length > 0) {
    const others = rows.length > 1 ? ` and ${rows.length - 1} more` : '';
    losses.push(
      `HiGHS may refuse or misread ${rows[0].name}${others}: no power of ten brings the coefficients between 1e-9 and 1e15 and the right side below 1e20.`,
    );
  }
  if (model.objectives.some((objective) => !objectiveForSolvers(objective).values.every(isFiniteForSolvers)))
    losses.push('An objective has a coefficient of 1e20 or more, which HiGHS takes as infinite.');
  return losses;
}

function scalingsIn({ objectives }: Model, target: Target): string[] {
  if (!holds(target, 'objectives') || holds(target, 'fractions')) return [];
  return objectives.flatMap((objective, index) => {
    const scale = objectiveScale(objective);
    const subject = objectives.length > 1 ? `objective ${index + 1}` : 'the objective';
    return scale === 1n
      ? []
      : [`The ${target} format has no fractions, so ${subject} is multiplied by ${scale}.`];
  });
}
