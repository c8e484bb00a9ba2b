// Seeded systems for the benchmark. A row is [a1, …, an, b] for a·x <= b.

export function seededRandom(seed) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const integer = (low, high) => low + Math.floor(next() * (high - low + 1));
  return { next, integer, pick: (items) => items[integer(0, items.length - 1)] };
}

const times = (length, make) => Array.from({ length }, (_, k) => make(k));
const mix = (a, first, b, second) => first.map((value, k) => a * value + b * second[k]);

function shuffled(random, rows) {
  return rows
    .map((row) => [random.next(), row])
    .sort((a, b) => a[0] - b[0])
    .map(([, row]) => row);
}

function ine(rows) {
  const lines = rows.map((row) => [row.at(-1), ...row.slice(0, -1).map((value) => -value)].join(' '));
  const type = rows.every((row) => row.every(Number.isInteger)) ? 'integer' : 'real';
  return ['H-representation', 'begin', `${rows.length} ${rows[0].length} ${type}`, ...lines, 'end', ''].join(
    '\n',
  );
}

/** A plane that nearly touches the ball of radius 100. */
function tangent(random, variables) {
  const normal = times(variables, () => random.integer(-100, 100));
  return [...normal, Math.round(100 * Math.hypot(...normal))];
}

/** The same 200 rows in 6 variables, and looser sums of them. */
function redundantRows(size, random) {
  const facets = times(200, () => tangent(random, 6));
  const looser = times(size - facets.length, () => {
    const sum = mix(random.integer(1, 9), random.pick(facets), random.integer(1, 9), random.pick(facets));
    return sum.with(-1, sum.at(-1) + random.integer(1, 20000));
  });
  return ine(shuffled(random, [...facets, ...looser]));
}

/** Tangents to a paraboloid. */
function allFacets(size, random) {
  return ine(
    times(size, () => {
      const point = times(5, () => random.integer(-100, 100));
      return [...point.map((value) => 2 * value), -1, point.reduce((sum, value) => sum + value * value, 0)];
    }),
  );
}

/** Two Fourier–Motzkin steps from 7 variables to 5, on just enough rows to give `size`. */
function projectedRows(size, random, combine) {
  const eliminate = (rows) => {
    const [above, below] = [rows.filter(([first]) => first > 0), rows.filter(([first]) => first < 0)];
    return above.flatMap((upper) => below.map((lower) => combine(upper, lower).slice(1)));
  };
  const rows = [];
  for (;;) {
    rows.push(tangent(random, 7));
    const projected = eliminate(eliminate(rows));
    if (projected.length >= size) return shuffled(random, projected).slice(0, size);
  }
}

function fourierMotzkin(size, random) {
  return ine(projectedRows(size, random, (upper, lower) => mix(-lower[0], upper, upper[0], lower)));
}

/** The same steps in doubles, so that rows which should be twins or touch differ in their last digits. */
function printedDoubles(size, random) {
  return ine(projectedRows(size, random, (upper, lower) => mix(1 / upper[0], upper, -1 / lower[0], lower)));
}

/** 10 variables; five inequalities force four equalities, and multiples of those disguise the other rows. */
function hiddenEqualities(size, random) {
  const flat = times(4, () => tangent(random, 10).with(-1, 0));
  const closing = flat.reduce(
    (sum, row) => mix(1, sum, -1, row),
    times(11, () => 0),
  );
  const distinct = times(Math.ceil(size / 2), () => tangent(random, 10));
  const rest = times(size - 5, (k) => {
    const row = k % 10 === 0 ? random.pick(flat) : random.pick(distinct);
    return mix(1, row, random.integer(-3, 3), random.pick(flat));
  });
  return ine(shuffled(random, [...flat, closing, ...rest]));
}

/** A multi-period model: rows of 3 to 7 nearby variables, one in ten an equality, 3 variables for every 4 rows. */
function sparseModel(size, random) {
  const point = times((size * 3) / 4, () => random.integer(1, 20));
  const rows = times(size, (k) => {
    const centre = Math.floor((k * point.length) / size);
    const near = () => (centre + random.integer(0, 40)) % point.length;
    const columns = [...new Set([centre, ...times(random.integer(2, 6), near)])];
    const hundredths = columns.map(() => random.integer(10, 999) * (random.next() < 0.25 ? -1 : 1));
    const value = columns.reduce((sum, column, j) => sum + hundredths[j] * point[column], 0);
    const terms = columns.map(
      (column, j) => `${hundredths[j] < 0 ? '-' : '+'} ${Math.abs(hundredths[j]) / 100} x${column}`,
    );
    const right = k % 10 === 0 ? `= ${value / 100}` : `<= ${(value + random.integer(100, 20000)) / 100}`;
    return ` r${k}: ${terms.join(' ')} ${right}`;
  });
  return ['Minimize', ' cost: 0 x0', 'Subject To', ...rows, 'End', ''].join('\n');
}

const FAMILIES = {
  redundant: { sizes: [1000, 10_000, 100_000], extension: 'ine', make: redundantRows },
  facets: { sizes: [100, 1000, 10_000], extension: 'ine', make: allFacets },
  'fourier-motzkin': { sizes: [100, 1000, 10_000], extension: 'ine', make: fourierMotzkin },
  hidden: { sizes: [100, 1000, 10_000], extension: 'ine', make: hiddenEqualities },
  doubles: { sizes: [100, 1000, 10_000], extension: 'ine', make: printedDoubles },
  sparse: { sizes: [200, 2000], extension: 'lp', make: sparseModel },
};

/** Each case as its file name and a function that gives its text. */
export const GENERATED_CASES = Object.entries(FAMILIES).flatMap(([family, { sizes, extension, make }]) =>
  sizes.map((size) => ({
    name: `${family}-${size}.${extension}`,
    text: () => make(size, seededRandom(20261)),
  })),
);
