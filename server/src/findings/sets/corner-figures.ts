import { checkMemory, type GeometryEffort } from '../../geometry/effort';
import type { Model } from '../../model/model';
import type { Listing } from '../../model/points';
import { numberedFromOne } from '../figures';

/** The whole list as plain data for scripts. Throws `OutOfTime` and `TooLarge`. */
export async function cornerFigures(
  { variables }: Model,
  listing: Listing,
  effort: GeometryEffort,
  hasTight: boolean,
) {
  const lists = {
    vertex: [] as (readonly string[])[],
    ray: [] as (readonly string[])[],
    line: [] as (readonly string[])[],
  };
  const tights = { vertex: [] as number[][], ray: [] as number[][], line: [] as number[][] };
  let count = 0;
  for await (const batch of listing) {
    for (const { kind, values, tight } of batch) {
      lists[kind].push(values);
      if (tight) tights[kind].push(numberedFromOne(tight));
    }
    count += batch.length;
    checkMemory(effort, count * (100 + 50 * variables.length), () => `${count} vertices and rays`);
  }
  const tight = hasTight ? { tight: { vertices: tights.vertex, rays: tights.ray } } : {};
  return { variables, vertices: lists.vertex, rays: lists.ray, lines: lists.line, ...tight };
}
