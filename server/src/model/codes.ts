// The diagnostic codes. They are part of the public interface, so a code is never renamed.

/** A page's path from `docs`, and the anchor of a heading there. */
export interface DocsPlace {
  readonly page: string;
  readonly anchor: string;
}

interface Entry {
  readonly description: string;
  /** In `docs/reference`. Editors hold links to these pages and anchors, so they keep their names too. */
  readonly page: string;
  /** The code itself, unless it is given. */
  readonly anchor?: string;
  /** Whether `language.md` has a section of its own on the code, for `.poly` files. */
  readonly isInLanguageToo?: true;
}

const general = (description: string): Entry => ({ description, page: 'diagnostics.md' });
const language = (description: string): Entry => ({ description, page: 'language.md' });

export const CODES = {
  redundant: general('The constraint follows from the others'),
  duplicate: general('The constraint gives the same facet as another'),
  'implicit-equality': general('The inequality can only hold with equality'),
  'dependent-equality': general('The equality follows from other equalities'),
  infeasible: general('The constraint is part of a conflict'),
  'empty-face': general('The face has no points'),
  rounding: general('A verdict hangs on what looks like rounding'),
  'linear-part': general('Only the linear part of the model is analysed'),
  undecided: general('The analysis did not finish'),
  unbounded: {
    description: 'The objective is unbounded, so it has no optimal face',
    page: 'objectives.md',
    anchor: 'one-objective',
  },
  'more-findings': {
    description: 'There are more findings than the editor shows',
    page: 'editor.md',
    anchor: 'when-the-analysis-runs',
  },

  syntax: { ...general('The text does not follow the rules of its format'), isInLanguageToo: true },
  limit: { ...general('The input is past a limit on size'), isInLanguageToo: true },
  unsupported: general('The file uses a part of its format that is not read'),
  'foreign-file': general('The file belongs to another program or format'),
  ambiguous: general('The text can be read in more than one way'),
  'set-aside': general('A part of the file is not used'),
  unreadable: general('The file cannot be opened or unpacked'),

  'unexpected-character': language('The character has no meaning in a .poly file'),
  'unmatched-bracket': language('A bracket has no partner'),
  'missing-comparison': language('The constraint has no comparison'),
  'missing-operator': language('An operator is missing between two operands'),
  'strict-inequality': language('A strict inequality does not describe a polyhedron'),
  'not-equal': language('A comparison by "not equal" does not describe a polyhedron'),
  'decimal-comma': language('A number has a comma in it'),
  'non-linear': language('The expression is not linear'),
  'division-by-zero': language('The divisor is zero'),
  'ambiguous-division': language('The divisor can be read in two ways'),
  'repeated-label': language('The label is already used'),
  'repeated-name': language('The name is already declared'),
  'unknown-name': language('Nothing has this name'),
  'not-constant': language('The definition of a constant uses something that is not yet constant'),
  'suspicious-name': language('A word that looks like a number or a heading is read as a variable'),
  'exponent-or-variable': language('An exponent may be meant as a variable'),
  'label-or-variable': language("An objective's label is also the name of a variable"),
  'unused-keep': language('A keep mark is misspelt or misplaced'),
  'numbered-rows': language('What looks like a row number is read as part of the constraint'),
  'objective-as-label': language('What looks like an objective is read as a constraint'),
  'odd-name': language('A variable may be a slip, a unit or a remark'),
} satisfies Record<string, Entry>;

export type Code = keyof typeof CODES;

/** Where the docs explain the code for a file of this format. */
export function docsPlaceOf(code: Code, format: string): DocsPlace {
  const { page, anchor = code, isInLanguageToo }: Entry = CODES[code];
  return { page: `reference/${isInLanguageToo && format === 'poly' ? 'language.md' : page}`, anchor };
}

/** The anchors of the headings in a Markdown page, as GitHub and VS Code make them. */
export function anchorsIn(page: string): string[] {
  return Array.from(page.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
