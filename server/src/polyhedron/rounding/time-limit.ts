import type { Deadline } from '../../base/budget';
import { log2Of } from '../../exact/integer';
import type { System } from '../../exact/row';

/** The share of the verdicts' time that hints may take after them, and the least and the most, in milliseconds. */
const SHARE = 0.5;
const LEAST = 60;
const MOST = 3000;
/** The hints of a system with no more binary digits than this take no time to speak of, and are never cut short. */
const FEW_DIGITS = 20_000;

function isSmall({ rows }: System): boolean {
  let digits = 0;
  return rows.every(({ coefficients }) =>
    coefficients.every((value) => (digits += 8 + log2Of(value)) <= FEW_DIGITS),
  );
}

/** When to stop looking for hints, if that starts now and the analysis started at `start`. */
export function hintDeadline(system: System, start: number, deadline: Deadline): Deadline {
  const now = Date.now();
  return isSmall(system)
    ? deadline
    : Math.min(deadline, now + MOST, now + Math.max(LEAST, SHARE * (now - start)));
}
