// The options that several commands take.
import type { Model } from '../../model/model';
import type { AnalysisParams } from '../../operations/check';
import type { Subject } from '../../operations/select-face';
import { UsageError } from '../failure';
import { choiceOf } from './arguments';
import type { Invocation, Option } from './command';
import { TIMEOUT } from './time-limit';

export const FACE: Option = {
  name: 'face',
  value: 'FACE',
  help: 'Take a declared face, optimal, or the face where these hold with equality: c1,roof,7',
};

/** What the commands that report on an analysis all take. */
export const ANALYSIS_OPTIONS: readonly Option[] = [
  FACE,
  { name: 'keep-bounds', help: 'Treat every bound of an .lp or .mps file as marked keep' },
  { name: 'method', value: 'METHOD', help: "auto (the default), or search for the paper's algorithm" },
  { name: 'trace', help: 'Use the search, and show its steps on standard error' },
  TIMEOUT,
];

/** What those options say. */
export function analysisParamsOf(invocation: Invocation): Omit<AnalysisParams, 'model'> {
  const { options } = invocation;
  const method =
    choiceOf(invocation, 'method', ['auto', 'search']) ?? (options.has('trace') ? 'search' : 'auto');
  if (options.has('trace') && method !== 'search')
    throw new UsageError('--trace shows the steps of --method search only');
  return { method, face: options.get(FACE.name), keepBounds: options.has('keep-bounds') };
}

export function subjectOf({ options }: Invocation, { model }: { model: Model }): Subject {
  return { model, face: options.get(FACE.name) };
}
