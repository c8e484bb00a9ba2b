// While bounds are kept, the verdicts on them are there all the same.
import { isDecided, type Decided } from '../diagnostics/checked-model';
import type { View } from './open-file';

/** The verdicts with the file's own marks only. Where a bound or a row would do, they still prefer the bound. */
export function withBoundsFree({ reading }: View, decided: Decided): Decided {
  return { ...decided, model: reading.model ?? decided.model };
}

/** How many bounds the full minimal representation lacks, and only the setting keeps. */
export function unneededBoundCount({ checked }: View): number {
  if (!checked || !isDecided(checked)) return 0;
  const { kept } = checked.analysis;
  return checked.model.constraints.filter(({ isKeptAsBound }, row) => isKeptAsBound && !kept[row]).length;
}

/** Whether the full minimal representation would remove a kept bound, or write one as an equality. */
export function canBoundsChange({ checked }: View): boolean {
  if (!checked || !isDecided(checked)) return false;
  const { kept, verdicts } = checked.analysis;
  return checked.model.constraints.some(
    ({ isKeptAsBound }, row) => isKeptAsBound && (!kept[row] || verdicts[row].status === 'implicit-equality'),
  );
}
