import { sameSystem } from '../../exact/row';
import { wordAt } from '../../language/syntax/characters';
import { asName } from '../../language/syntax/occurrences';
import { quoted } from '../../language/problems';
import { readPoly } from '../../language/read';
import type { Occurrence } from '../../language/syntax/tree';
import { systemOf, type Reading } from '../../model/model';
import { applyEdits, type TextEdit } from '../../base/text';
import { allOccurrences, isDeclaration, namespaceOf, occurrenceAt, occurrencesOf } from './symbols';

export interface Refusal {
  readonly refusal: string;
}

export interface RenameTarget {
  readonly symbol: Occurrence;
  readonly occurrences: readonly Occurrence[];
}

export function renameTargetAt(text: string, offset: number): RenameTarget | Refusal {
  const symbol = occurrenceAt(text, offset);
  if (!symbol) return { refusal: 'Only variables, constants, labels and faces can be renamed.' };
  const occurrences = occurrencesOf(text, symbol);
  if (symbol.role === 'row' && !occurrences.some(isDeclaration)) {
    return { refusal: `${quoted(symbol.name)} is not a label. Write a label before the constraint instead.` };
  }
  if (occurrences.some(({ start, end }) => /[\r\n]/.test(text.slice(start, end)))) {
    return { refusal: `A subscript of ${quoted(symbol.name)} is broken over lines. Join them first.` };
  }
  return { symbol, occurrences };
}

/** Keeps the name apart from its neighbours: renaming x in `2x` to e1 must not make the number `2e1`. */
function spaced(text: string, { start, end }: Occurrence, name: string): string {
  const before = /[\d.]/.test(text.charAt(start - 1)) && /^[eE_]/.test(name) ? ' ' : '';
  return before + name + (wordAt(text, end) === undefined ? '' : ' ');
}

/** Whether every name is still where it was and in the same role. This holds for a file with errors too. */
function hasSameNames(text: string, renamed: string, { symbol }: RenameTarget, name: string): boolean {
  const after = allOccurrences(renamed);
  for (const old of allOccurrences(text)) {
    const isRenamed = old.name === symbol.name && namespaceOf(old) === namespaceOf(symbol);
    const next = after.next();
    if (next.done || next.value.role !== old.role || next.value.name !== (isRenamed ? name : old.name))
      return false;
  }
  return after.next().done === true;
}

function readsTheSame(before: Reading, after: Reading): boolean {
  if (!before.model) return after.problems.length <= before.problems.length;
  const facesOf = ({ model }: Reading) => JSON.stringify(model?.faces.map(({ rows }) => rows));
  return (
    after.model !== undefined &&
    sameSystem(systemOf(before.model), systemOf(after.model)) &&
    facesOf(before) === facesOf(after)
  );
}

/** The edits that rename the thing at the offset. They never change the system or its faces. */
export function renameAt(text: string, offset: number, wanted: string): TextEdit[] | Refusal {
  const target = renameTargetAt(text, offset);
  if ('refusal' in target) return target;
  const name = asName(wanted);
  if (name === undefined) {
    return { refusal: `${quoted(wanted)} is not a name. Names look like x1, flow_in, α or x[2,3].` };
  }
  if (name === target.symbol.name) return [];
  const reading = readPoly(text);
  const { constraints = [], objectives = [] } = reading.model ?? {};
  const isLabel = ['label', 'objective'].includes(namespaceOf(target.symbol));
  const isTaken = isLabel && [...constraints, ...objectives].some((other) => other.name === name);
  if (isTaken || occurrencesOf(text, { ...target.symbol, name }).length > 0) {
    return { refusal: `The name ${quoted(name)} is already in use.` };
  }
  const edits = target.occurrences.map((old) => ({ span: old, text: spaced(text, old, name) }));
  const renamed = applyEdits(text, edits);
  if (hasSameNames(text, renamed, target, name) && readsTheSame(reading, readPoly(renamed))) return edits;
  return { refusal: `The name ${quoted(name)} would change what the file means.` };
}
