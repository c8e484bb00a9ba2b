// Vertex enumeration: the vertices, the extreme rays of the recession cone and the lineality space of a polyhedron, by
// the double description method on its homogenisation.
import { TooLarge, type Budget } from '../base/budget';
import { dot, integerRow, negatedRow, unitForm, type LinearForm, type Row, type System } from '../exact/row';
import { withMaximiser } from '../polyhedron/optimum/maximise';
import { DoubleDescription, type Cone } from './cone/double-description';
import { parallelCutter } from './cone/parallel-cut';
import { primitive, type Coordinates } from './cone/vectors';
import { imageOf, weightedSum } from './image';

/** `[w, x, y]` is the point (x, y) / w, or a direction when w is 0. Doubles here are whole and exact. */
export interface ConeGenerator {
  readonly coordinates: Coordinates | Float64Array;
  /** The inequalities that are tight at it, ascending. Good until the next generators are asked for. */
  tight(): number[];
}

export interface Batch {
  /** The first batch has them all. */
  readonly lines: readonly Coordinates[];
  readonly generators: readonly ConeGenerator[];
}

/** A cone on the way that has this many rays, and hardly any that will stay, has swollen. Many rows make that likelier. */
const swollenFor = (rows: number) => (rows < 300 ? 50_000 : 3000);
/** The bytes for each row that the hull of few vertices may take. */
const SMALL_HULL_BYTES = 4000;
const BATCH_SIZE = 4096;

/** `b − a·x ≥ 0` in homogeneous coordinates. */
export function slackForm({ columns, coefficients, bound }: Row): LinearForm {
  const values = primitive([bound, ...coefficients.map((value) => -value)]);
  const places = [0, ...columns.map((column) => column + 1)];
  return bound === 0n
    ? { columns: places.slice(1), coefficients: values.slice(1) }
    : { columns: places, coefficients: values };
}

const FACE_AT_INFINITY: LinearForm = { columns: [0], coefficients: [1n] };

class TooManyVertices extends Error {}

/**
 * The vertices by the convex hull method, which is quick where they are fewer than the rows, however large the cones of
 * the double description method would grow. Undefined where they are not, or the set is unbounded.
 */
export async function fewVertices(system: System, budget: Budget): Promise<ConeGenerator[] | undefined> {
  const forms = Array.from({ length: system.variableCount }, (_, column) => unitForm(column));
  const onGenerator = ([weight]: Coordinates, count: number) => {
    if (weight === 0n || 2 * count > system.rows.length) throw new TooManyVertices();
  };
  try {
    const image = await withMaximiser(system, budget.deadline, (maximise) =>
      imageOf({ maximise, forms, onGenerator }, { ...budget, memory: SMALL_HULL_BYTES * system.rows.length }),
    );
    const slacks = system.rows.map(slackForm);
    const tightAt = (point: Coordinates) =>
      system.rows.flatMap(({ equality }, row) => (!equality && dot(slacks[row], point) === 0n ? row : []));
    const found =
      image?.generators.map((coordinates) => ({ coordinates, rows: new Set(tightAt(coordinates)) })) ?? [];
    const isBelow = (own: Set<number>, other: Set<number>) =>
      own.size < other.size && [...own].every((row) => other.has(row));
    return found
      .filter((own) => !found.some((other) => isBelow(own.rows, other.rows)))
      .map(({ coordinates, rows }) => ({ coordinates, tight: () => [...rows] }));
  } catch (error) {
    if (error instanceof TooManyVertices || error instanceof TooLarge) return undefined;
    throw error;
  }
}

/** The same for the rays of a cone with no lines. They are the vertices of its cut by: the inequalities add up to 1. */
export async function fewRays(cone: Cone, budget: Budget): Promise<ConeGenerator[] | undefined> {
  const rowOf = (form: LinearForm, equality: boolean, bound = 0n) =>
    negatedRow(integerRow(form, -bound, equality));
  const sum = weightedSum(
    cone.inequalities,
    cone.inequalities.map(() => 1n),
  );
  const rows = [
    ...cone.inequalities.map((form) => rowOf(form, false)),
    ...cone.equalities.map((form) => rowOf(form, true)),
    rowOf(sum, true, -1n),
  ];
  const vertices = await fewVertices({ variableCount: cone.size, rows }, budget);
  return vertices?.map((vertex) => ({
    ...vertex,
    coordinates: primitive(exactCoordinates(vertex).slice(1)),
  }));
}

/** The rays of a cone as they become known. `names` has what `tight` calls each inequality, or −1 to leave it out. */
export async function* raysOf(
  cone: Cone,
  names: readonly number[],
  budget: Budget,
  instead?: () => Promise<ConeGenerator[] | undefined>,
): AsyncGenerator<Batch> {
  const method = new DoubleDescription(cone, budget);
  const { numbers, found } = method;
  const generatorOf = (ray: number): ConeGenerator => ({
    coordinates: numbers.isShort(ray)
      ? numbers.doubles.subarray(ray * cone.size, (ray + 1) * cone.size)
      : numbers.coordinatesOf(ray),
    tight: () =>
      method
        .tightAt(ray)
        .map((row) => names[row])
        .filter((name) => name >= 0),
  });
  yield { lines: method.lines, generators: [] };
  const cutter = parallelCutter(method, budget);
  const rows = cone.inequalities.length;
  // Nothing is given out while the other method may still take over.
  let other = method.lines.length === 0 ? instead : undefined;
  try {
    for (let given = 0; !method.isDone || given < found.length;) {
      if (!method.isDone) await cutter.cut();
      if (method.isDone || 2 * found.length > rows) other = undefined;
      if (other && method.rayCount > swollenFor(rows)) {
        const generators = await other();
        if (generators) {
          yield { lines: [], generators };
          return;
        }
        other = undefined;
      }
      while (!other && given < found.length) {
        const end = Math.min(found.length, given + BATCH_SIZE);
        yield { lines: [], generators: Array.from(found.values.subarray(given, end), generatorOf) };
        given = end;
        method.tick();
      }
    }
  } finally {
    cutter.close();
  }
}

/** The generators of a set that is not empty, as they become known. Throws `OutOfTime` and `TooLarge`. */
export function generatorsOf(system: System, budget: Budget): AsyncGenerator<Batch> {
  const { rows, variableCount } = system;
  const names = [...rows.keys()].filter((row) => !rows[row].equality);
  const cone = {
    size: variableCount + 1,
    equalities: rows.filter(({ equality }) => equality).map(slackForm),
    inequalities: [...names.map((row) => slackForm(rows[row])), FACE_AT_INFINITY],
  };
  return raysOf(cone, [...names, -1], budget, () => fewVertices(system, budget));
}

export function exactCoordinates({ coordinates }: ConeGenerator): Coordinates {
  return coordinates instanceof Float64Array ? Array.from(coordinates, BigInt) : coordinates;
}
