import { applyEdits } from '../../../base/text';
import { Report } from '../../../model/report';
import { rowThatAlwaysHolds, variablesToList } from '../../shared/lp-spelling';
import { withPlainSymbols } from '../../shared/scanning';
import { wrapped } from '../../shared/written';
import type { Block, Lp } from '../file';
import { holdsRows, type Section } from '../keywords';
import { readSections } from '../sections';
import type { Token } from '../tokens';
import { newLabel, type Draft, type Growing } from './draft';
import { addLines, erase, finishedEdits, indentAt, insert } from './lines';

/** In the order of a file. A new section goes after the last of those that `follows` accepts. */
const GROWING: readonly { section: Growing; heading: string; follows: (section: Section) => boolean }[] = [
  { section: 'constraints', heading: 'Subject To', follows: (section) => section === 'objective' },
  {
    section: 'bounds',
    heading: 'Bounds',
    follows: (section) => section === 'objective' || holdsRows(section),
  },
  { section: 'integers', heading: 'General', follows: (section) => section === 'binaries' },
];

function isEmptied({ gone }: Draft, { statements }: Block): boolean {
  return statements.length > 0 && statements.every((statement) => gone.has(statement));
}

function keepOneRow(draft: Draft): void {
  const blocks = draft.lp.blocks.filter(
    ({ section, statements }) => section === 'constraints' && statements.length > 0,
  );
  const variable = draft.model.variables.at(0);
  const hasRow = draft.added.has('constraints') || blocks.some((block) => !isEmptied(draft, block));
  if (blocks.length === 0 || hasRow || variable === undefined) return;
  draft.added.set('constraints', [
    '\\ GLPK needs a row.',
    rowThatAlwaysHolds(newLabel(draft, 'always'), variable),
  ]);
}

/** Adds the new lines to their sections, making any that is missing, and drops the headings of emptied ones. */
export function settleSections(draft: Draft): void {
  const { blocks } = draft.lp;
  keepOneRow(draft);
  const grown = new Set<Block | undefined>();
  for (const { section, heading, follows } of GROWING) {
    const added = draft.added.get(section);
    if (!added) continue;
    const own = blocks.findLast((block) => block.section === section);
    const first = own?.statements.at(0);
    const indent = (first && indentAt(draft, first.start)) || ' ';
    const lines =
      section === 'integers'
        ? [wrapped([indent + added[0], ...added.slice(1)], indent)]
        : added.map((line) => indent + line);
    const before = own ?? blocks.findLast((block) => follows(block.section));
    if (before) addLines(draft, before.end, own ? lines : [heading, ...lines]);
    else insert(draft, blocks[0].heading.start, [heading, ...lines, ''].join('\n'));
    grown.add(own);
  }
  for (const block of blocks) {
    const hasComment = block.statements.some((statement) => draft.gone.get(statement));
    if (block.section !== 'constraints' && isEmptied(draft, block) && !grown.has(block) && !hasComment)
      erase(draft, block.heading);
  }
}

/** The variables whose first mention is in a section such as `Binary` or `SOS`, where SCIP takes no new one. */
function undeclaredIn({ blocks, variables }: Lp): Set<string> {
  const lists = blocks.filter(
    ({ section }) => section !== 'objective' && section !== 'bounds' && !holdsRows(section),
  );
  const names = new Set<string>();
  for (const [name, { word }] of variables)
    if (lists.some(({ heading, end }) => heading.end <= word.start && word.start < end)) names.add(name);
  return names;
}

/** The columns in the order in which the edited text first mentions them, less those that it leaves undeclared. None if it cannot be read. */
function columnsAfterEdits(draft: Draft): number[] {
  const text = withPlainSymbols(applyEdits(draft.source, finishedEdits(draft)));
  const edited = new Report().attempt(0, () => readSections(text, new Report()));
  if (!edited) return [];
  const [before, after] = [draft.lp, edited].map(undeclaredIn);
  const names = [...edited.variables.keys()].filter((name) => before.has(name) || !after.has(name));
  return names.flatMap((name) => draft.lp.variables.get(name)?.column ?? []);
}

/** The first token of the constant with which an objective ends, if it does. */
function closingConstant(tokens: readonly Token[]): Token | undefined {
  let at = tokens.length - 1;
  if (tokens.at(at)?.kind !== 'number') return undefined;
  while (at > 0 && tokens[at - 1].kind === 'sign') at--;
  // A number also ends `/ 2`, `^ 2` and `Weight=1`.
  const isTerm =
    at === 0 || /^(name|number)$/.test(tokens[at - 1].kind) || ':]'.includes(tokens[at - 1].text);
  return isTerm ? tokens[at] : undefined;
}

/**
 * Where a variable lost its first mention, zero terms at the end of the objective keep it, and its place. They go
 * before a constant, after which SCIP and CBC take no term.
 */
export function keepVariables(draft: Draft): void {
  const [first] = draft.lp.blocks;
  const hasObjective = first.section === 'objective';
  const variables = [...draft.lp.variables.values()];
  const others = variables.filter(({ word }) => !hasObjective || word.start >= first.end);
  if (others.length === 0) return;
  const listed = variablesToList(columnsAfterEdits(draft), variables.length);
  const [term, ...terms] = others
    .filter(({ column }) => column < listed)
    .map(({ word }) => `+ 0 ${word.text}`);
  if (!term) return;

  // Lines for a new section may start at the same place, and must come after these.
  const later = draft.edits.splice(0);
  const lines = wrapped([`   ${term}`, ...terms], '   ');
  const constant = closingConstant(first.tokens);
  if (constant) insert(draft, constant.start, `${lines.trimStart()} ${constant.kind === 'sign' ? '' : '+ '}`);
  else if (hasObjective) addLines(draft, first.end, [lines]);
  else insert(draft, first.heading.start, `Minimize\n${lines}\n`);
  for (const edit of later) draft.edits.push(edit);
}
