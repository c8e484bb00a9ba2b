import { counted } from '../../diagnostics/wording/phrase';
import { vertices, verticesText } from '../../operations/vertices';
import { choiceOf } from '../args/arguments';
import type { Command } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { EXIT } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { tellNote } from '../io/messages';
import { writeAll } from '../io/terminal';
import { perform } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description: 'Lists the vertices, rays and lines of the set, exactly.',
  options: [
    { name: 'format', value: 'FORMAT', help: 'text (a table, the default), ext for cddlib and lrs, or json' },
    { name: 'tight', help: 'Also list the constraints that are tight at each' },
    { name: 'edges', help: 'Also list the neighbours of each, with which it shares an edge' },
    ...SOURCE_OPTIONS,
    FACE,
    TIMEOUT,
  ],

  async run(invocation) {
    const { options, terminal } = invocation;
    const format = choiceOf(invocation, 'format', ['text', 'ext', 'json']) ?? 'text';
    const source = await readValidSource(invocation);
    const params = {
      ...subjectOf(invocation, source),
      tight: options.has('tight'),
      edges: options.has('edges'),
    };
    const result = await (format === 'json'
      ? perform(invocation, [source], vertices, params)
      : perform(invocation, [source], verticesText, {
          ...params,
          to: format === 'ext' ? format : 'table',
          decimals: terminal.output.isTerminal,
        }));
    if ('figures' in result) {
      const { figures } = result;
      const lists = {
        vertices: new Listing(figures.vertices),
        rays: new Listing(figures.rays),
        lines: new Listing(figures.lines),
      };
      writeAll(terminal.output, jsonDocument({ version: 1, ...figures, ...lists }));
    }
    const { vertex, ray, line } = result.counts;
    if (vertex === 0) return EXIT.findings;
    const total = [counted(vertex, 'vertex', 'vertices'), counted(ray, 'ray'), counted(line, 'line')];
    if (terminal.errors.isTerminal) tellNote(terminal, total.join(', '));
    return EXIT.done;
  },
};
