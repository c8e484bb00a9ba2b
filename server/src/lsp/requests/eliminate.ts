// "Eliminate this variable", as an edit of a `.poly` file.
import type { CancellationToken, Position } from 'vscode-languageserver';
import { hasIntendedRows, modelAfter } from '../../diagnostics/changes/models';
import { counted } from '../../diagnostics/wording/phrase';
import { inColumns } from '../../operations/sets';
import { obstacleToEliminating, rowsWith } from '../../operations/eliminate';
import { statementSpans } from '../../language/syntax/classify';
import { printedConstraint } from '../../language/print/print';
import { commentsIn, lineStartBefore, nextLineStart } from '../../language/syntax/split';
import type { Constraint, Model } from '../../model/model';
import { sameLists } from '../../model/sameness';
import { applyEdits, lineEndOf, narrowed, shortened, type TextEdit } from '../../base/text';
import { onRequest, refusal, requireFile, requireModel, TEXT_HAS_CHANGED, type Context } from '../context';
import type { Edited } from '../edits';
import { occurrencesInStatement } from '../navigation/symbols';
import { variableUnder } from '../navigation/variable';
import type { View } from '../open-file';
import { protocolEdits } from '../positions';
import { computed } from './sets';

/** The variable at a position, if it is one that could be eliminated. */
export function variableToEliminate(view: View, position: Position): string | undefined {
  const name = variableUnder(view, position)?.name;
  const variables = view.reading.model?.variables ?? [];
  return name !== undefined && variables.length > 1 && variables.includes(name) ? name : undefined;
}

/** Takes the name out of the `var` statement that has it. Comments beside it move above the statement. */
function undeclaring(text: string, name: string): TextEdit[] {
  for (const statement of statementSpans(text)) {
    const isCandidate = text.startsWith('var', statement.start);
    const names = isCandidate
      ? occurrencesInStatement(text, statement).filter(({ role }) => role === 'variable')
      : [];
    const at = names.findIndex((own) => own.name === name);
    if (at < 0) continue;
    let span =
      at + 1 < names.length
        ? { start: names[at].start, end: names[at + 1].start }
        : { start: names[at - 1]?.end, end: names[at].end };
    if (names.length === 1) {
      const line = { start: lineStartBefore(text, statement.start), end: nextLineStart(text, statement.end) };
      const isAlone = text.slice(line.start, line.end).trim() === text.slice(statement.start, statement.end);
      span = isAlone ? line : statement;
    }
    const comments = commentsIn(text.slice(span.start, span.end)).map((comment) => comment + lineEndOf(text));
    const start = Math.min(statement.start, span.start);
    return [
      { span: { start, end: start }, text: comments.join('') },
      { span, text: '' },
    ];
  }
  return [];
}

/** Undefined unless the result reads back as just the rows that stay and the new ones, in the other variables. */
function textWithout(
  view: View,
  model: Model,
  column: number,
  added: readonly Constraint[],
): string | undefined {
  const text = view.document.getText();
  const changes = { remove: rowsWith(model, column) };
  const edits = view.reading.rewrite?.(changes);
  if (!edits) return undefined;
  const shorter = applyEdits(text, edits);
  const undeclared = applyEdits(shorter, undeclaring(shorter, model.variables[column]));
  const lineEnd = lineEndOf(text);
  const lines = added.map((constraint) => printedConstraint(constraint, model.variables) + lineEnd);
  const result =
    undeclared + (lines.length > 0 && /[^\r\n]$/.test(undeclared) ? lineEnd : '') + lines.join('');

  const variables = model.variables.toSpliced(column, 1);
  const places = new Map(variables.map((_, place) => [place < column ? place : place + 1, place]));
  const after = modelAfter(model, changes);
  const constraints = [...after.constraints, ...added].map((own) => ({
    ...own,
    row: inColumns(own.row, places),
  }));
  const actual = view.read(result).model;
  const isRight =
    actual &&
    sameLists(actual.variables, variables) &&
    hasIntendedRows(actual, { ...after, variables, constraints });
  return isRight ? result : undefined;
}

export async function eliminating(
  context: Context,
  uri: string,
  name: string,
  token: CancellationToken,
): Promise<Edited & { view: View }> {
  const file = await requireFile(context, uri);
  const view = file.view();
  const model = requireModel(view);
  const column = model.variables.indexOf(name);
  if (column < 0 || view.format !== 'poly')
    throw refusal(`There is no variable ${shortened(name)} in a .poly file here.`);
  const elsewhere = 'Project onto the other variables to get a new document instead.';
  const obstacle = obstacleToEliminating(model, column);
  if (obstacle) throw refusal(`${obstacle}. ${elsewhere}`);
  const added = await computed(context, token, (worker, onProgress) =>
    worker.run('eliminate', { model, column }, onProgress),
  );
  if (view.document.version !== view.version) throw refusal(TEXT_HAS_CHANGED);
  const text = textWithout(view, model, column, added);
  if (text === undefined)
    throw refusal(`${shortened(name)} cannot be eliminated safely in place. ${elsewhere}`);
  const old = view.document.getText();
  const edits = protocolEdits(view.document, [narrowed(old, { start: 0, end: old.length }, text)]);
  const done = `Polymin eliminated ${shortened(name)}: ${counted(rowsWith(model, column).length, 'constraint')} gave way to ${added.length}.`;
  return { view, text, edits, done };
}

export function registerElimination(context: Context): void {
  onRequest(context, 'polymin/eliminate', async ({ uri, variable }, token) => {
    const { view, ...edited } = await eliminating(context, uri, variable, token);
    return { version: view.version, ...edited };
  });
}
