import type { Report } from '../../model/report';
import type { Span } from '../../base/text';

/** What a file may hold besides linear constraints, linear objectives and integrality. */
export const OTHER_PARTS = {
  sos: { description: 'special ordered sets', constrains: true },
  indicator: { description: 'indicator constraints', constrains: true },
  quadratic: { description: 'quadratic constraints', constrains: true },
  conic: { description: 'conic constraints', constrains: true },
  general: { description: 'general constraints', constrains: true },
  piecewise: { description: 'piecewise-linear constraints', constrains: true },
  semiContinuous: { description: 'semi-continuous variables', constrains: true },
  quadraticObjective: {
    description: 'quadratic terms of the objective',
    constrains: false,
    bendsObjective: true,
  },
  piecewiseObjective: {
    description: 'piecewise-linear terms of the objective',
    constrains: false,
    bendsObjective: true,
  },
  priorities: { description: 'priorities of objectives', constrains: false, ranksObjectives: true },
  unreadObjective: { description: 'objectives that cannot be read', constrains: false, bendsObjective: true },
  freeRows: {
    description: 'free rows',
    constrains: false,
    objectiveNotice: 'The further rows of type N are set aside. In a .mop file each of them is an objective.',
  },
  objectiveRows: {
    description: 'objective rows',
    constrains: false,
    objectiveNotice:
      'The objective row of a table is set aside. Convert the table to .poly, and write the objective there.',
  },
  spareObjectives: {
    description: 'spare objectives',
    constrains: false,
    objectiveNotice:
      "An objective is set aside: only the last one after the 'end' of an H-representation counts.",
  },
  rowOptions: { description: 'options for lrs or cdd', constrains: false, loosens: true },
  scenarios: { description: 'scenarios', constrains: false, loosens: true },
} as const;

export type PartKind = keyof typeof OTHER_PARTS;

export function noteScenarios(report: Report, heading: Span): void {
  const message =
    'The scenarios are set aside. One may need a constraint that the base model does not, so every constraint is kept.';
  report.inform(heading, message, 'set-aside');
}

export function isOtherPart(name: string): name is PartKind {
  return Object.hasOwn(OTHER_PARTS, name);
}
