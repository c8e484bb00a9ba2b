// Marks the rows of a solver's file whose numbers a solver would not take as they are.
import { absolute } from '../../exact/integer';
import type { Row } from '../../exact/row';
import type { Dispute } from '../../model/disputes';
import type { Problem, Reading } from '../../model/model';
import { counted, quoted } from './report';
import { EXPONENTS } from './solver-range';

const NEGLIGIBLE = 10n ** BigInt(-EXPONENTS.dropped);
const REFUSED = 10n ** BigInt(EXPONENTS.refused);
const INFINITE = 10n ** BigInt(EXPONENTS.infinite);

function disputeIn({ coefficients, bound, denominator }: Row): Dispute | undefined {
  // The coefficients are whole numbers over the denominator.
  const largestDropped = denominator / NEGLIGIBLE;
  if (largestDropped > 0n && coefficients.some((value) => absolute(value) <= largestDropped))
    return 'tinyCoefficient';
  const refused = denominator * REFUSED;
  const isHuge = coefficients.some((value) => value >= refused || (value < 0n && -value >= refused));
  return isHuge || absolute(bound) >= denominator * INFINITE ? 'hugeNumber' : undefined;
}

const NOTICES: readonly (readonly [Dispute, string])[] = [
  ['tinyCoefficient', 'a coefficient of size 1e-9 or less, which HiGHS drops'],
  ['hugeNumber', 'a coefficient of size 1e15 or more, which HiGHS refuses'],
];

export function withRangeDisputes(reading: Reading): Reading {
  const { model } = reading;
  const disputes = model?.constraints.map(({ row }) => disputeIn(row));
  if (!model || !disputes?.some(Boolean)) return reading;
  const constraints = model.constraints.map((one, row) =>
    disputes[row] ? { ...one, dispute: disputes[row] } : one,
  );
  const notices = NOTICES.flatMap(([dispute, what]): Problem[] => {
    // The readers have a warning of their own for a huge limit.
    const rows = constraints.filter(
      (one) => one.dispute === dispute && absolute(one.row.bound) < one.row.denominator * INFINITE,
    );
    if (rows.length === 0) return [];
    const others = rows.length > 1 ? ` The same goes for ${counted(rows.length - 1, 'more rows')}.` : '';
    const message = `${quoted(rows[0].name)} has ${what}. It stays as written, and no clean-up rests on it.${others}`;
    return [{ code: 'ambiguous', severity: 'information', span: rows[0].span, message }];
  });
  const problems = [...reading.problems, ...notices].sort((a, b) => a.span.start - b.span.start);
  return { ...reading, model: { ...model, constraints }, problems };
}
