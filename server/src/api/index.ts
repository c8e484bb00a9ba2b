// The library. Each function translates to and from one operation.
import { linesOf } from '../base/text';
import { TARGETS } from '../formats/descriptors';
import { check } from '../operations/check';
import { compare as compareOperation, comparisonFigures } from '../operations/compare';
import { contains as containsOperation, pointFigures } from '../operations/contains';
import { solutionFigures, verdictsOf } from '../operations/json';
import { keptRows, minimize as minimizeOperation } from '../operations/minimize';
import { repair as repairOperation, repairFigures } from '../operations/repair';
import { rangesFigures, ranges as rangesOperation } from '../operations/ranges';
import { all, representationsOf } from '../operations/representations';
import { solve as solveOperation } from '../operations/solve';
import { vertices as verticesOperation } from '../operations/vertices';
import { volume as volumeOperation, volumeText } from '../operations/volume';
import { systemOfMatrices } from './matrices';
import { pointsFor } from './points';
import { checkOption, diagnosticsIn, perform, readSystem, sourceOf, valueOf } from './systems';
import {
  PolyminError,
  type Analysis,
  type Comparison,
  type Containment,
  type ConvertOptions,
  type FaceOption,
  type HullOptions,
  type Kept,
  type KeptOptions,
  type LinearSystem,
  type Matrices,
  type MinimizeOptions,
  type Options,
  type ParseOptions,
  type Points,
  type ProjectOptions,
  type ProveOptions,
  type Repair,
  type RepairOptions,
  type Representation,
  type SetOptions,
  type Solution,
  type SolveOptions,
  type Ranges,
  type Verification,
  type Vertices,
  type VerticesOptions,
} from './types';
import * as proofs from '../operations/proofs';
import * as sets from '../operations/sets';

export * from './types';

function withToleranceAsText<Given extends KeptOptions>({ tolerance, ...options }: Given) {
  return { ...options, tolerance: tolerance === undefined ? undefined : String(tolerance) };
}

/** Reads a system from text, or from a file's bytes. Rejects with the code `bad-input` if it has errors. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): Promise<LinearSystem> {
  return readSystem(input, options);
}

/** Builds a system from a program's own arrays. Throws with the code `bad-input` if they do not fit together. */
export function fromMatrices(matrices: Matrices): LinearSystem {
  return systemOfMatrices(matrices);
}

/** Every constraint's status, the figures of the set, and the findings. */
export async function analyse(system: LinearSystem, options: Options = {}): Promise<Analysis> {
  const { checked, findings } = await perform(check, system, options);
  const source = sourceOf(system);
  return { ...verdictsOf(checked, linesOf(source.text)), diagnostics: diagnosticsIn(source, findings) };
}

/** The text that `polymin minimize` prints. Without `to` that is `.ine` for `.ine`, and otherwise `.poly`. */
export async function minimize(system: LinearSystem, options: MinimizeOptions = {}): Promise<string> {
  return (await perform(minimizeOperation, system, withToleranceAsText(options), true)).text;
}

/** The numbers of the constraints that stay, as `polymin minimize --format json` gives them. */
export async function keptConstraints(system: LinearSystem, options: KeptOptions = {}): Promise<Kept> {
  return perform(keptRows, system, withToleranceAsText(options), true);
}

/** The text that `polymin convert` prints. */
export async function convert(system: LinearSystem, options: ConvertOptions): Promise<string> {
  checkOption(options.to !== undefined, `to must be one of ${TARGETS.join(', ')}`);
  return (await perform(sets.convert, system, options)).text;
}

/** All minimal representations, the default one first. They are made as they are asked for. */
export async function listRepresentations(
  system: LinearSystem,
  options: Options = {},
): Promise<IterableIterator<Representation>> {
  return representationsOf(await perform(all, system, options));
}

/** The optimal face of the objective, or the maximal efficient faces of several, as `polymin solve` gives them. */
export async function solve(system: LinearSystem, options: SolveOptions = {}): Promise<Solution> {
  return solutionFigures(sourceOf(system).model, await perform(solveOperation, system, options));
}

/** The least change that gives the system a solution, as `polymin repair` gives it. Rejects with `empty` if none does. */
export async function repair(system: LinearSystem, options: RepairOptions = {}): Promise<Repair> {
  const isItem = (item: unknown) => typeof item === 'string' || typeof item === 'number';
  const areNames = (names: unknown = []) =>
    typeof names === 'string' || (Array.isArray(names) && names.every(isItem));
  checkOption(
    areNames(options.relax) && areNames(options.hold),
    'relax and hold must be lists of names or numbers',
  );
  const repaired = await perform(repairOperation, system, options);
  return { ...repairFigures(sourceOf(system).model, repaired), text: repaired.text };
}

/** Each variable's least and greatest value, as `polymin ranges` gives them. */
export async function ranges(system: LinearSystem, options: SetOptions = {}): Promise<Ranges> {
  return rangesFigures(sourceOf(system).model, await perform(rangesOperation, system, options));
}

/** The vertices, rays and lines, as `polymin vertices` gives them. */
export async function vertices(system: LinearSystem, options: VerticesOptions = {}): Promise<Vertices> {
  return (await perform(verticesOperation, system, options)).figures;
}

/** The text that `polymin hull` prints. */
export async function hull(system: LinearSystem, options: HullOptions = {}): Promise<string> {
  return (await perform(sets.hull, system, options)).text;
}

/** The text that `polymin project` prints. */
export async function project(system: LinearSystem, options: ProjectOptions): Promise<string> {
  const { onto, eliminate } = options ?? {};
  checkOption(
    Array.isArray(onto ?? eliminate) && !(onto && eliminate),
    'give either onto or eliminate, as a list of names',
  );
  return (await perform(sets.project, system, options)).text;
}

/** How the two sets differ, as `polymin compare` gives it. */
export async function compare(
  first: LinearSystem,
  second: LinearSystem,
  options: SetOptions = {},
): Promise<Comparison> {
  const [one, other] = [first, second].map((system) => ({
    model: sourceOf(system).model,
    face: options.face,
  }));
  return comparisonFigures(await perform(compareOperation, first, { ...options, first: one, second: other }));
}

/** Which constraints each point breaks and which are tight, as `polymin contains` gives them. */
export async function contains(
  system: LinearSystem,
  given: Points,
  options: SetOptions = {},
): Promise<Containment> {
  const points = await pointsFor(sourceOf(system).model, given, options);
  return { points: [...pointFigures(await perform(containsOperation, system, { ...options, points }))] };
}

/** The exact volume in all the variables, or `'infinite'`. */
export async function volume(system: LinearSystem, options: SetOptions = {}): Promise<string> {
  return volumeText(await perform(volumeOperation, system, options));
}

/** The JSON text that `polymin prove` prints. */
export async function prove(system: LinearSystem, options: ProveOptions = {}): Promise<string> {
  return (await perform(proofs.prove, system, options)).text;
}

/** Checks proofs, as JSON text or already parsed, with rational arithmetic and no solver. */
export function verify(system: LinearSystem, given: unknown, { face }: FaceOption = {}): Verification {
  const { model } = sourceOf(system);
  return valueOf(
    proofs.verify({ model, face, proofs: typeof given === 'string' ? parseProofs(given) : given }),
    {},
  );
}

function parseProofs(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new PolyminError('bad-input', `the proofs are not JSON: ${(error as SyntaxError).message}`);
  }
}
