// Finds the implicit equalities of a sparse system in one run of the dual simplex method, with every inequality
// tightened by a margin. Each Farkas certificate either shrinks its rows' margins or proves them equalities.
import type { Deadline } from '../../base/budget';
import { quotientToNumber } from '../../exact/integer';
import type { System } from '../../exact/row';
import type { NullCombination } from '../../exact/row-multipliers';
import type { FloatRows } from '../../lp/float-rows';
import { factorise } from '../../lp/sparse/basis-factors';
import { farkasTermsOf, dualMethodFor, type FarkasTerm } from '../../lp/sparse/dual-simplex';
import type { SimplexState } from '../../lp/sparse/simplex-state';
import { hintFrom, type BasisHint } from '../../lp/sparse/factorised-basis';
import { farkasCertificateOf, firstSimplex } from './farkas-certificate';

const FIRST_MARGIN = 1e-3;
/** Room below this share of the terms that it is the difference of may be none at all. */
const UNCLEAR = 1e-9;
/** Doubles cannot keep a margin below this share. */
const HOPELESS = 1e-14;
const NOISE = 3e-14;
const MOST_FAILURES = 200;
const MOST_RESTARTS = 8;

/** A point that seems to be strictly inside, in the matrix's scale. */
export interface InnerGuess {
  readonly point: Float64Array;
  readonly basis: BasisHint;
}

export interface Forcings {
  /**
   * Circuits whose bounds sum to zero. Each is positive on its inequalities, but for those in earlier ones. The last
   * one's bounds may sum to less, and then the set is empty.
   */
  readonly circuits: readonly NullCombination[];
  /** Absent if the set is empty, or if doubles could not finish the work. */
  readonly guess?: InnerGuess;
}

class MarginSearch {
  readonly simplex: SimplexState;
  readonly circuits: NullCombination[] = [];
  private readonly margins: Float64Array;
  private readonly isTight: boolean[];

  constructor(
    private readonly system: System,
    private readonly matrix: FloatRows,
    deadline: Deadline,
  ) {
    this.isTight = system.rows.map(({ equality }) => equality);
    this.simplex = firstSimplex(system, matrix, deadline);
    this.margins = new Float64Array(this.simplex.form.variableCount);
  }

  askForMargins(): void {
    const { form, perturbations } = this.simplex;
    for (let variable = 0; variable < form.variableCount; variable++) {
      const width = form.upper[variable] - form.lower[variable];
      if (width > 0) this.setMargin(variable, Math.min(FIRST_MARGIN * perturbations[variable], width / 4));
    }
    this.simplex.settle();
  }

  /** Leaves a basis that has become too ill-conditioned for the slack basis. What is proved and the margins stay. */
  restart(): void {
    const { simplex } = this;
    simplex.adopt(factorise(simplex.form, [], simplex.deadline));
    simplex.values.fill(0);
    simplex.rowWeights.fill(1);
    simplex.moveToBounds();
  }

  /** Returns whether the search can go on, and is undefined if the terms prove nothing. */
  resolve(farkasTerms: readonly FarkasTerm[]): boolean | undefined {
    const { form } = this.simplex;
    let [room, size] = [0, 0];
    for (const { variable, rate } of farkasTerms) {
      const term = rate * (rate > 0 ? form.upper : form.lower)[variable];
      room += term;
      size += Math.abs(term);
    }
    if (!(room > UNCLEAR * size + NOISE)) {
      if (this.dropIfConstant(farkasTerms)) return true;
      const found = farkasCertificateOf(this.system, this.simplex, farkasTerms, this.isTight);
      if (!found) return undefined;
      const { circuit, bound, row, weight } = found;
      if (bound === 0n) return this.makeTight(circuit, farkasTerms[0]);
      if (bound < 0n) {
        this.circuits.push(circuit);
        return false;
      }
      room = quotientToNumber(bound, weight, this.matrix.rowExponents[row]) / Math.abs(form.units[row]);
    }
    return room > HOPELESS * size && this.shareOut(room, farkasTerms);
  }

