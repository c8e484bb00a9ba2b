import type { TextEdit } from '../../base/text';
import { survives, type Fate } from '../../model/model';
import type { Context } from '../semantics/evaluate';
import type { ListStatement } from '../syntax/tree';
import { boundEdit } from './chain';
import { commentPieces, editedPart, namesIn, pieceOf, type Piece, type RewrittenStatement } from './pieces';

/** Members, by index, that stay in one list. Those that are removed leave no gap in it. */
interface Run {
  readonly fate: Fate;
  readonly members: number[];
}

function runsOf(fates: readonly Fate[]): Run[] {
  const runs: Run[] = [];
  fates.forEach((fate, index) => {
    if (fate === 'remove') return;
    const last = runs.at(-1);
    if (last?.fate === fate) last.members.push(index);
    else runs.push({ fate, members: [index] });
  });
  return runs;
}

/** `fates` has one entry for each member of the list. The rows keep their order, so a change may split it. */
export function rewriteList(
  list: ListStatement,
  fates: readonly Fate[],
  context: Context,
): RewrittenStatement {
  const { source } = context;
  const { members, comparison, side } = list;
  const runs = runsOf(fates);
  if (runs.length === 0) return { pieces: commentPieces(source), rowCounts: [], names: [] };
  const survivors = runs.filter(({ fate }) => survives(fate));
  const labelled = survivors.at(0) ?? runs[0];
  const tail = { start: members[members.length - 1].end, end: source.length };
  const upToNext = (index: number) => members.at(index + 1)?.start ?? tail.start;

  function editsOf(fate: Fate): TextEdit[] {
    if (typeof fate === 'string') return fate === 'makeEquality' ? [{ span: comparison, text: '=' }] : [];
    return [boundEdit([{ sum: side, isRight: true }], comparison.relation, fate, context)];
  }

  /** Each member but the last of its run takes the comma and the line end after it along. */
  const lastMembers = new Set(runs.map((run) => run.members[run.members.length - 1]));
  const endOf = (index: number) => (lastMembers.has(index) ? members[index].end : upToNext(index));

  function codeOf(run: Run): string {
    const label = run === labelled ? source.slice(0, members[0].start) : '';
    const listed = run.members.map((index) => source.slice(members[index].start, endOf(index)));
    return label + listed.join('') + editedPart(source, tail, editsOf(run.fate));
  }

  const commentsAfter = (index: number) =>
    commentPieces(
      source.slice(fates[index] === 'remove' ? members[index].start : endOf(index), upToNext(index)),
    );

  /** The comment beside the last member of a run stays beside it, unless a mark takes that place. */
  function piecesOf(run: Run): Piece[] {
    const piece = pieceOf(run.fate, codeOf(run));
    const comments = commentsAfter(run.members[run.members.length - 1]);
    if (comments.length === 0 || piece.kind === 'marked') return [...comments, piece];
    return [{ kind: 'comment', text: `${piece.text} ${comments[0].text}` }, ...comments.slice(1)];
  }

  const orphans = fates.flatMap((fate, index) => (fate === 'remove' ? commentsAfter(index) : []));
  const shared = namesIn(side);
  return {
    pieces: [...orphans, ...runs.flatMap(piecesOf)],
    rowCounts: survivors.map((run) => run.members.length),
    names: survivors.flatMap((run) => [...run.members.map((index) => members[index].name), ...shared]),
  };
}
