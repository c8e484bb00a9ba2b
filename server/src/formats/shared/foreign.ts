import type { Reading } from '../../model/model';

/** Lines that are neither blank nor comments, from the start of the text. */
function openingLines(text: string): string[] {
  const lines = text.slice(0, 16_384).split(/[\r\n]+/);
  return lines.map((line) => line.replace(/#.*/, '').trim()).filter((line) => line !== '');
}

function isNumbers(line: string | undefined, least: number): boolean {
  const words = line?.split(/\s+/) ?? [];
  return words.length >= least && words.every((word) => /\d/.test(word) && Number.isFinite(Number(word)));
}

/** A count of vertices, their dimension, and perhaps counts of attributes and markers; then only numbers. */
function isTriangle(lines: string[]): boolean {
  return /^\d+\s+[23](\s+\d+){0,2}$/.test(lines[0] ?? '') && isNumbers(lines[1], 1);
}

/** A name, a section's name, then pairs of coordinates up to END. */
function isOsmosis(lines: string[]): boolean {
  if (lines.slice(0, 2).some((line) => /[<>=≤≥]/.test(line))) return false;
  return (
    lines.slice(1, 3).some((line) => isNumbers(line, 2)) && (lines.includes('END') || lines.length > 100)
  );
}

const POLYMAKE_SECTION = /^(POINTS|VERTICES|INEQUALITIES|FACETS|EQUATIONS|AFFINE_HULL|INPUT_RAYS|RAYS)$/;

/** polymake has saved as plain sections, as XML and as JSON. */
function isPolymake(lines: string[]): boolean {
  const first = lines[0] ?? '';
  if (/^[<{]/.test(first)) return lines.some((line) => /polymake|polytope::|<object\b/.test(line));
  return (
    /^_(application|version|type)\s+[A-Za-z\d]/.test(first) ||
    lines.some((line, k) => POLYMAKE_SECTION.test(line) && isNumbers(lines[k + 1]?.replaceAll('/', ''), 2))
  );
}

/** The numbers of rows and columns on one line, then such rows. A table of two columns is not told from this. */
function isLatte([size = '', ...rest]: string[]): boolean {
  if (!/^\d+\s+\d+$/.test(size)) return false;
  const [rows, columns] = size.split(/\s+/).map(Number);
  const hasOption = rest.some((line) => /^(linearity|nonnegative)\s+\d/.test(line));
  const isRow = (line: string) => /^[-+\d\s/]+$/.test(line) && line.split(/\s+/).length === columns;
  // The last of the opening lines may be cut short.
  const shown = rest.slice(0, Math.min(rows, Math.max(1, rest.length - 1)));
  return (columns > 2 || hasOption) && shown.length > 0 && shown.every(isRow);
}

const NORMALIZ_TYPE =
  /^(cone|polytope|vertices|(inhom_)?(inequalities|equations)|integral_closure|normalization)$/;

/** Older files have no `amb_space`: they give each matrix its size on two lines, and its type after it. */
function isNormaliz(lines: string[]): boolean {
  const isOld =
    /^\d+ \d+$/.test(lines.slice(0, 2).join(' ')) && lines.some((line) => NORMALIZ_TYPE.test(line));
  return isOld || lines.some((line) => /^amb_space\s+(\d+|auto)\b/.test(line));
}

/** What a file is, if its name or its first lines are those of a mesh. */
export function describeMesh(name: string, text: string): string | undefined {
  const lines = openingLines(text);
  const has = (pattern: RegExp) => lines.some((line) => pattern.test(line));
  const shown = [
    /^(ST)?C?N?4?n?OFF(\s+\d+\s+\d+\s+\d+)?$/.test(lines[0] ?? '') && 'OFF',
    /^solid\b/.test(lines[0] ?? '') && has(/^facet normal\b/) && 'STL',
    has(/^v(\s+[-+.\de]+){3}$/i) &&
      lines.every((line) => /^(v[ntp]?|[fglos]|mtllib|usemtl)(\s[^<>=]*)?$/.test(line)) &&
      'OBJ',
  ];
  const kind = shown.find(Boolean) || /\.(off|obj|stl)(\.gz)?$/i.exec(name)?.[1].toUpperCase();
  return (
    kind &&
    `This is a mesh in the ${kind} format, which Polymin does not read. For its convex hull, save its vertices as a table and use --points.`
  );
}

/** What a text is, if it holds a polyhedron in a format that is not read. */
export function describeUnreadFormat(text: string): string | undefined {
  const lines = openingLines(text);
  const unread = (kind: string, advice: string) =>
    `This looks like ${kind}, which Polymin does not read. ${advice}`;
  if (lines.some((line) => /^p\s+vlp\s+(min|max)\b/i.test(line)))
    return unread("Bensolve's .vlp format", 'A .poly or .mop file can hold several objectives.');
  if (isNormaliz(lines))
    return unread('an input file for Normaliz', 'Write it as .ine, with the constant first in each row.');
  if (!isLatte(lines) || lines.includes('begin')) return undefined;
  return unread(
    'a matrix for LattE or 4ti2',
    "LattE's rows are those of an .ine file, between 'begin' and 'end'.",
  );
}

/** What a text is, if it is meant to be `.poly` but belongs to another program or format. */
export function describeForeignPoly(text: string): string | undefined {
  const lines = openingLines(text);
  const other = (kind: string) =>
    `This looks like ${kind}, not a system of constraints in Polymin's language.`;
  if (isPolymake(lines)) return other('a polymake file');
  const unread = describeUnreadFormat(text);
  if (unread) return unread;
  if (isTriangle(lines)) return other('a mesh for Triangle or TetGen');
  if (isOsmosis(lines)) return other('an Osmosis polygon filter');

  const misnamed = (format: string) =>
    `This looks like an .${format} file. Give it that extension, or use --from ${format}.`;
  const has = (pattern: RegExp) => lines.some((line) => pattern.test(line));
  if (has(/^begin$/) && has(/^[\d*]+\s+\d+\s+(integer|rational|real)$/)) return misnamed('ine');
  if (has(/^ROWS$/) && has(/^[NLGE]\s+\S+$/)) return misnamed('mps');
  if (has(/^INEQUALITIES_SECTION$/)) return misnamed('ieq');
  if (has(/^(max|min)imi[sz]e$/i) && has(/^(subject to|such that|st|s\.t\.)$/i)) return misnamed('lp');
  return undefined;
}

const LP_HEADING =
  /^(((max|min)(imi[sz]e|imum)?|st\.?)$|(max|min)imi[sz]e\s|subject\s+to|such\s+that|s\.t\b)/i;
const LP_SOLVE_OBJECTIVE = /(^|\*\/\s*)(max|min)(imi[sz]e|imum)?\s*:(?![-~]\s)/i;
const DIRECTIVE =
  /^#(const|show|include|program|minimi[sz]e|maximi[sz]e|external|script|defined|theory|hide)\b/;

/** A directive, a comment, a rule or a fact of answer set programming. */
function isLogic(line: string): boolean {
  const code = line.replace(/%.*/, '').trim();
  return DIRECTIVE.test(line) || line.startsWith('%') || /^:~|:-(\s|$)|[a-z)}]\s?\.$/i.test(code);
}

/** The end of a message about a spelling that only OR-Tools has. */
export const OR_TOOLS =
  'This looks like the LP dialect of OR-Tools, which Polymin does not read: its variables have no default bounds. Export the model as MPS.';

/** OR-Tools takes its statements in any order, where lp_solve needs the objective first. */
function hasLateObjective(lines: string[]): boolean {
  const code = lines.filter((line) => line !== '' && !line.startsWith('/'));
  const objective = code.findIndex((line) => /^(max|min)\s*:.*;$/i.test(line));
  return objective > 0 && code.slice(0, objective).every((line) => /[<>=].*;$|^(int|bin)\b.*;$/.test(line));
}

/** What a text is, if it has the extension of a CPLEX LP file but is in another language. */
export function describeForeignLp(text: string): string | undefined {
  const lines = text
    .slice(0, 16_384)
    .split(/[\r\n]+/)
    .map((line) => line.replace(/\\.*/, '').trim());
  if (hasLateObjective(lines)) return `lp_solve needs the objective first. ${OR_TOOLS}`;
  if (lines.some((line) => LP_HEADING.test(line) || LP_SOLVE_OBJECTIVE.test(line))) return undefined;
  const other = (kind: string) =>
    `This looks like ${kind}, not a model in the LP format of CPLEX or lp_solve.`;
  const unread = describeUnreadFormat(text);
  if (unread) return unread;
  if (lines.some(isLogic)) return other('a logic program, as for clingo');
  return lines.some((line) => line.endsWith(';')) ? other('a file in another language') : undefined;
}

/** Whether the file is another program's, so that its one error is no fault of the user. */
export function isForeign({ problems }: Pick<Reading, 'problems'>): boolean {
  return problems.length === 1 && problems[0].code === 'foreign-file';
}
