import { obstacleToSolving, solvingNotices } from '../../diagnostics/messages/optimum';
import { programmeOf, solve } from '../../geometry/programme';
import { solutionFigures } from '../../operations/json';
import { TEXT_OR_JSON, wantsJson } from '../args/arguments';
import type { Command } from '../args/command';
import { analyseOptionsOf, analyseSource, TIMEOUT } from '../engine';
import { FACE, faceRowsOf } from '../face';
import { EXIT, Failure } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { displayPath, tellNote } from '../io/messages';
import { writeAll } from '../io/terminal';
import { withProgress } from '../progress';
import { conflictBlock } from '../reports/conflict';
import { solutionBlock } from '../reports/solution';
import { readValidSource, SOURCE_OPTIONS } from '../source';

export const command: Command = {
  operands: ['FILE'],
  description:
    'Prints the exact optimum of the objective and the face of all optimal solutions. With several objectives\n' +
    'it lists all maximal efficient faces. Integer variables count as real.',
  options: [TEXT_OR_JSON, ...SOURCE_OPTIONS, FACE, TIMEOUT],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const isJson = wantsJson(invocation);
    const source = await readValidSource(invocation, operands[0]);
    if (!source) return EXIT.failed;
    const { model } = source;
    const path = displayPath(source.path);
    const obstacle = obstacleToSolving(model);
    if (obstacle) throw new Failure(`${path} ${obstacle}`);

    const face = await faceRowsOf(invocation, source);
    const solution = await withProgress(invocation, source.path, (effort) =>
      solve(programmeOf(model, face), effort, !isJson),
    );
    if (isJson) {
      for (const notice of solvingNotices(model)) tellNote(terminal, `${path}: ${notice}`);
      const figures = solutionFigures(model, solution);
      writeAll(terminal.output, jsonDocument({ version: 1, ...figures, faces: new Listing(figures.faces) }));
    } else {
      if (solution.kind === 'empty') {
        const checked = await analyseSource(terminal, source, face, analyseOptionsOf(invocation));
        writeAll(terminal.output, conflictBlock(terminal.output, source, checked));
      }
      writeAll(terminal.output, solutionBlock(source, solution));
    }

    if (solution.kind === 'undecided') throw new Failure(`${path}: time ran out`);
    if (solution.kind !== 'efficient') return solution.kind === 'optimal' ? EXIT.done : EXIT.findings;
    if (solution.unfinished)
      throw new Failure(`${path}: the list of faces is incomplete: ${solution.unfinished}`);
    return solution.faces.length > 0 ? EXIT.done : EXIT.findings;
  },
};
