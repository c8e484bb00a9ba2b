import type { Span } from '../../base/text';
import type { Rational } from '../../exact/rational';
import { LIMITS } from '../../model/limits';
import type { Problem } from '../../model/model';
import { error, Refusal } from '../../model/report';
import { overLimit, quoted, unknownName } from '../problems';
import type { LetStatement, Name, PolyStatement } from '../syntax/tree';
import { evaluate, type Meaning } from './evaluate';

/** What the names in expressions stand for. */
export interface Scope {
  /** A constant is `pending` until its `let` is evaluated, and a name is `failed` once it has had its error. */
  readonly meanings: Map<string, Meaning | 'pending' | 'failed'>;
  readonly variables: string[];
  /** Whether the file has a `var` statement, which makes other names errors. */
  closed: boolean;
}

export function createScope(): Scope {
  return { meanings: new Map(), variables: [], closed: false };
}

function addVariable(scope: Scope, name: string): number | undefined {
  if (scope.variables.length === LIMITS.variables) return undefined;
  scope.meanings.set(name, scope.variables.length);
  return scope.variables.push(name) - 1;
}

function declaredNames(statement: PolyStatement): readonly (Span & { name: string })[] {
  if (statement.kind === 'var') return statement.names;
  if (statement.kind === 'let') return [statement.name];
  if (statement.kind !== 'broken') return [];
  return statement.occurrences.filter(({ role }) => role === 'variable' || role === 'constant');
}

/** Enters the names of a `var` or `let`, even one with a syntax error. Returns the first mistake. */
export function declare(scope: Scope, statement: PolyStatement): Problem | undefined {
  const keyword = statement.kind === 'broken' ? statement.keyword : statement.kind;
  if (keyword === 'var') scope.closed = true;
  let problem = statement.kind === 'broken' ? statement.problem : undefined;
  for (const declared of declaredNames(statement)) {
    const earlier = scope.meanings.get(declared.name);
    if (earlier !== undefined) {
      const kind = typeof earlier === 'number' ? 'a variable' : 'a constant';
      problem ??= error(
        'repeated-name',
        declared,
        `${quoted(declared.name)} is already declared as ${kind}.`,
      );
    } else if (keyword === 'let') {
      scope.meanings.set(declared.name, statement.kind === 'broken' ? 'failed' : 'pending');
    } else if (addVariable(scope, declared.name) === undefined) {
      return overLimit(declared, 'variables');
    }
  }
  return problem;
}

function namesWhere(scope: Scope, test: (meaning: Meaning) => boolean): string[] {
  return [...scope.meanings].flatMap(([name, meaning]) =>
    typeof meaning !== 'string' && test(meaning) ? name : [],
  );
}

function constantNamed(scope: Scope, use: Name, defined: Name): Rational {
  const meaning = scope.meanings.get(use.name);
  if (typeof meaning === 'object') return meaning;
  if (meaning === 'failed') throw new Refusal();
  const name = quoted(use.name);
  if (meaning === undefined) {
    const constants = namesWhere(scope, (known) => typeof known === 'object');
    throw new Refusal(
      unknownName(use, constants, `${name} is not a constant, and 'let' takes only constants.`),
    );
  }
  const message =
    typeof meaning === 'number'
      ? `${name} is a variable, and 'let' takes only constants.`
      : use.name === defined.name
        ? `${name} cannot be defined by itself.`
        : `${name} is defined further down. Move its 'let' above this one.`;
  throw new Refusal(error('not-constant', use, message));
}

/** Gives a declared constant its value, or throws a `Refusal`. */
export function define(scope: Scope, { name, value }: LetStatement, source: string): void {
  let meaning: Rational | 'failed' = 'failed';
  try {
    meaning = evaluate(value, { source, meaningOf: (use) => constantNamed(scope, use, name) }).constant;
  } finally {
    scope.meanings.set(name.name, meaning);
  }
}

/** Without `var`, a new name becomes the next variable. Undefined where the name is a mistake. */
export function lookUp(scope: Scope, name: string): Meaning | undefined {
  const meaning = scope.meanings.get(name);
  if (meaning === undefined) return scope.closed ? undefined : addVariable(scope, name);
  return typeof meaning === 'string' ? undefined : meaning;
}

/** Throws a `Refusal`, which has a problem only at the first use of an unknown name. */
export function resolve(scope: Scope, use: Name): Meaning {
  const meaning = lookUp(scope, use.name);
  if (meaning !== undefined) return meaning;
  if (scope.meanings.has(use.name)) throw new Refusal();
  if (!scope.closed) throw new Refusal(overLimit(use, 'variables'));
  const known = namesWhere(scope, () => true);
  scope.meanings.set(use.name, 'failed');
  throw new Refusal(unknownName(use, known, `${quoted(use.name)} is not declared.`));
}
