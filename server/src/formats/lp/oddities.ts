import type { Report } from '../../model/report';
import type { Span } from '../../base/text';
import type { Dispute } from '../../model/disputes';
import { andOthers } from '../shared/report';

/** What some solver reads differently without refusing the file, and the dispute that it gives a row or bound. */
const ODDITIES = {
  leftConstant: [
    'leftConstant',
    'This constant is moved to the right side, but HiGHS drops it and CBC misreads or refuses this row and the next. Write it on the right.',
  ],
  leadingNumber: [
    'spelling',
    'CBC misreads or refuses a row that starts with a number and a comparison, as a range does, and HiGHS and GLPK refuse it. Give each comparison a row of its own, with the number on the right.',
  ],
  signs: ['spelling', 'CBC does not multiply these signs. Write one sign.'],
  times: ['spelling', 'CBC takes this multiplication sign for a variable. Leave it out.'],
  fraction: ['spelling', 'CBC reads a fraction as its numerator. Write a decimal.'],
  leadingPoint: [
    'spelling',
    'CBC takes a coefficient that starts with a point for a variable. Write 0 first.',
  ],
  nanName: ['spelling', "HiGHS takes the 'nan' at the start of this name for a number. Rename the variable."],
  unspacedBound: ['spelling', 'CBC ignores or refuses a bound without spaces around its comparison.'],
  liftedUpper: [
    'repeatedBound',
    'This lifts an earlier upper bound, which CBC and SCIP may keep. Delete one of the two.',
  ],
  resetLower: [
    'repeatedBound',
    'This sets an earlier lower bound back to 0, which SCIP does not do. Delete one of the two.',
  ],
  fractionalBound: [
    'fractionalIntegerBound',
    'HiGHS and CBC round this bound of an integer variable, and GLPK does not solve the model. Write a whole number.',
  ],
  repeatedCost: [
    undefined,
    'The terms of this variable in the objective are added up, but HiGHS takes only one of them. Write one term.',
  ],
  innerConstant: [
    undefined,
    "CBC misreads a term after the objective's constant, and SCIP refuses it. Write the constant last.",
  ],
  bareComparison: [
    undefined,
    'This is read as a row of its own without terms, so it compares 0 with the number.',
  ],
} as const satisfies Record<string, readonly [Dispute | undefined, string]>;

export type Oddity = keyof typeof ODDITIES;

/** The places of each kind. */
export type Oddities = Map<Oddity, Span[]>;

export function disputeOf(oddity: Oddity): Dispute | undefined {
  return ODDITIES[oddity][0];
}

/** One notice for each kind, since a program that writes one so writes thousands. */
export function noteOddities(report: Report, oddities: Oddities): void {
  for (const [oddity, spans] of oddities) {
    const [dispute, message] = ODDITIES[oddity];
    const held = dispute ? ' A clean-up neither changes nor rests on what is written so.' : '';

    report.inform(spans[0], message + held + andOthers(spans.length, 'places'));
  }
}
