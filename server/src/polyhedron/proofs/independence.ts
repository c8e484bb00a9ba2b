// A certificate of linear independence: a prime and a pivot order with which Gaussian elimination has full rank.
import { eliminateModulo } from '../../exact/dixon-lifting';
import { isPrime, PRIME_ATTEMPTS, primeFor } from '../../exact/modular';
import { rationalSolver } from '../../exact/rational-solver';
import type { LinearForm, System } from '../../exact/row';

/** The pivots of independent rows, and a prime modulo which none of them is zero. */
export function regularElimination(forms: readonly LinearForm[], columnCount: number) {
  for (let attempt = 0; attempt < PRIME_ATTEMPTS; attempt++) {
    const lu = eliminateModulo(forms, columnCount, primeFor(columnCount, attempt), Infinity);
    if (lu.pivotRows.length === forms.length) return lu;
  }
  // The leading minors are products of the exact pivots, so a prime that is in none of those will do.
  const { pivotEquations, pivotUnknowns, pivots } = rationalSolver(forms, columnCount, Infinity);
  const suits = (prime: bigint) => pivots.every(({ num, den }) => num % prime !== 0n && den % prime !== 0n);
  let modulus = 2 ** 31 - 1;
  while (!isPrime(modulus) || !suits(BigInt(modulus))) modulus += 2;
  return { modulus, pivotRows: pivotEquations, pivotColumns: pivotUnknowns };
}

/** A modulus and an order of pivots with which elimination shows the rows independent. */
export function independenceJson(system: System, rows: readonly number[]) {
  const forms = rows.map((row) => system.rows[row]);
  const { modulus, pivotRows, pivotColumns } = regularElimination(forms, system.variableCount);
  return {
    modulus,
    rows: pivotRows.map((k) => rows[k] + 1),
    columns: pivotColumns.map((column) => column + 1),
  };
}
