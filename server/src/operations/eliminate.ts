// What a file needs so that it can do without one variable.
import type { Budget } from '../base/budget';
import { project } from '../geometry/projection/project';
import { systemOf, type Constraint, type Model } from '../model/model';
import { shortened } from '../base/text';
import { labelOf, rowText } from '../diagnostics/wording/formulas';
import { computedConstraint } from './sets';

export function rowsWith({ constraints }: Model, column: number): number[] {
  return [...constraints.keys()].filter((row) => constraints[row].row.columns.includes(column));
}

/** Why the variable cannot be eliminated in the file itself. */
export function obstacleToEliminating(model: Model, column: number): string | undefined {
  const name = shortened(model.variables[column]);
  const rows = rowsWith(model, column);
  const kept = rows.find((row) => model.constraints[row].keep);
  const face = model.faces.find((own) => own.rows.some((row) => rows.includes(row)));
  if (model.objectives.some(({ columns }) => columns.includes(column))) return `An objective uses ${name}`;
  if (model.integers.includes(column))
    return `${name} is an integer variable, and only real ones can be eliminated exactly`;
  if (kept !== undefined) return `${labelOf(model, kept)} uses ${name} and is marked keep`;
  return face && `Face ${shortened(face.name)} names a constraint that uses ${name}`;
}

/** The constraints that take the place of those with the variable. Sources without a label are quoted, as numbers change. */
export async function eliminationOf(model: Model, column: number, budget: Budget): Promise<Constraint[]> {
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
      from: sources.map((source) => (constraints[source].labelled ? labelOf : rowText)(model, source)),
    }));
}