  /** A row that the tight rows fix needs no margin and no certificate: grouping the rows finds it exactly. */
  private dropIfConstant([{ variable }, ...others]: readonly FarkasTerm[]): boolean {
    const { simplex, margins } = this;
    const { lower, upper } = simplex.form;
    const isFixed = (term: FarkasTerm) => lower[term.variable] === upper[term.variable];
    if (margins[variable] === 0 || !others.every(isFixed)) return false;
    margins[variable] = 0;
    simplex.shiftBounds(variable, -Infinity, Infinity);
    return true;
  }

  private makeTight(circuit: NullCombination, blocked: FarkasTerm): true {
    const { simplex, isTight } = this;
    const { form } = simplex;
    const fresh = [...circuit.keys()].filter((row) => !isTight[row]);
    // With no new row, these are equalities that depend on each other and differ only by rounding.
    if (fresh.length === 0) simplex.tolerances[blocked.variable] *= 100;
    else this.circuits.push(circuit);
    for (const row of fresh) {
      const variable = form.variableOf[row];
      isTight[row] = true;
      form.lower[variable] = form.upper[variable] = (form.units[row] > 0 ? form.upper : form.lower)[variable];
      form.lowerRows[variable] = form.upperRows[variable] = row;
      this.setMargin(variable, 0);
    }
    simplex.settle();
    return true;
  }

  private shareOut(room: number, farkasTerms: readonly FarkasTerm[]): boolean {
    const { margins, simplex } = this;
    const asking = farkasTerms.filter(({ variable }) => margins[variable] > 0);
    let hasChanged = false;
    for (const { variable, rate } of asking) {
      const share = (room * simplex.perturbations[variable]) / (16 * asking.length * Math.abs(rate));
      hasChanged ||= share < margins[variable];
      if (share < margins[variable]) this.setMargin(variable, share);
    }
    if (!hasChanged) simplex.tolerances[farkasTerms[0].variable] *= 10;
    simplex.settle();
    return true;
  }

  private setMargin(variable: number, margin: number): void {
    const { form, tolerances } = this.simplex;
    this.margins[variable] = margin;
    tolerances[variable] = margin > 0 ? margin / 8 : 1e-11;
    this.simplex.shiftBounds(variable, form.lower[variable] + margin, form.upper[variable] - margin);
  }
}

/** Proves rows tight, or the set empty. It may miss some, which only an exact inner point rules out. */
export function findForcings(
  system: System,
  matrix: FloatRows,
  deadline: Deadline,
  tick: () => void,
): Forcings {
  const search = new MarginSearch(system, matrix, deadline);
  const { simplex, circuits } = search;
  const { variableCount, columnCount } = simplex.form;
  const restore = dualMethodFor(simplex, tick);
  let failures = 0;
  let restarts = 0;
  const reachesBounds = () => {
    for (let rounds = 0; rounds < 100 + 10 * variableCount && failures < MOST_FAILURES; rounds++) {
      const outcome = restore();
      if (outcome === 'stuck' && restarts++ < MOST_RESTARTS) {
        search.restart();
        continue;
      }
      if (typeof outcome === 'string') return outcome === 'feasible';
      const goesOn = search.resolve(farkasTermsOf(simplex, outcome));
      if (goesOn === false) return false;
      if (goesOn === undefined) {
        failures++;
        if (simplex.isFresh) simplex.tolerances[outcome.variable] *= 10;
        simplex.refresh();
      }
      tick();
    }
    return false;
  };
  // Without margins first, so that a conflict is found before any inequality may count backwards.
  if (!reachesBounds()) return { circuits };
  search.askForMargins();
  if (!reachesBounds()) return { circuits };
  return { circuits, guess: { point: simplex.values.slice(0, columnCount), basis: hintFrom(simplex) } };
}
