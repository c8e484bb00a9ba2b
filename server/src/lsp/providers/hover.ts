import { MarkupKind, type Hover, type Position, type ServerCapabilities } from 'vscode-languageserver';
import { shortened } from '../../base/text';
import { quickFixes } from '../../diagnostics/changes/fixes';
import { isDecided } from '../../diagnostics/checked-model';
import { explainRow } from '../../diagnostics/messages/explanation';
import { figureLines, summaryLine } from '../../diagnostics/messages/summary';
import { assignmentText, labelOf } from '../../diagnostics/wording/formulas';
import { code, phrase, type Phrase } from '../../diagnostics/wording/phrase';
import { isPlainFromText } from '../../diagnostics/wording/quotes';
import { isRounded, numberStyleOf, readableDecimal } from '../../diagnostics/wording/readable';
import type { Rational } from '../../exact/rational';
import type { Face, Model } from '../../model/model';
import { commandLink } from '../client';
import type { Context } from '../context';
import { asMarkdown, asPlainText, quoterOf, withExactValues, type Section } from '../markup';
import { variableUnder } from '../navigation/navigator';
import type { View } from '../open-file';
import { rowsUnder } from '../places';
import { meet, rangeOf, rowsMeeting } from '../positions';
import { EXTENSION_COMMANDS } from '../protocol';
import { bindingLines, objectiveSection } from '../requests/solve';
import { statusOf } from '../requests/status';
import { awaitSlopes } from '../row-prices';
import { isUnderlinedAt } from './diagnostics';
import { variableSection } from './variable-range';

/** The two halves of a chain meet at one place, and one word of an `.ine` file may stand for any number. */
const MOST_ROWS = 2;

export function registerHover(context: Context): ServerCapabilities {
  context.connection.onHover(async ({ textDocument, position }) => {
    const file = await context.workspace.get(textDocument.uri);
    if (!file) return null;
    const { version } = file.document;
    const [variable] = await Promise.all([
      hoverOnVariable(context, file.view(), position),
      awaitPricesUnder(context, file.view(), position),
    ]);
    if (file.document.version !== version) return null;
    const sections = [
      ...(variable ? [variable.section] : []),
      ...statementSections(context, file.view(), position),
    ];
    if (sections.length === 0 && position.line === 0) sections.push(...systemSections(file.view()));
    if (sections.length === 0) return null;
    const formats = context.client.capabilities.textDocument?.hover?.contentFormat;
    const render = formats?.includes(MarkupKind.Markdown) ? asMarkdown : asPlainText;
    return { contents: render(sections), range: variable?.range } satisfies Hover;
  });
  return { hoverProvider: true };
}

async function hoverOnVariable(context: Context, view: View, position: Position) {
  const { document, reading, question } = view;
  if (!reading.model || !question) return undefined;
  const variable = variableUnder(view, position);
  const column = variable ? reading.model.variables.indexOf(variable.name) : -1;
  if (!variable) return undefined;
  const range = rangeOf(document, variable.span);
  const value = reading.constantNamed?.(variable.name);
  if (value) return { range, section: constantSection(reading.model, variable.name, value) };
  if (column < 0) return undefined;
  return { range, section: await variableSection(context, reading.model, question, column) };
}

async function awaitPricesUnder(context: Context, view: View, position: Position): Promise<void> {
  const { model } = view.reading;
  if (!model) return;
  const rows = rowsUnder(view, model, { start: position, end: position }).slice(0, MOST_ROWS);
  await Promise.all(rows.map((row) => awaitSlopes(context, view, model, row)));
}

function constantSection(model: Model, name: string, value: Rational): Section {
  const decimal = readableDecimal(value);
  const aside =
    numberStyleOf(model).precise(value).includes('/') && isRounded(decimal) ? `, or ${decimal}` : '';
  return withExactValues(() => ({
    name: shortened(name),
    status: 'constant',
    lines: [phrase`${code(assignmentText(model, name, value))}${aside}`],
  }));
}

function statementSections(context: Context, view: View, position: Position): Section[] {
  const { document, reading } = view;
  const { model } = reading;
  if (!model) return [];
  const offset = document.offsetAt(position);
  const face = model.faces.find(({ span }) => meet(span, { start: offset, end: offset }));
  if (face) return [withExactValues(() => faceSection(context, view, face))];
  const objective = model.objectives.find(({ span }) => meet(span, { start: offset, end: offset }));
  // A default bound stands at its variable's first mention, which is often in the objective.
  const ofObjective = objective
    ? [withExactValues(() => objectiveSection(context, view, model, objective))]
    : [];
  if (objective && rowsMeeting(model, { start: offset, end: offset }).length === 0) return ofObjective;
  const rows = rowsUnder(view, model, { start: position, end: position });
  const sections = rows
    .slice(0, MOST_ROWS)
    .map((row) => withExactValues(() => rowSection(context, view, model, row)));
  // VS Code puts the diagnostic, which has the status, at the top of the same box.
  const isAnnounced =
    context.client.isExtension && rows.length === 1 && isUnderlinedAt(view, rows[0], offset);
  return [
    ...(isAnnounced ? [{ ...sections[0], name: undefined, status: undefined }] : sections),
    ...ofObjective,
  ];
}

/** The first line is where the code lens stands. */
function systemSections(view: View): Section[] {
  const { checked } = view;
  if (!checked) return [];
  const quoter = quoterOf(view, checked.model);
  return [withExactValues(() => ({ status: summaryLine(checked), lines: figureLines(checked, quoter) }))];
}

function rowSection(context: Context, view: View, model: Model, row: number): Section {
  const name = labelOf(model, row);
  const { checked } = view;
  const quoter = quoterOf(view, model);
  const formula = isPlainFromText(view.format, model, row) ? [] : [code(quoter(row, false).text)];
  if (!checked) return { name, status: statusOf(view).text, lines: formula };
  const { status, reasons } = explainRow(checked, row, quoter);
  const refusal = quickFixes(checked, row).find((fix) => fix.refusal !== undefined)?.refusal;
  const held: Phrase[] = refusal === undefined ? [] : [[`${refusal}.`]];
  return {
    name,
    status,
    lines: [...formula, ...reasons, ...held, ...bindingLines(context, view, model, row)],
  };
}

function faceSection({ client }: Context, view: View, face: Face): Section {
  const name = shortened(face.name);
  const checked = view.face(face);
  if (!checked) return { name, status: statusOf(view).text, lines: [] };
  const linkTo = (title: string, command: string) => ({
    title,
    target: commandLink(command, { uri: view.document.uri, face: face.name }),
  });
  const links = [];
  if (client.isExtension && isDecided(checked)) {
    links.push(linkTo('Open its minimal representation', EXTENSION_COMMANDS.openFace));
    if (checked.analysis.summary.representations.value > 1n)
      links.push(linkTo('Choose another', EXTENSION_COMMANDS.chooseRepresentation));
  }
  const status = checked.analysis.kind === 'empty' ? 'a face with no solution' : 'face';
  return { name, status, lines: figureLines(checked, quoterOf(view, checked.model)), links };
}
