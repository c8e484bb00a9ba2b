// Detects block-angular structure up to a change of variables, from the connected components of the rows' matroid, by
// Gaussian elimination modulo a prime.
import { checkDeadline, type Deadline } from '../../base/budget';
import { inverseModulo, reduce, residueOf } from '../../exact/modular';
import type { System } from '../../exact/row';
import { trialCombiner, type RowMultipliers } from '../../exact/row-multipliers';
import { isNonbasicFree } from '../../lp/exact-basis';
import { blockOf, type Block } from './block';

/** Up to this rank blocks are cheap, and are joined without asking whether the row that ties them matters. */
const SMALL_RANK = 8;
/** A split is worth its price when no block has more than this share of the rank. */
const LARGEST_SHARE = 0.75;
/** The share of the rows outside the basis that may be links. */
const LINK_SHARE = 0.25;
/** A link takes an LP in each block that it ties. All links together may take this many for each row. */
const LPS_PER_ROW = 0.5;

interface Group {
  readonly basis: number[];
  block?: Block;
}

/**
 * The basis in groups, which only ever join. A row that one group spans belongs to its block, and a row that needs
 * several is a link. With no links, the blocks are the connected components of the rows' matroid.
 */
export class Partition {
  private readonly groupOf: Map<number, Group>;
  private readonly constants: Group = { basis: [] };
  private readonly largestRank: number;
  private allowedRank: number;

  constructor(
    private readonly system: System,
    private readonly span: ModularBasis,
  ) {
    this.groupOf = new Map(span.basis.map((row) => [row, { basis: [row] }]));
    this.largestRank = Math.floor(LARGEST_SHARE * span.basis.length);
    this.allowedRank = Math.min(SMALL_RANK, this.largestRank);
  }

  links(): number[] {
    return [...this.span.supports.keys()].filter((row) => this.groupsOf(row).length > 1);
  }

  /** Joins groups until few links are left. False if that leaves nothing worth splitting. */
  absorbMostLinks(): boolean {
    this.joinWhereAllowed(this.links());
    for (let links; this.areTooMany((links = this.links()));) if (!this.absorbSome(links)) return false;
    return this.largestRank > 0;
  }

  /** Joins the groups of those links that make the smallest blocks. False if all would be too large. */
  absorbSome(links: readonly number[]): boolean {
    while (!this.joinWhereAllowed(links)) {
      if (this.allowedRank === this.largestRank) return false;
      this.allowedRank = Math.min(Math.ceil(1.25 * this.allowedRank), this.largestRank);
    }
    return true;
  }

  /** Whether joining the groups of all these links would make a block too large. */
  wouldOutgrow(links: readonly number[]): boolean {
    const trial = new Partition(this.system, this.span);
    for (const [row, group] of this.groupOf) trial.groupOf.set(row, group);
    trial.allowedRank = this.largestRank;
    trial.joinWhereAllowed(links);
    return links.some((link) => trial.groupsOf(link).length > 1);
  }

  /** In the order of their first rows. A block that has not changed is the same object. */
  blocks(deadline: Deadline): Block[] {
    const { system, span } = this;
    const members = new Map([...this.groupOf.values()].map((group) => [group, new Array<number>()]));
    members.set(this.constants, []);
    for (const row of span.supports.keys()) {
      const groups = this.groupsOf(row);
      if (groups.length <= 1) members.get(groups.at(0) ?? this.constants)?.push(row);
    }
    return [...members]
      .map(([group, rows]) => (group.block ??= blockOf(system, group.basis, rows, span.prime, deadline)))
      .filter(({ rows }) => rows.length > 0)
      .sort((a, b) => a.rows[0] - b.rows[0]);
  }

  private areTooMany(links: readonly number[]): boolean {
    const lpCount = links.reduce((count, link) => count + this.groupsOf(link).length, 0);
    return (
      links.length > LINK_SHARE * this.span.supports.size || lpCount > LPS_PER_ROW * this.system.rows.length
    );
  }

