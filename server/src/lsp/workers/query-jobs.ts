import { OutOfTime, type Deadline } from '../../base/budget';
import { divide, rational, subtract, type Rational } from '../../exact/rational';
import type { Row, System } from '../../exact/row';
import { solve, type Programme } from '../../geometry/programme';
import { analyse } from '../../polyhedron/analyse';
import { variableRange, withMaximiser } from '../../polyhedron/optimum/maximise';

const MOST_TRACE_LINES = 20_000;

/** The range of one variable over the set. */
export async function rangeJob(params: { system: System; column: number; deadline: Deadline }) {
  try {
    return (await variableRange(params.system, params.column, params.deadline)) ?? 'empty';
  } catch (error) {
    if (error instanceof OutOfTime) return 'out-of-time';
    throw error;
  }
}

/** The least slack over the set of each of these redundant rows, in order, for as many as there is time for. */
export async function slackJob(params: { system: System; rows: readonly Row[]; deadline: Deadline }) {
  const slacks: Rational[] = [];
  try {
    await withMaximiser(params.system, params.deadline, (maximise) => {
      for (const row of params.rows) {
        const optimum = maximise(row);
        if (optimum.kind !== 'optimal') break;
        slacks.push(divide(subtract(rational(row.bound), optimum.value), rational(row.denominator)));
      }
    });
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return slacks;
}

export function solveJob({ programme, deadline }: { programme: Programme; deadline: Deadline }) {
  return solve(programme, { deadline }, true);
}

/** The paper's search, with its steps. */
export async function traceJob(params: { system: System; keep: readonly number[]; deadline: Deadline }) {
  const { system, keep, deadline } = params;
  const lines: string[] = [];
  let omitted = 0;
  const onTrace = (line: string) => (lines.length < MOST_TRACE_LINES ? lines.push(line) : omitted++);
  const analysis = await analyse(system, { method: 'search', keep, deadline, onTrace });
  return { lines, omitted, analysis };
}
