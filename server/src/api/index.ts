import { findingsOf } from '../diagnostics/messages/findings';
import { obstacleToSolving } from '../diagnostics/messages/optimum';
import { faceOf } from '../exact/row';
import { defaultTargetOf, loadConverter } from '../formats/convert';
import { loadReader } from '../formats/registry';
import { programmeOf, solve as solveProgramme } from '../geometry/programme';
import { systemOf } from '../model/model';
import { diagnosticOf, numberedRepresentations, solutionFigures, verdictsOf } from '../operations/json';
import { minimalEditedText, minimalFaceText, minimalNewText } from '../operations/minimize';
import { namesOptimalFace, objectiveToVerify, obstacleToOptimalFace } from '../operations/select-face';
import { prove as proofPieces } from '../polyhedron/proofs/proof-file';
import { listRepresentations as representationsOf } from '../polyhedron/representations/list';
import { verify as verifyProofs } from '../verifier/verify';
import {
  analyseParsed,
  asDecided,
  checkedTarget,
  deadlineOf,
  faceRowsOf,
  parsedOf,
  readSystem,
  selectedFace,
  textOf,
} from './systems';
import {
  PolyminError,
  type Analysis,
  type ConvertOptions,
  type FaceOption,
  type LinearSystem,
  type MinimizeOptions,
  type Options,
  type ParseOptions,
  type ProveOptions,
  type Representation,
  type SetOptions,
  type Solution,
  type Verification,
} from './types';

export * from './geometry';
export * from './types';

/** Reads a system from text, or from a file's bytes. Rejects with the code `bad-input` if it has errors. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): Promise<LinearSystem> {
  return readSystem(input, options);
}

/** Every constraint's status, the figures of the set, and the findings. */
export async function analyse(system: LinearSystem, options: Options = {}): Promise<Analysis> {
  const parsed = parsedOf(system);
  const checked = await analyseParsed(parsed, options);
  const diagnostics = findingsOf(checked).findings.map((finding) => diagnosticOf(parsed.lines, finding));
  return { ...verdictsOf(checked, parsed.lines), diagnostics };
}

/** The text that `polymin minimize` prints. Without `to` that is `.ine` for `.ine`, and otherwise `.poly`. */
export async function minimize(system: LinearSystem, options: MinimizeOptions = {}): Promise<string> {
  const parsed = parsedOf(system);
  const { format, lines, rewrite } = parsed;
  const target = checkedTarget(options.to ?? defaultTargetOf(format));
  const decided = asDecided(parsed, await analyseParsed(parsed, { ...options, rounding: 0 }));
  const isFace = options.face !== undefined;
  const result =
    target === format && rewrite && !isFace
      ? minimalEditedText(decided, { text: lines.text, rewrite, read: await loadReader(format) })
      : (isFace ? minimalFaceText : minimalNewText)(decided, await loadConverter(target));
  return textOf(result, options);
}

/** The text that `polymin convert` prints. */
export async function convert(system: LinearSystem, options: ConvertOptions): Promise<string> {
  const { model } = parsedOf(system);
  return textOf((await loadConverter(checkedTarget(options.to)))(model), options);
}

/** All minimal representations, the default one first. They are made as they are asked for. */
export async function listRepresentations(
  system: LinearSystem,
  options: Options = {},
): Promise<IterableIterator<Representation>> {
  const parsed = parsedOf(system);
  const { analysis } = asDecided(parsed, await analyseParsed(parsed, { ...options, rounding: 0 }));
  return numberedRepresentations(representationsOf(analysis));
}

/** The optimal face of the objective, or the maximal efficient faces of several, as `polymin solve` gives them. */
export async function solve(system: LinearSystem, options: SetOptions = {}): Promise<Solution> {
  const parsed = parsedOf(system);
  const { model } = parsed;
  const obstacle = obstacleToSolving(model);
  if (obstacle) throw new PolyminError('bad-input', `the system ${obstacle}`);
  const deadline = deadlineOf(options);
  const { rows } = await selectedFace(parsed, options, deadline);
  return solutionFigures(model, await solveProgramme(programmeOf(model, rows), { deadline }));
}

/** The JSON text that `polymin prove` prints. */
export async function prove(system: LinearSystem, options: ProveOptions = {}): Promise<string> {
  const parsed = parsedOf(system);
  const checked = await analyseParsed(parsed, { ...options, rounding: 0 });
  const { system: rows, analysis } = checked.analysis.kind === 'empty' ? checked : asDecided(parsed, checked);
  return [...proofPieces(rows, analysis, options.compact ? 2 : 1, checked.optimality)].join('');
}

/** Checks proofs, as JSON text or already parsed, with rational arithmetic and no solver. */
export function verify(system: LinearSystem, proofs: unknown, options: FaceOption = {}): Verification {
  const parsed = parsedOf(system);
  const { model } = parsed;
  const given = typeof proofs === 'string' ? parseProofs(proofs) : proofs;
  if (!namesOptimalFace(model, options.face))
    return verifyProofs(faceOf(systemOf(model), faceRowsOf(parsed, options)), given);
  const obstacle = obstacleToOptimalFace(model);
  if (obstacle) throw new PolyminError('bad-option', obstacle);
  return verifyProofs(systemOf(model), given, objectiveToVerify(model));
}

function parseProofs(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new PolyminError('bad-input', `the proofs are not JSON: ${(error as SyntaxError).message}`);
  }
}
