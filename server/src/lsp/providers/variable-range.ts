import { shortened } from '../../base/text';
import { assignmentText, nameList } from '../../diagnostics/wording/formulas';
import { code, phrase, type Phrase } from '../../diagnostics/wording/phrase';
import { numberStyleOf } from '../../diagnostics/wording/readable';
import { equals, type Rational } from '../../exact/rational';
import type { Model } from '../../model/model';
import type { Question } from '../../operations/analyse';
import type { OperationValue } from '../../operations/index';
import type { Context } from '../context';
import { withExactValues, type Section } from '../markup';
import { patiently, QUERY_MILLISECONDS } from '../patience';

type Range = OperationValue<'range'> | Exclude<keyof typeof EXCUSES, 'pending'>;
type End = { readonly value: Rational; readonly rows: readonly number[] };

const EXCUSES = {
  empty: 'no range, as the system has no solution',
  'out-of-time': 'its range takes too long to compute',
  failed: 'its range could not be computed',
  pending: 'its range is being computed: hover again in a moment',
};

const knownRanges = new WeakMap<Question, Map<number, Promise<Range>>>();

export async function variableSection(
  context: Context,
  model: Model,
  question: Question,
  column: number,
): Promise<Section> {
  const name = shortened(model.variables[column]);
  const status = model.integers.includes(column) ? 'integer variable, taken as real' : 'variable';
  const range = await patiently(model, rangeOf(context, question, column));
  if (typeof range === 'string') return { name, status, lines: [[EXCUSES[range]]] };
  const { lower, upper } = range;
  return withExactValues(() => {
    const lines = [
      rangeLine(model, name, lower, upper),
      endLine(model, lower, 'least', 'below'),
      endLine(model, upper, 'greatest', 'above'),
    ];
    return { name, status, lines: lower || upper ? lines : lines.slice(0, 1) };
  });
}

function rangeOf({ queries }: Context, question: Question, column: number): Promise<Range> {
  const ranges = knownRanges.get(question) ?? new Map<number, Promise<Range>>();
  knownRanges.set(question, ranges);
  const known = ranges.get(column);
  if (known) return known;
  const params = { system: question.system, column, deadline: Date.now() + QUERY_MILLISECONDS };
  const range = queries
    .withWorker(AbortSignal.timeout(QUERY_MILLISECONDS), (worker) => worker.run('range', params))
    .then((outcome): Range =>
      outcome.ok ? outcome.value : outcome.code === 'empty' ? 'empty' : 'out-of-time',
    )
    .catch((): Range => {
      ranges.delete(column);
      return Date.now() >= params.deadline ? 'out-of-time' : 'failed';
    });
  ranges.set(column, range);
  return range;
}

function rangeLine(model: Model, name: string, lower?: End, upper?: End): Phrase {
  const [least, greatest] = [lower, upper].map((end) => end && numberStyleOf(model).precise(end.value));
  if (lower && upper) {
    const isFixed = equals(lower.value, upper.value);
    return phrase`${code(isFixed ? assignmentText(model, name, lower.value) : `${least} <= ${name} <= ${greatest}`)} over the set`;
  }
  if (!lower && !upper) return ['takes every value over the set'];
  return phrase`${code(lower ? `${name} >= ${least}` : `${name} <= ${greatest}`)} over the set`;
}

function endLine(model: Model, end: End | undefined, extreme: string, side: string): Phrase {
  return end ? phrase`${extreme} value set by ${nameList(model, end.rows)}` : [`unbounded ${side}`];
}
