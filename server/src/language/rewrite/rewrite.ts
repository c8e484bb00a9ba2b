import { lineAt, lineEndOf, type TextEdit } from '../../base/text';
import { isZero } from '../../exact/rational';
import {
  fatesOf,
  survives,
  touchesKeptRow,
  type Changes,
  type Fates,
  type Rewriter,
} from '../../model/model';
import { listStatement } from '../print/print';
import { holdsConstraints, type Placed, type PolyDocument } from '../semantics/document';
import type { Meaning } from '../semantics/evaluate';
import type { Lowered } from '../semantics/lower';
import { rowDirectory, type ChainShape } from '../semantics/row-names';
import { parseStatement } from '../syntax/classify';
import type { Name } from '../syntax/tree';
import { rewriteChain } from './chain';
import { rewriteFace, type Renumbering } from './face';
import { layOut, placeForDeclaration } from './lines';
import { rewriteList } from './list';
import type { Piece, RewrittenStatement } from './pieces';

/** By index among the placed statements. */
type Rewritten = ReadonlyMap<number, RewrittenStatement>;

function meaningsByName({ names, meanings }: Lowered): Map<string, Meaning> {
  return new Map(names.map((name, k) => [name, meanings[k]]));
}

function rewriteStatement(text: string, { start, end, firstRow, lowered }: Placed, fates: Fates) {
  const source = text.slice(start, end);
  const statement = parseStatement(source);
  let meanings: Map<string, Meaning> | undefined;
  const meaningOf = ({ name }: Name) => (meanings ??= meaningsByName(lowered)).get(name) as Meaning;
  const fateOf = (_: unknown, k: number) => fates.get(firstRow + k) ?? 'stay';
  if (statement.kind === 'list')
    return rewriteList(statement, statement.members.map(fateOf), { source, meaningOf });
  if (statement.kind !== 'chain') throw new Error('A constraint that was read no longer parses');
  return rewriteChain(statement, statement.comparisons.map(fateOf), { source, meaningOf });
}

function rewriteStatements({ text, placed }: PolyDocument, fates: Fates): Rewritten {
  const rewritten = new Map<number, RewrittenStatement>();
  const firstRows = placed.map(({ firstRow }) => firstRow);
  for (const row of fates.keys()) {
    // The last statement with at most `row` rows before it.
    const index = lineAt(firstRows, row);
    if (!rewritten.has(index)) rewritten.set(index, rewriteStatement(text, placed[index], fates));
  }
  return rewritten;
}

function renumbering(
  { model, placed, directory }: PolyDocument,
  fates: Fates,
  rewritten: Rewritten,
): Renumbering {
  const shapes = placed.flatMap((statement, index): ChainShape[] => {
    if (!holdsConstraints(statement)) return [];
    const { lowered } = statement;
    const rowCounts = rewritten.get(index)?.rowCounts ?? [lowered.comparisons.length];
    return rowCounts.map((rowCount, k) => ({ label: k === 0 ? lowered.label?.name : undefined, rowCount }));
  });
  let next = 0;
  const rows = model.constraints.map((_, row) => (survives(fates.get(row)) ? next++ : undefined));
  return { before: directory, after: rowDirectory(shapes), rows };
}

/** Whether the statements that are left still bring in every variable, in the same order. */
function keepsVariables({ model, placed }: PolyDocument, rewritten: Rewritten): boolean {
  const knownBefore = (index: number) => placed.at(index)?.knownVariables ?? model.variables.length;
  const introducing = [...rewritten.keys()].filter((index) => knownBefore(index + 1) > knownBefore(index));
  if (introducing.length === 0) return true;
  const first = introducing.reduce((a, b) => Math.min(a, b));
  const last = introducing.reduce((a, b) => Math.max(a, b));
  let known = knownBefore(first);
  for (let index = first; index < placed.length; index++) {
    if (index > last && known === knownBefore(index)) return true;
    const { lowered } = placed[index];
    const meaningOf = meaningsByName(lowered);
    for (const name of rewritten.get(index)?.names ?? lowered.names) {
      const column = meaningOf.get(name);
      if (typeof column !== 'number' || column < known) continue;
      if (column > known) return false;
      known++;
    }
  }
  return known === model.variables.length;
}

function rewrite(document: PolyDocument, changes: Changes): TextEdit[] | undefined {
  const { text, model, statements, placed, faces } = document;
  const shiftBound = new Map([...(changes.shiftBound ?? [])].filter(([, shift]) => !isZero(shift)));
  const fates = fatesOf(model, { ...changes, shiftBound });
  if (touchesKeptRow(model, fates)) return undefined;
  const rewritten = rewriteStatements(document, fates);
  const changed = new Map<number, readonly Piece[]>();
  for (const [index, { pieces }] of rewritten) changed.set(placed[index].position, pieces);

  let numbers: Renumbering | undefined;
  for (const [index, { start, end, position, statement }] of faces.entries()) {
    numbers ??= renumbering(document, fates, rewritten);
    const source = text.slice(start, end);
    const face = rewriteFace(
      source,
      statement,
      changes.faces?.get(index) ?? model.faces[index].rows,
      numbers,
    );
    if (face === undefined) return undefined;
    if (face !== source) changed.set(position, [{ kind: 'code', text: face }]);
  }

  const layout = { text, statements, lineEnd: lineEndOf(text) };
  const edits = layOut(layout, changed);
  if (document.declaresVariables || keepsVariables(document, rewritten)) return edits;
  const place = placeForDeclaration(layout);
  const declaration = listStatement('var', model.variables, layout.lineEnd) + layout.lineEnd;
  return [{ span: { start: place, end: place }, text: declaration }, ...edits];
}

/** It declines to delete or change a row that is marked keep, or to leave a face without one of its rows. */
export function rewriterFor(document: PolyDocument): Rewriter {
  return (changes) => rewrite(document, changes);
}
