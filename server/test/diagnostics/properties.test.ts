import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faceOf } from '../../src/exact/row';
import { isDecided } from '../../src/diagnostics/checked-model';
import { findingsOf } from '../../src/diagnostics/messages/findings';
import { quickFixes } from '../../src/diagnostics/changes/fixes';
import { hasIntendedRows, modelAfter } from '../../src/diagnostics/changes/models';
import { changesNothing, planRewrite } from '../../src/diagnostics/changes/rewrite';
import { readPoly } from '../../src/language/read';
import { systemOf } from '../../src/model/model';
import { listRepresentations } from '../../src/polyhedron/representations/list';
import { sameSet } from '../support/oracle';
import { badlyScaledSystems, degenerateSystems, seeded } from '../support/systems';
import { analyseText, explain } from './harness';

/** A row's slack as an expression that is at least 0, or equal to it. */
function slackText({ columns, coefficients, bound, denominator }) {
  const terms = columns.map((column, k) => ` - (${coefficients[k]})*x${column}`);
  return `(${bound}${terms.join('')})/${denominator}`;
}

/** The system as a user might write it: either way round, in chains, with labels, comments, keep marks and faces. */
function textsOf(systems) {
  const style = fc.record({
    shape: fc.constantFrom('<=', '>=', 'chain'),
    isLabelled: fc.boolean(),
    comment: fc.constantFrom('', '', '', ' # a remark', ' # polymin: keep'),
  });
  const styles = fc.array(style, { minLength: 7, maxLength: 7 });
  const faces = fc.array(fc.array(fc.nat(50), { minLength: 1, maxLength: 2 }), { maxLength: 2 });
  return fc.tuple(systems, styles, faces).map(([{ rows }, styles, faces]) => {
    const lines = [];
    for (let row = 0; row < rows.length; row++) {
      const { shape, isLabelled, comment } = styles[row];
      const sign = (inequality) => (rows[row].equality ? '=' : inequality);
      let line =
        shape === '<='
          ? `0 ${sign('<=')} ${slackText(rows[row])}`
          : `${slackText(rows[row])} ${sign('>=')} 0`;
      if (shape === 'chain' && ++row < rows.length) line += ` ${sign('>=')} -${slackText(rows[row])}`;
      lines.push(`${isLabelled ? `r${lines.length}: ` : ''}${line}${comment}`);
    }
    for (const [index, picks] of rows.length > 0 ? faces.entries() : []) {
      lines.push(`face f${index}: ${[...new Set(picks.map((pick) => 1 + (pick % rows.length)))].join(', ')}`);
    }
    return `${lines.join('\n')}\n`;
  });
}

/** Gives the new text, after checking that it has the same variables, set, faces and remarks. */
function expectSafe(text, checked, changes) {
  const after = checked.apply(changes);
  const { model } = readPoly(after);
  const system = systemOf(model);
  expect(model.variables).toEqual(checked.model.variables);
  expect(hasIntendedRows(model, modelAfter(checked.model, changes))).toBe(true);
  expect(sameSet(system, checked.system)).toBe(true);
  for (const [index, { rows }] of checked.model.faces.entries()) {
    expect(sameSet(faceOf(system, model.faces[index].rows), faceOf(checked.system, rows))).toBe(true);
  }
  expect(after.split('a remark').length).toBe(text.split('a remark').length);
  return after;
}

const keptAsWritten = ({ constraints }) => constraints.filter(({ keep }) => keep).map(({ row }) => row);

describe.each([
  ['degenerate', textsOf(degenerateSystems()), 120],
  ['badly scaled', textsOf(badlyScaledSystems({ maxRows: 6 })), 50],
])('on %s systems', (_, texts, runs) => {
  const forAll = (check) => fc.assert(fc.asyncProperty(texts, check), seeded(runs));

  test('every row has an explanation, and every quick fix is safe on its own', () =>
    forAll(async (text) => {
      const checked = await analyseText(text);
      for (const row of checked.system.rows.keys()) {
        expect(explain(checked, row).reasons).not.toEqual([]);
        for (const { changes, changesSet } of quickFixes(checked, row)) {
          if (changes && !changesSet) expectSafe(text, checked, changes);
        }
      }
    }));

  test('the rewrite is safe, clears the findings, and has nothing to do a second time', () =>
    forAll(async (text) => {
      const checked = await analyseText(text);
      if (!isDecided(checked)) return;
      const again = await analyseText(expectSafe(text, checked, planRewrite(checked).changes));
      const second = planRewrite(again);
      expect(changesNothing(second)).toBe(true);
      expect(keptAsWritten(again.model)).toEqual(keptAsWritten(checked.model));
      const warned = findingsOf(again).findings.filter(({ severity }) => severity === 'warning');
      expect(warned.map(({ row }) => row)).toEqual(second.held.map(({ row }) => row).sort((a, b) => a - b));
    }));

  test('so is the rewrite to any other representation', () =>
    forAll(async (text) => {
      const checked = await analyseText(text);
      if (!isDecided(checked)) return;
      for (const representation of [...listRepresentations(checked.analysis)].slice(1).slice(-3)) {
        expectSafe(text, checked, planRewrite(checked, representation).changes);
      }
    }));
});
