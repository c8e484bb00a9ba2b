import type { Span } from '../../base/text';
import type { Constraint } from '../../model/model';
import { noteMisspeltMark } from '../shared/report';
import { boundName } from '../shared/variables';
import type { Mps, Source } from './contents';
import { remarksAt, type Remark, type Remarks } from './remarks';

const MARK = /^keep(?![\w-])[\s:]*/i;
const OTHER_SIDE = new Map([
  ['lower', '<='],
  ['upper', '>='],
]);

/** The names after `keep`, if all of them are rows, columns or their sides. Other text is the user's reason. */
function namesIn({ rows, variables }: Mps, said: string): string[] {
  const isKnown = (name: string) => rows.has(name) || variables.has(name);
  const isName = (name: string) => isKnown(name) || isKnown(name.replace(/_(lower|upper|fixed)$/, ''));
  if (OTHER_SIDE.has(said.toLowerCase())) return [];
  return [[said], said.split(/,?\s+/)].find((names) => names.every(isName)) ?? [];
}

/** The constraints, with `keep` on those that a comment marks or that another part of the file relies on. */
export function withKeepMarks(
  mps: Mps,
  remarks: Remarks,
  constraints: Constraint[],
  sources: readonly Source[],
): Constraint[] {
  if (mps.otherParts.has('scenarios'))
    return constraints.map((constraint) => ({ ...constraint, keep: true }));
  if (remarks.byLine.size === 0 && mps.held.size === 0) return constraints;
  const named = new Set<string>();
  /** The marks that go by their place, each with the relation that it leaves out. */
  const placed = new Map<Remark, string | undefined>();
  for (const remark of [...remarks.byLine.values()].flat()) {
    if (!MARK.test(remark.text)) continue;
    if (remark.isMisspelt) noteMisspeltMark(mps.report, remark);
    const said = remark.text.replace(MARK, '');
    const names = namesIn(mps, said);
    for (const name of names) named.add(name);
    if (names.length === 0) placed.set(remark, OTHER_SIDE.get(said.toLowerCase()));
  }

  const unused = new Set(placed.keys());
  const marksAt = (span: Span | undefined) =>
    span ? remarksAt(remarks, span).filter((remark) => placed.has(remark)) : [];
  const marked = constraints.map((constraint, index) => {
    const source = sources[index];
    const isRow = 'terms' in source;
    const name = isRow ? source.name : source.word.text;
    const marks = (isRow ? [source.span] : [source.word, constraint.span])
      .flatMap(marksAt)
      .filter((mark) => placed.get(mark) !== constraint.relation);
    if (isRow) marks.push(...marksAt(source.right?.span), ...marksAt(source.range?.span));
    for (const mark of marks) unused.delete(mark);
    const isNamed = named.has(name) || named.has(boundName(name, constraint.relation));
    return marks.length > 0 || isNamed || mps.held.has(source) ? { ...constraint, keep: true } : constraint;
  });
  for (const mark of placed.keys()) {
    const message = 'This mark is above no row or bound. Put it on the line above the one to keep.';
    if (mark.isStray || unused.has(mark)) mps.report.warn(mark, message, 'unused-keep');
  }
  return marked;
}
