import type { Span } from '../../base/text';
import { ONE, ZERO, type Rational } from '../../exact/rational';
import type { Constraint } from '../../model/model';
import { refuse } from '../../model/report';
import { addTerm, noTerms } from '../shared/constraints';
import { numberOf, shortDecimalOf } from '../shared/numbers';
import { checkCount, quoted } from '../shared/report';
import type { Word } from '../shared/scanning';
import { addOtherPart } from '../shared/solver-file';
import { extendedOf, noteNearlyInfinite, variableNamed, type Variable } from '../shared/variables';
import type { Mps, MpsRow } from './contents';
import { dispute, isFraction } from './disputes';
import { BOUND_WITHOUT_VALUE, SETS_LOWER, SETS_UPPER, type Fields } from './fields';

const ROLES = new Map<string, Constraint['role']>([
  ['LAZYCONS', 'lazy'],
  ['USERCUTS', 'user-cut'],
]);

export function readRow(mps: Mps, { type, owner, entries }: Fields, line: Span, section: string): void {
  const letter = type?.text.toUpperCase() ?? '';
  // One of several objectives has a priority, a weight and two tolerances.
  const isWeighted = letter === 'N' && entries.length === 4;
  if (!type || !owner || (entries.length > 0 && !isWeighted))
    refuse(line, "Expected a type and a name, as in ' L  limit'.");
  if (!/^[NLGE]$/.test(letter))
    refuse(type, `Expected the row type N, L, G or E, found ${quoted(type.text)}.`);
  if (mps.rows.has(owner.text)) refuse(owner, `The row ${quoted(owner.text)} is declared twice.`);
  const span = { start: type.start, end: owner.end };
  // The objective is no constraint.
  checkCount(mps.rows.size + (mps.freeRows.length > 0 || letter === 'N' ? 0 : 1), 'constraints', span);
  const weight = isWeighted ? entries.map(numberOf)[1] : undefined;
  if (isWeighted) addOtherPart(mps, 'priorities', { start: entries[0].start, end: line.end });
  const row = { type: letter, name: owner.text, span, terms: noTerms(), role: ROLES.get(section), weight };
  if (letter === 'N') mps.freeRows.push(row);
  mps.rows.set(owner.text, row);
}

function forEachEntry(mps: Mps, { entries }: Fields, line: Span, take: (row: MpsRow, number: Word) => void) {
  if (entries.length === 0 || entries.length % 2 === 1) {
    refuse(line, 'Expected a name, then pairs of a row and a number.');
  }
  for (let k = 0; k < entries.length; k += 2) {
    const row = mps.rows.get(entries[k].text);
    if (!row) refuse(entries[k], `The row ${quoted(entries[k].text)} is not declared in ROWS.`);
    take(row, entries[k + 1]);
  }
}

