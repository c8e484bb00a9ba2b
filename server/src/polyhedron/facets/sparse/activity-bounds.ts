// Proposes redundant rows from activity bounds, as in LP presolve: one equation and the bounds on its other variables.
import { absolute, lcm } from '../../../exact/integer';
import { rowsOfTerms, type FarkasTerm } from '../../../lp/sparse/dual-simplex';
import { boundOf, NO_ROW } from '../../../lp/sparse/standard-form';
import { ascending } from '../../combinations';
import type { CentredLp } from '../../optimum/centred-lp';
import type { RedundancyCertificate } from '../../redundancy/certificate';
import { NEARLY_TIGHT } from './dual-bounds';

/** An equation times 1 or −1, with each other variable at the bound that makes its term greatest. */
export interface EquationSide {
  readonly equation: number;
  readonly sign: number;
}

/**
 * Finds the rows that seem to follow from one equation and the bounds on its other variables, as most redundant rows
 * of real models do.
 */
export function impliedBySingleEquations(lp: CentredLp): Map<number, EquationSide> {
  const { form } = lp;
  const [lower, upper] = [lp.lower.slice(), lp.upper.slice()];
  const { starts, indexes, values } = form.byEquation;
  const best = new Map<number, EquationSide & { cost: number }>();
  for (let equation = 0; equation < form.equationCount; equation++) {
    const [from, to] = [starts[equation], starts[equation + 1]];
    for (const sign of [1, -1]) {
      const reachOf = (k: number) => sign * values[k] * (sign * values[k] > 0 ? upper : lower)[indexes[k]];
      let [reach, endless] = [0, 0];
      for (let k = from; k < to && endless < 2; k++) {
        if (reachOf(k) === Infinity) endless++;
        else reach += reachOf(k);
      }
      for (let k = from; k < to && endless < 2; k++) {
        const row = (sign * values[k] > 0 ? form.lowerRows : form.upperRows)[indexes[k]];
        if (row === NO_ROW || (endless === 1 && reachOf(k) < Infinity)) continue;
        const others = endless === 1 ? reach : reach - reachOf(k);
        const activity = others / Math.abs(values[k] * boundOf(form, row));
        // A proof with room to spare needs no search for a touching point.
        const cost = to - from + (activity < 1 - NEARLY_TIGHT ? 0 : form.variableCount);
        if (activity < 1 + NEARLY_TIGHT && cost < (best.get(row)?.cost ?? Infinity))
          best.set(row, { equation, sign, cost });
      }
    }
  }
  return best;
}

/** The rows that are proposed to sum to `row`. */
export function rowsOfSide({ form, simplex }: CentredLp, row: number, { equation, sign }: EquationSide) {
  const { starts, indexes, values } = form.byEquation;
  const farkasTerms: FarkasTerm[] = [];
  for (let k = starts[equation]; k < starts[equation + 1]; k++) {
    if (indexes[k] !== form.variableOf[row])
      farkasTerms.push({ variable: indexes[k], rate: sign * values[k] });
  }
  return rowsOfTerms(simplex, farkasTerms);
}

/**
 * The exact sum of an equation's row and the held bounds that cancel its columns. It then proves each bound on one of
 * those columns in a few operations, by leaving out that column's own part.
 */
function boundProverFor(lp: CentredLp, { equation, sign }: EquationSide) {
  const { form, isEquality } = lp;
  const { rows } = lp.model.system;
  const own = form.upperRows[form.columnCount + equation];
  const isUsable = (row: number) => row !== NO_ROW && (isEquality[row] === 1 || lp.holds(row));
  if (!(sign < 0 ? isUsable(own) : isEquality[own] === 1)) return () => undefined;
  const factor = BigInt(-sign);
  const parts = new Map<number, { coefficient: bigint; bound: number }>();
  let [scale, uncancelled] = [1n, 0];
  rows[own].columns.forEach((column, k) => {
    const coefficient = factor * rows[own].coefficients[k];
    const bound = (coefficient > 0n ? form.lowerRows : form.upperRows)[column];
    const cancels =
      isUsable(bound) && (isEquality[bound] === 1 || coefficient * rows[bound].coefficients[0] < 0n);
    parts.set(column, { coefficient, bound: cancels ? bound : NO_ROW });
    if (cancels) scale = lcm(scale, absolute(rows[bound].coefficients[0]));
    else uncancelled++;
  });
  const sideOf = (coefficient: bigint, bound: number) =>
    bound === NO_ROW ? 0n : -coefficient * (scale / rows[bound].coefficients[0]) * rows[bound].bound;
  let total = factor * rows[own].bound * scale;
  for (const { coefficient, bound } of parts.values()) total += sideOf(coefficient, bound);
  const all = ascending([own, ...Array.from(parts.values(), ({ bound }) => bound)]).slice(uncancelled);

  return (row: number): RedundancyCertificate | undefined => {
    const { columns, coefficients, bound: limit } = rows[row];
    const part = parts.get(columns[0]);
    if (!part || uncancelled > +(part.bound === NO_ROW) || part.coefficient * coefficients[0] <= 0n)
      return undefined;
    // The sum is coefficient × x ≤ side / scale.
    const side = total - sideOf(part.coefficient, part.bound);
    const gap = limit * absolute(part.coefficient) * scale - side * absolute(coefficients[0]);
    if (gap < 0n || row === own) return undefined;
    const support = part.bound === NO_ROW ? all : all.toSpliced(all.indexOf(part.bound), 1);
    return { support, basis: support, strict: gap > 0n, facetsSeen: Infinity };
  };
}

/** Proves bounds on columns from single equations, with no linear solve. The LP must go on holding the same rows. */
export function boundProver(lp: CentredLp) {
  const provers = new Map<number, ReturnType<typeof boundProverFor>>();
  return (row: number, side: EquationSide): RedundancyCertificate | undefined => {
    if (lp.form.variableOf[row] >= lp.form.columnCount) return undefined;
    const key = 2 * side.equation + +(side.sign > 0);
    const prove = provers.get(key) ?? boundProverFor(lp, side);
    provers.set(key, prove);
    return prove(row);
  };
}
