// PORTA's format for points and rays.
import { ZERO } from '../exact/rational';
import type { Constraint, Reading } from '../model/model';
import { refuse } from '../model/report';
import { readDimension } from './ieq';
import { addConstraint, addTerm, modelOf, noTerms } from './shared/constraints';
import { numberedVariables } from './shared/names';
import { numberOf } from './shared/numbers';
import { attempt, counted, readingOf } from './shared/report';
import { lastWordOf, linesOf, trimmed, withPlainSymbols, wordsOf, type Word } from './shared/scanning';
import { asPoints } from './table/points';

const KEYWORD = /^(DIM|CONV_SECTION|CONE_SECTION|COMMENT|END)\b/i;

/** A line such as `(3) 1 -4/15`. PORTA pads the parts of a fraction, and of its numbering. */
function addPoint(line: Word, dimension: number, isRay: boolean, constraints: Constraint[]): void {
  const text = line.text
    .replace(/^\([^()]*\)/, (numbering) => ' '.repeat(numbering.length))
    .replace(/-? *\d+ *\/ *\d+|- +\d+/g, (part) =>
      (part.startsWith(' ') ? ' ' : '').concat(part.replaceAll(' ', '')).padEnd(part.length),
    );
  const words = wordsOf({ ...line, text });
  if (words.length !== dimension)
    refuse(line, `This line has ${counted(words.length, 'numbers')}, but DIM is ${dimension}.`);
  const terms = noTerms();
  words.forEach((word, column) => addTerm(terms, column, numberOf(word)));
  addConstraint(constraints, {
    span: line,
    terms,
    relation: '<=',
    right: ZERO,
    label: isRay ? 'ray' : undefined,
  });
}

export function readPoi(source: string): Reading {
  const text = withPlainSymbols(source);
  return asPoints(
    readingOf((report) => {
      const constraints: Constraint[] = [];
      let dimension: number | undefined;
      let section = '';
      for (const untrimmed of linesOf(text)) {
        const line = trimmed({ ...untrimmed, text: untrimmed.text.split('#', 1)[0] });
        const keyword = KEYWORD.exec(line.text)?.[0].toUpperCase();
        const isComment = section === 'COMMENT' && !/^(DIM\s*=\s*\d+|CON[VE]_SECTION|END)$/.test(line.text);
        if (line.text === '' || isComment) continue;
        section = keyword ?? section;
        if (keyword === 'COMMENT') continue;
        const size = dimension;
        if (size === undefined) dimension = readDimension(line);
        else if (keyword === 'END') return { model: modelOf(numberedVariables(size), constraints) };
        else if (section === 'DIM') refuse(line, 'Expected CONV_SECTION or CONE_SECTION.');
        else if (!keyword)
          attempt(report, () => addPoint(line, size, section === 'CONE_SECTION', constraints));
        else if (line.text.length > keyword.length) refuse(line, `Expected ${keyword} on a line of its own.`);
      }
      refuse(lastWordOf(text), 'Expected END at the end. Is the file cut short?');
    }),
  );
}
