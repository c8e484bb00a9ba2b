/** Our own words, or a name or formula that holds the user's text and must never be read as markup. */
export type Piece = string | { readonly code: string } | Block;

/** Lines that keep their columns. It is the only piece of its phrase. */
export interface Block {
  readonly block: string;
}

export type Phrase = readonly Piece[];

export function code(text: string): Phrase {
  return [{ code: text }];
}

/** A template whose values are further phrases or our own words. */
export function phrase(words: TemplateStringsArray, ...values: (Phrase | string | number)[]): Phrase {
  const pieces: Piece[] = [words[0]];
  values.forEach((value, index) => {
    if (typeof value === 'object') pieces.push(...value);
    else pieces.push(String(value));
    pieces.push(words[index + 1]);
  });
  return pieces;
}

export function joined(phrases: readonly Phrase[], separator: string): Phrase {
  return phrases.flatMap((pieces, index) => (index === 0 ? pieces : [separator, ...pieces]));
}

export function plainText(pieces: Phrase): string {
  let text = '';
  for (const piece of pieces)
    text += typeof piece === 'string' ? piece : 'code' in piece ? piece.code : piece.block;
  return text;
}

/** "1 constraint", "7 constraints". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
