// Proposes redundant rows from activity bounds, as in LP presolve: one equation and the bounds on its other variables.
import { rowsOfTerms, type FarkasTerm } from '../../../lp/sparse/dual-simplex';
import { boundOf, NO_ROW } from '../../../lp/sparse/standard-form';
import type { CentredLp } from '../../optimum/centred-lp';
import { NEARLY_TIGHT } from './dual-bounds';

/**
 * Finds the rows that seem to follow from one equation and the bounds on its other variables, as most redundant rows
 * of real models do. Returns, for each, a function that lists those rows.
 */
export function impliedBySingleEquations(lp: CentredLp): Map<number, () => number[]> {
  const { form, simplex } = lp;
  const [lower, upper] = [lp.lower.slice(), lp.upper.slice()];
  const { starts, indexes, values } = form.byEquation;
  const best = new Map<number, { equation: number; sign: number; cost: number }>();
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
  const rowsFor = (row: number, equation: number, sign: number) => {
    const farkasTerms: FarkasTerm[] = [];
    for (let k = starts[equation]; k < starts[equation + 1]; k++) {
      if (indexes[k] !== form.variableOf[row])
        farkasTerms.push({ variable: indexes[k], rate: sign * values[k] });
    }
    return rowsOfTerms(simplex, farkasTerms);
  };
  return new Map(Array.from(best, ([row, { equation, sign }]) => [row, () => rowsFor(row, equation, sign)]));
}
