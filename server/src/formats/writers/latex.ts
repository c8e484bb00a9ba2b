import { abs, toFraction, type Rational } from '../../exact/rational';
import type { Constraint, Model, Relation } from '../../model/model';
import { toExactText } from '../../model/numbers';
import { cyrillicLetter, cyrillicSetupFor } from './latex-cyrillic';
import { asWritten, decimalText } from '../shared/written';

const RELATIONS: Record<Relation, string> = { '<=': '\\le', '>=': '\\ge', '=': '=' };
const TERMS_PER_LINE = 8;
const LINES_KEPT_TOGETHER = 20;

const GREEK = new Map(
  `αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho
  σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon
  ΦPhi ΨPsi ΩOmega`
    .split(/\s+/)
    .map((entry) => [entry[0], `\\${entry.slice(1)}`]),
);

const SPELLED_OUT = new Map([
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
]);

/** Without further packages pdfLaTeX has only ASCII and some accents, so any other character is given by its code. */
function beyondAscii(character: string): string {
  if (/[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(character)) return character;
  const plain = character.normalize('NFKC');
  if (/^[₀-₉]$/.test(character)) return `\\textsubscript{${plain}}`;
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[^A-Za-z\d]/gu, (character) => {
    if (GREEK.has(character)) return `\\ensuremath{${GREEK.get(character)}}`;
    if (character > '~') return cyrillicLetter(character) ?? beyondAscii(character);
    return SPELLED_OUT.get(character) ?? ('#$%&_{}'.includes(character) ? `\\${character}` : character);
  });
}

function symbolOf(stem: string): string {
  return GREEK.get(stem) ?? (/^[A-Za-z]$/.test(stem) ? stem : `\\textit{${escaped(stem)}}`);
}

/** `x1`, `x₁`, `x_1` and `x[1]` get a subscript, unless two variables would then look the same. */
function variableTexts(names: readonly string[]): string[] {
  const texts = names.map((name) => {
    const match = /^(\p{L}+)(?:_?([\d₀-₉]+)|\[([-\d,]+)\])$/u.exec(name);
    return match ? `${symbolOf(match[1])}_{${(match[2] ?? match[3]).normalize('NFKC')}}` : symbolOf(name);
  });
  return new Set(texts).size === texts.length ? texts : names.map(symbolOf);
}

function sizeText(value: Rational): string {
  const size = abs(value);
  const isDecimal = size.den === 1n || toExactText(size) !== toFraction(size);
  if (!isDecimal) return `\\tfrac{${size.num}}{${size.den}}`;
  return decimalText(size).replace(/e(-?\d+)$/, ' \\cdot 10^{$1}');
}

function constraintText(constraint: Constraint, variables: readonly string[]): string {
  const { values, right } = asWritten(constraint);
  const terms = values.map((value, k) => {
    const size = sizeText(value);
    const lineBreak = k > 0 && k % TERMS_PER_LINE === 0 ? '\\\\\n    {}' : '';
    const sign = value.num < 0n ? (k === 0 ? '-' : '- ') : k === 0 ? '' : '+ ';
    return `${lineBreak}${sign}${size === '1' ? '' : `${size}\\,`}${variables[constraint.row.columns[k]]}`;
  });
  const comparison = `&${RELATIONS[constraint.relation]} ${right.num < 0n ? '-' : ''}${sizeText(right)}`;
  const label = constraint.labelled ? ` && \\text{(${escaped(constraint.name)})}` : '';
  return `  ${terms.join(' ') || '0'} ${comparison}${label}`;
}

/** An `align*` environment of amsmath, to be pasted into a document. */
export function writeLatex(model: Model): string {
  const variables = variableTexts(model.variables);
  const rows = model.constraints.map((constraint) => constraintText(constraint, variables));
  const environment = `\\begin{align*}\n${rows.join(' \\\\\n') || '  &\\text{no constraints}'}\n\\end{align*}\n`;
  const isLong = environment.split('\n').length > LINES_KEPT_TOGETHER;
  return (
    cyrillicSetupFor(environment) +
    (isLong ? `\\begingroup\\allowdisplaybreaks\n${environment}\\endgroup\n` : environment)
  );
}
