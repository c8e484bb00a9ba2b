import { lpRelationOf, MIRRORED, survives, type Relation } from '../../../model/model';
import { KEEP_MARK, markedRow } from '../../shared/lp-spelling';
import { numberOf } from '../../shared/numbers';
import { spanOf } from '../../shared/scanning';
import type { Revision } from '../../shared/solver-file';
import { scaledText } from '../../shared/written';
import type { Block, RowStatement } from '../file';
import { isNumber } from '../statements';
import { isTimes, tokensIn, type Token } from '../tokens';
import { limitIn, newLabel, revisedLimit, type Draft, type RevisedLimit } from './draft';
import { addLines, codeIn, commentOut, erase, indentAt, insert, isolate, replace } from './lines';

/** A comparison with its number, which may have signs. */
interface WrittenSide {
  readonly comparison: Token;
  readonly number: readonly Token[];
  /** With the terms on the left side. */
  readonly relation: Relation;
}

interface WrittenRow {
  readonly label?: Token;
  readonly leading?: WrittenSide;
  readonly trailing?: WrittenSide;
}

interface WrittenRange extends WrittenRow {
  readonly leading: WrittenSide;
  readonly trailing: WrittenSide;
}

function partsOf({ text }: Draft, statement: RowStatement): WrittenRow {
  let tokens = tokensIn(text, statement);
  const label = tokens[1].text === ':' ? tokens[0] : undefined;
  if (label) tokens = tokens.slice(2);
  const first = tokens.findIndex(({ kind }) => kind !== 'sign') + 1;
  const leading =
    isNumber(tokens[first - 1]) && tokens[first].kind === 'comparison'
      ? {
          comparison: tokens[first],
          number: tokens.slice(0, first),
          relation: MIRRORED[lpRelationOf(tokens[first])],
        }
      : undefined;
  if (leading) tokens = tokens.slice(first + 1);
  const last = tokens.findIndex(({ kind }) => kind === 'comparison');
  if (last < 0) return { label, leading };
  const trailing = {
    comparison: tokens[last],
    number: tokens.slice(last + 1),
    relation: lpRelationOf(tokens[last]),
  };
  return { label, leading, trailing };
}

function sideOf({ leading, trailing }: WrittenRow, { was }: Revision): WrittenSide {
  return [leading, trailing]
    .filter((side) => side !== undefined)
    .filter((side) => side.relation === was.relation)[0];
}

/** One half of a range as a row of its own, on one line. */
function halfText(
  draft: Draft,
  { label, leading, trailing }: WrittenRange,
  { was, relation, limit }: RevisedLimit,
): string {
  const sum = codeIn(draft, { start: leading.comparison.end, end: trailing.comparison.start })
    .map(({ start, end }) => draft.source.slice(start, end).trim())
    .join(' ');
  return `${label ? `${was.name}: ` : ''}${sum || '0'} ${relation} ${limit.text}`;
}

function addMark(draft: Draft, statement: RowStatement): void {
  isolate(draft, statement);
  insert(draft, statement.start, `${KEEP_MARK}\n${indentAt(draft, statement.start) ?? ' '}`);
}

function editSide(
  draft: Draft,
  { comparison, number }: WrittenSide,
  { was, relation, limit }: RevisedLimit,
): void {
  const isLeading = comparison.start > number[0].start;
  if (relation !== was.relation || (!isLeading && lpRelationOf(comparison) !== relation))
    replace(draft, comparison, relation);
  if (limit.text !== limitIn(number)?.text) replace(draft, spanOf(number), limit.text);
}

/** Multiplies every term between the label and the comparisons. */
function scaleTerms(
  draft: Draft,
  statement: RowStatement,
  { label, leading, trailing }: WrittenRow,
  scale: bigint,
): void {
  const sum = {
    start: leading?.comparison.end ?? label?.end ?? statement.start,
    end: trailing?.comparison.start ?? statement.end,
  };
  let hasNumber = false;
  for (const token of tokensIn(draft.text, sum)) {
    if (token.kind === 'number') replace(draft, token, scaledText(numberOf(token), scale));
    else if (token.kind === 'name' && !hasNumber) insert(draft, token.start, `${scale} `);
    hasNumber = token.kind === 'number' || isTimes(token);
  }
}

