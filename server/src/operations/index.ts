// The operations that a front may hand to a worker. The command line imports each from its own file, to start sooner.
import { compare } from './compare';
import { contains } from './contains';
import { eliminate } from './eliminate';
import { minimize } from './minimize';
import { plot } from './plot';
import { range, slack, trace } from './queries';
import { repair } from './repair';
import { ranges } from './ranges';
import { convert, hull, project } from './sets';
import { prices, solve } from './solve';
import { vertexTables } from './vertex-tables';
import { verticesText } from './vertices';
import { volume } from './volume';

export const OPERATIONS = {
  compare,
  contains,
  convert,
  eliminate,
  hull,
  minimize,
  plot,
  prices,
  project,
  range,
  ranges,
  repair,
  slack,
  solve,
  trace,
  vertexTables,
  vertices: verticesText,
  volume,
};

export type OperationName = keyof typeof OPERATIONS;
export type OperationParams<Name extends OperationName> = Parameters<(typeof OPERATIONS)[Name]>[0];
export type OperationValue<Name extends OperationName> = Extract<
  Awaited<ReturnType<(typeof OPERATIONS)[Name]>>,
  { ok: true }
>['value'];

/** A host with no file system says where the solver's WebAssembly is. */
export { locateHighs } from '../lp/highs';
