import { negate } from '../../exact/rational';
import type { Model } from '../../model/model';
import { decimalText, denseTexts, inDecimals } from '../shared/written';

function sidesOf({ constraints, variables }: Model, equality: boolean) {
  return constraints
    .filter(({ row }) => row.equality === equality)
    .map((constraint) => {
      const { values, right } = inDecimals(constraint);
      const texts = [...values, right].map((value) =>
        decimalText(constraint.relation === '>=' ? negate(value) : value),
      );
      return {
        left: denseTexts(constraint.row.columns, texts, variables.length),
        right: texts[values.length],
      };
    });
}

/** `A x ≤ b` and `A_eq x = b_eq`. Numbers are exact decimals, so a row with a fraction such as 1/3 is scaled. */
export function writeJson(model: Model): string {
  const entries = [`"variables": ${JSON.stringify(model.variables)}`];
  for (const suffix of ['', '_eq']) {
    const rows = sidesOf(model, suffix !== '');
    if (rows.length === 0 && suffix !== '') continue;
    const matrix = rows.map(({ left }) => `\n    [${left.join(', ')}]`).join();
    entries.push(
      `"A${suffix}": [${matrix}${matrix && '\n  '}]`,
      `"b${suffix}": [${rows.map(({ right }) => right).join(', ')}]`,
    );
  }
  return `{\n  ${entries.join(',\n  ')}\n}\n`;
}

export function jsonCaveats(model: Model): string[] {
  const isRounded = (text: string) => text.length > 15 && digitsOf(text) !== digitsOf(String(Number(text)));
  const rows = [...sidesOf(model, false), ...sidesOf(model, true)];
  return rows.some(({ left, right }) => isRounded(right) || left.some(isRounded))
    ? ['Some numbers have more digits than a double holds, and most programs round them as they read JSON.']
    : [];
}

const digitsOf = (text: string) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