/** Turns `r: 1 <= x + y <= 4` into a row with one comparison. Another half that stays gets a line below. */
function splitRange(
  draft: Draft,
  statement: RowStatement,
  row: WrittenRange,
  outcomes: readonly RevisedLimit[],
): void {
  const [first, second] = outcomes.filter(({ fate }) => survives(fate)) as [RevisedLimit, RevisedLimit?];
  if (first.fate === 'markKeep') addMark(draft, statement);
  if (second && row.label) replace(draft, row.label, first.was.name);
  erase(draft, spanOf([...row.leading.number, row.leading.comparison]));
  editSide(draft, row.trailing, first);

  const indent = indentAt(draft, statement.start) ?? ' ';
  const lines = outcomes.flatMap((outcome) => {
    if (outcome === second) return markedRow(halfText(draft, row, outcome), outcome.keep, indent);
    return outcome.fate === 'commentOut' ? `${indent}\\ ${halfText(draft, row, outcome)}` : [];
  });
  addLines(draft, statement.end, lines);
}

function dropRow(draft: Draft, statement: RowStatement, leavesComment: boolean): void {
  draft.gone.set(statement, leavesComment);
  (leavesComment ? commentOut : erase)(draft, statement);
}

/** The comment above a stand-in that has gone would pass to the next row. */
export function dropRemarksOfStandIns({ lp, gone, edits }: Draft): void {
  for (const { statement, remark } of [...lp.standIns.values()].flat()) {
    if (gone.has(statement)) edits.push({ span: remark, text: '' });
  }
}

/** `revisions` are those of all the row's constraints. Returns whether the format can say what they ask. */
export function rewriteRow(draft: Draft, statement: RowStatement, revisions: readonly Revision[]): boolean {
  const fates = revisions.map(({ fate }) => fate);
  if (!fates.some(survives)) {
    dropRow(draft, statement, fates.includes('commentOut'));
    return true;
  }
  const row = partsOf(draft, statement);
  const outcomes = revisions.map((revision) => {
    const limit = limitIn(sideOf(row, revision).number);
    return limit && revisedLimit(revision, limit);
  });
  if (!outcomes.every((outcome) => outcome !== undefined)) return false;

  const { leading, trailing } = row;
  const isMarked = fates.every((fate) => fate === 'markKeep');
  const keepsShape = isMarked || fates.every((fate) => fate === 'stay' || typeof fate === 'object');
  if (leading && trailing && !keepsShape)
    splitRange(draft, statement, { ...row, leading, trailing }, outcomes);
  else {
    if (isMarked) addMark(draft, statement);
    if (outcomes[0].scale !== 1n) scaleTerms(draft, statement, row, outcomes[0].scale);
    for (const outcome of outcomes) editSide(draft, sideOf(row, outcome), outcome);
  }
  return true;
}

/**
 * A row such as `2 <= x + y` ends only where the next one cannot be its rest, and a heading within a line only
 * where no sign follows. A row that comes to stand there, or changes there, gets a label.
 */
export function keepRowsApart(
  draft: Draft,
  { heading, statements }: Block,
  changed: ReadonlyMap<unknown, unknown>,
): void {
  let previous: RowStatement | undefined;
  let hasMoved = false;
  for (const statement of statements) {
    if (draft.gone.has(statement)) {
      hasMoved = true;
      continue;
    }
    if (hasMoved || (changed.has(statement) && previous)) {
      const isOpen = previous
        ? !partsOf(draft, previous).trailing
        : indentAt(draft, heading.start) === undefined;
      if (isOpen && !partsOf(draft, statement).label)
        insert(draft, statement.start, `${newLabel(draft, 'row')}: `);
    }
    [previous, hasMoved] = [statement, false];
  }
}
