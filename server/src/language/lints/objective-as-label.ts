import type { Span } from '../../base/text';
import type { Model, Problem } from '../../model/model';
import { notice, replacement, warning } from '../../model/report';
import { quoted } from '../problems';

// Valid text that was probably pasted from a book, and there meant something else.

/** The warnings after which no rewrite should run unasked. */
export const SLIP_CODES: readonly string[] = ['numbered-rows', 'objective-as-label', 'unused-keep'];

const NAME_LAST = /^((?:max|min)imi[sz]e)\s*:[^<>=≤≥]*=[^<>=≤≥]*$/i;
const OBJECTIVE_LABEL = /^((?:max|min)(imi[sz]e)?)\s*(:\s*)([\p{L}_][\p{L}\p{N}_]*)\s*=[^<>=≤≥]*$/iu;

const SENSELESS_LABEL = /^(obj(ective)?(?:_?function)?)\s*:\s*([\p{L}_][\p{L}\p{N}_]*)\s*=[^<>=≤≥]*$/iu;

function usesOf(name: string, { variables, constraints }: Model): number {
  const column = variables.indexOf(name);
  return constraints.filter(({ row }) => row.columns.includes(column)).length;
}

/** `Objective: Z = …` in a file without one. The short `obj` is as often a label that is meant. */
function objectiveWithoutSense(text: string, { start, end }: Span, model: Model): Problem[] {
  const match = model.objectives.length === 0 && SENSELESS_LABEL.exec(text.slice(start, end));
  if (!match || usesOf(match[3], model) !== 1) return [];
  const [, label, longEnding, name] = match;
  const message = `This is a constraint labelled ${quoted(label)} on a variable ${quoted(name)}. For an objective, write 'maximize' or 'minimize' in place of ${quoted(`${label}:`)}.`;
  return [
    (longEnding ? warning : notice)('objective-as-label', { start, end: start + label.length }, message),
  ];
}

/** `Maximize: 3x + 2y = Z`. */
function equalityAsObjective(text: string, { start, end }: Span): Problem[] {
  const label = NAME_LAST.exec(text.slice(start, end))?.[1];
  if (label === undefined) return [];
  const message = `This is a constraint labelled ${quoted(label)}. An objective is written as in '${label} Z = 3x + 2y'.`;
  return [warning('objective-as-label', { start, end: start + label.length }, message)];
}

/** `Maximize: Z = …`, or `max: z = …` where no other constraint uses z. */
export function objectivesAsLabels(text: string, statements: readonly Span[], model: Model): Problem[] {
  return statements.flatMap(({ start, end }) => {
    if (/o/i.test(text[start])) return objectiveWithoutSense(text, { start, end }, model);
    const match = /m/i.test(text[start]) && OBJECTIVE_LABEL.exec(text.slice(start, end));
    if (!match) return /m/i.test(text[start]) ? equalityAsObjective(text, { start, end }) : [];
    const [, label, longEnding, colon, name] = match;
    if (!model.variables.includes(name) || (!longEnding && usesOf(name, model) > 1)) return [];
    const colonEnd = text.indexOf(':', start) + colon.length;
    const message = `With the colon this is a constraint labelled ${quoted(label)} on a variable ${quoted(name)}, not an objective.`;
    const fix = replacement('Make it an objective', { start: start + label.length, end: colonEnd }, ' ');
    const span = { start, end: start + label.length };
    return [warning('objective-as-label', span, message, fix)];
  });
}
