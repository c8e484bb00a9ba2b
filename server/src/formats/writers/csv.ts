import type { Model } from '../../model/model';
import { looksNumeric } from '../table/cells';
import { decimalText, denseTexts, inDecimals } from '../shared/written';

/** An apostrophe keeps a spreadsheet from taking text for a formula or a number. */
function textCell(text: string): string {
  const guarded = /^[=+\-@'#\s＝＋－＠]/.test(text) || looksNumeric(text) ? `'${text}` : text;
  // Where the semicolon or the tab is the delimiter, an unquoted one would start a new cell.
  return /[",;|\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Numbers are decimals, since a spreadsheet would turn 1/3 into a date. */
export function writeCsv({ variables, constraints }: Model): string {
  const header = ['name', ...variables.map(textCell), 'comparison', 'rhs'];
  const rows = constraints.map((constraint) => {
    const { values, right } = inDecimals(constraint);
    const coefficients = denseTexts(constraint.row.columns, values.map(decimalText), variables.length);
    const relation = constraint.relation === '=' ? textCell('=') : constraint.relation;
    return [textCell(constraint.name), ...coefficients, relation, decimalText(right)].join();
  });
  return [header.join(), ...rows, ''].join('\n');
}
