import { afterMisspeltMark, MARK, matchKeepMarks, type KeepMark } from '../../model/keep';
import { endOfLine, lineStartBefore } from '../../model/lines';
import type { Constraint } from '../../model/model';
import { noteMisspeltMark } from '../shared/report';
import { finiteValue, type BoundSide, type Variable } from '../shared/variables';
import { isHeld, SIDES, type BoundStatement, type Lp, type LpStatement } from './file';
import { tokenAt } from './tokens';

/** The keep marks. One that opens a comment line also covers the next line that is no comment. */
export function keepMarksIn(text: string): KeepMark[] {
  const marks: KeepMark[] = [];
  let below = 0;
  for (const { 0: comment, index } of text.matchAll(/\\[^\r\n]*/g)) {
    const mark =
      MARK.exec(comment) ?? (afterMisspeltMark(comment) === undefined ? null : /\w.*/.exec(comment));
    if (!mark) continue;
    const [start, end] = [lineStartBefore(text, index), index + comment.length];
    const reachesDown = /^[\s\\*]*$/.test(text.slice(start, index + mark.index));
    if (reachesDown && below < end) below = endOfLine(text, tokenAt(text, end).start);
    const bare = comment.slice(1).trim() === mark[0];
    marks.push({ line: { start, end: reachesDown ? below : end }, comment: { start: index, end }, bare });
  }
  return marks;
}

/** The index of the statement that a mark which touches none protects: the last one above it, or else the first. */
export function meantBy({ comment }: KeepMark, statements: readonly LpStatement[]): number {
  return Math.max(
    statements.findLastIndex(({ end }) => end <= comment.start),
    0,
  );
}

/** The statements that a mark is about. */
function markedStatements({ cursor, blocks, report }: Lp): LpStatement[] {
  const marks = keepMarksIn(cursor.text);
  if (marks.length === 0) return [];
  const statements = blocks.flatMap((block) => block.statements);
  const { kept, unused } = matchKeepMarks(statements, marks);
  for (const { comment } of marks) {
    if (!MARK.test(cursor.text.slice(comment.start, comment.end))) noteMisspeltMark(report, comment);
  }
  for (const mark of unused) {
    if (!mark.bare) continue;
    const message = 'This mark has no row or bound on its line or the next. Put it on the line above one.';
    report.warn(mark.comment, message, 'unused-keep');
    kept[meantBy(mark, statements)] = true;
  }
  return statements.filter((_, index) => kept[index]);
}

/** Whether it gives its variable a finite bound that nothing overrides. */
function isInForce({ start, end, variable, lower }: BoundStatement): boolean {
  const bound = lower ? variable.lower : variable.upper;
  return !!bound && !!finiteValue(bound) && start <= bound.span.start && bound.span.end <= end;
}

/** A mark on a bound that is not in force is about both sides, so that no rewrite takes its line from under it. */
function variablesMarkedOn(side: BoundSide, marked: Iterable<LpStatement>): Set<Variable> {
  const variables = new Set<Variable>();
  for (const statement of marked) {
    if ('variable' in statement && (statement[side] || !isInForce(statement)))
      variables.add(statement.variable);
  }
  return variables;
}

/** The constraints, with `keep` on those that a comment marks or that another part of the file relies on. */
export function withKeepMarks(lp: Lp): Constraint[] {
  const marked = new Set(markedStatements(lp));
  if (marked.size === 0 && lp.otherParts.size === 0) return lp.constraints;
  const [lower, upper] = SIDES.map((side) => variablesMarkedOn(side, marked));
  return lp.constraints.map((constraint, index) => {
    const source = lp.sources[index];
    const { relation } = constraint;
    const keep =
      'word' in source
        ? isHeld(lp, source) ||
          (relation !== '<=' && lower.has(source)) ||
          (relation !== '>=' && upper.has(source))
        : marked.has(source);
    return keep || lp.otherParts.has('scenarios') ? { ...constraint, keep: true } : constraint;
  });
}
