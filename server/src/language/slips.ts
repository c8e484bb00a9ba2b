import type { Constraint, Problem } from '../model/model';
import type { Span } from '../model/text';
import { notice, quoted, replacement } from './problems';

// Valid text that was probably pasted from a book, and there meant something else.

/** The warnings after which no rewrite should run unasked. */
export const SLIP_CODES: readonly string[] = ['numbered-rows', 'objective-as-label', 'unused-keep'];

const NAME_LAST = /^((?:max|min)imi[sz]e)\s*:[^<>=≤≥]*=[^<>=≤≥]*$/i;
const OBJECTIVE_LABEL = /^((?:max|min)(imi[sz]e)?)\s*(:\s*)([\p{L}_][\p{L}\p{N}_]*)\s*=[^<>=≤≥]*$/iu;

/** `Maximize: 3x + 2y = Z`. */
function equalityAsObjective(text: string, { start, end }: Span): Problem[] {
  const label = NAME_LAST.exec(text.slice(start, end))?.[1];
  if (label === undefined) return [];
  const message = `This is a constraint labelled ${quoted(label)}. An objective is written as in '${label} Z = 3x + 2y'.`;
  return [
    { ...notice('objective-as-label', { start, end: start + label.length }, message), severity: 'warning' },
  ];
}

/** `Maximize: Z = …`, or `max: z = …` where no other constraint uses z. */
export function objectivesAsLabels(
  text: string,
  statements: readonly Span[],
  variables: readonly string[],
  constraints: readonly Constraint[],
): Problem[] {
  return statements.flatMap(({ start, end }) => {
    const match = /m/i.test(text[start]) && OBJECTIVE_LABEL.exec(text.slice(start, end));
    if (!match) return /m/i.test(text[start]) ? equalityAsObjective(text, { start, end }) : [];
    const [, label, longEnding, colon, name] = match;
    const column = variables.indexOf(name);
    const uses = () => constraints.filter(({ row }) => row.columns.includes(column)).length;
    if (column < 0 || (!longEnding && uses() > 1)) return [];
    const colonEnd = text.indexOf(':', start) + colon.length;
    const message = `With the colon this is a constraint labelled ${quoted(label)} on a variable ${quoted(name)}, not an objective.`;
    const fix = replacement('Make it an objective', { start: start + label.length, end: colonEnd }, ' ');
    const span = { start, end: start + label.length };
    return [{ ...notice('objective-as-label', span, message, fix), severity: 'warning' as const }];
  });
}
