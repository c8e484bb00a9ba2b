import { solutionResults } from '../../diagnostics/results/solution';
import { isAllPriced } from '../../diagnostics/sensitivity';
import { quoterFor } from '../../diagnostics/wording/quotes';
import { check } from '../../operations/check';
import { solutionFigures } from '../../operations/json';
import { solve } from '../../operations/solve';
import { TEXT_OR_JSON, wantsJson } from '../args/arguments';
import type { Command } from '../args/command';
import { FACE, subjectOf } from '../args/options';
import { TIMEOUT } from '../args/time-limit';
import { EXIT, Failure } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { displayPath } from '../io/messages';
import { writeAll } from '../io/terminal';
import { perform } from '../perform';
import { conflictBlock } from '../reports/conflict';
import { solutionBlock } from '../reports/solution';
import { resultsBlock } from '../reports/tables';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the exact optimum of the objective and the face of all optimal solutions. With several objectives\n' +
    'it lists all maximal efficient faces. Integer variables count as real.',
  options: [
    {
      name: 'sensitivity',
      help: 'Also give the shadow price and range of each right side, and the range of each cost',
    },
    TEXT_OR_JSON,
    ...SOURCE_OPTIONS,
    FACE,
    TIMEOUT,
  ],

  async run(invocation) {
    const { output } = invocation.terminal;
    const isJson = wantsJson(invocation);
    const sensitivity = invocation.options.has('sensitivity');
    const source = await readValidSource(invocation);
    const subject = subjectOf(invocation, source);
    // The report in text has the notices in it.
    const solution = await perform(
      invocation,
      [source],
      solve,
      { ...subject, ambiguous: !isJson && !sensitivity, sensitivity },
      () => isJson,
    );
    if (isJson) {
      const figures = solutionFigures(source.model, solution);
      const prices = figures.sensitivity;
      const listed = prices && {
        ...prices,
        constraints: new Listing(prices.constraints),
        variables: new Listing(prices.variables),
      };
      writeAll(
        output,
        jsonDocument({ version: 1, ...figures, faces: new Listing(figures.faces), sensitivity: listed }),
      );
    } else if (solution.prices) {
      const { model, format, lines } = source;
      writeAll(
        output,
        resultsBlock(solutionResults(model, solution, quoterFor(model, format, lines.text)), model),
      );
    } else {
      if (solution.kind === 'empty') {
        const { checked } = await perform(invocation, [source], check, { ...subject, rounding: 0 });
        writeAll(output, conflictBlock(output, source, checked));
      }
      writeAll(output, solutionBlock(source, solution));
    }

    const path = displayPath(source.path);
    if (solution.kind === 'undecided' || (solution.prices && !isAllPriced(solution.prices)))
      throw new Failure(`${path}: time ran out`);
    if (solution.kind !== 'efficient') return solution.kind === 'optimal' ? EXIT.done : EXIT.findings;
    if (solution.unfinished)
      throw new Failure(`${path}: the list of faces is incomplete: ${solution.unfinished}`);
    return solution.faces.length > 0 ? EXIT.done : EXIT.findings;
  },
};
