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
