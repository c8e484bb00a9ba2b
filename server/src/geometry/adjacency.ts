// The graph of a polyhedron, by the combinatorial test: two generators are adjacent just if no third is tight wherever
// both are.
import { checkDeadline, type Deadline } from '../base/budget';

export interface Corner {
  readonly isVertex: boolean;
  readonly tight: readonly number[];
}

/** For each vertex or ray the others that it shares an edge with, ascending. An edge has at least `fewestTight` tight rows. */
export function neighboursOf(
  corners: readonly Corner[],
  fewestTight: number,
  deadline: Deadline,
): number[][] {
  const onRow: number[][] = [];
  corners.forEach(({ tight }, k) => tight.forEach((row) => (onRow[row] ??= []).push(k)));
  const neighbours = corners.map((): number[] => []);
  const shared = new Int32Array(corners.length);
  corners.forEach(({ isVertex, tight }, vertex) => {
    if (!isVertex) return;
    checkDeadline(deadline);
    shared.fill(0);
    for (const row of tight) for (const other of onRow[row]) shared[other]++;
    const own = new Set(tight);
    const candidates: { other: number; rows: Set<number> }[] = [];
    shared.forEach((count, other) => {
      if (count >= fewestTight && other !== vertex)
        candidates.push({ other, rows: new Set(corners[other].tight.filter((row) => own.has(row))) });
    });
    for (const { other, rows } of candidates) {
      checkDeadline(deadline);
      const common = [...rows];
      if (candidates.some((third) => third.other !== other && common.every((row) => third.rows.has(row))))
        continue;
      neighbours[vertex].push(other);
      if (!corners[other].isVertex) neighbours[other].push(vertex);
    }
  });
  return neighbours;
}
