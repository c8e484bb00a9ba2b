import { counted } from '../../diagnostics/wording/phrase';
import { lengthNotes } from '../../formats/ine/lengths';
import { pointsExt, pointsTable } from '../../formats/writers/points';
import { CUT_SHORT, type Listing as Batches } from '../../model/points';
import { cornerFigures, cornersOf } from '../../operations/vertices';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { TIMEOUT } from '../args/time-limit';
import { FACE, faceRowsOf } from '../face';
import { EXIT, Failure, UsageError } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { tellNote } from '../io/messages';
import { writeAll, writeDocument } from '../io/terminal';
import { computing, exitFor } from '../sets';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description: 'Lists the vertices, rays and lines of the set, exactly.',
  options: [
    { name: 'format', value: 'FORMAT', help: 'text (a table, the default), ext for cddlib and lrs, or json' },
    { name: 'tight', help: 'Also list the constraints that are tight at each' },
    ...SOURCE_OPTIONS,
    FACE,
    TIMEOUT,
  ],

  async run(invocation) {
    const { operands, options, terminal } = invocation;
    const format = choiceOf(invocation, 'format', ['text', 'ext', 'json']) ?? 'text';
    const hasTight = options.has('tight');
    const source = await readValidSource(invocation, operands[0]);
    if (!source) return EXIT.failed;
    const { model } = source;
    if (hasTight && model.kind === 'points')
      throw new UsageError('--tight needs constraints, but the file lists points');
    const face = await faceRowsOf(invocation, source);

    const counts = { vertex: 0, ray: 0, line: 0 };
    async function* counting(batches: Batches): Batches {
      for await (const batch of batches) {
        for (const { kind } of batch) counts[kind]++;
        yield batch;
      }
    }
    try {
      await computing(invocation, [source], async (effort, bar) => {
        const batches = counting(cornersOf(model, face, effort, hasTight));
        if (format === 'json') {
          const { vertices, rays, lines, ...rest } = await cornerFigures(model, batches, effort, hasTight);
          const lists = {
            vertices: new Listing(vertices),
            rays: new Listing(rays),
            lines: new Listing(lines),
          };
          bar.clear();
          return writeAll(
            terminal.output,
            jsonDocument({ version: 1, variables: model.variables, ...lists, tight: rest.tight }),
          );
        }
        const notes = new Set<string>();
        for await (const piece of format === 'ext'
          ? pointsExt(model, batches)
          : pointsTable(model, batches, hasTight)) {
          bar.clear();
          if (!writeDocument(terminal.output, piece)) break;
          if (format === 'ext') for (const note of lengthNotes(piece)) notes.add(note);
        }
        for (const note of notes) tellNote(terminal, note);
      });
    } catch (error) {
      const isBegun = format === 'text' && counts.vertex + counts.ray > 0;
      if (isBegun && error instanceof Failure) terminal.output.write(`${CUT_SHORT}\n`);
      throw error;
    }
    const total = [
      counted(counts.vertex, 'vertex', 'vertices'),
      counted(counts.ray, 'ray'),
      counted(counts.line, 'line'),
    ];
    if (terminal.errors.isTerminal && counts.vertex > 0) tellNote(terminal, total.join(', '));
    return exitFor(invocation, source, counts.vertex === 0);
  },
};
