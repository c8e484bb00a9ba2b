import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/base/text';
import { completionsAt } from '../../../src/lsp/navigation/completion';
import { definitionAt, variableAt } from '../../../src/lsp/navigation/navigator';
import { outlineOf } from '../../../src/lsp/navigation/outline';
import { renameAt } from '../../../src/lsp/navigation/rename';
import { allOccurrences, occurrenceAt, occurrencesOf } from '../../../src/lsp/navigation/symbols';
import { meaningOf, modelOf, unmark } from '../../language/helpers';
import { mutations, notesIn, polyTexts } from '../../language/texts';

/** `‸` is the cursor. */
function withCursor(annotated) {
  const { text, spans } = unmark(annotated.replace('‸', ''));
  return { text, spans, offset: unmark(annotated).text.indexOf('‸') };
}

const placeOf = ({ start, end }) => ({ start, end });

test.each([
  'x <= 1\nvar «x»\n2‸x <= 1',
  'y + «x» <= 1; x‸ <= 2',
  'let «cap» = 1; x <= c‸ap + (',
  'x <= 1; «x»: x <= 2; face f: ‸x',
  'x <= 1; «x <= 2»; face f: ‸2',
  'x <= 1; «x <= 2»; face f: c‸2',
  'b: 0 <= «x <= 2»; face f: ‸b.2',
  'b: «0 <= x» <= 2; face f: b.1‸',
  '«b»: 0 <= x <= 2; face f: ‸b',
  'st 2«x» <= 1; int ‸x',
  'max c1 = x; «x <= 1»; face f: ‸c1',
  'x <= ‸1',
  'x <= 1 # ‸x',
  'x <= 1; face f: ‸7',
])('definition in %j', (annotated) => {
  const { text, spans, offset } = withCursor(annotated);
  const found = definitionAt(text, offset);
  expect(found && placeOf(found)).toEqual(spans[0]);
});

test.each([
  'var «x», xx\nx: 2«‸x» + xx <= «x» # x\nface x: x',
  '«x[1,2]» + x[1] + «x[ ‸1, 02]» <',
  '«b»: 0 <= b <= 1; face f: «‸b».1, «b»',
  'max max = 2«max»\nst «‸max», y >= 0\nint «max»',
  'let «max» = 2; «‸max» z = 1; max z',
  '«é‸» + «e\u0301» <= 1',
])('references in %j', (annotated) => {
  const { text, spans, offset } = withCursor(annotated);
  expect(occurrencesOf(text, occurrenceAt(text, offset)).map(placeOf)).toEqual(spans);
});

test('variableAt finds names in expressions, and not labels', () => {
  expect(variableAt('x: 2x[1, 2] <= 1', 5)).toEqual({ name: 'x[1,2]', span: { start: 4, end: 11 } });
  expect(variableAt('x: 2x[1, 2] <= 1', 0)).toBeUndefined();
});

describe('completion', () => {
  const top = 'var x, w[1,2]\nlet cap = 4\nroof: x <= cap\nwall: typo <= 1\n';
  const statements = [
    'var',
    'let',
    'face',
    'maximize',
    'minimize',
    'subject to',
    'int',
    'constraint',
    'bounds',
  ];

  test.each([
    ['«‸»', ['x', 'w[1,2]', 'cap', ...statements]],
    ['a: 2«c‸»', ['x', 'w[1,2]', 'cap']],
    ['x + # more\n  «‸»', ['x', 'w[1,2]', 'cap']],
    ['x + «w[1,‸]» <= 1', ['x', 'w[1,2]', 'cap']],
    ['let more = «‸»', ['cap']],
    ['face f: roof, «‸»', ['wall']],
    ['maximize «‸»', ['x', 'w[1,2]', 'cap']],
    ['Max z = «‸»', ['x', 'w[1,2]', 'cap']],
    ['max gain: x\nface f: «‸»', ['roof', 'wall']],
    ['int x, «‸»', ['w[1,2]']],
    ['x, «‸» >= 0', ['x', 'w[1,2]', 'cap']],
    ['subject t‸', undefined],
    ['x <= 1 # «pol‸»', ['polymin: keep']],
    ['x <= 1 # the‸', undefined],
    ['x <= 1‸', undefined],
    ['var ‸', undefined],
    ['face ‸', undefined],
  ])('%j', (annotated, labels) => {
    const { text, spans, offset } = withCursor(top + annotated);
    const completions = completionsAt(text, offset);
    expect(completions?.items.map(({ label }) => label)).toEqual(labels);
    expect(completions?.span).toEqual(spans[0]);
  });

  test('without var, the names in use are the variables', () => {
    expect(completionsAt('a + b <= 1\n1 <= ab', 18).items.map(({ label }) => label)).toEqual(['a', 'b']);
  });
});