  private groupsOf(row: number): Group[] {
    return [...new Set(this.span.supports.get(row)?.flatMap((other) => this.groupOf.get(other) ?? []))];
  }

  private joinWhereAllowed(links: readonly number[]): boolean {
    let joined = false;
    for (const link of links) {
      const groups = this.groupsOf(link);
      const rank = groups.reduce((sum, { basis }) => sum + basis.length, 0);
      if (groups.length < 2 || rank > this.allowedRank) continue;
      const union = { basis: groups.flatMap(({ basis }) => basis) };
      for (const row of union.basis) this.groupOf.set(row, union);
      joined = true;
    }
    return joined;
  }
}

/** A basis of the rows' left sides, as a prime sees them. The basis is independent; the supports are only proposed. */
export interface ModularBasis {
  readonly prime: number;
  readonly basis: readonly number[];
  /** Each other row, the shortest first, with the rows of the basis that sum to it. */
  readonly supports: ReadonlyMap<number, readonly number[]>;
}

/** Elimination in a product of small blocks fills in little, so more steps than this for each entry end the search. */
const STEPS_PER_ENTRY = 100;

/** Residues by row of the basis, or by free column for a variable that no row has replaced yet. */
type Residues = Map<number, number>;

/** Prefers short rows, since a row that ties blocks together is longer than theirs. Undefined if it takes too long. */
export function spanModulo(
  { rows, variableCount }: System,
  prime: number,
  deadline: Deadline,
): ModularBasis | undefined {
  let steps = STEPS_PER_ENTRY * rows.reduce((count, row) => count + row.columns.length, 0);
  const addMultiple = (target: Residues, factor: number, source: Residues) => {
    steps -= source.size;
    for (const [entry, value] of source) {
      const total = reduce((target.get(entry) ?? 0) + factor * value, prime);
      if (total === 0) target.delete(entry);
      else target.set(entry, total);
    }
  };
  const variables = Array.from({ length: variableCount }, (_, column): Residues => new Map([[~column, 1]]));
  const usersOfColumn = variables.map((variable) => new Set([variable]));
  const basis: number[] = [];
  const supports = new Map<number, number[]>();
  for (const row of [...rows.keys()].sort((a, b) => rows[a].columns.length - rows[b].columns.length)) {
    checkDeadline(deadline);
    if (steps < 0) return undefined;
    const { columns, coefficients } = rows[row];
    const sum: Residues = new Map();
    columns.forEach((column, k) => addMultiple(sum, residueOf(coefficients[k], prime), variables[column]));
    const freeEntries = [...sum.keys()].filter(isNonbasicFree);
    if (freeEntries.length === 0) {
      supports.set(row, [...sum.keys()]);
      continue;
    }
    basis.push(row);
    const freeEntry = freeEntries.reduce((best, other) =>
      usersOfColumn[~other].size < usersOfColumn[~best].size ? other : best,
    );
    const inverse = inverseModulo(sum.get(freeEntry) ?? 1, prime);
    sum.set(row, -1);
    for (const variable of usersOfColumn[~freeEntry]) {
      const share = variable.get(freeEntry);
      if (share === undefined) continue;
      addMultiple(variable, reduce(-share * inverse, prime), sum);
      for (const other of freeEntries) usersOfColumn[~other].add(variable);
    }
  }
  return { prime, basis, supports };
}

/** The exact sum for each row outside the basis. Undefined if the prime has hidden a term. */
export function confirmedSums(
  { rows }: System,
  { supports }: ModularBasis,
  deadline: Deadline,
): Map<number, RowMultipliers> | undefined {
  const sums = new Map<number, RowMultipliers>();
  for (const [row, support] of supports) {
    checkDeadline(deadline);
    const weights = trialCombiner(rows, support, deadline)(rows[row]);
    if (!weights) return undefined;
    sums.set(row, weights);
  }
  return sums;
}
