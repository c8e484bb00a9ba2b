import type { AnalysisStage } from '../../polyhedron/options';
import {
  isDecided,
  isNonEmpty,
  publicStatus,
  type CheckedModel,
  type Decided,
  type NonEmpty,
} from '../checked-model';
import { dimensionOf } from '../points';
import { nameList, VOCABULARY } from '../wording/formulas';
import { counted, phrase, type Phrase } from '../wording/phrase';
import type { Quoter } from '../wording/quotes';
import { readableCount } from '../wording/readable';
import { whyUnfinished } from '../wording/reasons';
import { conflictLines } from './explanation';

const MOST_TIGHT_ROWS = 12;
const SHAPES = [
  'there is one solution',
  'the solutions lie on a line',
  'the solutions fill a region of a plane',
];

export const STAGE_WORDS: Record<AnalysisStage, string> = {
  equalities: 'looking for equalities',
  constraints: 'deciding constraints',
  touching: 'telling weak from strong',
  rounding: 'looking for rounding',
};

export function undecidedRows({ system, analysis }: CheckedModel): number[] {
  if (analysis.kind === 'empty') return [];
  const rows = [...system.rows.keys()];
  return analysis.kind === 'undecided'
    ? rows
    : rows.filter((row) => publicStatus(analysis.verdicts[row]) === 'undecided');
}

/** Time can run out after the last verdict, while the figures of the whole system are worked out. */
function whatIsOpen(checked: CheckedModel, describeUndecided: (count: number) => string): string {
  const count = undecidedRows(checked).length;
  if (count > 0 || !isNonEmpty(checked)) return describeUndecided(count);
  return 'every constraint decided, but not whether the system is prime or how many minimal representations it has';
}

/** "dimension 3 · 4 of 7 constraints needed". */
export function summaryLine(checked: CheckedModel): string {
  const { model, system, analysis } = checked;
  const constraints = VOCABULARY[model.kind].countedRows(model, system.rows.length);
  if (analysis.kind === 'empty')
    return `no solution · ${analysis.conflict.rows.length} of ${constraints} in conflict`;
  const size = isDecided(checked)
    ? `${checked.analysis.summary.minimalSize} of ${constraints} needed`
    : whatIsOpen(checked, (count) => `${count} of ${constraints} undecided`);
  return analysis.kind === 'undecided' ? size : `dimension ${dimensionOf(checked)} · ${size}`;
}

/** "13 minimal representations". */
export function representationsLine({ analysis }: Decided): string {
  const count = analysis.summary.representations;
  return `${readableCount(count)} minimal representation${count.value === 1n ? '' : 's'}`;
}

/** "prime, not minimal · degeneracy 1 · size reduction 1 · 3 minimal representations". */
export function figuresLine(decided: Decided): string {
  const { degeneracy, summary } = decided.analysis;
  const reduction = decided.system.rows.length - summary.minimalSize;
  const figures = [`degeneracy ${degeneracy}`, `size reduction ${reduction}`, representationsLine(decided)];
  return [standing(decided), ...figures].join(' · ');
}

export function tightRowsLine({ model, analysis: { hull } }: NonEmpty): Phrase {
  const names = hull.tightRows.length > 0 ? nameList(model, hull.tightRows, MOST_TIGHT_ROWS) : 'none';
  return phrase`${VOCABULARY[model.kind].tightRows}: ${names}`;
}

/** All the figures of a face or of the whole polyhedron, each with what it means, for a hover. */
export function figureLines(checked: CheckedModel, quoter: Quoter): Phrase[] {
  const { system, analysis } = checked;
  if (analysis.kind === 'empty') return conflictLines(checked, analysis.conflict, quoter);
  const open = whatIsOpen(checked, (count) => `${counted(count, 'constraint')} undecided`);
  const unfinished = [`${open}: ${whyUnfinished(checked)}`];
  if (!isNonEmpty(checked)) return [unfinished];
  if (checked.model.kind === 'points')
    return isDecided(checked) ? [[representationsLine(checked)]] : [unfinished];

  const { dimension, degeneracy } = checked.analysis;
  const lines = [
    phrase`dimension ${dimension}: ${SHAPES.at(dimension) ?? `the solutions spread in ${dimension} independent directions`}`,
    tightRowsLine(checked),
    phrase`degeneracy ${degeneracy}: how many tight constraints, as equations, follow from the other tight ones`,
  ];
  if (!isDecided(checked)) return [...lines, unfinished];
  const { minimalSize, prime, minimal, representations } = checked.analysis.summary;
  const size = system.rows.length;
  return [
    ...lines,
    [
      prime
        ? 'prime: no single constraint can be deleted'
        : 'not prime: some constraint can simply be deleted',
    ],
    [
      minimal
        ? 'minimal: no shorter system has these solutions'
        : 'not minimal: a shorter system has the same solutions',
    ],
    phrase`size reduction ${size - minimalSize}: ${counted(size, 'constraint')} as written, ${minimalSize} when minimal`,
    [
      `${representationsLine(checked)}: ${representations.value === 1n ? 'one way' : 'the ways'} to pick that few constraints from these`,
    ],
  ];
}

function standing({ analysis: { summary } }: Decided): string {
  if (summary.minimal) return 'prime and minimal';
  return summary.prime ? 'prime, not minimal' : 'not prime, not minimal';
}
