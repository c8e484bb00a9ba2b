import { seededRandom } from '../../../src/base/random';
import { rational } from '../../../src/exact/rational';

function diceOf(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (...choices) => choices[below(choices.length)];
  const some = (items, share) =>
    items
      .filter(() => random() < share)
      .map((item) => [random(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  return { below, pick, some, chance: (share) => random() < share };
}

/** A valid file in any layout. With `forSolvers`, one that GLPK and HiGHS read too, and as Polymin does. */
export function randomLp(seed, forSolvers = false) {
  const { below, pick, some, chance } = diceOf(seed);
  const odd = (share) => !forSolvers && chance(share);
  const names = forSolvers ? ['x', 'y', 'z', 'w(1,2)', 'v_2'] : ['x', 'y', 'z[1,-2]', 'α', 'max', 'e1'];
  let notes = 0;
  const comment = () => (chance(0.06) ? ' \\ polymin: keep' : chance(0.2) ? ` \\ note ${++notes}.` : '');
  const gap = () => (chance(0.1) ? `${comment()}\n  ` : odd(0.05) ? pick('\t', '\u00a0') : ' ');
  const number = () => pick('0', '1', '2', '7', '-1', '-3', '2.50', '1e1', '+4', odd(0.5) ? '1/3' : '5');
  const sum = (variables) =>
    variables
      .map((name, k) => `${k > 0 || chance(0.3) ? pick('+ ', '- ') : ''}${pick('', '2 ', '0.5 ')}${name}`)
      .join(gap());
  const terms = () => sum(some(names, 0.35)) || pick(...names.slice(0, 2));

  const row = (label) => {
    const [left, relation] = [
      terms() + (odd(0.1) ? ' + 3' : ''),
      pick('<=', '>=', '=', '<=', odd(0.5) ? '≥' : '>='),
    ];
    if (odd(0.2))
      return `${label}${pick('-2', '0', '-inf')} <=${gap()}${left}${gap()}<= ${pick('4', '9', '1e30')}`;
    if (odd(0.05)) return `${label}8 >= ${left} >= 1`;
    if (odd(0.1)) return `${label}${number()} ${relation} ${left}`;
    if (odd(0.05)) return `${label}${pick('x = 1 -> y + α <= 3', 'α + [ y ^ 2 ] <= 4')}`;
    return `${label}${left}${gap()}${relation} ${number()}`;
  };
  // GLPK takes no comment after a right side.
  const afterRow = () => (forSolvers || chance(0.3) ? comment().replace(/^ /, '\n ') : comment());
  let labels = 0;
  const rows = (count) => {
    let text = '';
    let isOpen = false;
    for (let k = 0; k < count; k++) {
      const label = isOpen || chance(0.6) ? `${pick('r', 'c')}${++labels}: ` : '';
      const statement = row(label);
      text += (label && odd(0.15) ? ' ' : `${afterRow()}\n${pick(' ', ' ', '', '\t')}`) + statement;
      isOpen = !/[=≥]\s\S+$/.test(statement) || /[^\d]$|e1$|\+ 3$/.test(statement.replace(/ 1e1$/, '0'));
    }
    return text + afterRow();
  };

  const binaries = some(names, 0.2);
  const bound = (name) =>
    pick(
      `${name} free`,
      `${name} <= 4`,
      `${name} <= 1`,
      `${name} >= -2`,
      `${name} >= 0`,
      `0 <= ${name} <= 6`,
      `-1 <= ${name} <= 0.5`,
      `-inf <= ${name} <= -1`,
      `${name} = 3`,
      `1 <= ${name}`,
      ...(forSolvers ? [] : [`5 >= ${name} >= 1/3`, `${name} <= -1`]),
    );
  const bounded = forSolvers
    ? some(
        names.filter((name) => !binaries.includes(name)),
        0.6,
      )
    : [...some(names, 0.5), ...some(names, 0.25)];
  const bounds = bounded
    .map(bound)
    .map((line) => line + (line.endsWith('free') && odd(0.3) ? '' : `${comment()}\n`))
    .join(' ');
  const list = (heading, variables) =>
    variables.length > 0 ? [`${heading}\n ${variables.join(pick(' ', '\n '))}${comment()}`] : [];
  const objective = sum(some(names.slice(0, 4), 0.4)) || (odd(0.5) ? '' : 'x');
  const sections = [
    ...(odd(0.1)
      ? []
      : [`${pick('Minimize', 'max')}\n goal: ${objective}${odd(0.1) ? ' + [ y * x ] / 2' : ''}${comment()}`]),
    `Subject To${rows(forSolvers ? 1 + below(4) : below(5))}`,
    ...(odd(0.2) ? [`${pick('Lazy Constraints', 'User Cuts')}${rows(1 + below(2))}`] : []),
    ...(bounds ? [`Bounds\n ${bounds.trimEnd()}`] : []),
    ...some(
      [
        list(
          'General',
          some(
            names.filter((name) => !forSolvers || !binaries.includes(name)),
            0.2,
          ),
        ),
        list('Binary', binaries),
      ],
      1,
    ).flat(),
    ...(odd(0.1)
      ? [pick('Semi-Continuous\n y', 'SOS\n s: S1:: x:1 y:2', 'General Constraints\n g: x = AND ( y , e1 )')]
      : []),
    'End',
  ];
  // A heading may go on a line, except where a keep mark would then be about two sections.
  const mayJoin = (section) => /(^|\n)[^\\\n]*= \d$/.test(section) && !sections.join().includes('keep');
  const joint = (section) => (mayJoin(section) && odd(0.3) ? ' ' : '\n');
  const text = sections.map((section) => section + joint(section)).join('');
  return (odd(0.2) ? text.trimEnd() : text).replaceAll(
    '\n',
    forSolvers ? '\n' : pick('\n', '\n', '\r\n', '\r'),
  );
}

/** Changes of all kinds to constraints that are not marked `keep`. */
export function randomChanges(seed, { constraints }) {
  const { pick, chance } = diceOf(seed + 1);
  const changes = { remove: [], commentOut: [], makeEquality: [], markKeep: [], shiftBound: new Map() };
  const share = pick(0.15, 0.5, 1);
  const kinds = pick(['remove'], ['remove', 'makeEquality'], Object.keys(changes));
  constraints.forEach(({ keep, row }, index) => {
    if (keep || !chance(share)) return;
    const kind = pick(...kinds);
    if (kind !== 'shiftBound') {
      if (kind !== 'makeEquality' || !row.equality) changes[kind].push(index);
    } else if (row.denominator % 3n !== 0n) changes.shiftBound.set(index, rational(pick(1n, 5n, 30n), 4n));
  });
  return changes;
}
