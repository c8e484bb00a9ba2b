// The product of the pivots is a multiple of the determinant on their columns. So if it is not zero modulo some
// number, prime or not, the rows are independent.
import type { Input } from './arithmetic';
import { Elimination, inverseOf } from './elimination';
import { demand, readIndexes, readObject } from './fields';

/**
 * Replays an elimination modulo the given number, and returns the rows that it shows independent. The product of
 * the pivots is a multiple of a determinant of those rows, so if it is not zero, neither is the determinant.
 */
export function independentRows(input: Input, claim: unknown): number[] {
  const { modulus: given, ...order } = readObject(claim);
  demand(
    typeof given === 'number' && Number.isSafeInteger(given) && given > 1,
    '"modulus" needs a whole number above 1',
  );
  const modulus = BigInt(given);
  const rows = readIndexes(order.rows, 'rows', input.rows.length);
  const columns = readIndexes(order.columns, 'columns', input.variableCount);
  demand(rows.length === columns.length, '"rows" and "columns" differ in length');
  const forms = rows.map((row) => input.rows[row]);
  const matrix = new Elimination(forms, input.variableCount, modulus);
  let product = 1n;
  columns.forEach((column, step) => {
    const pivot = matrix.rows[step].get(column) ?? 0n;
    product = (product * pivot) % modulus;
    demand(product !== 0n, `constraint ${rows[step] + 1} has no pivot`);
    // Dividing by the pivot, where that is possible, makes the same numbers zero as cross-multiplying does.
    const inverse = inverseOf(pivot, modulus);
    for (const target of inverse === undefined ? matrix.rowsOfColumn[column] : []) {
      for (const [other, value] of target === step ? [] : matrix.rows[target]) {
        if (other !== column) matrix.set(target, other, value * pivot);
      }
    }
    matrix.clear(step, column, inverse ?? 1n);
  });
  return rows;
}
