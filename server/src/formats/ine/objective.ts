// `maximize c0 c1 … cn` or `minimize` after `end`, for the objective c0 + c·x.
import type { Model, Objective, OtherPart } from '../../model/model';
import type { Span } from '../../base/text';
import { normalTerms } from '../shared/constraints';
import { numberOf } from '../shared/numbers';
import { OTHER_PARTS } from '../shared/other-parts';
import { attempt, counted, newReport, note, quoted, refuse, type Report } from '../shared/report';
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

/** The last objective after `end` counts. One that cannot be read is no error, as the constraints do not need it. */
export function objectivesOf(
  text: string,
  options: Options,
  { begin, columns }: { begin: Span; columns: number },
  report: Report,
): Pick<Model, 'objectives' | 'otherParts'> {
  const tell = (span: Span, message: string) => note(report, 'information', 'set-aside', span, message);
  const last = options.objectives.at(-1);
  const keyword = last && !options.points && last.start > begin.start ? last : undefined;
  const spare = options.objectives.filter((word) => word !== keyword);
  for (const word of spare) tell(word, OTHER_PARTS.spareObjectives.objectiveNotice);
  const otherParts: OtherPart[] = spare
    .slice(0, 1)
    .map(({ start, end }) => ({ ...OTHER_PARTS.spareObjectives, span: { start, end } }));

  const objectives: Objective[] = [];
  const faults = newReport();
  if (keyword && !attempt(faults, () => objectives.push(readObjective(text, keyword, columns)))) {
    const [{ span, message }] = faults.problems;
    otherParts.push({ ...OTHER_PARTS.unreadObjective, span });
    tell(span, `This objective is set aside. ${message}`);
  } else if (keyword && keyword.text !== objectives[0].sense) {
    const message = `${quoted(keyword.text)} counts here, but lrs knows only '${objectives[0].sense}'.`;
    note(report, 'information', 'ambiguous', keyword, message);
  }
  return { objectives, otherParts };
}
