/** Each piece passes through every level of the document, so short items are gathered first. */
const PIECE_LENGTH = 1 << 13;

/** A list that is written one item a line, as its items come. */
export class Listing {
  constructor(readonly items: Iterable<unknown>) {}
}

/** JSON text in pieces. A value stays on one line unless it is a `Listing` or has one as a property. */
export function* jsonDocument(value: unknown): Generator<string> {
  yield* piecesOf(value, '');
  yield '\n';
}

/** JSON allows DEL and the C1 control characters as they are, but a terminal would obey them. */
function jsonText(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}

function isTall(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if (value instanceof Listing) return true;
  for (const key in value) if ((value as Record<string, unknown>)[key] instanceof Listing) return true;
  return false;
}

function* piecesOf(value: unknown, indent: string): Generator<string> {
  if (!isTall(value)) {
    yield jsonText(value);
    return;
  }
  const inner = `${indent}  `;
  let separator = '\n';
  if (value instanceof Listing) {
    let text = '[';
    for (const item of value.items) {
      const isNested = isTall(item);
      text += separator + inner + (isNested ? '' : jsonText(item));
      separator = ',\n';
      if (!isNested && text.length < PIECE_LENGTH) continue;
      yield text;
      text = '';
      if (isNested) yield* piecesOf(item, inner);
    }
    yield text + (separator === '\n' ? ']' : `\n${indent}]`);
    return;
  }
  yield '{';
  for (const [key, property] of Object.entries(value)) {
    if (property === undefined) continue;
    yield `${separator}${inner}${jsonText(key)}: `;
    yield* piecesOf(property, inner);
    separator = ',\n';
  }
  yield `\n${indent}}`;
}
