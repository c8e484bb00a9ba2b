// Small random integer programs, written with the oddities that solvers read differently.
import fc from 'fast-check';

const NAMES = ['x', 'y', 'z'];
const small = fc.integer({ min: -3, max: 3 });
const rarely = (...odd) => fc.constantFrom(...Array(2 * odd.length + 2).fill(undefined), ...odd);
const each = (arbitrary) => fc.tuple(...NAMES.map(() => arbitrary));

const rows = fc.record({
  values: each(small).filter((values) => values.some(Boolean)),
  relation: fc.constantFrom('<=', '<=', '<=', '>='),
  slack: fc.integer({ min: 0, max: 9 }),
  oddity: rarely('tiny', 'twin', 'tiny twin', 'constant', 'second set', 'range'),
  extra: fc.integer({ min: 1, max: 6 }),
});

const BOUNDS = [
  ['UP', 1],
  ['UP', 4],
  ['UP', 9],
  ['UP', 50],
  ['UP', 2.5],
  ['UP', '1e25'],
  ['UP', -1],
  ['LO', -2],
  ['LO', -30],
  ['LO', 0],
  ['MI'],
  ['FR'],
  ['PL'],
  ['BV'],
  ['FX', 0],
];
const columns = fc.record({
  cost: small,
  isInteger: fc.constantFrom(true, true, false),
  bounds: fc.array(fc.constantFrom(...BOUNDS), { maxLength: 3 }),
  hasSecondSet: fc.constantFrom(false, false, false, false, true),
});

export const oddMips = fc.record({
  columns: each(columns),
  rows: fc.array(rows, { minLength: 1, maxLength: 4 }),
});

/** The rows with their twins, and a box of rows that keeps every reading bounded. The origin satisfies them all. */
function rowsOf({ rows }) {
  const box = NAMES.flatMap((_, column) =>
    ['<=', '>='].map((relation) => ({ values: NAMES.map((_, k) => +(k === column)), relation, slack: 12 })),
  );
  const scaled = (row, scale) => ({
    ...row,
    values: row.values.map((value) => value && `${value}${scale}`),
    slack: `${row.slack}${scale}`,
  });
  const given = rows.flatMap((row) => {
    if (row.oddity === 'tiny') return { ...row, values: row.values.map((value) => value || '1e-10') };
    if (row.oddity === 'tiny twin') return [scaled(row, 'e-10'), row];
    return row.oddity === 'twin' ? [scaled(row, 'e1'), row] : row;
  });
  return [...given, ...box].map((row, index) => ({
    ...row,
    name: `r${index}`,
    right: `${row.relation === '<=' ? '' : '-'}${row.slack}`,
  }));
}

export function asLp(mip) {
  const sum = (values) =>
    values
      .map((value, k) => (value ? `+ ${value} ${NAMES[k]}`.replace('+ -', '- ') : ''))
      .filter(Boolean)
      .join(' ');
  const spellings = {
    UP: '# <= ?',
    LO: '# >= ?',
    FX: '# = ?',
    MI: '# >= -inf',
    PL: '# <= +inf',
    FR: '# free',
  };
  const named = (test) => NAMES.filter((_, k) => test(mip.columns[k]));
  const section = (heading, lines) => (lines.length > 0 ? [heading, ...lines.map((line) => ` ${line}`)] : []);
  const isBinary = ({ bounds }) => bounds.some(([type]) => type === 'BV');
  const bounds = mip.columns.flatMap(({ bounds }, k) =>
    bounds.flatMap(([type, value]) => spellings[type]?.replace('#', NAMES[k]).replace('?', value) ?? []),
  );
  const constraints = rowsOf(mip).map(
    ({ name, values, relation, right, oddity, extra }) =>
      `${name}: ${sum(values)}${oddity === 'constant' ? ` ${relation === '<=' ? '-' : '+'} ${extra}` : ''} ${relation} ${right}`,
  );
  return [
    ...section('Minimize', [`cost: ${sum(mip.columns.map(({ cost }) => `${cost}`))}`]),
    ...section('Subject To', constraints),
    ...section('Bounds', bounds),
    ...section(
      'General',
      named((column) => column.isInteger && !isBinary(column)),
    ),
    ...section('Binary', named(isBinary)),
    'End\n',
  ].join('\n');
}

export function asMps(mip) {
  const card = (type, owner, name, value = '') =>
    ` ${type.padEnd(3)}${owner.padEnd(10)}${name.padEnd(10)}${value}`.trimEnd();
  const marker = (kind) => `    MARKER    'MARKER'                 '${kind}'`;
  const rows = rowsOf(mip);
  const having = (oddity) => rows.filter((row) => row.oddity === oddity);
  const entries = mip.columns.flatMap(({ cost, isInteger }, k) => {
    const cards = [
      card('', NAMES[k], 'cost', cost),
      ...rows.flatMap(({ name, values }) => (values[k] ? card('', NAMES[k], name, values[k]) : [])),
    ];
    return isInteger ? [marker('INTORG'), ...cards, marker('INTEND')] : cards;
  });
  const boundsIn = (set, isSecond) =>
    mip.columns.flatMap(({ bounds, hasSecondSet }, k) =>
      hasSecondSet === isSecond ? bounds.map(([type, value]) => card(type, set, NAMES[k], value)) : [],
    );
  const section = (heading, lines) => (lines.length > 0 ? [heading, ...lines] : []);
  return [
    'NAME          ODD',
    ...section('ROWS', [
      ' N  cost',
      ...rows.map(({ name, relation }) => ` ${relation === '<=' ? 'L' : 'G'}  ${name}`),
    ]),
    ...section('COLUMNS', entries),
    ...section('RHS', [
      ...rows
        .filter(({ oddity }) => oddity !== 'second set')
        .map(({ name, right }) => card('', 'RHS1', name, right)),
      ...having('second set').map(({ name, right }) => card('', 'RHS2', name, right)),
    ]),
    ...section(
      'RANGES',
      having('range').map(({ name, slack, extra }) => card('', 'RNG', name, slack + extra)),
    ),
    ...section('BOUNDS', [...boundsIn('BND1', false), ...boundsIn('BND2', true)]),
    'ENDATA\n',
  ].join('\n');
}
