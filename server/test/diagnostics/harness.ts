import { expect } from 'vitest';
import { applyEdits, linesOf } from '../../src/base/text';
import { quickFixes } from '../../src/diagnostics/changes/fixes';
import { planRewrite } from '../../src/diagnostics/changes/rewrite';
import { explainRow } from '../../src/diagnostics/messages/explanation';
import { emptyFaceFinding, findingsOf } from '../../src/diagnostics/messages/findings';
import { plainText } from '../../src/diagnostics/wording/phrase';
import { quoterFor } from '../../src/diagnostics/wording/quotes';
import { readText } from '../../src/formats/registry';
import { readPoly } from '../../src/language/read';
import { CONSTRAINTS_ONLY } from '../../src/model/model';
import { withNotation } from '../../src/model/numbers';
import { analyseModel } from '../../src/operations/analyse';

export function dedent(source) {
  const lines = source.replace(/^\n|\n *$/g, '').split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => `${line.slice(indent)}\n`).join('');
}

export function analyseText(text, options = {}) {
  const reading = readPoly(text);
  const model = reading.model && withNotation(reading.model, text, true);
  return analyseReading(text, { ...reading, model }, options);
}

/** `body` is an LP file from its first constraint to before its `end`. */
export async function analyseLp(body, prepare = (model) => model) {
  const text = `min\n obj:\nst\n ${body}\nend\n`;
  const reading = await readText(text, 'lp');
  return analyseReading(text, { ...reading, model: reading.model && prepare(reading.model) }, {});
}

/** Rows in two families, each with its entry of `traits`, such as a role or a keep mark. */
export function modelFrom({ variableCount, rows }, traits = []) {
  const constraints = rows.map((row, k) => ({
    name: `${k % 3 ? 'a' : 'b'}${k}`,
    labelled: true,
    span: { start: k, end: k },
    relation: row.equality ? '=' : '<=',
    row,
    keep: false,
    ...traits[k],
  }));
  const variables = Array.from({ length: variableCount }, (_, column) => `x${column}`);
  return { variables, constraints, faces: [], ...CONSTRAINTS_ONLY };
}

async function analyseReading(text, { model, problems, rewrite }, options) {
  if (!model) throw new Error(`${problems[0].message}\n${text}`);
  const checked = await analyseModel(model, [], options);
  const rowNamed = (name) => model.constraints.findIndex((constraint) => constraint.name === name);
  return { ...checked, rowNamed, apply: (changes) => applyEdits(text, rewrite(changes)) };
}

/** The lines of carets in the source must be exactly its findings, each as `^^^ code: message`. */
export async function expectFindings(annotated) {
  const expected = dedent(annotated);
  const text = expected.replace(/^ *\^.*\n/gm, '');
  const checked = await analyseText(text);
  const { findings } = findingsOf(checked);
  for (const [index, { rows }] of checked.model.faces.entries()) {
    const finding = emptyFaceFinding(await analyseModel(checked.model, rows, {}), index);
    if (finding) findings.push(finding);
  }

  const lines = text.split(/(?<=\n)/);
  for (const { span, code, message } of findings) {
    const { line, column } = linesOf(text).positionAt(span.start);
    lines[line - 1] += `${' '.repeat(column - 1)}${'^'.repeat(span.end - span.start)} ${code}: ${message}\n`;
  }
  expect(lines.join('')).toBe(expected);
}

export function explain(checked, row) {
  return explainRow(checked, row, quoterFor(checked.model, 'mps', ''));
}

export async function hoverOn(name, text) {
  const checked = await analyseText(text);
  const { status, reasons } = explainRow(
    checked,
    checked.rowNamed(name),
    quoterFor(checked.model, 'poly', text),
  );
  return [status, ...reasons.map(plainText)];
}

/** For each kind of fix that the row is offered, the text after it or the refusal. */
export async function fixesOn(name, text) {
  const checked = await analyseText(text);
  const fixes = quickFixes(checked, checked.rowNamed(name));
  return Object.fromEntries(
    fixes.map(({ kind, changes, refusal }) => [kind, refusal ?? checked.apply(changes)]),
  );
}

/** Also checks that a second rewrite changes nothing. Gives the notices on rows that stay for a face. */
export async function expectRewrite(before, after) {
  const checked = await analyseText(dedent(before));
  const { changes, held } = planRewrite(checked);
  const text = checked.apply(changes);
  expect(text).toBe(dedent(after));
  const again = await analyseText(text);
  expect(again.apply(planRewrite(again).changes)).toBe(text);
  return held.map(({ message }) => message);
}
