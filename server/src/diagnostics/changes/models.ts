import { multiply, rational, type Rational } from '../../exact/rational';
import { makeRow, negatedRow, sameRow, type Row } from '../../exact/row';
import { isDisputed, type Changes, type Constraint, type Model } from '../../model/model';
import { sameFace, sameLists, sameObjective } from '../../model/sameness';
import { scaleAfterShift, shiftedBound } from '../../model/spelling';
import { defaultRepresentation } from '../../polyhedron/representations/list';
import type { Representation } from '../../polyhedron/results';
import type { Decided } from '../checked-model';
import { isMarkedInFile } from '../keep-bounds';

/** The model that a file should hold after the changes. Its spans still point into the old text. */
export function modelAfter(model: Model, changes: Changes): Model {
  const going = new Set([...(changes.remove ?? []), ...(changes.commentOut ?? [])]);
  const equalities = new Set(changes.makeEquality);
  const newNumbers = new Int32Array(model.constraints.length);
  const constraints: Constraint[] = [];
  model.constraints.forEach((constraint, row) => {
    if (going.has(row)) return;
    newNumbers[row] = constraints.length;
    const shift = changes.shiftBound?.get(row);
    constraints.push(
      equalities.has(row)
        ? asEquality(constraint)
        : shift
          ? {
              ...constraint,
              row: shiftedRow(constraint.row, shift, scaleAfterShift(model, constraint.row, shift)),
            }
          : constraint,
    );
  });
  const faces = model.faces.map((face, index) => ({
    ...face,
    rows: (changes.faces?.get(index) ?? face.rows).map((row) => newNumbers[row]),
  }));
  return { ...model, constraints, faces };
}

/** A minimal representation, of a face or of the whole set, as a model of its own with no faces or keep marks. */
export function minimalModel(
  { model, analysis }: Decided,
  { equalities, inequalities }: Representation = defaultRepresentation(analysis),
): Model {
  const isEquality = new Set(equalities);
  const constraints = [...equalities, ...inequalities]
    .sort((a, b) => a - b)
    .map((row) => {
      const written = model.constraints[row];
      // A user cut that is needed here is no longer one that a solver may ignore.
      const role = written.role === 'user-cut' ? undefined : written.role;
      const constraint = { ...written, labelled: true, keep: false, role };
      return isEquality.has(row) ? asEquality(constraint) : constraint;
    });
  return { ...model, constraints, faces: [] };
}

/**
 * Whether a text that we wrote, read back as `actual`, has exactly the intended rows and faces over as many
 * variables. An equality may have both sides negated, as some formats write every row one way round.
 */
export function hasIntendedRows(actual: Model, intended: Model): boolean {
  return (
    actual.variables.length === intended.variables.length &&
    sameLists(actual.constraints, intended.constraints, ({ row: a }, { row: b }) => {
      return sameRow(a, b) || (a.equality && sameRow(negatedRow(a), b));
    }) &&
    sameLists(actual.faces, intended.faces, sameFace)
  );
}

/** Whether an edited text, read back as `actual`, has the intended rows and all else that it had before. */
export function isAsIntended(actual: Model, intended: Model): boolean {
  const kindsOfParts = ({ otherParts }: Model) => otherParts.map(({ description }) => description).sort();
  return (
    hasIntendedRows(actual, intended) &&
    intended.constraints.every((_, row) => !isMarkedInFile(intended, row) || actual.constraints[row].keep) &&
    sameLists(actual.variables, intended.variables) &&
    sameLists(actual.objectives, intended.objectives, sameObjective) &&
    sameLists(actual.integers, intended.integers) &&
    sameLists(kindsOfParts(actual), kindsOfParts(intended))
  );
}

/** Whether an edit has neither settled a dispute nor started one, either of which changes what some solver reads. */
export function hasSameDisputes(actual: Model, intended: Model): boolean {
  return sameLists(actual.constraints, intended.constraints, (a, b) => isDisputed(a) === isDisputed(b));
}

export function asEquality(constraint: Constraint): Constraint {
  const row = constraint.relation === '>=' ? negatedRow(constraint.row) : constraint.row;
  return { ...constraint, relation: '=', row: { ...row, equality: true } };
}

/** The row with `shift` added to its bound, and then multiplied by `scale`. */
export function shiftedRow(row: Row, shift: Rational, scale = 1n): Row {
  const { columns, coefficients, denominator, equality } = row;
  const terms = columns.map((column, k) => [column, rational(coefficients[k] * scale, denominator)] as const);
  return makeRow(terms, multiply(shiftedBound(row, shift), rational(scale)), equality);
}
