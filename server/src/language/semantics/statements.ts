import { LIMITS } from '../../model/limits';
import { error, type Report } from '../../model/report';
import { overLimit, quoted } from '../problems';
import { COMPARISON_SIGNS, MINUS_SIGNS, TIMES_SIGNS } from '../syntax/characters';
import { parseStatement, statementSpans, type StatementSpan } from '../syntax/classify';
import { isDeclaration } from '../syntax/split';
import type { PolyStatement } from '../syntax/tree';
import type { LoweredStatement, Placed, PlacedFace } from './document';
import { lowerChain, lowerInt, lowerList, lowerObjective, stillHolds } from './lower';
import type { ChainShape } from './row-names';
import { createScope, declare, define, type Scope } from './scope';

/** What was made of each statement's text: its rows or objective, or the tree of a declaration. */
export type Memory = Map<string, LoweredStatement | PolyStatement>;

export interface Pass {
  readonly text: string;
  readonly report: Report;
  readonly recall?: (source: string) => LoweredStatement | PolyStatement | undefined;
  readonly remembered?: Memory;
}

export interface Statements {
  readonly spans: readonly StatementSpan[];
  readonly scope: Scope;
  readonly placed: readonly Placed[];
  /** Includes the statements with errors, whose labels faces may still name. */
  readonly shapes: readonly ChainShape[];
  readonly faces: readonly PlacedFace[];
}

const LEADING_OPERATOR = `${MINUS_SIGNS}+${TIMES_SIGNS}${COMPARISON_SIGNS}`;

/** A slice would keep the whole text alive for as long as a name in it is remembered. */
function detached(source: string): string {
  return ` ${source}`.slice(1);
}

function spansWithinLimit({ text, report }: Pass): StatementSpan[] {
  const spans: StatementSpan[] = [];
  let constraints = 0;
  for (const span of statementSpans(text)) {
    if (!span.keyword && !isDeclaration(text, span.start) && ++constraints > LIMITS.constraints) {
      report.add(overLimit(span, 'constraints'));
      return [];
    }
    spans.push(span);
  }
  return spans;
}

/** `var`, `let` and `face` hold for the whole file, so they are read before the constraints. */
function readDeclarations({ text, report, recall, remembered }: Pass, spans: readonly StatementSpan[]) {
  const scope = createScope();
  const faces: PlacedFace[] = [];
  const definitions: (() => void)[] = [];
  for (const [position, { start, end }] of spans.entries()) {
    if (report.isFull) break;
    if (!isDeclaration(text, start)) continue;
    const source = text.slice(start, end);
    const known = recall?.(source);
    const statement = known && 'kind' in known ? known : parseStatement(detached(source));
    remembered?.set(source, statement);
    const problem = declare(scope, statement);
    report.add(problem, start);
    if (statement.kind === 'face') faces.push({ start, end, position, statement });
    if (statement.kind === 'let' && !problem) {
      definitions.push(() => report.attempt(start, () => define(scope, statement, source)));
    }
  }
  for (const definition of definitions) if (!report.isFull) definition();
  return { scope, faces };
}

function labelOf(statement: PolyStatement) {
  if (statement.kind !== 'broken') return 'label' in statement ? statement.label : undefined;
  return statement.occurrences.find(({ role }) => role === 'label' || role === 'objective');
}

function lower(statement: PolyStatement, source: string, scope: Scope): LoweredStatement | undefined {
  if (statement.kind === 'chain') return lowerChain(statement, source, scope);
  if (statement.kind === 'list') return lowerList(statement, source, scope);
  if (statement.kind === 'objective') return lowerObjective(statement, source, scope);
  return statement.kind === 'int' ? lowerInt(statement, scope) : undefined;
}

export function readStatements(pass: Pass): Statements {
  const { text, report, recall, remembered } = pass;
  const spans = spansWithinLimit(pass);
  const { scope, faces } = readDeclarations(pass, spans);
  const placed: Placed[] = [];
  const shapes: ChainShape[] = [];
  const labels = new Set<string>();
  let firstRow = 0;
  /** The last statement that lacked its comparison, or went on from one that did. */
  let unfinished = -2;

  function readAfresh(source: string, position: number) {
    const { start, keyword } = spans[position];
    const statement = parseStatement(remembered ? detached(source) : source, keyword);
    if (statement.kind === 'broken') {
      const goesOn = unfinished === position - 1 && LEADING_OPERATOR.includes(source[0]);
      if (!goesOn) report.add(statement.problem, start);
      if (statement.problem.code === 'missing-comparison') unfinished = position;
    }
    return report.attempt(start, () => lower(statement, source, scope)) ?? { label: labelOf(statement) };
  }

  for (let position = 0; position < spans.length && !report.isFull; position++) {
    const { start, end, keyword } = spans[position];
    if (keyword === 'heading' || isDeclaration(text, start)) continue;
    const source = text.slice(start, end);
    const knownVariables = scope.variables.length;
    const known = recall?.(source);
    const holds = known && 'meanings' in known && known.keyword === keyword && stillHolds(known, scope);
    const read = holds ? known : readAfresh(source, position);
    const { label } = read;
    if (label && labels.has(label.name)) {
      report.add(error('repeated-label', label, `The label ${quoted(label.name)} is already used.`), start);
    }
    if (label) labels.add(label.name);
    if ('meanings' in read) {
      remembered?.set(source, read);
      placed.push({ start, end, position, firstRow, knownVariables, lowered: read });
    }
    if (keyword) continue;
    const rowCount = 'comparisons' in read ? read.comparisons.length : 1;
    shapes.push({ label: label?.name, rowCount });
    firstRow += rowCount;
    if (firstRow > LIMITS.constraints) report.add(overLimit({ start, end }, 'constraints'));
  }
  return { spans, scope, placed, shapes, faces };
}
