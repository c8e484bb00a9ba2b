import { isDisputed, type Changes } from '../../model/model';
import { isNonEmpty, type CheckedModel, type NonEmpty } from '../checked-model';
import { hasFinding, isRemovable } from '../flags';
import { labelOf, nameList, VOCABULARY } from '../wording/formulas';
import { plainText } from '../wording/phrase';
import { groundsFor } from './disputed';
import { removalKeepingFaces } from './faces';
import { relaxationOf } from './relaxations';

export type FixKind = 'remove' | 'comment-out' | 'make-equality' | 'keep-twin' | 'mark-keep' | 'relax';

/** Either changes for the reading's `rewrite`, or why a fix that one would expect is not possible. */
export type QuickFix = {
  readonly kind: FixKind;
  readonly title: string;
  /** Such a fix is for the user to choose: it is never preferred, nor part of a fix-all. */
  readonly changesSet?: boolean;
} & (
  | { readonly changes: Changes; readonly refusal?: undefined }
  | { readonly changes?: undefined; readonly refusal: string }
);

/**
 * The fixes for a row's finding, the most likely first. Unless it says otherwise, each keeps the set and every face
 * when applied alone; two of them together may not.
 */
export function quickFixes(checked: CheckedModel, row: number): QuickFix[] {
  if (!isNonEmpty(checked)) return relaxingFixes(checked, row);
  if (!hasFinding(checked, row) || checked.model.constraints[row].keep) return [];
  const title = `Mark ${labelOf(checked.model, row)} as keep`;
  const markKeep: QuickFix = { kind: 'mark-keep', title, changes: { markKeep: [row] } };
  return [...rewritingFixes(checked, row), markKeep];
}

function relaxingFixes(checked: CheckedModel, row: number): QuickFix[] {
  const relaxation = relaxationOf(checked, row);
  if (!relaxation) return [];
  const { title, shift, refusal } = relaxation;
  const fix = { kind: 'relax', title, changesSet: true } as const;
  return [
    refusal === undefined
      ? { ...fix, changes: { shiftBound: new Map([[row, shift]]) } }
      : { ...fix, refusal },
  ];
}

function rewritingFixes(checked: NonEmpty, row: number): QuickFix[] {
  const { model, analysis } = checked;
  const verdict = analysis.verdicts[row];
  const name = labelOf(model, row);
  const fixes: QuickFix[] = [];
  if (isRemovable(checked, row)) {
    fixes.push(
      removingFix(checked, 'remove', `Remove ${name}`, [row]),
      removingFix(checked, 'comment-out', `Comment out ${name}`, [row]),
    );
  }
  if (groundsFor(checked, row)?.analysis.verdicts[row].status === 'implicit-equality') {
    fixes.push({
      kind: 'make-equality',
      title: `Write ${name} as ${VOCABULARY[model.kind].equality}`,
      changes: { makeEquality: [row] },
    });
  }
  if (
    verdict.status === 'facet' &&
    !analysis.kept[row] &&
    !verdict.twins.some((twin) => model.constraints[twin].keep)
  ) {
    const others = verdict.twins.filter((twin) => twin !== row && canStandIn(checked, row, twin));
    const title = `Keep ${name} instead, and remove ${plainText(nameList(model, others))}`;
    if (others.includes(verdict.twins[0])) fixes.push(removingFix(checked, 'keep-twin', title, others));
  }
  return fixes;
}

/** Whether the two are twins on the grounds on which the second may go. */
function canStandIn(checked: NonEmpty, row: number, twin: number): boolean {
  const { constraints } = checked.model;
  const verdict = groundsFor(checked, twin)?.analysis.verdicts[twin];
  const isTrusted =
    !isDisputed(constraints[row]) || (isDisputed(constraints[twin]) && !constraints[row].dispute);
  return isTrusted && verdict?.status === 'facet' && verdict.twins.includes(row);
}

function removingFix(checked: NonEmpty, kind: FixKind, title: string, going: readonly number[]): QuickFix {
  const { rows, faces, held } = removalKeepingFaces(checked, going);
  if (held.length > 0) return { kind, title, refusal: held[0].message };
  return {
    kind,
    title,
    changes: kind === 'comment-out' ? { commentOut: rows, faces } : { remove: rows, faces },
  };
}
