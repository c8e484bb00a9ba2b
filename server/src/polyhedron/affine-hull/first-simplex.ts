import type { Deadline } from '../../base/budget';
import type { System } from '../../exact/row';
import type { FloatRows } from '../../lp/float-rows';
import { Simplex } from '../../lp/sparse/simplex';
import { standardForm } from '../../lp/sparse/standard-form';

/** A simplex over all rows as they are written, for the dual method to start from when no point is known. */
export function firstSimplex({ rows }: System, matrix: FloatRows, deadline: Deadline): Simplex {
  const rowsThatAre = (equality: boolean) =>
    [...rows.keys()].filter((row) => rows[row].equality === equality);
  const simplex = new Simplex(
    standardForm(matrix, rowsThatAre(true), rowsThatAre(false), matrix.bounds),
    [],
    deadline,
  );
  simplex.moveToBounds();
  return simplex;
}
