import { rational, toFraction } from '../../src/exact/rational';
import { holdsAt, makeRow, scaledSlack } from '../../src/exact/row';
import { vectorOf } from '../../src/exact/vector';
import { outlineOf } from '../../src/picture/shapes/outline';

export function subjectOf({ variableCount, rows }, columns = [...Array(variableCount).keys()]) {
  return { variableCount, rows: rows.map((row, index) => ({ index, row })), columns };
}

export function outline(system, columns?, { required = [], neighbours = [] } = {}) {
  return outlineOf(subjectOf(system, columns), { required, neighbours }, Infinity);
}

export function verticesOf({ vertices }) {
  return vertices.map(({ coordinates }) => coordinates.map(toFraction).join()).sort();
}

export function coefficientOf(row, column) {
  return row.coefficients[row.columns.indexOf(column)] ?? 0n;
}

function determinant(matrix) {
  if (matrix.length === 0) return 1n;
  const minor = (column) => matrix.slice(1).map((line) => line.toSpliced(column, 1));
  return matrix[0].reduce((sum, value, k) => sum + (k % 2 ? -value : value) * determinant(minor(k)), 0n);
}

function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, k) => subsets(items.slice(k + 1), size - 1).map((rest) => [item, ...rest]));
}

/** Every point of the set that some choice of as many rows as variables determines, by Cramer's rule. */
export function bruteForceVertices({ variableCount, rows }) {
  const columns = [...Array(variableCount).keys()];
  const points = subsets(rows, variableCount).flatMap((chosen) => {
    const matrix = chosen.map((row) => columns.map((column) => coefficientOf(row, column)));
    const divisor = determinant(matrix);
    if (divisor === 0n) return [];
    const replaced = (column) => matrix.map((line, k) => line.with(column, chosen[k].bound));
    const point = columns.map((column) => rational(determinant(replaced(column)), divisor));
    return rows.every((row) => holdsAt(row, vectorOf(point))) ? [point.map(toFraction).join()] : [];
  });
  return [...new Set(points)].sort();
}

export function isTight(row, coordinates) {
  return scaledSlack(row, vectorOf(coordinates)) === 0n;
}

/** Fourier–Motzkin elimination of all but these columns. */
export function bruteForceShadow({ variableCount, rows }, columns) {
  const all = [...Array(variableCount).keys()];
  let lists = rows.flatMap((row) => {
    const list = [...all.map((column) => coefficientOf(row, column)), row.bound];
    return row.equality ? [list, list.map((value) => -value)] : [list];
  });
  for (const column of all.filter((other) => !columns.includes(other))) {
    const [above, below] = [1n, -1n].map((sign) => lists.filter((list) => sign * list[column] > 0n));
    const sums = above.flatMap((a) =>
      below.map((b) => a.map((value, k) => b[k] * a[column] - value * b[column])),
    );
    lists = [...lists.filter((list) => list[column] === 0n), ...sums];
  }
  const rowOf = (list) =>
    makeRow(
      columns.map((column, k) => [k, rational(list[column])]),
      rational(list.at(-1)),
      false,
    );
  return { variableCount: columns.length, rows: lists.map(rowOf) };
}
