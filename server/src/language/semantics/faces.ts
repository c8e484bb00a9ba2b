import type { Face } from '../../model/model';
import { error } from '../../model/problems';
import type { Report } from '../../model/report';
import { quoted, unknownName } from '../problems';
import type { RowReference } from '../syntax/tree';
import type { PlacedFace } from './document';
import { isRowNumber, type RowDirectory } from './row-names';

function unknownRow(reference: RowReference, { names }: RowDirectory) {
  if (!isRowNumber(reference.name)) {
    return unknownName(reference, names, `No constraint is named ${quoted(reference.name)}.`);
  }
  const range = names.length === 0 ? 'the file has none' : `they are numbered from 1 to ${names.length}`;
  return error('unknown-name', reference, `There is no constraint ${quoted(reference.name)}: ${range}.`);
}

/** Numbers, and the names made from them, are not known for sure while a statement has an error. */
function dependsOnNumbering({ name }: RowReference): boolean {
  return /^c?\d+_*$|\.\d+$/.test(name);
}

export function resolveFaces(faces: readonly PlacedFace[], directory: RowDirectory, report: Report): Face[] {
  const numberingIsSure = !report.hasErrors;
  const seen = new Set<string>();
  return faces.map(({ start, end, statement: { name, references } }) => {
    if (seen.has(name.name)) {
      report.add(error('repeated-name', name, `There is already a face named ${quoted(name.name)}.`), start);
    }
    seen.add(name.name);
    const rows = new Set<number>();
    const listed = new Set<string>();
    for (const reference of references) {
      if (report.isFull || listed.has(reference.name)) continue;
      listed.add(reference.name);
      const named = directory.rowsOf(reference.name);
      for (const row of named ?? []) rows.add(row);
      if (!named && (numberingIsSure || !dependsOnNumbering(reference))) {
        report.add(unknownRow(reference, directory), start);
      }
    }
    return { name: name.name, span: { start, end }, rows: [...rows].sort((a, b) => a - b) };
  });
}
