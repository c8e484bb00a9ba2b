// Vertices, rays and lines as text, in pieces.
import type { Model } from '../../model/model';
import type { Listed, Listing } from '../../model/points';
import { inShortLines } from '../ine/lengths';
import { variablesComments } from './ine';

const cell = (text: string) => (/[\t\r\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Tab-separated, and given out as it comes. */
export async function* pointsTable(
  { variables, constraints }: Model,
  listing: Listing,
  hasTight: boolean,
): AsyncGenerator<string> {
  const namesOf = (rows: readonly number[]) => cell(rows.map((row) => constraints[row].name).join(', '));
  let heading = `${['name', ...variables.map(cell), ...(hasTight ? ['tight'] : [])].join('\t')}\n`;
  for await (const batch of listing) {
    let text = heading;
    for (const { kind, values, tight } of batch)
      text += `${kind}\t${values.join('\t')}${tight ? `\t${namesOf(tight)}` : ''}\n`;
    heading = '';
    yield text;
  }
  yield heading;
}

function incidenceComment({ tight }: Listed, number: number): string {
  const head = `* tight at ${number}: `;
  return tight ? `${inShortLines(head + tight.map((row) => row + 1).join(' '), head)}\n` : '';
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
      if (entry.tight) incidences.push(incidenceComment(entry, count));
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
