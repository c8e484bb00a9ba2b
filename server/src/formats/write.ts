import { printPoly } from '../language/print/print';
import type { Model } from '../model/model';
import { DESCRIPTORS, outputOf, type Content, type Format, type Target } from './descriptors';
import { lengthNotes } from './ine/lengths';
import { isFiniteForSolvers, isInRange, wrapped } from './shared/written';
import { writeCsv } from './writers/csv';
import { boundsAndRows, objectiveForSolvers, objectiveScale, rowForSolvers } from './writers/for-solvers';
import { ineCaveats, quotedName, writeIne } from './writers/ine';
import { jsonCaveats, writeJson } from './writers/json';
import { writeLatex } from './writers/latex';
import { lpCaveats, writeLp } from './writers/lp';
import { mpsCaveats, writeMps } from './writers/mps';

interface Writer {
  readonly write: (model: Model) => string;
  /** A sentence for each thing in the model that other tools refuse or misread in this format. */
  readonly caveats?: (model: Model) => string[];
  /** The same for a text, however it is laid out. */
  readonly textCaveats?: (text: string) => string[];
  /** What a comment on a computed row's origin calls it. Absent where no such comment heads the file. */
  readonly rowTitle?: (name: string, row: number) => string;
  /** Whether a comment names the other parts that are left out. */
  readonly namesParts?: true;
}

const byName = (name: string) => name;

const WRITERS: Record<Target, Writer> = {
  poly: { write: printPoly, namesParts: true },
  ine: {
    write: writeIne,
    caveats: ineCaveats,
    textCaveats: lengthNotes,
    rowTitle: (_, row) => `row ${row + 1}`,
  },
  lp: { write: writeLp, caveats: lpCaveats, namesParts: true, rowTitle: byName },
  mps: { write: writeMps, caveats: mpsCaveats, namesParts: true, rowTitle: byName },
  csv: { write: writeCsv },
  json: { write: writeJson, caveats: jsonCaveats },
  latex: { write: writeLatex, rowTitle: byName },
};

export function holds(target: Target, content: Content): boolean {
  return outputOf(target).holds.includes(content);
}

export function objectivesHeld({ objectives }: Model, target: Target): Model['objectives'] {
  const areTooMany = outputOf(target).hasOneObjective && objectives.length > 1;
  return holds(target, 'objectives') && !areTooMany ? objectives : [];
}

/** What other tools cannot read in a text, however it is laid out. */
export function notesOnText(text: string, format: Format | Target): string[] {
  const writers: Partial<Record<Format | Target, Writer>> = WRITERS;
  return writers[format]?.textCaveats?.(text) ?? [];
}

function partsLeftOut({ otherParts }: Model): string[] {
  return otherParts.map(({ description }) => `The ${description} are left out.`);
}

/** The same set over the same variables. Comments name the parts that it lacks, and where computed rows come from. */
export function writeModel(model: Model, target: Target): string {
  const { write, rowTitle, namesParts } = WRITERS[target];
  const { comment } = outputOf(target);
  const parts = namesParts ? partsLeftOut(model).map((loss) => `${comment} ${loss}\n`) : [];
  const origins = model.constraints.flatMap(({ name, from }, row) => {
    if (!from || !rowTitle) return [];
    return `${wrapped([`${comment} ${rowTitle(name, row)} is from`, ...from.map(quotedName)], `${comment}  `)}\n`;
  });
  return parts.join('') + origins.join('') + write({ ...model, objectives: objectivesHeld(model, target) });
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
  losses.push(...(WRITERS[target].caveats?.(model) ?? []));
  return [...partsLeftOut(model), ...losses, ...scalingsIn(model, target), ...rangeLossesIn(model, target)];
}

function rangeLossesIn(model: Model, target: Target): string[] {
  if (DESCRIPTORS[target].family !== 'solver') return [];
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
