import { diagnosticOf } from '../../operations/json';
import type { Problem } from '../../model/model';
import { workspacePath } from '../io/files';
import { printable, writeAll, type Stream } from '../io/terminal';
import type { Reporter, SourceFile } from './report';

const LEVELS = { error: 'error', warning: 'warning', information: 'notice', hint: 'notice' };

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(stream: Stream): Reporter {
  return {
    add({ source, problems }) {
      const file = printable(workspacePath(source.path)).replace(/[%:,]/g, encodeURIComponent);
      writeAll(
        stream,
        problems.map((problem) => annotation(file, source, problem)),
      );
    },
    finish() {},
  };
}

function annotation(file: string, source: SourceFile, problem: Problem): string {
  const { code, severity, line, column, endLine, endColumn, message } = diagnosticOf(source.lines, problem);
  // GitHub takes columns only for an annotation on one line.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const properties = `file=${file},line=${line},endLine=${endLine}${columns},title=polymin (${code})`;
  return `::${LEVELS[severity]} ${properties}::${printable(message).replaceAll('%', '%25')}\n`;
}
