import { MarkupKind, type MarkupContent } from 'vscode-languageserver';
import { code, joined, phrase, plainText, type Phrase, type Piece } from '../diagnostics/wording/phrase';
import { quoterFor, type Quoter } from '../diagnostics/wording/quotes';
import { APPROXIMATELY, notingRounded } from '../diagnostics/wording/readable';
import type { Model } from '../model/model';
import type { View } from './open-file';

/** One thing that a hover is about. */
export interface Section {
  /** The user's name for it. The whole system has none. */
  readonly name?: string;
  /** Without one there is no heading. */
  readonly status?: string;
  readonly lines: readonly Phrase[];
  readonly links?: readonly { readonly title: string; readonly target: string }[];
}

const ROUNDED = new RegExp(`${APPROXIMATELY} ?-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?`, 'g');
/** The most characters of an exact value: in a sentence, in a working, and of all together. */
const LONGEST_EXACT = { sentence: 160, working: 24, all: 300 };

function roundedIn(texts: readonly string[]): Set<string> {
  return new Set(
    texts
      .join('\n')
      .match(ROUNDED)
      ?.map((number) => number.replace(' ', '')),
  );
}

/** The section, with a last line that has the exact values of the numbers that it shows rounded. */
export function withExactValues(write: () => Section): Section {
  const { written: section, rounded } = notingRounded(write);
  const { status = '', lines } = section;
  const sentences = lines.filter(([first]) => typeof first !== 'object' || 'code' in first);
  const [inSentences, anywhere] = [sentences, lines].map((part) =>
    roundedIn([status, ...part.map(plainText)]),
  );
  const shown = rounded.filter(({ text }) => anywhere.has(text));
  const fitting = [
    ...shown.filter(({ text, exact }) => inSentences.has(text) && exact.length <= LONGEST_EXACT.sentence),
    ...shown.filter(({ exact }) => exact.length <= LONGEST_EXACT.working),
  ];
  const pairsOf = (numbers: typeof rounded) =>
    new Set(numbers.map(({ text, exact }) => `${text} is ${exact}`));
  let room = LONGEST_EXACT.all;
  const listed = [...pairsOf(fitting)].filter(({ length }) => (room -= length) >= 0);
  if (listed.length === 0) return section;
  const rest = listed.length < pairsOf(shown).size ? ' The others would take too much room.' : '';
  return { ...section, lines: [...lines, phrase`Exact values: ${joined(listed.map(code), ', ')}.${rest}`] };
}

export function quoterOf({ document, format }: View, model: Model): Quoter {
  return quoterFor(model, format, document.getText());
}

export function asMarkdown(sections: readonly Section[]): MarkupContent {
  const blocks = sections.map(({ name, status, lines, links = [] }) => {
    const heading = status && `${name === undefined ? '' : `${codeSpan(name)}: `}**${escaped(status)}**`;
    const body = lines.map((line) => line.map(markdownOf).join('')).join('  \n');
    const footer = links.map(({ title, target }) => `[${title}](${target})`).join(' · ');
    return [heading, body.replace(/ *\n(?: *\n)+/g, '\n\n').trim(), footer].filter(Boolean).join('\n\n');
  });
  return { kind: MarkupKind.Markdown, value: blocks.join('\n\n---\n\n') };
}

export function asPlainText(sections: readonly Section[]): MarkupContent {
  const blocks = sections.map(({ name, status, lines }) => [
    name === undefined ? status : `${name}: ${status}`,
    ...lines.map(plainText),
  ]);
  return { kind: MarkupKind.PlainText, value: blocks.map((lines) => lines.join('\n')).join('\n\n') };
}

function markdownOf(piece: Piece): string {
  if (typeof piece === 'string') return escaped(piece);
  if ('code' in piece) return codeSpan(piece.code);
  const fence = '`'.repeat(Math.max(3, longestRunIn(piece.block) + 1));
  return `\n${fence}text\n${piece.block}\n${fence}\n`;
}

function longestRunIn(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}

function escaped(words: string): string {
  return words.replace(/[\\`*_[\]<>&~$]/g, '\\$&');
}

/** Nothing in a code span is markup, as long as it stays on one line and its fence is the longer one. */
function codeSpan(text: string): string {
  const longestRun = longestRunIn(text);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return `${fence}${padding}${text.replace(/[\r\n]+/g, ' ')}${padding}${fence}`;
}
