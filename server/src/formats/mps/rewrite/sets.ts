import { addTo } from '../../../base/lists';
import { cardLines, type Card } from './cards';
import { dataLines, type Line } from './document';
import { cardAt, newName, type Draft } from './draft';

const ORDER = ['ROWS', 'COLUMNS', 'RHS', 'RANGES', 'BOUNDS'];

/** The set that counts is the first to be named. If its lines there go, one that says nothing new stays. */
export function keepFirstSet(draft: Draft, section: string, idleCard: (line: Line) => Card): void {
  const named = dataLines(draft.document, section).filter(({ subject }) => subject);
  if (named.find((line) => cardAt(draft, line))?.counts !== false) return;
  draft.cards.set(named[0], { ...idleCard(named[0]), owner: named[0].owner });
}

/** Writes the lines that are new to RHS or BOUNDS, and the section itself if there is none. */
export function writeAppended(draft: Draft, section: 'RHS' | 'BOUNDS'): void {
  const cards = draft.appended.get(section);
  if (!cards) return;
  const { lines } = draft.document;
  const last = dataLines(draft.document, section).findLast(({ counts }) => counts);
  const heading = lines.find((line) => line.section === section);
  const earlier = ORDER.slice(0, ORDER.indexOf(section));
  const place = last ?? heading ?? lines.findLast((line) => earlier.includes(line.section)) ?? lines[0];
  if (!heading) addTo(draft.below, place, section);
  const owner = last ? last.subject : newName(draft, section === 'RHS' ? 'RHS' : 'BND');
  for (const card of cards) addTo(draft.below, place, ...cardLines(draft.document, { ...card, owner }, last));
}
