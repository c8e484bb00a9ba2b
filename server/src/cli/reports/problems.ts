import type { Finding } from '../../diagnostics/messages/findings';
import type { Problem } from '../../model/model';
import type { Span } from '../../base/text';
import { displayPath, painted, type Style } from '../io/messages';
import { printable, type Stream } from '../io/terminal';
import { placesRelatedTo, type SourceFile } from './report';
import { snippetOf } from './snippet';

// Past this many findings nobody reads the causes, and quoting them would multiply the output.
const MOST_BLOCKS_WITH_CAUSES = 100;
const MOST_QUOTED_CAUSES = 4;

/** The pieces that a block about a file is made of. */
export function blockParts(stream: Stream, { path, lines }: SourceFile) {
  const file = printable(displayPath(path));
  const marginWidth = `${lines.starts.length}`.length + 1;
  return {
    heading({ code, severity, span, message }: Problem): string {
      const { line, column } = lines.positionAt(span.start);
      const place = painted(stream, 'strong', lines.text === '' ? `${file}:` : `${file}:${line}:${column}:`);
      return `${place} ${painted(stream, severity, `${severity}[${code}]`)}: ${printable(message)}\n`;
    },
    margin: (line: number | '') => painted(stream, 'margin', `${`${line}`.padStart(marginWidth)} |`),
    remark: (text: string) => `${' '.repeat(marginWidth)} = ${printable(text)}\n`,
  };
}

/** Each problem as a compiler shows it: place and message, then the line with the span marked. */
export function* problemBlocks(
  stream: Stream,
  source: SourceFile,
  problems: readonly (Problem | Finding)[],
): Generator<string> {
  const { lines } = source;
  const parts = blockParts(stream, source);
  const quoted = (span: Span, style: Style, mark: string, label: string) => {
    const { line, quote, indent, width } = snippetOf(lines, span);
    const underline = painted(stream, style, mark.repeat(width) + label);
    return `${parts.margin(line)} ${quote}\n${parts.margin('')} ${' '.repeat(indent)}${underline}\n`;
  };

  for (const [rank, problem] of problems.entries()) {
    const { severity, span, fix } = problem;
    let block = parts.heading(problem);
    if (lines.text !== '') block += quoted(span, severity, '^', '');
    if (rank < MOST_BLOCKS_WITH_CAUSES) {
      for (const cause of placesRelatedTo(source, problem, MOST_QUOTED_CAUSES)) {
        block += quoted(cause.span, 'margin', '-', ` ${printable(cause.message)}`);
      }
    }
    if (fix) block += parts.remark(`fix: ${fix.title}`);
    yield `${block}\n`;
  }
}
