import type { Deadline } from '../base/budget';
import { linesOf, type Lines } from '../base/text';
import { isDecided, type CheckedModel, type Decided } from '../diagnostics/checked-model';
import { withBoundsKept } from '../diagnostics/keep-bounds';
import { findingsOf } from '../diagnostics/messages/findings';
import { whyUnfinished } from '../diagnostics/wording/reasons';
import { toFraction } from '../exact/rational';
import { decodeFile } from '../formats/gzip';
import {
  formatNamed,
  FORMATS,
  isTable,
  loadPointsReader,
  loadReader,
  type Format,
} from '../formats/registry';
import { denseTexts } from '../formats/shared/written';
import type { RightSides } from '../formats/table/right-sides';
import { TARGETS, type Target } from '../formats/write';
import type { Model, Reading, Written } from '../model/model';
import { analyseModel } from '../operations/analyse';
import { diagnosticOf } from '../operations/json';
import { namesOptimalFace, selectFace, selectOptimalFace, selectRows } from '../operations/select-face';
import {
  PolyminError,
  type ConvertOptions,
  type Diagnostic,
  type FaceOption,
  type LinearSystem,
  type Objective,
  type Options,
  type ParseOptions,
  type TimeOption,
} from './types';

/** What stands behind a `LinearSystem`, out of the callers' sight so that it is free to change. */
export interface Parsed extends Reading {
  readonly model: Model;
  readonly format: Format;
  readonly lines: Lines;
}

const PARSED = new WeakMap<LinearSystem, Parsed>();

async function decode(input: string | Uint8Array, name: string) {
  checkOption(typeof input === 'string' || ArrayBuffer.isView(input), `${name} must be a string or bytes`);
  const decoded = typeof input === 'string' ? { text: input, encoding: undefined } : await decodeFile(input);
  if ('error' in decoded) throw new PolyminError('bad-input', decoded.error);
  return { lines: linesOf(decoded.text.replace(/^\ufeff/, '')), encoding: decoded.encoding };
}

function badInput(diagnostics: readonly Diagnostic[], where = ''): PolyminError {
  const { line, column, message } =
    diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
  return new PolyminError('bad-input', `Line ${line}, column ${column}${where}: ${message}`, diagnostics);
}

async function rightSidesIn(rhs: string | Uint8Array): Promise<RightSides> {
  const { lines } = await decode(rhs, 'rhs');
  const { rightSides, problems } = (await import('../formats/table/right-sides')).readRightSides(lines.text);
  if (rightSides) return rightSides;
  throw badInput(
    problems.map((problem) => diagnosticOf(lines, problem)),
    ' of rhs',
  );
}

export async function readSystem(input: string | Uint8Array, options: ParseOptions): Promise<LinearSystem> {
  const { rhs, points = false } = options;
  const format = formatNamed(options.format) ?? (rhs === undefined && !points ? 'poly' : 'csv');
  checkOption(FORMATS.includes(format), `format must be one of ${FORMATS.join(', ')}`);
  checkOption(rhs === undefined || isTable(format), 'rhs goes with the format csv or tsv');
  const { lines, encoding } = await decode(input, 'the input');
  const read = await (points ? loadPointsReader : loadReader)(format, encoding);
  const reading = read(lines.text, rhs === undefined ? undefined : await rightSidesIn(rhs));
  const diagnostics = reading.problems.map((problem) => diagnosticOf(lines, problem));
  const { model } = reading;
  if (!model) throw badInput(diagnostics);
  const system = {
    variables: [...model.variables],
    constraints: model.constraints.map(({ name }) => name),
    faces: model.faces.map(({ name }) => name),
    objectives: objectivesOf(model),
    integers: model.integers.map((column) => model.variables[column]),
    diagnostics,
  };
  PARSED.set(system, { ...reading, model, format, lines });
  return system;
}

function objectivesOf({ variables, objectives }: Model): Objective[] {
  return objectives.map(({ name = null, sense, columns, values, constant }) => ({
    name,
    sense,
    coefficients: denseTexts(columns, values.map(toFraction), variables.length),
    constant: toFraction(constant),
  }));
}

export function parsedOf(system: LinearSystem): Parsed {
  const parsed = PARSED.get(system);
  checkOption(parsed !== undefined, 'the system must be what parse resolved to');
  return parsed;
}

export function faceRowsOf({ model }: Parsed, { face = [] }: FaceOption): number[] {
  const selection = typeof face === 'string' ? selectFace(model, face) : selectRows(model, face);
  if ('error' in selection) throw new PolyminError('bad-option', selection.error);
  return selection.rows;
}

export function deadlineOf({ timeout = Infinity }: TimeOption): Deadline {
  checkOption(timeout >= 0, 'timeout must be a number of seconds that is not negative');
  return Date.now() + 1000 * timeout;
}

/** The rows of any face, and for the optimal one its proof. */
export async function selectedFace(parsed: Parsed, options: FaceOption, deadline: Deadline) {
  if (!namesOptimalFace(parsed.model, options.face)) return { rows: faceRowsOf(parsed, options) };
  const selection = await selectOptimalFace(parsed.model, deadline);
  if ('error' in selection) throw new PolyminError(selection.cause ?? 'bad-option', selection.error);
  return selection;
}

export async function analyseParsed(
  parsed: Parsed,
  options: Options,
): Promise<CheckedModel & { optimality?: object }> {
  const { method = 'auto', rounding, keepBounds = false } = options;
  checkOption(typeof keepBounds === 'boolean', 'keepBounds must be true or false');
  checkOption(method === 'auto' || method === 'search', "method must be 'auto' or 'search'");
  checkOption(rounding === undefined || rounding >= 0, 'rounding must be a number that is not negative');
  const deadline = deadlineOf(options);
  const model = keepBounds ? withBoundsKept(parsed.model) : parsed.model;
  const { rows, optimality } = await selectedFace(parsed, options, deadline);
  return {
    ...(await analyseModel(model, rows, { method, deadline, roundingTolerance: rounding })),
    optimality,
  };
}

export function asDecided({ lines }: Parsed, checked: CheckedModel): Decided {
  if (isDecided(checked)) return checked;
  if (checked.analysis.kind !== 'empty') throw new PolyminError('undecided', whyUnfinished(checked));
  const diagnostics = findingsOf(checked).findings.map((finding) => diagnosticOf(lines, finding));
  throw new PolyminError(
    'empty',
    'the system has no solution, and so no minimal representation',
    diagnostics,
  );
}

export function textOf(result: Written, { onLoss }: Partial<ConvertOptions>): string {
  if ('refusal' in result) throw new PolyminError('not-rewritable', result.refusal);
  for (const loss of result.losses) onLoss?.(loss);
  return result.text;
}

export function checkedTarget(target: Target): Target {
  checkOption(TARGETS.includes(target), `to must be one of ${TARGETS.join(', ')}`);
  return target;
}

export function checkOption(holds: boolean, message: string): asserts holds {
  if (!holds) throw new PolyminError('bad-option', message);
}
