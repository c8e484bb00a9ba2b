// Eliminates a variable from a `.poly` file in place, by Fourier–Motzkin elimination.
import type { Budget } from '../base/budget';
import { applyEdits, lineEndOf, narrowed, shortened, type TextEdit } from '../base/text';
import { modelAfter } from '../diagnostics/changes/models';
import { labelOf } from '../diagnostics/wording/formulas';
import { counted } from '../diagnostics/wording/phrase';
import type { Format } from '../formats/descriptors';
import { project } from '../geometry/projection/project';
import { printedConstraint } from '../language/print/print';
import { occurrencesInStatement, statementSpans } from '../language/syntax/classify';
import { commentsIn } from '../language/syntax/split';
import { lineStartBefore, nextLineStart } from '../model/lines';
import { systemOf, type Constraint, type Model } from '../model/model';
import { checkedEdit, type Edit, type Editable } from './checked-edit';
import { editableOf, type ValidSource } from './open';
import { operation, refuse } from './operation';
import { columnsNamed } from './select-face';
import { computedConstraint, inColumns } from './sets';

function rowsWith({ constraints }: Model, column: number): number[] {
  return [...constraints.keys()].filter((row) => constraints[row].row.columns.includes(column));
}

/** Why the variable cannot be eliminated in the file itself. */
export function obstacleToEliminating(
  editable: Editable,
  format: Format,
  column: number,
): string | undefined {
  if (format !== 'poly') return 'only a .poly file is edited so';
  const { model } = editable;
  const name = shortened(model.variables[column]);
  const rows = rowsWith(model, column);
  const kept = rows.find((row) => model.constraints[row].keep);
  const face = model.faces.find((own) => own.rows.some((row) => rows.includes(row)));
  if (model.objectives.some(({ columns }) => columns.includes(column))) return `an objective uses ${name}`;
  if (model.integers.includes(column))
    return `the variable ${name} is an integer, and only real ones can be eliminated exactly`;
  if (kept !== undefined) return `the constraint ${labelOf(model, kept)} uses ${name} and is marked keep`;
  if (face) return `face ${shortened(face.name)} names a constraint that uses ${name}`;
  if (!editWithout(editable, column, []))
    return `the variable ${name} cannot be eliminated safely in place, as the text also names it where it has no effect`;
  return undefined;
}

/** The constraints that take the place of those with the variable. Sources without a label are quoted, as numbers change. */
async function eliminationOf(model: Model, column: number, budget: Budget): Promise<Constraint[]> {
  const { constraints, variables } = model;
  const { rows } = await project(
    systemOf(model),
    [...variables.keys()].filter((other) => other !== column),
    budget,
  );
  return rows
    .filter(
      ({ row, original }) => original === undefined || row.equality !== constraints[original].row.equality,
    )
    .map(({ row, sources }) => ({
      ...computedConstraint('', row),
      from: sources.map((source) =>
        constraints[source].labelled
          ? labelOf(model, source)
          : printedConstraint(constraints[source], variables),
      ),
    }));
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

/** The text with the new rows in place of those that use the variable. */
function editWithout(editable: Editable, column: number, added: readonly Constraint[]): Edit | undefined {
  const { text, model } = editable;
  const changes = { remove: rowsWith(model, column) };
  const removal = editable.rewrite?.(changes);
  if (!removal) return undefined;
  const shorter = applyEdits(text, removal);
  const undeclared = applyEdits(shorter, undeclaring(shorter, model.variables[column]));
  const lineEnd = lineEndOf(text);
  const lines = added.map((constraint) => printedConstraint(constraint, model.variables) + lineEnd);
  const result =
    undeclared + (lines.length > 0 && /[^\r\n]$/.test(undeclared) ? lineEnd : '') + lines.join('');

  const placeOf = (old: number) => (old < column ? old : old - 1);
  const places = new Map(model.variables.map((_, old) => [old, placeOf(old)]));
  const after = modelAfter(model, changes);
  return checkedEdit(editable, [narrowed(text, { start: 0, end: text.length }, result)], {
    ...after,
    variables: model.variables.toSpliced(column, 1),
    constraints: [...after.constraints, ...added].map((own) => ({ ...own, row: inColumns(own.row, places) })),
    objectives: model.objectives.map((objective) => ({
      ...objective,
      columns: objective.columns.map(placeOf),
    })),
    integers: model.integers.map(placeOf),
  });
}

export const eliminate = operation(
  async ({ source, variable }: { source: ValidSource; variable: string }, run) => {
    const { model } = source;
    const [column] = columnsNamed(model, [variable], 'variable');
    const name = shortened(variable);
    const elsewhere = 'Project onto the other variables to get a new document instead';
    const editable = await editableOf(source);
    const obstacle = obstacleToEliminating(editable, source.format, column);
    if (obstacle) refuse('not-rewritable', `${obstacle}. ${elsewhere}`);
    const added = await eliminationOf(model, column, run);
    const edit = editWithout(editable, column, added);
    if (!edit)
      refuse('not-rewritable', `the variable ${name} cannot be eliminated safely in place. ${elsewhere}`);
    return {
      ...edit,
      summary: `eliminated ${name}: ${counted(rowsWith(model, column).length, 'constraint')} gave way to ${added.length}`,
    };
  },
);
