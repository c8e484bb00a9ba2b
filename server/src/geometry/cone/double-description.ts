// The extreme rays and the lineality space of a polyhedral cone, by Motzkin's double description method. As Fukuda and
// Prodon propose, the order of the rows is fixed beforehand, so that only the edges that will be cut need be kept.
import { checkMemory, ticker, type Budget } from '../../base/budget';
import type { LinearForm } from '../../exact/row';
import { Adjacency } from './adjacency';
import { initialCone, orderOf } from './initial-cone';
import { neighboursIn, type Boundary } from './neighbours';
import { RayNumbers } from './numbers';
import { Integers, Rays, willBeCut } from './rays';
import type { Coordinates } from './vectors';

/** The vectors v of this size with `form · v = 0` for the equalities, and `form · v ≥ 0` for the inequalities. */
export interface Cone {
  readonly size: number;
  readonly equalities: readonly LinearForm[];
  readonly inequalities: readonly LinearForm[];
}

const CROSSINGS_A_TICK = 512;

/** Finds lines and rays of which the cone holds just the sums, and of which none can be left out. */
export class DoubleDescription {
  readonly lines: readonly Coordinates[];
  /** The rays found so far that no row will cut off. They keep their numbers. */
  readonly found = new Integers();
  readonly numbers: RayNumbers;
  private readonly rays: Rays;
  private readonly adjacency: Adjacency;
  /** The inequality that cuts at each step. */
  private readonly rows: readonly number[];
  private row: number;
  /** For each step: the rays that it cuts off, those on its boundary, and the edges that it cuts. */
  private readonly cutOff: (Integers | undefined)[];
  private readonly touching: (Integers | undefined)[];
  private readonly edges: (Integers | undefined)[];
  private pending = 0;
  private unlinked?: { members: Int32Array; open: Int32Array };
  /** Keeps the limits, and tells the progress. */
  readonly tick: () => void;

  constructor({ size, equalities, inequalities }: Cone, budget: Budget) {
    checkMemory(budget, 16 * size * size, () => `${size - 1} variables`);
    const wanted = orderOf(inequalities, size);
    const initial = initialCone(size, equalities, inequalities, wanted, budget.deadline);
    const first = new Set(initial.rows);
    const dimension = first.size;
    this.lines = initial.lines;
    this.rows = [...first, ...wanted.filter((row) => !first.has(row))];
    this.row = dimension;
    this.numbers = new RayNumbers(
      size,
      this.rows.map((row) => inequalities[row]),
    );
    const rays = (this.rays = new Rays(this.numbers, this.rows.length));
    [this.cutOff, this.touching, this.edges] = [0, 1, 2].map(() => this.rows.map(() => undefined));
    const tell = ticker(budget, () => ({
      activity: `row ${this.row + 1} of ${this.rows.length}, ${rays.count} corners`,
    }));
    this.tick = () => {
      tell();
      checkMemory(budget, rays.bytes + 8 * this.pending, () => `${rays.count} corners on the way to it`);
    };
    this.adjacency = new Adjacency(rays, dimension, (cutOff, other) => this.link(cutOff, other));

    initial.rays.forEach((coordinates, own) => {
      const ray = rays.add();
      this.numbers.set(ray, coordinates);
      for (let row = 0; row < dimension; row++) if (row !== own) rays.tight.push(row);
      this.enrol(ray, dimension - 1);
      for (let other = 0; other < ray; other++) this.linkIfCut(ray, other, dimension - 1);
    });
  }

  get isDone(): boolean {
    return this.row === this.rows.length;
  }

  /** How many rays the present cone has. */
  get rayCount(): number {
    return this.rays.count;
  }

  /** Cuts by the next row, but for the search that the result asks for. Throws `OutOfTime` and `TooLarge`. */
  beginCut(): Boundary | undefined {
    const { rays, row } = this;
    const boundary = this.touching[row] ?? new Integers();
    const edges = this.edges[row] ?? new Integers();
    this.pending -= boundary.length + edges.length;
    for (let k = 0; k < edges.length; k += 2) {
      if (k % CROSSINGS_A_TICK === 0) this.tick();
      const outside = edges.values[k];
      const inside = edges.values[k + 1];
      const ray = rays.add();
      this.numbers.setCrossing(ray, row, inside, outside);
      rays.pushCommon(inside, outside, row);
      rays.tight.push(row);
      this.enrol(ray, row);
      this.linkIfCut(ray, inside, row);
      boundary.push(ray);
    }
    rays.remove(this.cutOff[row] ?? new Integers());
    this.cutOff[row] = this.touching[row] = this.edges[row] = undefined;
    const open = this.adjacency.connect(boundary, row);
    this.unlinked = open && { members: boundary.values, open: open.open };
    return open;
  }

  /** Takes the result of each share of that search. */
  endCut(shares: readonly Int32Array[] = []): void {
    const { members, open } = this.unlinked ?? { members: [], open: [] };
    const places = shares.map(() => 0);
    open.forEach((own, turn) => {
      const part = turn % shares.length;
      for (let other; (other = shares[part][places[part]++]) >= 0;) this.link(members[own], members[other]);
    });
    this.row++;
  }

  rayNumbers(): Int32Array {
    return this.found.values.subarray(0, this.found.length);
  }

  /** The inequalities that are tight at a found ray, ascending. */
  tightAt(ray: number): number[] {
    const { tight, starts, ends } = this.rays;
    return Array.from(tight.values.subarray(starts[ray], ends[ray]), (row) => this.rows[row]).sort(
      (a, b) => a - b,
    );
  }

  /** Enters a ray that was born at `row` for the later steps that concern it. */
  private enrol(ray: number, row: number): void {
    const { rays } = this;
    const future = rays.tight.length;
    rays.findLaterContacts(ray, row + 1);
    for (let k = future; k < rays.tight.length; k++)
      (this.touching[rays.tight.values[k]] ??= new Integers()).push(ray);
    this.pending += rays.tight.length - future;
    const cutRow = rays.cutRows[ray];
    (cutRow === rays.rowCount ? this.found : (this.cutOff[cutRow] ??= new Integers())).push(ray);
  }

  private linkIfCut(a: number, b: number, row: number): void {
    if (willBeCut(this.rays, a, b, row)) this.link(a, b);
    else if (willBeCut(this.rays, b, a, row)) this.link(b, a);
  }

  private link(cutOff: number, other: number): void {
    const edges = (this.edges[this.rays.cutRows[cutOff]] ??= new Integers());
    edges.push(cutOff);
    edges.push(other);
    this.pending += 2;
  }
}

/** The method run to its end. */
export function describeCone(cone: Cone, budget: Budget): DoubleDescription {
  const method = new DoubleDescription(cone, budget);
  while (!method.isDone) {
    const boundary = method.beginCut();
    method.endCut(boundary && [neighboursIn({ boundary, part: 0, parts: 1 }, method.tick)]);
  }
  return method;
}
