// NumPy's binary files as the text of a table. Reports can then quote a row, and the table's fast reader does the rest.
import type { Problem } from '../../model/model';
import { refuse, Refusal, Report } from '../../model/report';
import { tooLarge } from '../encoding';
import { textCell } from '../table/cells';
import { NOWHERE, readNpy } from './npy';
import { blocksOf, LAST_COLUMN, VARIABLES, variablesOf, vectorOf, widthOf, type ArrayRow } from './system';

/** What the file is read as: constraints, rows with no right sides, or right sides alone. */
export type Purpose = 'constraints' | 'rows' | 'right-sides';

const textsOf = ({ length, cell }: ArrayRow) => Array.from({ length }, (_, column) => cell(column).text);

function* linesOf(
  files: ReadonlyMap<string, Uint8Array>,
  purpose: Purpose,
  report: Report,
): Generator<string> {
  const named = files.get(VARIABLES);
  const names = named && vectorOf(readNpy(named, VARIABLES, true), VARIABLES);
  const arrays = new Map(
    [...files].flatMap(([name, bytes]) =>
      name === VARIABLES ? [] : [[name, readNpy(bytes, name)] as const],
    ),
  );
  const [first] = arrays.values();
  if (arrays.size === 0) refuse(NOWHERE, 'Expected the arrays A and b, or one matrix.');
  if (purpose === 'right-sides') {
    if (arrays.size > 1) refuse(NOWHERE, 'Expected one array of right sides.');
    for (const { text } of vectorOf(first, 'The right sides')) yield text;
    return;
  }
  const blocks = blocksOf(arrays, report);
  const isLone = blocks.some(({ rights }) => !rights);
  const endsInRight = isLone && purpose === 'constraints';
  if (endsInRight) report.inform(NOWHERE, LAST_COLUMN);
  const width = widthOf(blocks);
  const variables = variablesOf(names, width && width - (endsInRight ? 1 : 0), NOWHERE);
  // The apostrophe keeps a name such as `id` or `max` from being taken for a heading with a meaning.
  const headings = variables.map((name) => (names ? textCell(name, true) : name));
  yield [...headings, ...(isLone ? (endsInRight ? ['rhs'] : []) : ['comparison', 'rhs'])].join();
  for (const { rows, rights, relation } of blocks)
    for (const [k, row] of rows.entries())
      yield [...textsOf(row), ...(rights ? [relation, rights[k].text] : [])].join();
}

/** The text is absent just if a problem is an error. `most` limits both the unpacked bytes and the text. */
export async function numpyAsTable(
  bytes: Uint8Array,
  format: 'npy' | 'npz',
  purpose: Purpose,
  most: number,
): Promise<{ text?: string; problems: Problem[] }> {
  const report = new Report();
  try {
    if (bytes.length > most) refuse(NOWHERE, tooLarge(most), 'limit');
    const files =
      format === 'npy' ? new Map([['', bytes]]) : await (await import('./npz')).unzipped(bytes, most);
    const lines: string[] = [];
    let length = 0;
    for (const line of linesOf(files, purpose, report)) {
      length += line.length + 1;
      if (length > most)
        refuse(NOWHERE, `${tooLarge(most)} These numbers take more when they are written out.`, 'limit');
      lines.push(line);
    }
    return { text: [...lines, ''].join('\n'), problems: report.problems() };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    report.add(thrown.problem);
    return { problems: report.problems() };
  }
}
