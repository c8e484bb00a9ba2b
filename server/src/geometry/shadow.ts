// Projection by the convex hull method: the hull of the points found so far grows until an exact LP
// confirms each of its sides. That takes about one LP for each vertex and each side of the result.
import { checkDeadline, type Deadline } from '../exact/deadline';
import type { LinearForm, System } from '../exact/row';
import type { Vector } from '../exact/vector';
import { withMaximiser, type Maximise } from '../polyhedron/optimum/maximise';
import { cut, inner, opposite, wholeSpace, type Coordinates } from './small-cone';
import { normalOf, type Side } from './sides';

/** The sides of the set's projection onto one to three columns. Throws `OutOfTime`. */
export async function shadowOf(
  system: System,
  columns: readonly number[],
  deadline: Deadline,
): Promise<Side[]> {
  if (columns.length < system.variableCount)
    return withMaximiser(system, deadline, (maximise) => project(maximise, columns, deadline));
  return system.rows.map((row, index) => ({
    normal: normalOf(row, columns),
    equality: row.equality,
    rows: [index],
  }));
}

function project(maximise: Maximise, columns: readonly number[], deadline: Deadline): Side[] {
  const start = maximise({ columns: [], coefficients: [] });
  if (start.kind === 'empty') return [{ normal: [-1n, ...columns.map(() => 0n)], equality: false, rows: [] }];

  // The inequalities that hold at all that is found: its lines are equalities, and its rays are sides.
  const valid = wholeSpace(columns.length + 1);
  const image = (weight: bigint, { numerators }: Vector) => [weight, ...columns.map((k) => numerators[k])];
  const include = (generator: Coordinates) => cut(valid, generator, valid.cuts.length);
  include(image(start.point.denominator, start.point));

  /** The rows that prove the inequality. If it fails somewhere, that place is included instead. */
  function confirm(normal: Coordinates): { rows: readonly number[]; touches: boolean } | undefined {
    checkDeadline(deadline);
    const optimum = maximise(outwardForm(normal, columns));
    if (optimum.kind === 'empty') throw new Error('A set with a point is not empty');
    const furthest =
      optimum.kind === 'optimal' ? image(optimum.point.denominator, optimum.point) : image(0n, optimum.ray);
    const slack = inner(normal, furthest);
    if (optimum.kind === 'optimal' && slack >= 0n)
      return { rows: optimum.combination.rows, touches: slack === 0n };
    include(furthest);
    return undefined;
  }

  const sides: Side[] = [];
  const confirmed = new Set<Coordinates>();
  for (let line; (line = valid.lines.find((candidate) => !confirmed.has(candidate)));) {
    const above = confirm(line);
    const below = above && confirm(opposite(line));
    if (!below) continue;
    confirmed.add(line);
    sides.push({ normal: line, equality: true, rows: [...new Set([...above.rows, ...below.rows])] });
  }
  // A set's iterator also visits the rays that are added on the way.
  for (const { coordinates: normal } of valid.rays) {
    const proof = confirm(normal);
    if (proof?.touches) sides.push({ normal, equality: false, rows: proof.rows });
  }
  return sides;
}

function outwardForm(normal: Coordinates, columns: readonly number[]): LinearForm {
  const used = columns.filter((_, k) => normal[k + 1] !== 0n).sort((a, b) => a - b);
  return { columns: used, coefficients: used.map((column) => -normal[columns.indexOf(column) + 1]) };
}
