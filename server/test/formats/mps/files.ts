import { add, rational } from '../../../src/exact/rational';
import { makeRow, negatedRow } from '../../../src/exact/row';

/** Sums of these are exact in doubles, and some are too long for a fixed field. */
const NUMBERS = ['1', '-1', '2.5', '-.125', '40', '3.', '1e3', '-7', '123456.78125', '.00048828125'];
const STARTS = [1, 4, 14, 24, 39, 49];

/**
 * A random MPS file. With `plain` it has only what both GLPK and HiGHS read, and read alike. Otherwise it takes
 * every liberty that the reader allows.
 */
export function randomMps(random, { fixed, plain }) {
  const below = (count) => Math.floor(random() * count);
  const pick = (...items) => items[below(items.length)];
  const wild = (chance) => !plain && random() < chance;
  const lines = [];
  let comments = 0;
  const [gap, indent] = [pick(' ', '   ', '\t'), pick(' ', '    ')];
  const alignsRight = random() < 0.5;
  const hasSerials = fixed && wild(0.1);
  const put = (...fields) => {
    if (random() < 0.15) lines.push(`* note ${comments++}.`);
    if (wild(0.03)) lines.push(`* polymin: keep${pick('', ' lower', ' upper')}`);
    let line = fixed
      ? fields
          .reduce(
            (text, field, k) =>
              text.padEnd(STARTS[k]) + (alignsRight && k > 2 && k % 2 ? field.padStart(12) : field),
            '',
          )
          .trimEnd()
      : indent + fields.filter((field) => field !== '').join(gap);
    if (fields.length <= 4 && wild(0.1)) line = `${line.padEnd(fixed ? 38 : 0)} $ note ${comments++}.`;
    else if (hasSerials) line = `${line.padEnd(72)}CARD0001`;
    lines.push(line);
  };
  const putPairs = (owner, pairs, mayOmit) => {
    for (let k = 0; k < pairs.length;) {
      const count = pick(1, 2);
      put('', k > 0 && mayOmit && wild(0.3) ? '' : owner, ...pairs.slice(k, (k += count)).flat());
    }
  };
  const space = fixed && wild(0.3) ? ' ' : '';
  const some = (names, chance, ...numbers) =>
    names.filter(() => random() < chance).map((name) => [name, pick(...numbers)]);

  const rows = Array.from({ length: 1 + below(5) }, (_, k) => `r${space}${k}`);
  const free = wild(0.15) ? [] : wild(0.2) ? ['cost', 'other'] : ['cost'];
  lines.push('NAME          TEST', ...(wild(0.3) ? ['OBJSENSE', '    MAX'] : []), 'ROWS');
  for (const name of free) put('N', name);
  rows.forEach((name, k) => {
    if (k > 0 && wild(0.1)) lines.push(pick('LAZYCONS', 'USERCUTS'));
    put(pick('L', 'G', 'E'), name);
  });

  lines.push('COLUMNS');
  const columns = Array.from({ length: 1 + below(4) }, (_, k) => ({
    name: `x${space}${k}`,
    isMarked: random() < 0.3,
  }));
  const late = [];
  for (const { name, isMarked } of columns) {
    const pairs = some([...free, ...rows], 0.5, ...NUMBERS);
    if (pairs.length > 1 && wild(0.15)) late.push([name, pairs.splice(1)]);
    if (isMarked) put('', 'M', "'MARKER'", '', "'INTORG'");
    putPairs(name, pairs.length > 0 ? pairs : [[rows[0], '1']], true);
    if (isMarked) put('', 'M', "'MARKER'", '', "'INTEND'");
  }
  for (const [name, pairs] of late.reverse()) putPairs(name, pairs, true);

  for (const section of ['RHS', 'RANGES']) {
    if (random() < 0.25) continue;
    lines.push(section);
    const numbers = [...NUMBERS, '0', ...(!plain && section === 'RANGES' ? ['1e30'] : [])];
    const set = wild(0.2) ? '' : 'ONE';
    putPairs(set, some(plain ? rows : [...free, ...rows], 0.6, ...numbers), true);
    if (set !== '' && wild(0.3)) putPairs('TWO', some(rows, 0.3, '9'), false);
  }

  if (random() < 0.8) {
    lines.push('BOUNDS');
    const set = wild(0.2) ? '' : 'ONE';
    const agreed = [
      '',
      'UP 4',
      'LO -2,UP 4',
      'UP -1,MI',
      'LO -3,UP -1',
      'FX 2',
      'FR',
      'BV',
      'LI 1,UI 5',
      'UI 5',
      'LO 1,PL',
    ];
    const others = [
      'LO 1',
      'MI',
      'UP -1',
      'FR,UP 4',
      'BV,UP 5',
      'FX 2,UP 5',
      'UP 1,UP 2',
      'LI -1e30',
      'UI 2.5',
      'SC 4',
      'LO 2,SI 4',
    ];
    const bounds = columns.flatMap(({ name }) =>
      pick(...(wild(0.4) ? others : agreed))
        .split(',')
        .filter((bound) => bound !== '')
        .map((bound) => [bound.slice(0, 2), set, name, ...bound.split(' ').slice(1)]),
    );
    if (set !== '' && bounds.length > 0 && wild(0.2))
      bounds.splice(1 + below(bounds.length), 0, ['UP', 'TWO', columns[0].name, '9']);
    for (const bound of bounds) put(...bound);
  }
  if (wild(0.1)) lines.push('INDICATORS', ` IF ${rows[0].padEnd(8)}  ${columns[0].name.padEnd(8)}  1`);
  return (wild(0.1) ? '\ufeff' : '') + [...lines, 'ENDATA', ''].join(plain ? '\n' : pick('\n', '\r\n', '\r'));
}

/** Changes of the given kinds to some of the rows that are not marked keep. */
export function randomChanges(random, { constraints }, kinds, chance = random()) {
  const changes = { remove: [], commentOut: [], makeEquality: [], markKeep: [], shiftBound: new Map() };
  constraints.forEach(({ keep }, row) => {
    if (keep || random() > chance) return;
    const kind = kinds[Math.floor(random() * kinds.length)];
    if (kind === 'shiftBound')
      changes.shiftBound.set(row, rational(BigInt(Math.floor(random() * 41) - 20), 2n));
    else changes[kind].push(row);
  });
  return changes;
}

/** What a rewrite must keep or bring about, without names and places. */
export function contentOf(model, changes = {}) {
  const [removed, commented, equalities, marked] = ['remove', 'commentOut', 'makeEquality', 'markKeep'].map(
    (kind) => new Set(changes[kind]),
  );
  const rows = model.constraints.flatMap(({ row, relation, keep, role }, index) => {
    if (removed.has(index) || commented.has(index)) return [];
    const shift = changes.shiftBound?.get(index);
    const terms = row.columns.map((column, k) => [column, rational(row.coefficients[k], row.denominator)]);
    let result = shift ? makeRow(terms, add(rational(row.bound, row.denominator), shift), row.equality) : row;
    if (equalities.has(index)) result = { ...(relation === '>=' ? negatedRow(row) : row), equality: true };
    return { ...result, keep: keep || marked.has(index), role: role === 'bound' ? undefined : role };
  });
  return {
    rows,
    variables: model.variables,
    objectives: model.objectives.map((objective) => ({ ...objective, span: undefined })),
    integers: model.integers,
    otherParts: model.otherParts.map(({ description }) => description).sort(),
  };
}
