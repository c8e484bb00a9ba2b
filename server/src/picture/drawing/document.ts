// A picture as an SVG file that stands alone: no script, no style sheet, no link.
import { draw, legendOf, SWATCH, type LegendItem } from './draw';
import { LIGHT, type Picture } from './picture';
import type { Scene } from './scene';
import { mark, ROOT_ATTRIBUTES, text, textWidth, toXml, type Attributes, type Mark } from './svg/marks';
import { FIRST_VIEW } from './view';

const WIDTH = 720;
/** By the number of axes. */
const HEIGHTS = [0, 190, 540, 620];
const MARGIN = 14;
const LINE_HEIGHT = 19;
/** A longer conflict is only summed up, in the notes. */
const MOST_CONFLICT_ROWS = 10;

export function svgDocument(
  picture: Picture,
  {
    view = FIRST_VIEW,
    highlight,
    selected,
    labels,
  }: Partial<Pick<Scene, 'view' | 'highlight' | 'selected' | 'labels'>> = {},
): string {
  const { title, summary, notes, entries, figure } = picture;
  const palette = LIGHT;
  const marks: Mark[] = [];
  let y = MARGIN;
  function write(paragraph: string, attributes: Attributes, stretch = 1): void {
    for (const line of wrapped(paragraph, (WIDTH - 2 * MARGIN) / stretch)) {
      marks.push(text([MARGIN, y + LINE_HEIGHT / 2], line, attributes));
      y += LINE_HEIGHT;
    }
  }

  write(title, { fill: palette.text, 'font-size': 14, 'font-weight': 'bold' }, 1.3);
  write(summary, { fill: palette.muted });
  for (const note of notes) write(note, { fill: palette.text });
  const conflict = entries.filter(({ style }) => style === 'conflict');
  if (conflict.length <= MOST_CONFLICT_ROWS) {
    for (const { name, formula } of conflict) write(`${name}: ${formula}`, { fill: palette.conflict });
  }
  if (picture.best) write(picture.best.caption, { fill: palette.best });
  if (highlight) write(highlight.caption, { fill: palette.lit });
  if (selected) write(selected.caption, { fill: palette.selected });

  let legend: LegendItem[] = [];
  if (figure) {
    const size = { width: WIDTH, height: HEIGHTS[figure.axes.length] };
    const drawing = draw({
      picture,
      figure,
      highlight,
      selected,
      view,
      labels,
      size,
      palette,
    });
    marks.push(mark('svg', { y, ...size }, [...drawing.back, ...drawing.surfaces(), ...drawing.front]));
    legend = legendOf(picture, palette, drawing);
    y += size.height;
  }

  let x = Infinity;
  for (const { title: name, swatch } of legend) {
    const width = SWATCH.width + 6 + textWidth(name);
    if (x + width > WIDTH - MARGIN) [x, y] = [MARGIN, y + LINE_HEIGHT];
    const label = text([SWATCH.width + 6, SWATCH.height / 2], name, { fill: palette.text });
    marks.push(
      mark('g', { transform: `translate(${Math.round(x)} ${y - SWATCH.height})` }, [...swatch, label]),
    );
    x += width + MARGIN;
  }

  const size = { width: WIDTH, height: y + MARGIN };
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
    ...ROOT_ATTRIBUTES,
  };
  // Labels are left out where they have no room, so the description has every vertex.
  const vertices = figure?.vertices.map(({ exact }) => exact) ?? [];
  const level = picture.best?.level;
  const description = [
    summary,
    ...(level && level.label !== level.exact ? [`Level: ${level.exact}`] : []),
    ...(vertices.length > 0 ? [`Vertices: ${vertices.join(', ')}`] : []),
  ].join('. ');
  const heading = [
    mark('title', {}, title),
    mark('desc', {}, description),
    mark('rect', { ...size, fill: palette.background }),
  ];
  return `${toXml(mark('svg', root, [...heading, ...marks]))}\n`;
}

function wrapped(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && textWidth(`${last} ${word}`) <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
