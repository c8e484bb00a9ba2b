// SVG as plain data, which a file writes out and a webview turns into elements.
import { along, distance, rightOf, type Pixel, type Segment } from './pixels';

export type Attributes = Readonly<Record<string, string | number>>;

export interface Mark {
  readonly tag: string;
  readonly attributes: Attributes;
  /** Other marks, or text that is never markup. */
  readonly content?: readonly Mark[] | string;
}

const FONT_SIZE = 12;

/** What the root of every drawing sets. */
export const ROOT_ATTRIBUTES: Attributes = {
  fill: 'none',
  'font-size': FONT_SIZE,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

const TOOTH_LENGTH = 6;
const TOOTH_HEIGHT = 2.5;
const MOST_TEETH = 400;

export function mark(tag: string, attributes: Attributes, content?: Mark['content']): Mark {
  return { tag, attributes, content };
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** One path through each list of pixels; no mark at all for none. */
export function paths(lines: readonly (readonly Pixel[])[], attributes: Attributes, ending = ''): Mark[] {
  const pieces = lines
    .filter((line) => line.length > 0)
    .map((line) => `M${line.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}${ending}`);
  return pieces.length === 0 ? [] : [mark('path', { d: pieces.join(''), ...attributes })];
}

export function areas(outlines: readonly (readonly Pixel[])[], attributes: Attributes): Mark[] {
  return paths(outlines, attributes, 'Z');
}

export function dots(centres: readonly Pixel[], radius: number, colour: string): Mark[] {
  return paths(
    centres.map((centre) => [centre]),
    { stroke: colour, 'stroke-width': 2 * radius },
    'h0.01',
  );
}

export function crosses(centres: readonly Pixel[], colour: string): Mark[] {
  const strokes = centres.flatMap(([x, y]) =>
    [-3.5, 3.5].map((rise): Segment => [
      [x - 3.5, y - rise],
      [x + 3.5, y + rise],
    ]),
  );
  return paths(strokes, { class: 'needless', stroke: colour, 'stroke-width': 1.6 });
}

/** Text whose middle line passes through the pixel. */
export function text([x, y]: Pixel, content: string, attributes: Attributes): Mark {
  return mark('text', { x: rounded(x), y: rounded(y + 0.35 * FONT_SIZE), ...attributes }, content);
}

/** The torn edge that marks where an unbounded set is clipped. */
export function zigzag([start, end]: Segment): Pixel[] {
  const teeth = Math.min(MOST_TEETH, Math.round(distance(start, end) / TOOTH_LENGTH));
  const points = Array.from({ length: teeth }, (_, k) =>
    rightOf([start, end], along(start, end, (k + 0.5) / teeth), k % 2 === 0 ? -TOOTH_HEIGHT : TOOTH_HEIGHT),
  );
  return [start, ...points, end];
}

/** A triangle with its tip at the end of the segment. */
export function arrowhead([start, end]: Segment, size = 10): Pixel[] {
  const length = distance(start, end);
  if (length < size) return [];
  const [x, y] = along(end, start, size / length);
  const [dx, dy] = [0.42 * (end[0] - x), 0.42 * (end[1] - y)];
  return [end, [x + dy, y - dx], [x - dy, y + dx]];
}

export function arrows(segments: readonly Segment[], colour: string, width: number, kind = 'side'): Mark[] {
  const drawn = segments.filter((segment) => distance(...segment) > 0);
  const heads = drawn.map((segment) => arrowhead(segment, 3 + 3 * width));
  return [
    ...paths(drawn, { class: kind, stroke: colour, 'stroke-width': width }),
    ...areas(heads, { fill: colour, stroke: colour }),
  ];
}

/** A slight overestimate for common fonts, since no font is at hand to measure. */
export function textWidth(content: string): number {
  let width = 0;
  for (const character of content) {
    if (character >= '\u2e80') width += 1.05;
    else if (/[ ,.:()[\]/ijlt-]/.test(character)) width += 0.37;
    else width += /[mwMW]/.test(character) ? 0.95 : /[A-Z≈−+<>=]/.test(character) ? 0.76 : 0.62;
  }
  return width * FONT_SIZE;
}

/** The marks' paths in long dashes. Over the same edges in another colour, both colours show in turn. */
export function striped(marks: readonly Mark[]): Mark[] {
  const dashes = { class: 'stripes', 'stroke-dasharray': '12 12', 'stroke-linecap': 'butt' };
  return marks.map(({ tag, attributes }) => mark(tag, { ...attributes, ...dashes }));
}

/** The classes of the marks and of all within them. */
export function classesOf(marks: readonly Mark[]): string[] {
  return marks.flatMap(({ attributes, content = '' }) => [
    ...('class' in attributes ? [String(attributes.class)] : []),
    ...(typeof content === 'string' ? [] : classesOf(content)),
  ]);
}

export function toXml({ tag, attributes, content }: Mark): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  const opening = `<${tag}${pairs.join('')}`;
  if (content === undefined) return `${opening}/>`;
  const inside = typeof content === 'string' ? escaped(content) : `\n${content.map(toXml).join('\n')}\n`;
  return `${opening}>${inside}</${tag}>`;
}

/** XML cannot hold control characters or halves of surrogate pairs, not even as references. */
function escaped(content: string): string {
  return content
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
