// The lines that say how many points follow: a count, Qhull's dimension and count, or both on one line.
import { refuse, type Report } from '../../model/report';
import { counted } from '../shared/report';
import { linesOf, type Word } from '../shared/scanning';

const numbersIn = ({ text }: Word) => text.match(/(?<![^\s,;|"])[-+]?\.?\d[^\s,;|"]*/g)?.length ?? 0;
/** Qhull allows a remark after the dimension. */
const LONE_COUNT = /^\s*(\d{1,9})(?:\s+[A-Za-z#].*|[\s,;]*)$/;
const SIZES = /^\s*(\d{1,9})[\s,;]+(\d{1,9})[\s,;]*$/;

/** The same text, offset for offset, with those lines blanked. */
export function withoutCountLine(text: string, report: Report): string {
  if (!/^\s*(?:#.*\s+)*\d{1,9}(?:[ \t]+[A-Za-z#].*|[ \t,;]*\d{0,9}[ \t,;]*)[\r\n]/.test(text.slice(0, 4096)))
    return text;
  const lines = [...linesOf(text)].filter((line) => /^\s*[^\s#]/.test(line.text));
  const blanked = (count: number) => {
    const { end } = lines[count - 1];
    return text.slice(0, end).replace(/[^\r\n]/g, '\n') + text.slice(end);
  };
  const width = numbersIn(lines[lines.length - 1]);
  const [first, second] = lines.slice(0, 2).map((line) => LONE_COUNT.exec(line.text)?.[1]);
  const sizes = SIZES.exec(lines[0].text)?.slice(1).map(Number);
  if (sizes) {
    const fits = [sizes, sizes.toReversed()].some(
      ([size, count]) => size === width && count === lines.length - 1,
    );
    if (fits && width === 2)
      report.warn(
        lines[0],
        'This line is read as a point. If it gives the dimension and the count, put them on two lines.',
      );
    return fits && width > 2 ? blanked(1) : text;
  }
  if (width === 1 && first === '1' && Number(second) === lines.length - 2) {
    if (/[A-Za-z]/.test(lines[0].text)) return blanked(2);
    report.warn(lines[0], "The first two lines are read as points. If they are Qhull's header, delete them.");
  }
  if (first === undefined || width < 2) return text;
  const isQhull = second !== undefined && Number(first) === width;
  const skipped = isQhull ? 2 : 1;
  const [count, found] = [
    Number(isQhull ? second : first),
    lines.slice(skipped).filter((line) => numbersIn(line) > 0).length,
  ];
  if (count !== found)
    refuse(
      lines[skipped - 1],
      `This line announces ${counted(count, 'points')}, but the file has ${found}.`,
      'ambiguous',
    );
  return blanked(skipped);
}
