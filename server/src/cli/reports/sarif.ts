import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import type { Lines, Span } from '../../base/text';
import { counted } from '../../diagnostics/wording/phrase';
import { CODES, type Code } from '../../model/codes';
import { workspacePath } from '../io/files';
import { jsonDocument, Listing } from '../io/json';
import { writeAll, type Stream } from '../io/terminal';
import { placesRelatedTo, type FileReport, type Reporter, type ReportOptions } from './report';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', information: 'note', hint: 'note' };
/** GitHub rejects a run with more. */
const MOST_RESULTS = 25_000;
const MOST_RELATED_LOCATIONS = 5;

type Result = ReturnType<typeof resultsOf>[number];

/** SARIF 2.1.0, for code scanning services. */
export function sarifReporter(stream: Stream, { tell }: ReportOptions): Reporter {
  const resultsOfFiles: Result[][] = [];
  const codes = new Set<Code>();
  return {
    add(report) {
      for (const { code } of report.problems) codes.add(code);
      resultsOfFiles.push(resultsOf(report));
    },
    finish() {
      const rules = [...codes].map((id) => ({ id, shortDescription: { text: CODES[id].description } }));
      const all = resultsOfFiles.flat();
      const results = gravest(all);
      const loss = `${counted(all.length - results.length, 'result is', 'results are')} left out, since GitHub takes at most 25,000.`;
      const isCut = results.length < all.length;
      if (isCut) tell(loss);
      const toolExecutionNotifications = [{ level: 'warning', message: { text: loss } }];
      const run = {
        tool: { driver: { name: 'polymin', version, rules } },
        columnKind: 'unicodeCodePoints',
        ...(isCut && { invocations: [{ executionSuccessful: true, toolExecutionNotifications }] }),
        results: new Listing(results),
      };
      writeAll(stream, jsonDocument({ $schema: SCHEMA, version: '2.1.0', runs: new Listing([run]) }));
    },
  };
}

/** As many as a run may have, in their order. Notes are the first to go, and then warnings. */
function gravest(results: Result[]): Result[] {
  if (results.length <= MOST_RESULTS) return results;
  const ranked = ['error', 'warning', 'note'].flatMap((wanted) =>
    results.filter(({ level }) => level === wanted),
  );
  const kept = new Set(ranked.slice(0, MOST_RESULTS));
  return results.filter((result) => kept.has(result));
}

function resultsOf({ source, problems }: FileReport) {
  const uri = uriOf(source.path);
  const locationOf = (span: Span) => ({ artifactLocation: { uri }, region: regionOf(source.lines, span) });
  return problems.map((problem) => ({
    ruleId: problem.code,
    level: LEVELS[problem.severity],
    message: messageOf(problem.message),
    locations: [{ physicalLocation: locationOf(problem.span) }],
    relatedLocations: placesRelatedTo(source, problem, MOST_RELATED_LOCATIONS).map(
      ({ span, message }, id) => ({
        id,
        physicalLocation: locationOf(span),
        message: messageOf(message),
      }),
    ),
  }));
}

/** In a message `{0}` is a placeholder and `[text](target)` a link. Brackets stay if there can be no link. */
function messageOf(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function uriOf(file: string): string {
  const portable = workspacePath(file);
  return path.isAbsolute(portable)
    ? pathToFileURL(file).href
    : portable.split('/').map(encodeURIComponent).join('/');
}

function regionOf(lines: Lines, span: Span): object {
  const start = lines.positionAt(span.start);
  const end = lines.positionAt(span.end);
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}
