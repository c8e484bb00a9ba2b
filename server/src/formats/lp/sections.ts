import { refuse, type Report } from '../../model/report';
import { isOtherPart, noteScenarios, type PartKind } from '../shared/other-parts';
import { attempt } from '../shared/report';
import { lastWordOf } from '../shared/scanning';
import { addOtherPart } from '../shared/solver-file';
import { variableNamed } from '../shared/variables';
import { type Block, type BoundStatement, Lp } from './file';
import { holdsRows, keywordAt, type Keyword } from './keywords';
import { takeObjectiveToken } from './objectives';
import { readBound, readRow } from './statements';
import { advance, isAtLabel, refuseToken, tokenAt } from './tokens';

/** A name in a list stands for both bounds of its variable. */
function readListed(lp: Lp): BoundStatement {
  const { cursor, section } = lp;
  if (cursor.token.kind !== 'name') refuseToken(cursor, 'the name of a variable');
  const word = advance(cursor);
  const variable = variableNamed(lp.variables, word);
  if (section !== 'semi-continuous') lp.integers.add(variable);
  if (section === 'binaries') lp.binaries.set(variable, word);
  else if (section !== 'integers') {
    lp.semiContinuous.add(variable);
    addOtherPart(lp, 'semiContinuous', word);
  }
  return { start: word.start, end: word.end, variable, lower: true, upper: true };
}

/** The sections that are not analysed need no more than their variables found. */
function skipOtherToken(lp: Lp, section: PartKind): void {
  const { cursor } = lp;
  const { token, next } = cursor;
  addOtherPart(lp, section, token);
  if (section === 'sos' && isAtLabel(cursor) && /^(number|sign)$/.test(tokenAt(cursor.text, next.end).kind)) {
    variableNamed(lp.variables, token);
  }
  if (section === 'general' && token.kind === 'name') {
    for (const name of [token.text, ...token.text.split(/[(),]/)]) lp.operands.add(name);
  }
  advance(cursor);
  // The name of a function, such as PWL, opens no section.
  if (token.kind === 'comparison' && !next.startsLine && section === 'general') advance(cursor);
}

/** After an error, goes on at the first line that is unlikely to be the rest of the same statement. */
function recover(lp: Lp, start: number): void {
  const { cursor } = lp;
  const isRest = () => holdsRows(lp.section) && /^(sign|comparison)$/.test(cursor.token.kind);
  while (
    cursor.token.kind !== 'end' &&
    (cursor.token.start === start || !cursor.token.startsLine || isRest())
  ) {
    advance(cursor);
  }
}

function openBlock(lp: Lp, { section, end }: Keyword): Block {
  const { cursor } = lp;
  const { start } = cursor.token;
  while (cursor.token.start < end) advance(cursor);
  // Gurobi writes how lazy they are after the heading.
  const { token, next } = cursor;
  if (section === 'lazy' && token.kind === 'number' && !token.startsLine && next.startsLine) advance(cursor);
  const block = { section, heading: { start, end: cursor.previous.end }, statements: [], tokens: [], end };
  if (section === 'scenarios') {
    addOtherPart(lp, section, block.heading);
    noteScenarios(lp.report, block.heading);
  }
  lp.section = section;
  lp.blocks.push(block);
  return block;
}

function readStep(lp: Lp, block: Block): void {
  const { section } = block;
  if (section === 'objective') return takeObjectiveToken(lp, block.tokens);
  if (section === 'scenarios') return void advance(lp.cursor);
  if (isOtherPart(section)) return skipOtherToken(lp, section);
  const { start } = lp.cursor.token;
  const read = holdsRows(section) ? readRow : section === 'bounds' ? readBound : readListed;
  if (!attempt(lp.report, () => block.statements.push(read(lp)))) recover(lp, start);
}

/** `text` has plain symbols. */
export function readSections(text: string, report: Report): Lp {
  const lp = new Lp(text, report);
  const { cursor } = lp;
  let block: Block | undefined;
  while (cursor.token.kind !== 'end' && lp.section !== 'end') {
    const keyword = keywordAt(cursor, lp.section, lp.variables);
    if (keyword) block = openBlock(lp, keyword);
    else if (block) readStep(lp, block);
    else refuseToken(cursor, "'Minimize', 'Maximize' or 'Subject To', with which a CPLEX LP file starts");
    block.end = cursor.previous.end;
  }
  if (!block) refuse(cursor.token, "The file has no section such as 'Subject To'.");
  if (lp.section !== 'end') {
    report.warn(lastWordOf(text), "There is no 'End'. Is the file cut short?");
  } else if (cursor.token.kind !== 'end') {
    report.warn(cursor.token, "What follows 'End' is ignored.", 'set-aside');
  }
  return lp;
}
