import type { Model } from '../model/model';
import { namesOptimalFace, selectFace, type OptimalSelection } from '../operations/select-face';
import type { Invocation, Option } from './args/command';
import { deadlineOf } from './args/time-limit';
import { EXIT, Failure } from './failure';
import { displayPath, tellNote } from './io/messages';
import type { ValidSource } from './source';

export const FACE: Option = {
  name: 'face',
  value: 'FACE',
  help: 'Take a declared face, optimal, or the face where these hold with equality: c1,roof,7',
};

export async function selectionOf(
  invocation: Invocation,
  model: Model,
  text: string,
): Promise<OptimalSelection> {
  if (!namesOptimalFace(model, text)) return selectFace(model, text);
  const [{ selectOptimalFace }, { solvingNotices }] = await Promise.all([
    import('../operations/select-face'),
    import('../diagnostics/messages/optimum'),
  ]);
  const selection = await selectOptimalFace(model, deadlineOf(invocation));
  if ('rows' in selection) for (const notice of solvingNotices(model)) tellNote(invocation.terminal, notice);
  return selection;
}

/** The face that an option names, with no rows if it is not given. */
export async function faceOfOption(invocation: Invocation, { path, model }: ValidSource, name = FACE.name) {
  const text = invocation.options.get(name);
  const face = text === undefined ? { rows: [] } : await selectionOf(invocation, model, text);
  if ('rows' in face) return face;
  const exitCode = face.cause === 'unbounded' ? EXIT.findings : EXIT.failed;
  throw new Failure(`--${name} in ${displayPath(path)}: ${face.error}`, exitCode);
}

/** The rows that `--face` makes equalities; none without it. */
export async function faceRowsOf(invocation: Invocation, source: ValidSource): Promise<number[]> {
  return (await faceOfOption(invocation, source)).rows;
}
