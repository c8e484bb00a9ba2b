// An array that was pasted into a .poly file gets one error, whose quick fix turns it into constraints.
import { printPoly } from '../../language/print/print';
import type { Reading } from '../../model/model';
import { error, replacement, Report } from '../../model/report';
import { linesOf } from '../shared/scanning';
import { arrayStartsAt } from './detect';
import { LiteralReader } from './literals';
import { modelOfArrays } from './system';

const NAMED_ARRAY = /\w+\s*=\s*[[(]/y;

/** `reading` is that of the text, and has errors. The rest of the file gives the variables, if it has as many. */
export function withPastedArray(text: string, reading: Reading, read: (text: string) => Reading): Reading {
  const starts = Array.from(linesOf(text), (line) => line.start + Math.max(0, line.text.search(/\S/)));
  const start = starts.find((offset) => arrayStartsAt(text, offset));
  if (start === undefined) return reading;
  const report = new Report();
  const problem = report.attempt(0, () => {
    const reader = new LiteralReader(text, report, start);
    const goesOn = () => {
      NAMED_ARRAY.lastIndex = reader.offset;
      return (
        arrayStartsAt(text, reader.offset) ||
        NAMED_ARRAY.test(text) ||
        /^b\w* =\s*\n/.test(text.slice(reader.offset, reader.offset + 20))
      );
    };
    let end = text.trimEnd().length;
    if (text[start] === '{') reader.all();
    else
      do {
        reader.statement();
        end = reader.offset + (text[reader.offset] === ';' ? 1 : 0);
      } while (reader.hasMore() && goesOn());
    if (reader.arrays.size === 0) return undefined;
    const model = modelOfArrays(reader.arrays, reader.names, report);
    const others = read(text.slice(0, start) + text.slice(end)).model?.variables ?? [];
    const isShared = !reader.names && others.length === model.variables.length;
    const written = printPoly({ ...model, variables: isShared ? others : model.variables })
      .trim()
      .split('\n');
    const comments = text.slice(start, end).match(/(?<=[#%]).*/g) ?? [];
    const lines = [
      ...comments.map((comment) => `#${comment}`),
      ...written.filter((line) => others.length === 0 || !/^(var |$)/.test(line)),
    ];
    const title = `Turn the array into constraints${reader.arrays.size === 1 ? ', with the last column as the right side' : ''}`;
    const fix = replacement(title, { start, end }, lines.join(text.includes('\r\n') ? '\r\n' : '\n').trim());
    return error('syntax', { start, end }, 'This is an array, but a .poly file holds constraints.', fix);
  });
  const faults = report.problems().filter(({ severity }) => severity === 'error');
  if (!problem || faults.length > 0) return faults.length > 0 ? { problems: faults } : reading;
  const outside = reading.problems.filter(
    ({ span }) => span.end < problem.span.start || span.start > problem.span.end,
  );
  return { problems: [...outside, problem].sort((a, b) => a.span.start - b.span.start) };
}
