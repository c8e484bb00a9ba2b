import { nameOf, type NonEmpty } from '../../diagnostics/checked-model';
import { counted } from '../../diagnostics/wording/phrase';
import { isRounded, readableCount } from '../../diagnostics/wording/readable';
import { grouped } from '../../model/numbers';
import { figuresOf } from '../../operations/json';
import { all, representationsOf } from '../../operations/representations';
import type { Count, Representation } from '../../polyhedron/results';
import { TEXT_OR_JSON, wantsJson, wholeNumberOf } from '../args/arguments';
import type { Command } from '../args/command';
import { ANALYSIS_OPTIONS, analysisParamsOf } from '../args/options';
import { deadlineOf } from '../args/time-limit';
import { EXIT, Failure } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { printable, writeAll } from '../io/terminal';
import { attempt, fail } from '../perform';
import { readValidSource, SOURCE_OPTIONS } from '../source';

const DEFAULT_LIMIT = 100;

export const command: Command = {
  operands: ['FILE'],
  description: 'Counts the minimal representations and lists them, the default one first.',
  options: [
    { name: 'limit', value: 'N', help: `List at most this many; ${DEFAULT_LIMIT} by default` },
    TEXT_OR_JSON,
    ...SOURCE_OPTIONS,
    ...ANALYSIS_OPTIONS,
  ],

  async run(invocation) {
    const { terminal } = invocation;
    const limit = wholeNumberOf(invocation, 'limit') ?? DEFAULT_LIMIT;
    const isJson = wantsJson(invocation);
    const params = analysisParamsOf(invocation);
    const source = await readValidSource(invocation);
    const outcome = await attempt(invocation, [source], all, { ...params, model: source.model });
    if (!outcome.ok) {
      if (isJson && outcome.checked && outcome.code === 'empty') {
        const entry = {
          version: 1,
          count: '0',
          ...figuresOf(outcome.checked),
          representations: new Listing([]),
        };
        writeAll(terminal.output, jsonDocument(entry));
      }
      fail(invocation, [source], outcome);
    }

    const deadline = deadlineOf(invocation);
    let isLate = false;
    function* firstRepresentations(checked: NonEmpty): Generator<Representation> {
      let listed = 0;
      for (const representation of representationsOf(checked)) {
        if (listed++ === limit) return;
        // The default one is listed even when counting has used up the time.
        isLate = listed > 1 && Date.now() >= deadline;
        if (isLate) return;
        yield representation;
      }
    }
    const listed = firstRepresentations(outcome.value);
    const { output } = terminal;
    writeAll(
      output,
      isJson ? asJson(outcome.value, listed) : asText(outcome.value, listed, output.isTerminal),
    );
    if (isLate) throw new Failure('time ran out before the list was complete');
    return EXIT.done;
  },
};

function countOf({ analysis }: NonEmpty): Count {
  return analysis.summary?.representations ?? { value: 1n, exact: false };
}

function asJson(checked: NonEmpty, representations: Iterable<Representation>): Iterable<string> {
  const { value, exact } = countOf(checked);
  const count = exact ? { count: `${value}` } : { count: null, countAtLeast: `${value}` };
  return jsonDocument({
    version: 1,
    ...count,
    representations: new Listing(representations),
  });
}

/** A script gets every digit of the count in its usual place. */
function* asText(
  checked: NonEmpty,
  representations: Iterable<Representation>,
  isForPeople: boolean,
): Generator<string> {
  const { model, analysis } = checked;
  const minimalSize = analysis.kept.filter(Boolean).length;
  const count = countOf(checked);
  const total = isForPeople ? readableCount(count) : `${count.exact ? '' : 'at least '}${count.value}`;
  const exact = isRounded(total) ? ` (exactly ${grouped(count.value)})` : '';
  yield `${total} minimal representation${count.value === 1n ? '' : 's'} of ${counted(minimalSize, 'constraint')}${exact}\n`;

  const names = (rows: readonly number[]) =>
    printable(rows.map((number) => nameOf(model, number - 1)).join(', ')) || 'none';
  let listed = 0;
  for (const { equalities, inequalities } of representations) {
    const number = `${++listed}`.padStart(4);
    const mark = listed === 1 ? ' (default)' : '';
    yield `${number}. equalities: ${names(equalities)}; inequalities: ${names(inequalities)}${mark}\n`;
  }
  if (count.value > listed) yield `Listed ${listed} of ${total}; --limit sets how many.\n`;
}
