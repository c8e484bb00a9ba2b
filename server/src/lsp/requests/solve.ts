// What the editor shows of a solution.
import type { CancellationToken, InlayHint } from 'vscode-languageserver';
import { shortened } from '../../base/text';
import { minimalModel } from '../../diagnostics/changes/models';
import {
  bindingLine,
  faceTitle,
  NO_EFFICIENT_POINT,
  obstacleToSolving,
  shapeWords,
  solutionLine,
  solutionLines,
  solvingNotices,
  weightsText,
} from '../../diagnostics/messages/optimum';
import { summaryLine } from '../../diagnostics/messages/summary';
import { plainText, type Phrase } from '../../diagnostics/wording/phrase';
import type { Solution } from '../../geometry/programme';
import { printPoly } from '../../language/print/print';
import type { Model, Objective } from '../../model/model';
import { questionOnFace } from '../../operations/analyse';
import { commandLink } from '../client';
import {
  onRequest,
  refusal,
  requireDecided,
  requireFile,
  requireModel,
  signalOf,
  TEXT_HAS_CHANGED,
  type Context,
} from '../context';
import { quoterOf, type Section } from '../markup';
import type { View } from '../open-file';
import { perform, requireSource } from '../perform';
import { EXTENSION_COMMANDS, SERVER_COMMANDS } from '../protocol';
import { knownSlopes } from '../row-prices';
import { deadlineOf } from '../settings';
import { knownSolution, solutionOf, waitsUntilAsked } from '../solutions';
import { unpackAnalysis } from '../workers/transfer';

const MOST_FACES = 2000;

export function objectiveHints(context: Context, view: View, model: Model): InlayHint[] {
  if (obstacleToSolving(model)) return [];
  const solution = knownSolution(context, view);
  const place = { position: view.document.positionAt(model.objectives[0].span.end), paddingLeft: true };
  if (typeof solution === 'object') return [{ ...place, label: solutionLine(model, solution) }];
  if (!waitsUntilAsked(model)) return [];
  if (solution === 'solving') return [{ ...place, label: 'solving…' }];
  const command = { title: 'Solve', command: SERVER_COMMANDS.solve, arguments: [{ uri: view.document.uri }] };
  return [
    { ...place, label: [{ value: 'solve', tooltip: 'A large file is solved only when asked.', command }] },
  ];
}

export function objectiveSection(context: Context, view: View, model: Model, objective: Objective): Section {
  const name = objective.name === undefined ? undefined : shortened(objective.name);
  const obstacle = obstacleToSolving(model);
  if (obstacle) return { name, status: 'not solved', lines: [[`The file ${obstacle}.`]] };
  const linksTo = (title: string, command: string) =>
    context.client.isExtension ? [{ title, target: commandLink(command, { uri: view.document.uri }) }] : [];
  const solution = knownSolution(context, view);
  if (solution === 'solving') return { name, status: 'solving…', lines: [] };
  if (!solution)
    return { name, status: 'not solved yet', lines: [], links: linksTo('Solve', EXTENSION_COMMANDS.solve) };
  let links: Section['links'];
  if (solution.kind === 'optimal')
    links = linksTo('Open the optimal face', EXTENSION_COMMANDS.openOptimalFace);
  else if (facesOf(solution).length > 0)
    links = linksTo('Open an efficient face', EXTENSION_COMMANDS.openEfficientFace);
  return {
    name,
    status: solutionLine(model, solution),
    lines: solutionLines(model, solution, quoterOf(view, model)),
    links,
  };
}

/** What a constraint's hover adds. */
export function bindingLines(context: Context, view: View, model: Model, row: number): Phrase[] {
  const solution = knownSolution(context, view);
  if (typeof solution !== 'object' || solution.kind !== 'optimal') return [];
  return [bindingLine(model, solution, row, quoterOf(view, model), knownSlopes(model, row))];
}

function facesOf(
  solution: Solution,
): readonly { tight: readonly number[]; dimension: number; weights?: readonly bigint[] }[] {
  return solution.kind === 'optimal' ? [solution] : solution.kind === 'efficient' ? solution.faces : [];
}

/** Solves the file, whatever its size. */
export async function requireSolution(context: Context, uri: string, token: CancellationToken) {
  const { view, model } = await requireSource(context, uri);
  const obstacle = obstacleToSolving(model);
  if (obstacle) throw refusal(`The file ${obstacle}.`);
  const cancelled = new Promise<undefined>((resolve) =>
    token.onCancellationRequested(() => resolve(undefined)),
  );
  const solution = await Promise.race([solutionOf(context, view, true), cancelled]);
  if (!solution || view.document.version !== view.version) throw refusal(TEXT_HAS_CHANGED);
  return { view, model, solution };
}

/** The solution with its prices, as far as the time budget allows. */
export async function requireSensitivity(context: Context, uri: string, token: CancellationToken) {
  const { view, model, solution } = await requireSolution(context, uri, token);
  if (solution.kind !== 'optimal') return { view, model, solution };
  const { value } = await perform(
    context,
    'prices',
    { model, solved: solution },
    token,
    deadlineOf(view.settings),
  );
  return { view, model, solution: { ...solution, prices: value } };
}

export function registerObjectives(context: Context): void {
  onRequest(context, 'polymin/solve', async ({ uri }, token) => {
    const { view, model, solution } = await requireSolution(context, uri, token);
    const all = facesOf(solution);
    const faces = all.slice(0, MOST_FACES).map(({ tight, dimension, weights }) => ({
      name: plainText(faceTitle(model, tight)),
      description: shapeWords(dimension) + (weights ? `, with weights ${weightsText(model, weights)}` : ''),
    }));
    const hasNone = solution.kind === 'efficient' && all.length === 0 && !solution.unfinished;
    const cut = all.length > faces.length ? `, of which the first ${faces.length} are listed` : '';
    return {
      version: view.version,
      summary: hasNone ? NO_EFFICIENT_POINT : solutionLine(model, solution) + cut,
      faces,
    };
  });

  onRequest(context, 'polymin/solvedFace', async ({ uri, version, index }, token) => {
    const view = (await requireFile(context, uri)).view();
    const solution = knownSolution(context, view);
    const face =
      typeof solution === 'object' && view.version === version ? facesOf(solution)[index] : undefined;
    if (!face || !view.question || typeof solution !== 'object') throw refusal(TEXT_HAS_CHANGED);
    const model = requireModel(view);
    const tight = solution.kind === 'optimal' ? solution.binding : face.tight;
    const question = questionOnFace({ system: view.question.system, roundingTolerance: 0 }, tight);
    const packed = await context.solvers.withWorker(signalOf(token), (worker) =>
      worker.run('face', { question, deadline: deadlineOf(view.settings) }),
    );
    const decided = requireDecided({ model, system: question.system, analysis: unpackAnalysis(packed) });
    const title = face.weights
      ? `A maximal efficient face, optimal under the weights ${weightsText(model, face.weights)}`
      : `All optimal solutions: ${solutionLine(model, solution)}`;
    return printPoly(minimalModel(decided), {
      heading: [title, ...solvingNotices(model), summaryLine(decided)],
    });
  });
}
