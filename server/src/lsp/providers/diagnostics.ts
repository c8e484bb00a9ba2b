import { DiagnosticSeverity, DiagnosticTag, type Diagnostic, type Range } from 'vscode-languageserver';
import { isNonEmpty } from '../../diagnostics/checked-model';
import { flaggedRows, isRemovable } from '../../diagnostics/flags';
import {
  emptyFaceFinding,
  findingsOf,
  relatedPlaces,
  type Finding,
} from '../../diagnostics/messages/findings';
import { counted } from '../../diagnostics/wording/phrase';
import type { Model, Problem, Severity } from '../../model/model';
import { publishDiagnostics, type Client } from '../client';
import type { Context } from '../context';
import type { OpenFile, View } from '../open-file';
import { meet, rangeOf } from '../positions';
import { FADED_NOTIFICATION, type Faded } from '../protocol';
import { isUnwrittenBound } from '../places';
import { docsLink, MORE_FINDINGS } from './docs-links';

/** VS Code underlines no more than 500 in a file, and one place is left for the notice that says so. */
const MOST_FINDINGS = 499;
/** Links are most of a diagnostic's size. The findings after this many links have theirs in the hover only. */
const MOST_RELATED_PLACES = 500;

const MOST_HINTS = 20_000;

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export function registerDiagnostics(context: Context): void {
  const published = new WeakMap<OpenFile, unknown[]>();
  const hasFaded = new WeakSet<OpenFile>();
  context.workspace.onDidChange((file) => {
    const { uri } = file.document;
    if (file.isClosed()) return void context.connection.sendDiagnostics({ uri, diagnostics: [] });
    const view = file.view();
    const { version, checked } = view;
    const sources = [version, checked?.model, checked?.analysis, checked && view.activity.kind === 'settled'];
    if (published.get(file)?.every((source, index) => source === sources[index])) return;
    published.set(file, sources);
    const diagnostics = diagnosticsOf(context, view);
    const ranges = fadedBeyondLimit(view);
    if (!context.client.isExtension) diagnostics.push(...fadingHints(context, ranges));
    else if (ranges.length > 0 || hasFaded.delete(file)) {
      if (ranges.length > 0) hasFaded.add(file);
      void context.connection.sendNotification(FADED_NOTIFICATION, { uri, version, ranges } satisfies Faded);
    }
    publishDiagnostics(context.connection, context.client, view.document, diagnostics);
  });
}

export function isUnderlinedAt({ checked }: View, row: number, offset: number): boolean {
  if (!checked || !meet(checked.model.constraints[row].span, { start: offset, end: offset })) return false;
  return flaggedRows(checked).slice(0, MOST_FINDINGS).includes(row);
}

/** The places of the rows that can go, and for which no diagnostic is left. */
function fadedBeyondLimit({ document, checked }: View): Range[] {
  if (!checked || !isNonEmpty(checked)) return [];
  return flaggedRows(checked)
    .slice(MOST_FINDINGS)
    .filter((row) => isRemovable(checked, row) && !isUnwrittenBound(checked.model, row))
    .map((row) => rangeOf(document, checked.model.constraints[row].span));
}

/** Other editors fade nothing but diagnostics. */
function fadingHints({ client }: Context, ranges: readonly Range[]): Diagnostic[] {
  if (!canFade(client)) return [];
  const hint = {
    severity: DiagnosticSeverity.Hint,
    source: 'polymin',
    code: MORE_FINDINGS,
    message: 'Not needed',
  };
  return ranges.slice(0, MOST_HINTS).map((range) => ({ ...hint, range, tags: [DiagnosticTag.Unnecessary] }));
}

function canFade({ capabilities }: Client): boolean {
  const tags = capabilities.textDocument?.publishDiagnostics?.tagSupport?.valueSet;
  return tags?.includes(DiagnosticTag.Unnecessary) === true;
}

function diagnosticsOf(context: Context, view: View): Diagnostic[] {
  const { reading, checked, activity } = view;
  if (view.isForeign)
    return [diagnosticOf(context, view, { ...reading.problems[0], severity: 'information' })];
  const problems = reading.problems
    .slice(0, MOST_FINDINGS)
    .map((problem) => diagnosticOf(context, view, problem));
  if (!checked) return problems;

  const { findings, omitted } = findingsOf(checked, MOST_FINDINGS);
  // Rows are undecided only for now, until the analysis has come to its end.
  const shown = findings.filter(({ code }) => code !== 'undecided' || activity.kind === 'settled');
  const all = [...emptyFaces(view, checked.model), ...shown];
  const diagnostics = problems.concat(findingDiagnostics(context, view, checked.model, all));
  if (omitted > 0) {
    const span = findings.findLast(({ row }) => row !== undefined)?.span ?? { start: 0, end: 0 };
    const message = `${counted(omitted, 'more finding is', 'more findings are')} not underlined. Hover, quick fixes and the rewrite still cover every constraint`;
    diagnostics.push(
      diagnosticOf(context, view, { code: MORE_FINDINGS, severity: 'information', span, message }),
    );
  }
  return diagnostics;
}

function emptyFaces(view: View, model: Model): Finding[] {
  if (view.checked?.analysis.kind === 'empty') return [];
  return model.faces.flatMap((face, index) => {
    const checked = view.face(face);
    return (checked && emptyFaceFinding(checked, index)) ?? [];
  });
}

function findingDiagnostics(context: Context, view: View, model: Model, findings: Finding[]): Diagnostic[] {
  const { document } = view;
  const { client } = context;
  const canLink = client.capabilities.textDocument?.publishDiagnostics?.relatedInformation;
  let links = 0;
  return findings.map((finding) => {
    // VS Code shows the message in one box with the hover, which has the reason.
    const message = (client.isExtension && finding.verdict) || finding.message;
    const diagnostic = diagnosticOf(context, view, { ...finding, message });
    // To fade a default bound would be to fade its variable.
    const isUnwritten = finding.row !== undefined && isUnwrittenBound(model, finding.row);
    if (finding.unnecessary && !isUnwritten && canFade(client)) diagnostic.tags = [DiagnosticTag.Unnecessary];
    if (canLink && links < MOST_RELATED_PLACES) {
      diagnostic.relatedInformation = relatedPlaces(model, finding).map(({ span, message }) => ({
        location: { uri: document.uri, range: rangeOf(document, span) },
        message,
      }));
      links += diagnostic.relatedInformation.length;
    }
    return diagnostic;
  });
}

function diagnosticOf(context: Context, { document, format }: View, problem: Problem): Diagnostic {
  const { code, severity, span, message } = problem;
  const canLink = context.client.capabilities.textDocument?.publishDiagnostics?.codeDescriptionSupport;
  const href = canLink ? docsLink(context, code, format) : undefined;
  return {
    range: rangeOf(document, span),
    severity: SEVERITIES[severity],
    code,
    codeDescription: href === undefined ? undefined : { href },
    source: 'polymin',
    message,
  };
}
