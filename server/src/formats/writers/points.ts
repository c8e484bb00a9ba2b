// Vertices, rays and lines as text, in pieces.
import type { Model } from '../../model/model';
import type { Listing } from '../../model/points';
import { inShortLines } from '../ine/lengths';
import { textCell } from '../table/cells';
import { variablesComments } from './ine';

/** A comma or a semicolon needs no quotes, unless what follows it could start a formula in a cell of its own. */
const cell = (text: string) => textCell(text, undefined, /[\t\r\n"]|[,;|]\s*[-=+@]/);

const numbered = (places: readonly number[]) => places.map((place) => place + 1).join(' ');

/** Tab-separated, and given out as it comes. */
export async function* pointsTable(
  { variables, constraints }: Model,
  listing: Listing,
  notes: { readonly tight?: boolean; readonly edges?: boolean },
): AsyncGenerator<string> {
  const namesOf = (rows: readonly number[]) => cell(rows.map((row) => constraints[row].name).join(', '));
  let heading = `${['name', ...variables.map(cell), ...(notes.tight ? ['tight'] : []), ...(notes.edges ? ['neighbours'] : [])].join('\t')}\n`;
  for await (const batch of listing) {
    let text = heading;
    for (const { kind, values, tight, neighbours } of batch) {
      text += `${kind}\t${values.join('\t')}`;
      if (tight) text += `\t${namesOf(tight)}`;
      text += neighbours ? `\t[${numbered(neighbours)}]\n` : '\n';
    }
    heading = '';
    yield text;
  }
  yield heading;
}

function listComment(head: string, places: readonly number[]): string {
  return `${inShortLines(head + numbered(places), head)}\n`;
}

/** For cddlib and lrs. The size comes first, so nothing is given out until all is known. */
export async function* pointsExt({ variables }: Model, listing: Listing): AsyncGenerator<string> {
  const pieces: string[] = [];
  const incidences: string[] = [];
  const lines: number[] = [];
  let count = 0;
  for await (const batch of listing) {
    const texts = batch.map((entry) => {
      count++;
      if (entry.kind === 'line') lines.push(count);
      if (entry.tight) incidences.push(listComment(`* tight at ${count}: `, entry.tight));
      if (entry.neighbours) incidences.push(listComment(`* neighbours of ${count}: `, entry.neighbours));
      return `${inShortLines(` ${entry.kind === 'vertex' ? 1 : 0} ${entry.values.join(' ')}`)}\n`;
    });
    pieces.push(texts.join(''));
  }
  const linearity = lines.length > 0 ? [`linearity ${lines.length} ${lines.join(' ')}`] : [];
  const head = [
    'V-representation',
    ...variablesComments(variables),
    ...linearity,
    'begin',
    `${count} ${variables.length + 1} rational`,
  ];
  yield `${head.join('\n')}\n`;
  yield* pieces;
  yield 'end\n';
  yield* incidences;
}
