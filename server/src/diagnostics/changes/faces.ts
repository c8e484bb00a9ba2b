import type { Changes } from '../../model/model';
import { shortened } from '../../base/text';
import { implication } from '../../polyhedron/proofs/explain';
import type { NonEmpty } from '../checked-model';
import { labelOf } from '../wording/formulas';

/** A row that should go, but stays for the sake of a face. */
export interface HeldRow {
  readonly row: number;
  readonly message: string;
}

export interface Removal {
  /** The rows that do go, ascending. */
  readonly rows: readonly number[];
  readonly faces: NonNullable<Changes['faces']>;
  readonly held: readonly HeldRow[];
}

/**
 * Works out how the declared faces can do without `rows`, whose removal must leave the set as it is.
 * A face gets surviving rows that are tight at the same points. A row that has no such stand-in stays.
 */
export function removalKeepingFaces(checked: NonEmpty, rows: readonly number[]): Removal {
  const { model, system, analysis } = checked;
  const going = new Set(rows);
  const faces = new Map<number, number[]>();
  const held: HeldRow[] = [];

  model.faces.forEach((face, index) => {
    const hold = (row: number, why: string) => {
      going.delete(row);
      held.push({
        row,
        message: `${labelOf(model, row)} stays: face ${shortened(face.name)} names it, ${why}`,
      });
    };
    for (const row of face.rows) {
      const { status } = analysis.verdicts[row];
      const isClear = () => status === 'redundant' && implication(system, analysis, row).slack.num > 0n;
      if (going.has(row) && (status === 'strongly-redundant' || isClear())) {
        hold(row, 'and as it never touches the set, no other constraint can stand in for it');
      }
    }
    if (!face.rows.some((row) => going.has(row))) return;

    const standIns = [...new Set(face.rows.flatMap((row) => standInsFor(checked, row, going)))];
    if (standIns.length === 0) {
      // The face is the whole set, and its list may not be empty.
      const survivor = analysis.hull.tightRows.find((row) => !going.has(row));
      if (survivor === undefined) hold(face.rows[0], 'and no other constraint is tight on the whole set');
      standIns.push(survivor ?? face.rows[0]);
    }
    if (face.rows.some((row) => going.has(row))) faces.set(index, standIns);
  });
  return { rows: [...going].sort((a, b) => a - b), faces, held };
}

/** Surviving rows that are all tight at exactly those points of the set where `row` is. */
function standInsFor(checked: NonEmpty, row: number, going: ReadonlySet<number>): number[] {
  const { system, analysis } = checked;
  const verdict = analysis.verdicts[row];
  if (verdict.status === 'equality' || verdict.status === 'implicit-equality')
    return going.has(row) ? [] : [row];
  if (!going.has(row)) return [row];
  if (verdict.status === 'facet') return verdict.twins.filter((twin) => !going.has(twin)).slice(0, 1);
  // A weakly redundant row's slack is a positive combination of the slacks of the facets that imply it.
  const facets = implication(system, analysis, row).combination.rows.filter(
    (other) => !['equality', 'implicit-equality'].includes(analysis.verdicts[other].status),
  );
  return facets.flatMap((facet) => standInsFor(checked, facet, going));
}
