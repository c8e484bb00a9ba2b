// The vertices, rays and lines as tables, as far as an editor can hold them.
import { vertexResults } from '../diagnostics/results/vertices';
import type { Listed } from '../model/points';
import { operation } from './operation';
import type { Subject } from './select-face';
import { NO_SOLUTION, relaxedFace } from './sets';
import { listGenerators } from './vertices';

/** Roughly in characters, of which each row and each cell costs some beside its text. */
const MOST_SIZE = 48_000_000;
const ROW_SIZE = 100;
const CELL_SIZE = 3;

export const vertexTables = operation(async (params: Subject & { readonly mostSize?: number }, run) => {
  const { model, mostSize = MOST_SIZE } = params;
  const face = await relaxedFace(params, run);
  const all: Listed[] = [];
  let size = 0;
  for await (const batch of listGenerators(model, face, run, model.kind === 'constraints')) {
    for (const entry of batch) {
      if (size > mostSize) return vertexResults(model, all, false);
      all.push(entry);
      size += ROW_SIZE;
      for (const value of entry.values) size += value.length + CELL_SIZE;
      for (const row of entry.tight ?? []) size += model.constraints[row].name.length + CELL_SIZE;
    }
  }
  if (all.length === 0) run.notify('remark', [NO_SOLUTION]);
  return vertexResults(model, all, true);
});
