import {
  isDecided,
  isNonEmpty,
  nameOf,
  type CheckedModel,
  type NonEmpty,
} from '../../diagnostics/checked-model';
import { undecidedRows } from '../../diagnostics/messages/summary';
import { counted } from '../../diagnostics/wording/phrase';
import { figuresOf, numberedRepresentations } from '../../operations/json';
import { listRepresentations } from '../../polyhedron/representations/list';
import type { Count, Representation } from '../../polyhedron/results';
import { TEXT_OR_JSON, wantsJson, wholeNumberOf } from '../args/arguments';
import type { Command } from '../args/command';
import { analyseOptionsOf, analyseSource, ANALYSIS_OPTIONS, tellUndecidedOrEmpty } from '../engine';
import { faceRowsOf } from '../face';
import { EXIT, Failure } from '../failure';
import { jsonDocument, Listing } from '../io/json';
import { printable, writeAll } from '../io/terminal';
import { readValidSource } from '../source';

const DEFAULT_LIMIT = 100;

export const command: Command = {
  operands: ['FILE'],
  description: 'Counts the minimal representations and lists them, the default one first.',
  options: [
    { name: 'limit', value: 'N', help: `List at most this many; ${DEFAULT_LIMIT} by default` },
    TEXT_OR_JSON,
    ...ANALYSIS_OPTIONS,
  ],

  async run(invocation) {
    const { operands, terminal } = invocation;
    const limit = wholeNumberOf(invocation, 'limit') ?? DEFAULT_LIMIT;
    const isJson = wantsJson(invocation);
    const options = analyseOptionsOf(invocation);
    const source = await readValidSource(invocation, operands[0]);
    if (!source) return EXIT.failed;

    const checked = await analyseSource(terminal, source, await faceRowsOf(invocation, source), options);
    if (!isNonEmpty(checked) || !canBeListed(checked)) {
      if (isJson && checked.analysis.kind === 'empty') {
        const entry = { version: 1, count: '0', ...figuresOf(checked), representations: new Listing([]) };
        writeAll(terminal.output, jsonDocument(entry));
      }
      return tellUndecidedOrEmpty(terminal, source, checked);
    }

    let isLate = false;
    function* firstRepresentations({ analysis }: NonEmpty): Generator<Representation> {
      let listed = 0;
      for (const representation of listRepresentations(analysis)) {
        if (listed++ === limit) return;
        // The default one is listed even when counting has used up the time.
        isLate = listed > 1 && Date.now() >= (options.deadline ?? Infinity);
        if (isLate) return;
        yield representation;
      }
    }
    writeAll(terminal.output, (isJson ? asJson : asText)(checked, firstRepresentations(checked)));
    if (isLate) throw new Failure('time ran out before the list was complete');
    return EXIT.done;
  },
};

/** The list needs every verdict, but not the figures that are worked out after them. */
function canBeListed(checked: CheckedModel): boolean {
  return isDecided(checked) || (!checked.analysis.search && undecidedRows(checked).length === 0);
}

function countOf({ analysis }: NonEmpty): Count {
  return analysis.summary?.representations ?? { value: 1n, exact: false };
}

function asJson(checked: NonEmpty, representations: Iterable<Representation>): Iterable<string> {
  const { value, exact } = countOf(checked);
  const count = exact ? { count: `${value}` } : { count: null, countAtLeast: `${value}` };
  return jsonDocument({
    version: 1,
    ...count,
    representations: new Listing(numberedRepresentations(representations)),
  });
}

function* asText(checked: NonEmpty, representations: Iterable<Representation>): Generator<string> {
  const { model, analysis } = checked;
  const minimalSize = analysis.kept.filter(Boolean).length;
  const count = countOf(checked);
  const total = `${count.exact ? '' : 'at least '}${count.value}`;
  yield `${total} minimal representation${count.value === 1n ? '' : 's'} of ${counted(minimalSize, 'constraint')}\n`;

  const names = (rows: readonly number[]) =>
    printable(rows.map((row) => nameOf(model, row)).join(', ')) || 'none';
  let listed = 0;
  for (const { equalities, inequalities } of representations) {
    const number = `${++listed}`.padStart(4);
    const mark = listed === 1 ? ' (default)' : '';
    yield `${number}. equalities: ${names(equalities)}; inequalities: ${names(inequalities)}${mark}\n`;
  }
  if (count.value > listed) yield `Listed ${listed} of ${total}; --limit sets how many.\n`;
}
