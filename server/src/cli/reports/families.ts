import { isZero } from '../../exact/rational';
import type { CheckedModel } from '../../diagnostics/checked-model';
import {
  describeFamily,
  familiesOf,
  fixedVariables,
  mergedFamily,
  type Family,
  type FixedVariable,
} from '../../diagnostics/families';
import { assignmentText } from '../../diagnostics/wording/formulas';
import { counted } from '../../diagnostics/wording/phrase';
import { wrapped } from '../../formats/shared/written';
import { shortened } from '../../base/text';
import { painted } from '../io/messages';
import { printable, type Stream } from '../io/terminal';

const MOST_FAMILIES = 20;
const MOST_FIXED_VARIABLES = 60;

/** The summary by family, then the fixed variables. It fits on a screen whatever the size of the model. */
export function* familiesBlock(stream: Stream, checked: CheckedModel): Generator<string> {
  const heading = (text: string) => `\n${painted(stream, 'strong', text)}\n`;
  const families = familiesOf(checked);
  if (families.length > 0) yield heading('By family:');
  for (const family of largest(families)) {
    yield `  ${printable(shortened(family.name, 60))}: ${describeFamily(family)}\n`;
  }
  yield* boundsRemark(checked, families);

  const fixed = fixedVariables(checked);
  if (fixed.length === 0) return;
  yield heading(`${counted(fixed.length, 'fixed variable')}:`);
  yield* fixedLines(checked, fixed);
}

function largest(families: readonly Family[]): readonly Family[] {
  if (families.length <= MOST_FAMILIES) return families;
  const rest = families.slice(MOST_FAMILIES - 1);
  return [...families.slice(0, MOST_FAMILIES - 1), mergedFamily(`${rest.length} smaller families`, rest)];
}

function boundsRemark({ model, analysis }: CheckedModel, families: readonly Family[]): string[] {
  const flagged = families.flatMap(({ rows }) => rows.map((row) => model.constraints[row]));
  const bounds = flagged.filter(({ role, keep }) => role === 'bound' && !keep).length;
  if (bounds === 0 || analysis.kind === 'empty') return [];
  return [`  Bounds make up ${bounds} of the ${flagged.length}; --keep-bounds leaves them as they are.\n`];
}

/** Of too many to list, those that are not 0 come first. */
function* fixedLines({ model }: CheckedModel, fixed: readonly FixedVariable[]): Generator<string> {
  const isLong = fixed.length > MOST_FIXED_VARIABLES;
  const ordered = isLong ? fixed.toSorted((a, b) => +isZero(a.value) - +isZero(b.value)) : fixed;
  const shown = ordered.slice(0, MOST_FIXED_VARIABLES);
  const pieces = shown.map(
    ({ name, value }, k) => printable(assignmentText(model, name, value)) + (k + 1 < fixed.length ? ',' : ''),
  );
  yield `  ${wrapped(pieces, '  ')}\n`;
  if (!isLong) return;
  const more = `${fixed.length - shown.length} more${isZero(ordered[shown.length].value) ? ', all 0' : ''}`;
  yield `  and ${more}; --summary --format json lists them.\n`;
}
