// Reads .lp files. Besides what docs/reference/formats.md says:
// - A row may have no terms, as in `>= -1`, and constants on its left move to the right.
// - As in CBC, `//` begins a comment. So does a `/` at the start of a line, after a right side or before two words.
// - An objective that is zero, minimized, and unnamed or called `obj` counts as none.
// - Quadratic rows (`[ x ^ 2 ]`) and indicators (`->`, `<-`, `<->`) are left out of the linear part. The bounds of an
//   indicator's variable, and of the variables in quadratic rows, count as marked keep.
// - Of `General Constraints` and `PWL` the linear part keeps the bounds of the binaries, and lacks a variable that
//   stands only there. `SOS` changes nothing in it. An objective with `[ … ] / 2` or `PWLObj` keeps its linear terms.
import type { Reading } from '../../model/model';
import { readLpSolve } from '../lp-solve/read';
import { readingOf } from '../shared/report';
import { withPlainSymbols } from '../shared/scanning';
import { isLpSolve } from './dialect';
import { modelOfLp } from './model';
import { rewriteLp } from './rewrite/rewrite';
import { readSections } from './sections';

/** The LP format of CPLEX, with the additions that Gurobi, GLPK and HiGHS write; or else that of lp_solve. */
export function readLp(source: string): Reading {
  const text = withPlainSymbols(source);
  if (isLpSolve(text)) return readLpSolve(text);
  return readingOf((report) => {
    const lp = readSections(text, report);
    const model = modelOfLp(lp);
    return { model, rewrite: (changes) => rewriteLp(source, lp, model, changes) };
  });
}
