import type { Model } from '../../model/model';

const SYMBOLS = [
  ['I_max', 'the rows that hold with equality on the whole set; Ī_max is all the others'],
  ['Ī^{1,1}', 'the strongly redundant rows, which never touch the set'],
  ['Ī^{1,2}', 'the weakly redundant rows, which touch it'],
  ['G', 'the set of rows whose deletion is being tried'],
  ['t, TG^t', 'the size of G, and the sets of that size that are still to be tried'],
  ['a*_j, b_j', 'how large the left side of row j can get without G, and its right side'],
  ['Ω^1', 'the sets that cannot be deleted'],
  ['T4', 'the largest sets found so far that can be deleted together'],
  ['LP', 'a linear program, solved exactly'],
  ['Step, (4.1)', "the paper's numbers for its steps and formulas"],
];

/** What the steps of the search mean by their symbols, and by the numbers of rows. */
export function searchLegend({ constraints }: Model): string[] {
  const labelled = constraints.flatMap(({ name }, row) =>
    name === `c${row + 1}` ? [] : [`${row + 1} is ${name}`],
  );
  const rows = `the constraints, numbered in file order${labelled.length > 0 ? `: ${labelled.join(', ')}` : ''}`;
  return [
    'Legend',
    ...[['1, 2, …', rows], ...SYMBOLS].map(([symbol, meaning]) => `  ${symbol.padEnd(13)}${meaning}`),
  ];
}
