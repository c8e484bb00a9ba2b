// Short questions that the editor asks about a system which it has analysed.
import { inTime } from '../base/budget';
import type { NonEmpty } from '../diagnostics/checked-model';
import { divide, rational, subtract, type Rational } from '../exact/rational';
import type { Row, System } from '../exact/row';
import { variableRange, withMaximiser } from '../polyhedron/optimum/maximise';
import { minimalSystem } from '../polyhedron/representations/list';
import { analysed } from './check';
import { operation, refuse } from './operation';
import type { Subject } from './select-face';

const MOST_TRACE_LINES = 20_000;

/** The least and greatest value of one variable. */
export const range = operation(
  async ({ system, column }: { system: System; column: number }, { deadline }) =>
    (await variableRange(system, column, deadline)) ?? refuse('empty', 'the system has no solution'),
);

/** The least slack over the set of each of these redundant rows, in order, for as many as there is time for. */
export const slack = operation(
  async ({ system, rows }: { system: System; rows: readonly Row[] }, { deadline }) => {
    const slacks: Rational[] = [];
    await inTime(() =>
      withMaximiser(system, deadline, (maximise) => {
        for (const row of rows) {
          const optimum = maximise(row);
          if (optimum.kind !== 'optimal') break;
          slacks.push(divide(subtract(rational(row.bound), optimum.value), rational(row.denominator)));
        }
      }),
    );
    return slacks;
  },
);

/** The rows over which `slack` is quickest: the default minimal representation. */
export function neededSystem({ system, analysis }: NonEmpty): System {
  return minimalSystem(system, analysis).system;
}

/** The paper's search, with its legend and its steps. */
export const trace = operation(async (subject: Subject, run) => {
  const lines: string[] = [];
  let omitted = 0;
  const onTrace = (line: string) => (lines.length < MOST_TRACE_LINES ? lines.push(line) : omitted++);
  const { checked } = await analysed({ ...subject, method: 'search' }, { ...run, onTrace });
  return { lines, omitted, checked };
});
