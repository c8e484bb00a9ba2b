import { CompletionItemKind } from 'vscode-languageserver';
import type { Span } from '../../base/text';
import { hasTooManyTokens, occurrencesInStatement, statementSpans } from '../../language/syntax/classify';
import { is, tokenize } from '../../language/syntax/lexer';
import type { Occurrence } from '../../language/syntax/tree';
import { KEEP_MARK } from '../../model/keep';
import { lineStartBefore } from '../../model/lines';
import { detailAfter } from './outline';
import { namespaceOf, statementAt, type Namespace } from './symbols';
import * as lexer from '../../language/syntax/lexer';

export interface Completion {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly detail: string;
  /** In the protocol's snippet syntax. Without it, the label is inserted. */
  readonly snippet?: string;
}

export interface Completions {
  /** The text that an item replaces. */
  readonly span: Span;
  readonly items: readonly Completion[];
}

const { Keyword, Snippet, Variable, Constant, Property } = CompletionItemKind;

const STATEMENTS: Completion[] = [
  { label: 'var', kind: Keyword, detail: 'Declare the variables', snippet: 'var ${1:x}, ${2:y}' },
  { label: 'let', kind: Keyword, detail: 'Name a constant', snippet: 'let ${1:name} = ${2:1}' },
  { label: 'face', kind: Keyword, detail: 'Name a face', snippet: 'face ${1:name}: $0' },
  { label: 'maximize', kind: Keyword, detail: 'State an objective', snippet: 'maximize ${1:profit}: $0' },
  { label: 'minimize', kind: Keyword, detail: 'State an objective', snippet: 'minimize ${1:cost}: $0' },
  { label: 'subject to', kind: Keyword, detail: 'A heading for the constraints' },
  { label: 'int', kind: Keyword, detail: 'Mark variables as integer', snippet: 'int $0' },
  {
    label: 'constraint',
    kind: Snippet,
    detail: 'label: x <= 0',
    snippet: '${1:label}: ${2:x} ${3|<=,>=,=|} ${4:0}',
  },
  { label: 'bounds', kind: Snippet, detail: '0 <= x <= 1', snippet: '${1:0} <= ${2:x} <= ${3:1}' },
];

/** Enter after `subject to` must not pick a variable `total`. */
const IN_HEADING = /^\s*(?:subject\s+|such\s+|s\.)\w*$/i;

/** Stands at the cursor while the text is examined, so that the place has a role even before a name is typed. */
const PLACEHOLDER = 'x';

/** Each name once, other than the one being typed. Where there is a `var`, a name that is only used is a mistake. */
function namesIn(text: string, namespace: Namespace, typed: Occurrence): Completion[] {
  const declared = new Map<string, Completion>();
  const used = new Set<string>();
  let hasVar = false;
  for (const statement of statementSpans(text)) {
    for (const occurrence of occurrencesInStatement(text, statement)) {
      const { name: label, role } = occurrence;
      if (namespaceOf(occurrence) !== namespace || occurrence.start === typed.start) continue;
      if (role === 'value') used.add(label);
      if (role === 'variable') declared.set(label, { label, kind: Variable, detail: 'variable' });
      if (role === 'constant' || role === 'label') {
        const detail = detailAfter(text, occurrence, statement);
        declared.set(label, { label, kind: role === 'label' ? Property : Constant, detail });
      }
      hasVar ||= role === 'variable';
    }
  }
  const undeclared = hasVar ? [] : [...used].filter((label) => !declared.has(label));
  return [
    ...declared.values(),
    ...undeclared.map((label) => ({ label, kind: Variable, detail: 'variable' })),
  ];
}

function inComment(lineSoFar: string, offset: number): Completions | undefined {
  const hash = lineSoFar.lastIndexOf('#');
  const typed = lineSoFar.slice(hash + 1).trimStart();
  const label = KEEP_MARK.slice(2);
  // Only after code, and not for a first letter or two, which may begin any remark.
  if (lineSoFar.trimStart().startsWith('#') || !label.startsWith(typed) || /^po?$/.test(typed))
    return undefined;
  const items = [{ label, kind: Keyword, detail: 'Silence the findings on this line, and never rewrite it' }];
  return { span: { start: offset - typed.length, end: offset }, items };
}

/** The start of a name whose subscript is being typed, as in `flow[1,`. */
function openSubscriptStart(lineSoFar: string): number | undefined {
  const tokens = tokenize(lineSoFar);
  const open = tokens.findLastIndex(
    (token) => ![lexer.Numeral, lexer.Comma, lexer.Sign].includes(token.tokenType),
  );
  return is(tokens[open], lexer.OpenSquare) && is(tokens[open - 1], lexer.Word)
    ? tokens[open - 1].startOffset
    : undefined;
}

export function completionsAt(original: string, offset: number): Completions | undefined {
  const lineStart = lineStartBefore(original, offset);
  const lineSoFar = original.slice(lineStart, offset);
  if (lineSoFar.includes('#')) return inComment(lineSoFar, offset);
  if (hasTooManyTokens(lineSoFar) || IN_HEADING.test(lineSoFar)) return undefined;

  const subscripted = openSubscriptStart(lineSoFar);
  const probe = subscripted === undefined ? offset : lineStart + subscripted;
  const end = subscripted !== undefined && original[offset] === ']' ? offset + 1 : offset;
  const text = original.slice(0, probe) + PLACEHOLDER + original.slice(end);
  const statement = statementAt(text, probe);
  const occurrences = statement ? occurrencesInStatement(text, statement) : [];
  const typed = occurrences.find(({ start, end }) => start <= probe && probe < end);
  if (!typed || (typed.role !== 'value' && typed.role !== 'row')) return undefined;
  // After `b.` or a digit the user is typing a number, which Enter must not turn into a product.
  if (typed.start === offset && /[\d.]/.test(original.charAt(offset - 1))) return undefined;

  const names = namesIn(text, namespaceOf(typed), typed);
  const span = { start: Math.max(typed.start, lineStart), end };
  if (occurrences[0].role === 'constant') {
    return {
      span,
      items: names.filter(({ kind, label }) => kind === Constant && label !== occurrences[0].name),
    };
  }
  if (typed.role === 'row' || statement?.keyword === 'int') {
    const listed = new Set(
      occurrences.flatMap((other) => (other.role === typed.role && other !== typed ? other.name : [])),
    );
    return { span, items: names.filter(({ kind, label }) => kind !== Constant && !listed.has(label)) };
  }
  return { span, items: typed.start === statement?.start ? [...names, ...STATEMENTS] : names };
}
