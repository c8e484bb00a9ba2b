import {
  DATA_SECTIONS,
  fieldsOf,
  fitsFixedLayout,
  kindOf,
  linesBySection,
  plainText,
  type Fields,
  type Names,
} from '../../../formats/mps/fields';
import { trimmed, wordsOf, type Word } from '../../../formats/shared/scanning';
import { mentionOf, type Mention } from './mention';

/** The line's fields by blanks or, where that makes no sense of a name with a space in it, by columns. */
function plausibleFields(line: Word, section: string, names: Names): Fields {
  const free = fieldsOf(line, 'free', section, names);
  const declared = section === 'BOUNDS' ? names.variables : names.rows;
  const makesSense =
    section === 'ROWS'
      ? free.entries.length === 0
      : free.entries.every(({ text }, k) => k % 2 === 1 || declared.has(text));
  const hasStrayType = section !== 'ROWS' && section !== 'BOUNDS' && /\S/.test(line.text.slice(0, 4));
  if (makesSense || hasStrayType || !fitsFixedLayout(line.text)) return free;
  return fieldsOf(line, 'fixed', section, names);
}

export function mpsMentions(source: string): Mention[] {
  const mentions: Mention[] = [];
  const names = { rows: new Map<string, true>(), variables: new Map<string, true>() };
  const declare = (kind: 'row' | 'variable', word: Word) => {
    names[`${kind}s`].set(word.text, true);
    mentions.push(mentionOf(kind, word));
  };
  const use = (kind: 'row' | 'variable', word: Word) => {
    if (names[`${kind}s`].has(word.text)) mentions.push(mentionOf(kind, word));
  };

  for (const { line, section = '', opens } of linesBySection(plainText(source))) {
    if (opens) mentions.push(mentionOf('section', trimmed(line)));
    else if (!DATA_SECTIONS.has(section)) {
      for (const word of wordsOf(line)) use(names.variables.has(word.text) ? 'variable' : 'row', word);
    } else if (!line.text.includes("'MARKER'")) {
      const kind = kindOf(section);
      const { owner, entries } = plausibleFields(line, kind, names);
      if (owner && kind === 'ROWS') declare('row', owner);
      if (owner && kind === 'COLUMNS') declare('variable', owner);
      const isNewColumn = kind === 'BOUNDS' && entries.length > 0 && !names.variables.has(entries[0].text);
      if (isNewColumn) declare('variable', entries[0]);
      for (let k = 0; !isNewColumn && kind !== 'ROWS' && k < entries.length; k += 2) {
        use(kind === 'BOUNDS' ? 'variable' : 'row', entries[k]);
      }
    }
  }
  return mentions;
}
