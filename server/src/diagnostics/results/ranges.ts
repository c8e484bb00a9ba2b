import { subtract } from '../../exact/rational';
import type { Model } from '../../model/model';
import type { Ends } from '../../polyhedron/optimum/ranges';
import { counted } from '../wording/phrase';
import { limitCell, TIME_RAN_OUT } from './solution';
import type { Results } from './tables';

export function rangesResults({ variables }: Model, ends: readonly Ends[]): Results {
  const rows = ends.map(({ [-1]: least, 1: greatest }, variable) => {
    const isOpen = least === undefined || greatest === undefined;
    const width = least && greatest ? subtract(greatest, least) : isOpen ? undefined : null;
    const cells = [variables[variable], limitCell(least, -1), limitCell(greatest), limitCell(width)];
    return { cells, variable, isOpen, isFixed: width?.num === 0n };
  });
  const fixed = rows.filter(({ isFixed }) => isFixed).length;
  const sentences =
    fixed > 0 ? [`${fixed} of ${counted(rows.length, 'variable')} can take only one value.`] : [];
  if (rows.some(({ isOpen }) => isOpen)) sentences.push(TIME_RAN_OUT);
  return {
    sentences,
    tables: [{ title: 'Ranges', headings: ['Variable', 'Least', 'Greatest', 'Width'], rows }],
  };
}
