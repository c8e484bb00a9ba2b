/**
 * What solvers are known to read differently, each with the end of a sentence such as "This rests on `cap`, …".
 * `docs/reference/solvers.md` says what each solver does.
 */
export const DISPUTES = {
  repeatedBound: 'which is given twice, so that some solvers take the first value and some the last',
  integerDefault:
    "which hangs on an integer column's default upper bound, 1 in some solvers and none in others",
  wideBinary: 'which some solvers apply to a binary variable and others do not',
  negativeUpper: 'which some solvers change when the upper bound is negative',
  fractionalIntegerBound: 'which some solvers round to a whole number',
  leftConstant: 'which has a constant on its left side that some solvers drop',
  runOn: 'which CBC takes for a part of the row before it',
  severalSets: 'which differs as a solver takes the first set of values or merges them all',
  tinyCoefficient: 'which has coefficients so small that some solvers drop them',
  hugeNumber: 'which has a number so large that some solvers refuse it or take it for infinity',
  spelling: 'which is written in a way that solvers read differently',
} as const;

export type Dispute = keyof typeof DISPUTES;
