import { applyEdits, type TextEdit } from '../../base/text';
import type { Code } from '../../model/codes';
import type { Problem } from '../../model/model';

// Errors in text that was written for another notation. They keep their codes and places, and get the real cause.

type Replacements = readonly (readonly [RegExp, string])[];

interface Notation {
  /** Tried on the line of an error, without its comment. */
  readonly sign: RegExp;
  /** A code that it explains beside those of form. */
  readonly code?: Code;
  readonly message: string;
  readonly fix?: { readonly title: string; readonly replacements: Replacements };
}

const LATEX: Replacements = [
  [/\\(begin|end)\{\w+\*?\}(\{[lcr]+\})?|\\[[\]]|\$|\\(left|right|nonumber|q?quad)\b|\\[,;!]|&/g, ''],
  [/\\le(q(slant)?)?(?![a-z])/g, '<='],
  [/\\ge(q(slant)?)?(?![a-z])/g, '>='],
  [/\\(cdot|times)(?![a-z])/g, '*'],
  [/\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, '($1/$2)'],
  [/_\{(\w+)\}/g, '_$1'],
  [/,?\s*\\\\\s*$/g, ''],
  [/,?\s*\\\\/g, ';'],
];
/** The place in `<= 40 (labour hours)`, `<= 40 [wood]` or `<= 40 kg/day` where the words start. */
const BEFORE_REMARK = String.raw`(?<=[<>=≤≥]\s*-?[\d.]+\s+)(?=(\(\p{L}{2,}( \p{L}+)+\)|\[\p{L}[\p{L} ]+\]|\p{L}{2,}([ /]\p{L}{2,})+)\s*$)`;
const SENSE = '(?:max|min)(?:imi[sz]e)?';
const HEADING_BEFORE_SENSE = String.raw`^(\s*)\p{L}[\p{L} _]*:\s*(?=${SENSE}(?::|\s+[^\s<>=≤≥])[^<>≤≥]*$)`;
const ARROW_TO_SENSE = String.raw`^(\s*)([^<>≤≥]*[^\s<>≤≥-])\s*(?:--?>|[→⟶])\s*(${SENSE})[!.]?(?=\s*$)`;
const NOTATIONS: readonly Notation[] = [
  {
    sign: /\\sum|[∑∀]|Σ[\s_]|\bsum(\s*[({_]|\s+\p{L})|\bfor(all|\s+(all|each|every))\b|\bfor\s+\w+\s*(in\b|=)|\.\.\.|…|\\[lc]?dots/iu,
    message:
      'The .poly language has no sums or loops. Write the terms out, or open an .lp file from your modelling tool.',
  },
  {
    sign: /\\([a-z]{2}|[\\[\]])|_\{|\$.*[<>=≤≥].*\$\s*$|&\s*[<>=≤≥]/,
    message: "This is LaTeX. Write '<=' for \\leq and '1/2' for \\frac{1}{2}, with no & or \\\\.",
    fix: { title: 'Convert the file from LaTeX', replacements: LATEX },
  },
  {
    sign: new RegExp(HEADING_BEFORE_SENSE, 'iu'),
    message: "An objective starts with 'max' or 'min', and its label follows, as in 'max profit: 3x + 2y'.",
    fix: { title: 'Make it an objective', replacements: [[new RegExp(HEADING_BEFORE_SENSE, 'iu'), '$1']] },
  },
  {
    sign: new RegExp(ARROW_TO_SENSE, 'iu'),
    code: 'strict-inequality',
    message: "An objective starts with 'max' or 'min', and has no arrow, as in 'max Z = 3x + 2y'.",
    fix: { title: 'Make it an objective', replacements: [[new RegExp(ARROW_TO_SENSE, 'iu'), '$1$3 $2']] },
  },
  {
    sign: /[<>=≤≥].*(\sand\s|&|∧).*[<>=≤≥]/i,
    message: "All constraints hold together, with no 'and'. Put each on its own line, or ';' between them.",
    fix: {
      title: "Separate the constraints with ';'",
      replacements: [[/(?<=[<>=≤≥].*\S),?\s*(\sand\s|&&?|∧)\s*(?=.*[<>=≤≥])/gi, '; ']],
    },
  },
  {
    sign: /\p{L}[^:;<>=≤≥]*[<>=≤≥]+\s*-?[\d./]+,[\d.][^;<>=≤≥]*[<>=≤≥]/u,
    message: "A comma does not separate constraints. Put each on its own line, or ';' between them.",
    fix: {
      title: "Separate the constraints with ';'",
      replacements: [[/(?<=[<>=≤≥]\s*-?[\d./]+)\s*,\s*(?=[^;]*[<>=≤≥])/g, '; ']],
    },
  },
  {
    sign: /[<>=≤≥].*(\sor\s|\|\||∨).*[<>=≤≥]/i,
    message:
      "All constraints hold together. With 'or' the set is no polyhedron: give each case a file of its own.",
  },
  {
    sign: /\|[^|]+\||\babs\s*\(/i,
    message:
      "An absolute value is not linear. For '|x| <= 1' write '-1 <= x <= 1'; '|x| >= 1' is no polyhedron.",
    fix: {
      title: 'Write absolute values as two comparisons',
      replacements: [
        [
          /(?<=^|[;:])(\s*)(?:\|([^|;]+)\||abs\(([^();]+)\))\s*(?:<=|≤)\s*([\d./]+)(?=\s*(;|$))/gi,
          '$1-$4 <= $2$3 <= $4',
        ],
      ],
    },
  },
  {
    sign: /^(\s*\w+\s*=\s*\[)?[\s[(]*-?\d[\d./]*([\s,;[\]]+-?\d[\d./]*)+[\s\]),;]*$/,
    message:
      "This is a row of a matrix. Write it as a constraint, such as '2x + 3y <= 5', or save the matrix as .csv.",
  },
  {
    sign: new RegExp(BEFORE_REMARK, 'u'),
    message: "Words after the number are read as variables. A unit or a remark goes after a '#'.",
    fix: {
      title: 'Make the remarks comments',
      replacements: [[new RegExp(BEFORE_REMARK, 'gu'), '# ']],
    },
  },
];
const CODES_OF_FORM = [
  'syntax',
  'unexpected-character',
  'missing-comparison',
  'missing-operator',
  'decimal-comma',
  'non-linear',
];
const LONGEST_LINE = 300;

function editsFor(text: string, replacements: Replacements): TextEdit[] {
  return [...text.matchAll(/^[^#\r\n]+/gm)].flatMap(({ 0: line, index: start }) => {
    if (line.length > LONGEST_LINE) return [];
    const mended = replacements.reduce((rest, [pattern, plain]) => rest.replace(pattern, plain), line);
    return mended === line ? [] : [{ span: { start, end: start + line.length }, text: mended }];
  });
}

function lineAround(text: string, offset: number): string {
  const before = text
    .slice(Math.max(0, offset - LONGEST_LINE), offset)
    .split(/[\r\n]/)
    .at(-1);
  return `${before}${text.slice(offset, offset + LONGEST_LINE).split(/[\r\n]/, 1)[0]}`.split('#', 1)[0];
}

/** A fix is offered only if `isValid` says that it mends the whole file. */
export function withRealCauses(
  text: string,
  errors: readonly Problem[],
  isValid: (text: string) => boolean,
): Problem[] {
  const fixes = new Map<Notation, Problem['fix']>();
  const fixFor = (notation: Notation) => {
    if (notation.fix && !fixes.has(notation)) {
      const edits = editsFor(text, notation.fix.replacements);
      const mends = edits.length > 0 && isValid(applyEdits(text, edits));
      fixes.set(notation, mends ? { title: notation.fix.title, edits } : undefined);
    }
    return fixes.get(notation);
  };
  return errors.map((error) => {
    const isOfForm = CODES_OF_FORM.includes(error.code);
    const line = lineAround(text, error.span.start);
    const notation = NOTATIONS.find(({ sign, code }) => (isOfForm || code === error.code) && sign.test(line));
    if (!notation) return error;
    const { code, severity, span } = error;
    const fix = fixFor(notation);
    return { code, severity, span, message: notation.message, ...(fix && { fix }) };
  });
}