describe('rename', () => {
  function renamed(annotated, name) {
    const { text, offset } = withCursor(annotated);
    const result = renameAt(text, offset, name);
    return result.refusal ?? applyEdits(text, result);
  }

  test.each([
    ['x: ‸x + 2x <= 1 # x', 'y', 'x: y + 2y <= 1 # x'],
    ['‸x + 2x <= 1', 'e1', 'e1 + 2 e1 <= 1'],
    ['2‸x+1 <= 1', 'e', '2 e+1 <= 1'],
    ['let ‸k[1] = 2; k[1]x <= 1', 'k', 'let k = 2; k x <= 1'],
    ['‸b: 0 <= x <= 1; face f: b.2', 'r[1, 2]', 'r[1,2]: 0 <= x <= 1; face f: r[1,2].2'],
    ['‸x <= 1\n2(x + <', 'y', 'y <= 1\n2(y + <'],
    ['max x = ‸x; st x, y >= 0; int x', 'int', 'max x = int; st int, y >= 0; int int'],
    ['max ‸z = x; z <= 1', 'gain', 'max gain = x; z <= 1'],
    ['max ‸z = x; a: x <= 1', 'a', 'already in use'],
    ['let ‸k = 2; max z = k x', 'max', 'would change'],
    ['let ‸k = 2; st x <= k', 'st', 'would change'],
    ['‸x + y <= 1', 'y', 'already in use'],
    ['let k = 1; ‸x <= 1', 'k', 'already in use'],
    ['x <= 1; ‸a: x <= 2', 'c1', 'already in use'],
    ['‸x <= 1', '2x', 'not a name'],
    ['‸x <= 1', 'y # z', 'not a name'],
    ['‸x <= 1', '', 'not a name'],
    ['let ‸k = 2; k x <= 1', 'var', 'would change'],
    ['x <= 1; ‸c1: x <= 2; face f: c1_', 'a', 'would change'],
    ['x <= 1; face f: ‸c1', 'a', 'not a label'],
    ['x <= ‸1', 'a', 'can be renamed'],
  ])('%j to %j', (annotated, name, expected) => expect(renamed(annotated, name)).toContain(expected));

  test('never changes the system or a comment', () => {
    const names = fc.constantFrom('fresh', 'e', 'E5', '_1', 'var', 'st', 'max', 'c2', 'y', 'q[1]');
    const property = fc.property(polyTexts, fc.nat(), names, (text, choice, name) => {
      const occurrences = [...allOccurrences(text)].filter(({ role }) => role !== 'face');
      fc.pre(occurrences.length > 0);
      const edits = renameAt(text, occurrences[choice % occurrences.length].start, name);
      fc.pre(Array.isArray(edits));
      const { constraints, faces, objectives, integers } = meaningOf(modelOf(text));
      const sums = objectives.map(({ sense, columns, values }) => ({ sense, columns, values }));
      expect(meaningOf(modelOf(applyEdits(text, edits)))).toMatchObject({
        constraints,
        faces,
        objectives: sums,
        integers,
      });
      expect(notesIn(applyEdits(text, edits))).toEqual(notesIn(text));
    });
    fc.assert(property, { seed: 5, numRuns: 100, endOnFailure: true });
  });
});

test('the outline lists every statement, also after an error', () => {
  const outline = outlineOf('var x, y\nlet k = 1/2\nx < (\nroof: x + # why\n  y <= k\nface top: roof');
  expect(outline.map(({ name, detail }) => [name, detail])).toEqual([
    ['x', undefined],
    ['y', undefined],
    ['k', '1/2'],
    ['x < (', undefined],
    ['roof', 'x + y <= k'],
    ['top', 'roof'],
  ]);
});

test('the outline shows objectives and int, and no heading', () => {
  const outline = outlineOf('Max z = 3x\nmin x - y\ns.t. a: x, y >= 0\nint x');
  expect(outline.map(({ name, detail }) => [name, detail])).toEqual([
    ['z', 'Max 3x'],
    ['min x - y', undefined],
    ['a', 'x, y >= 0'],
    ['int x', undefined],
  ]);
});

test('any place in a damaged text gets answers that lie in the text', () => {
  const property = fc.property(polyTexts, mutations, fc.nat(), (sound, mutate, place) => {
    const text = mutate(sound);
    const offset = place % (text.length + 1);
    const spans = [
      completionsAt(text, offset)?.span,
      definitionAt(text, offset),
      ...outlineOf(text).map(({ span }) => span),
    ];
    for (const { start, end } of spans.filter(Boolean)) {
      expect(0 <= start && start <= end && end <= text.length).toBe(true);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 200, endOnFailure: true });
});
