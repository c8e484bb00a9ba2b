// Reads .mps and .mop files. Besides what docs/reference/formats.md says:
// - `LAZYCONS` and `USERCUTS` declare rows, as `ROWS` does. A range of 0 makes any row one equality.
// - The sense follows `OBJSENSE`, `OBJSENS` or `OBJSEN` on the same line or the next. A negative weight on a further
//   objective turns its sense round.
// - Special ordered sets are `SOS`, `SETS` or the marker 'SOSORG'. The row in `REFROW` counts as marked keep.
// - The rows of `INDICATORS`, `QCMATRIX` and `QSECTION` are left out of the linear part. The bounds of an indicator's
//   column, and of the columns in quadratic rows and cones, count as marked keep.
// - `CSECTION`, `GENCONS` and `PWLCON` leave all rows and bounds in it. An objective with `QUADOBJ`, `QMATRIX`,
//   `QSECTION` or `PWLOBJ` keeps its linear terms.
import type { Reading } from '../../model/model';
import { readingOf } from '../shared/report';
import { plainText, type Layout } from './fields';
import { modelOfMps } from './model';
import { fitsFixedColumns, parseMps } from './parse';
import { rewriterFor } from './rewrite/rewrite';

/** Fixed MPS, whose names may hold spaces, if the lines fit its columns and make sense so; otherwise free MPS. */
function read(source: string, isMop: boolean): Reading {
  const text = plainText(source);
  const readAs = (layout: Layout) =>
    readingOf((report) => ({
      model: modelOfMps(parseMps(text, layout, report), text, isMop).model,
      rewrite: rewriterFor(source, layout),
    }));
  const fixed = readAs('fixed');
  if (fixed.model) return fixed;
  const free = readAs('free');
  return free.model || free.problems.length < fixed.problems.length || !fitsFixedColumns(text) ? free : fixed;
}

export function readMps(source: string): Reading {
  return read(source, false);
}

/** MPS in which every row of type N is an objective. */
export function readMop(source: string): Reading {
  return read(source, true);
}
