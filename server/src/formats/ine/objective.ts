// `maximize c0 c1 … cn` or `minimize` after `end`, for the objective c0 + c·x.
import type { Span } from '../../base/text';
import type { Model, Objective, OtherPart } from '../../model/model';
import { refuse, type Report } from '../../model/report';
import { normalTerms } from '../shared/constraints';
import { numberOf } from '../shared/numbers';
import { OTHER_PARTS } from '../shared/other-parts';
import { counted, objectiveIfReadable, quoted } from '../shared/report';
import { wordAt, type Word } from '../shared/scanning';
import { startsNumber, type Options } from './options';

function readObjective(text: string, keyword: Word, columns: number): Objective {
  const words: Word[] = [];
  for (let word = wordAt(text, keyword.end); startsNumber(word); word = wordAt(text, word.end))
    words.push(word);
  const span = { start: keyword.start, end: (words.at(-1) ?? keyword).end };
  if (words.length !== columns)
    refuse(span, `It needs ${counted(columns, 'numbers')}, the constant first, but has ${words.length}.`);
  const [constant, ...values] = words.map(numberOf);
  const terms = normalTerms({ columns: [...values.keys()], values }, span);
  return { sense: /^max/i.test(keyword.text) ? 'maximize' : 'minimize', span, ...terms, constant };
}

/** The last objective after `end` counts.  */
export function objectivesOf(
  text: string,
  options: Options,
  { begin, columns }: { begin: Span; columns: number },
  report: Report,
): Pick<Model, 'objectives' | 'otherParts'> {
  const last = options.objectives.at(-1);
  const keyword = last && !options.points && last.start > begin.start ? last : undefined;
  const spare = options.objectives.filter((word) => word !== keyword);
  for (const word of spare) report.inform(word, OTHER_PARTS.spareObjectives.objectiveNotice, 'set-aside');
  const otherParts: OtherPart[] = spare
    .slice(0, 1)
    .map(({ start, end }) => ({ ...OTHER_PARTS.spareObjectives, span: { start, end } }));

  if (!keyword) return { objectives: [], otherParts };
  const addUnread = (span: Span) => otherParts.push({ ...OTHER_PARTS.unreadObjective, span });
  const objectives = objectiveIfReadable(report, () => readObjective(text, keyword, columns), addUnread);
  if (objectives.length > 0 && keyword.text !== objectives[0].sense) {
    const message = `${quoted(keyword.text)} counts here, but lrs knows only '${objectives[0].sense}'.`;
    report.inform(keyword, message);
  }
  return { objectives, otherParts };
}
