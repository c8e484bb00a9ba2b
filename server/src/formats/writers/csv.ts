import type { Model } from '../../model/model';
import { textCell } from '../table/cells';
import { decimalText, denseTexts, inDecimals } from '../shared/written';

/** Numbers are decimals, since a spreadsheet would turn 1/3 into a date. */
export function writeCsv({ variables, constraints }: Model): string {
  const header = ['name', ...variables.map((name) => textCell(name)), 'comparison', 'rhs'];
  const rows = constraints.map((constraint) => {
    const { values, right } = inDecimals(constraint);
    const coefficients = denseTexts(constraint.row.columns, values.map(decimalText), variables.length);
    const relation = constraint.relation === '=' ? textCell('=') : constraint.relation;
    return [textCell(constraint.name), ...coefficients, relation, decimalText(right)].join();
  });
  return [header.join(), ...rows, ''].join('\n');
}
