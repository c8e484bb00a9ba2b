// What stands between the library's functions and the operations.
import { linesOf } from '../base/text';
import { findingsOf } from '../diagnostics/messages/findings';
import { toFraction } from '../exact/rational';
import { formatNamed, FORMATS, TARGETS } from '../formats/descriptors';
import { denseTexts } from '../formats/shared/written';
import { modelOfGroup, type Model, type Problem } from '../model/model';
import { diagnosticOf } from '../operations/json';
import { openSource, type Source, type ValidSource } from '../operations/open';
import type { Operation, OperationBudget, Outcome } from '../operations/operation';
import { usableMemory } from '../threads/memory';
import {
  PolyminError,
  type ConvertOptions,
  type Diagnostic,
  type LinearSystem,
  type MinimizeOptions,
  type Objective,
  type ParseOptions,
  type TimeOption,
} from './types';

/** What stands behind a `LinearSystem`, out of the callers' sight so that it is free to change. */
const SOURCES = new WeakMap<LinearSystem, ValidSource>();

export function sourceOf(system: LinearSystem, takesGroups = false): ValidSource {
  const source = SOURCES.get(system);
  checkOption(source !== undefined, 'the system must be what parse resolved to');
  checkOption(takesGroups || !source.model.groups, 'the table has groups; give the system of one of them');
  return source;
}

export function diagnosticsIn({ text }: Source, problems: readonly Problem[]): Diagnostic[] {
  const lines = linesOf(text);
  return problems.map((problem) => diagnosticOf(lines, problem));
}

type CallOptions = TimeOption & Pick<Partial<ConvertOptions>, 'onLoss'>;

export function budgetOf({ timeout = Infinity }: TimeOption): OperationBudget {
  checkOption(timeout >= 0, 'timeout must be a number of seconds that is not negative');
  return { deadline: Date.now() + 1000 * timeout, memory: usableMemory() };
}

/** The operation's value, or its error as a `PolyminError`. The notices go to the callbacks. */
export function valueOf<Value>(outcome: Outcome<Value>, options: CallOptions, source?: Source): Value {
  for (const { kind, message } of outcome.notices) {
    options.onNotice?.(message);
    if (kind === 'loss' || kind === 'set-aside') options.onLoss?.(message);
  }
  if (outcome.ok) return outcome.value;
  const { code, message, checked } = outcome;
  const conflict =
    source && checked && code === 'empty' ? diagnosticsIn(source, findingsOf(checked).findings) : [];
  throw new PolyminError(code, message, conflict);
}

/** The options are the operation's parameters, beside the system's source and model. */
export async function perform<Given extends MinimizeOptions, Value>(
  run: Operation<NoInfer<Given> & { source: ValidSource; model: Model }, Value>,
  system: LinearSystem,
  options: Given,
  takesGroups = false,
): Promise<Value> {
  const source = sourceOf(system, takesGroups);
  checkOptions(options);
  return valueOf(await run({ ...options, source, model: source.model }, budgetOf(options)), options, source);
}

export async function readSystem(input: string | Uint8Array, options: ParseOptions): Promise<LinearSystem> {
  const { rhs, points, columns, groupBy } = options;
  const format = formatNamed(options.format);
  const isFile = (file: unknown) => typeof file === 'string' || ArrayBuffer.isView(file);
  checkOption(
    format === undefined || FORMATS.includes(format),
    `format must be one of ${FORMATS.join(', ')}`,
  );
  checkOption(isFile(input), 'the input must be a string or bytes');
  checkOption(rhs === undefined || isFile(rhs), 'rhs must be a string or bytes');
  const areNames = (names: unknown = ['']) =>
    Array.isArray(names) && names.length > 0 && names.every((name) => typeof name === 'string');
  checkOption(areNames(columns) && areNames(groupBy), 'columns and groupBy must be lists of names');
  const source = valueOf(
    await openSource({ input, format, points, rhs, columns, groupBy }, budgetOf({})),
    {},
  );
  const diagnostics = diagnosticsIn(source, source.problems);
  const { model } = source;
  if (!model) {
    const { line, column, message } =
      diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    const place =
      source.text === '' ? '' : `Line ${line}, column ${column}${source.isRightSides ? ' of rhs' : ''}: `;
    throw new PolyminError('bad-input', place + message, diagnostics);
  }
  return systemFor({ ...source, model }, diagnostics);
}

export function systemFor(source: ValidSource, diagnostics: readonly Diagnostic[] = []): LinearSystem {
  const { model } = source;
  const groups = model.groups?.map((group) => ({
    group: group.key,
    system: systemFor({
      ...source,
      model: modelOfGroup(model, group),
      problems: [],
      options: undefined,
      format: 'json',
    }),
  }));
  const system = {
    variables: [...model.variables],
    constraints: model.constraints.map(({ name }) => name),
    faces: model.faces.map(({ name }) => name),
    objectives: objectivesOf(model),
    integers: model.integers.map((column) => model.variables[column]),
    diagnostics,
    ...(groups && { groups }),
  };
  SOURCES.set(system, source);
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

/** Callers in JavaScript have no compiler to check their options. */
export function checkOptions({
  method = 'auto',
  rounding = 0,
  keepBounds = false,
  to = 'poly',
}: MinimizeOptions): void {
  checkOption(typeof keepBounds === 'boolean', 'keepBounds must be true or false');
  checkOption(method === 'auto' || method === 'search', "method must be 'auto' or 'search'");
  checkOption(rounding >= 0, 'rounding must be a number that is not negative');
  checkOption(TARGETS.includes(to), `to must be one of ${TARGETS.join(', ')}`);
}

export function checkOption(holds: boolean, message: string): asserts holds {
  if (!holds) throw new PolyminError('bad-option', message);
}