/** What a line of COLUMNS marks, such as INTORG, if it is a marker. */
export function markerIn({ rows }: Mps, { entries }: Fields): string | undefined {
  const keyword = entries.at(-2)?.text ?? '';
  if (!/^['"]?MARKER['"]?$/i.test(keyword) || rows.has(keyword)) return undefined;
  return entries[entries.length - 1].text.replace(/['"]/g, '').toUpperCase();
}

function readMarker(mps: Mps, name: string, kind: Word): void {
  if (name === 'SOSORG' || name === 'SOSEND') return addOtherPart(mps, 'sos', kind);
  if (name !== 'INTORG' && name !== 'INTEND') refuse(kind, "Expected the marker 'INTORG' or 'INTEND'.");
  mps.betweenMarkers = name === 'INTORG';
}

export function hasColumn(row: MpsRow, column: number): boolean {
  const { columns } = row.terms;
  if (!row.columnSet && (columns.length === 0 || column > columns[columns.length - 1])) return false;
  row.columnSet ??= new Set(columns);
  return row.columnSet.has(column);
}

function addEntry(row: MpsRow, column: number, value: Rational): void {
  addTerm(row.terms, column, value);
  row.columnSet?.add(column);
}

export function readColumn(mps: Mps, fields: Fields, line: Span): void {
  const { owner, entries } = fields;
  const marker = markerIn(mps, fields);
  if (marker !== undefined) return readMarker(mps, marker, entries[entries.length - 1]);

  const known = owner && mps.variables.get(owner.text);
  if (known && known !== mps.column) mps.oddColumns.scattered.set(known, owner);
  const variable = owner ? variableNamed(mps.variables, owner) : mps.column;
  if (!variable) refuse(line, 'Expected the name of a column, then pairs of a row and a number.');
  mps.column = variable;
  if (mps.betweenMarkers) mps.marked.add(variable);
  forEachEntry(mps, fields, line, (row, number) => {
    const value = numberOf(number);
    if (hasColumn(row, variable.column)) {
      const message = `${quoted(variable.word.text)} already has a coefficient in ${quoted(row.name)}.`;
      if (row.type !== 'N') refuse(number, message, 'ambiguous');
      mps.report.inform(
        number,
        `${message} The two are added. HiGHS takes the first, and GLPK and CBC refuse the file.`,
      );
    }
    addEntry(row, variable.column, value);
  });
}

/**
 * Reads the plain lines of COLUMNS that start at the offset, and gives their end. It stops before a line that
 * is out of the ordinary in any way, which `readColumn` then reads or refuses.
 */
export function readPlainColumns(mps: Mps, text: string, offset: number, pattern: RegExp): number {
  const { rows, variables, numbers } = mps;
  const valueOf = (number: string) => {
    let value = numbers.get(number);
    if (!value && (value = shortDecimalOf(number))) numbers.set(number, value);
    return value;
  };
  let start = (pattern.lastIndex = offset);
  for (let fields; (fields = pattern.exec(text)); start = pattern.lastIndex) {
    const name = fields[1];
    const known = mps.column?.word.text === name ? mps.column : undefined;
    if (!known && variables.has(name)) break;
    const column = known?.column ?? variables.size;
    const first = rows.get(fields[2]);
    const firstValue = valueOf(fields[3]);
    if (!first || !firstValue || hasColumn(first, column)) break;
    const hasSecond = fields[4] !== undefined;
    const second = hasSecond ? rows.get(fields[4]) : undefined;
    const secondValue = hasSecond ? valueOf(fields[5]) : undefined;
    if (hasSecond && (!second || !secondValue || second === first || hasColumn(second, column))) break;

    let variable = known;
    if (!variable) {
      const place = text.indexOf(name, start);
      variable = mps.column = variableNamed(variables, {
        start: place,
        end: place + name.length,
        text: name,
      });
    }
    if (mps.betweenMarkers) mps.marked.add(variable);
    addEntry(first, column, firstValue);
    if (second && secondValue) addEntry(second, column, secondValue);
  }
  return start;
}

/** A file may hold several sets of right sides, ranges or bounds. As in CPLEX and SCIP, the first of each counts. */
function isInFirstSet(mps: Mps, section: string, owner?: Word): boolean {
  const sets = mps.sets.get(section);
  if (!sets) {
    if (owner)
      mps.sets.set(section, { names: new Set([owner.text]), first: owner.text, current: owner.text });
    return true;
  }
  if (owner && !sets.names.has(owner.text)) {
    sets.names.add(owner.text);
    if (section !== 'BOUNDS') mps.skipsAfter = section;
    const message = `Only the first set in ${section}, ${quoted(sets.first)}, is used, and ${quoted(owner.text)} is ignored. HiGHS and lp_solve merge the sets, CBC may skip further lines, and GLPK refuses the file.`;
    mps.report.warn(owner, message, 'set-aside');
  }
  sets.current = owner?.text ?? sets.current;
  return sets.current === sets.first;
}

/** From the start of a second set on, CBC skips the rest of the section and the first line of the next. */
function isLineDisputed(mps: Mps, section: string): boolean {
  const isSkipped = mps.skipsAfter !== undefined && mps.skipsAfter !== section;
  if (isSkipped) mps.skipsAfter = undefined;
  return isSkipped || (mps.sets.get(section)?.names.size ?? 0) > 1;
}

export function readRowValues(mps: Mps, fields: Fields, line: Span, section: 'RHS' | 'RANGES'): void {
  const counts = isInFirstSet(mps, section, fields.owner);
  const isDisputed = isLineDisputed(mps, section);
  const key = section === 'RHS' ? 'right' : 'range';
  forEachEntry(mps, fields, line, (row, number) => {
    const value = extendedOf(number);
    if (isDisputed) dispute(mps, row, 'severalSets');
    if (!counts) return;
    if (row[key]) refuse(number, `${quoted(row.name)} already has a value in ${section}.`, 'ambiguous');
    row[key] = { value, span: number };
    if (row.type !== 'N')
      noteNearlyInfinite(mps.report, row[key], key === 'right' ? 'right side' : key, row.name);
  });
}

/** A column may first appear in BOUNDS. A blank in a name more likely means that the file is free MPS. */
function boundedColumn({ variables, oddColumns }: Mps, name: Word, owner: Word | undefined): Variable {
  const known = variables.get(name.text);
  if (known) return known;
  if (name.text.includes(' ') || owner?.text.includes(' '))
    refuse(name, `The column ${quoted(name.text)} is not declared in COLUMNS.`);
  const variable = variableNamed(variables, name);
  oddColumns.undeclared.set(variable, name);
  return variable;
}

function disputeRepeat(mps: Mps, variable: Variable, kind: string, span: Span): void {
  const [lower, upper] = [variable.lower && SETS_LOWER.test(kind), variable.upper && SETS_UPPER.test(kind)];
  if (!lower && !upper) return;
  dispute(mps, variable, 'repeatedBound', lower && upper ? undefined : lower ? '>=' : '<=');
  mps.oddColumns.repeated.set(variable, span);
}

export function readBound(mps: Mps, { type, owner, entries }: Fields, span: Span): void {
  const name = entries.at(0);
  const number = entries.at(1);
  if (!type || !name || entries.length > 2) refuse(span, "Expected a bound such as ' UP BND  x  4'.");
  const kind = type.text.toUpperCase();
  const isSemi = kind === 'SC' || kind === 'SI';
  if (!isSemi && !/^(LO|UP|FX|FR|MI|PL|BV|LI|UI)$/.test(kind)) {
    const types = 'LO, UP, FX, FR, MI, PL, BV, LI, UI, SC or SI';
    refuse(type, `Expected the bound type ${types}, found ${quoted(type.text)}.`);
  }
  if (!number && !isSemi && !BOUND_WITHOUT_VALUE.test(kind))
    refuse(span, `A bound of type ${kind} needs a number.`);
  const bound = { value: number ? extendedOf(number) : ZERO, span };
  const variable = boundedColumn(mps, name, owner);
  const counts = isInFirstSet(mps, 'BOUNDS', owner);
  if (isLineDisputed(mps, 'BOUNDS')) dispute(mps, variable, 'severalSets');
  if (!counts) return;
  disputeRepeat(mps, variable, kind, span);

  if ((kind === 'LI' || kind === 'UI') && isFraction(bound)) {
    dispute(mps, variable, 'fractionalIntegerBound', kind === 'LI' ? '>=' : '<=');
    const message = `This bound of ${quoted(name.text)} is read as written, as in HiGHS. GLPK rounds it to a whole number.`;
    mps.report.warn(span, message);
  }
  if (kind === 'LO' || kind === 'LI' || kind === 'FX') variable.lower = bound;
  if (kind === 'UP' || kind === 'UI' || kind === 'FX') variable.upper = bound;
  if (kind === 'MI' || kind === 'FR') variable.lower = { value: '-infinity', span };
  if (kind === 'PL' || kind === 'FR') variable.upper = { value: 'infinity', span };
  if (kind === 'BV') variable.lower = { value: ZERO, span };
  if (kind === 'BV') variable.upper = { value: ONE, span };
  if (kind === 'BV' || kind === 'LI' || kind === 'UI' || kind === 'SI') mps.typed.add(variable);
  if (isSemi) mps.semiContinuous.set(variable, bound);
  if (isSemi) addOtherPart(mps, 'semiContinuous', span);
}
