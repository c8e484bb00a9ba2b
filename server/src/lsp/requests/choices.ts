// The minimal representations of a file or of one of its faces, and the choices between them.
import { shortened } from '../../base/text';
import { minimalModel } from '../../diagnostics/changes/models';
import { remembered, type Decided } from '../../diagnostics/checked-model';
import { representationsLine, summaryLine } from '../../diagnostics/messages/summary';
import { nameList } from '../../diagnostics/wording/formulas';
import { plainText } from '../../diagnostics/wording/phrase';
import { readableCount } from '../../diagnostics/wording/readable';
import { printPoly } from '../../language/print/print';
import { chosenRepresentation, openChoices, type OpenChoice } from '../../operations/representations';
import type { Representation } from '../../polyhedron/results';
import {
  onRequest,
  refusal,
  requireDecided,
  requireFile,
  requireModel,
  requireSettled,
  TEXT_HAS_CHANGED,
  type Context,
} from '../context';
import { rewriteOf } from '../edits';
import { quoterOf } from '../markup';
import type { View } from '../open-file';
import type { Choice, ChoiceOption } from '../protocol';

const MOST_NAMES = 12;
const LONGEST_DESCRIPTION = 120;

export function registerChoices(context: Context): void {
  onRequest(context, 'polymin/choices', async ({ uri, face }, token) => {
    const view = await requireSettled(context, uri, token);
    const decided = face === undefined ? requireDecided(view.checked) : requireDecidedFace(view, face);
    const choices = openChoices(decided).map((choice) => describeChoice(view, decided, choice));
    return { version: view.version, summary: representationsLine(decided), choices };
  });

  onRequest(context, 'polymin/representation', async ({ uri, version, selections, face }, token) => {
    const view = await requireSettled(context, uri, token);
    if (view.version !== version) throw refusal(TEXT_HAS_CHANGED);
    const decided = face === undefined ? requireDecided(view.checked) : requireDecidedFace(view, face);
    const changed = selections.filter(({ option }) => option !== 0);
    const chosen = changed.length > 0 ? chosenRepresentation(decided, changed) : undefined;
    if (changed.length > 0 && !chosen) throw refusal('There is no such choice.');
    if (face === undefined) return rewriteOf(view, decided, chosen);
    return { text: faceText(decided, face, chosen), edits: [], notes: [] };
  });

  onRequest(context, 'polymin/faces', async ({ uri }) => {
    const view = (await requireFile(context, uri)).view();
    return requireModel(view).faces.map((face) => {
      const checked = view.face(face);
      return { name: face.name, description: checked ? summaryLine(checked) : '' };
    });
  });

  onRequest(context, 'polymin/faceText', async ({ uri, face }, token) =>
    faceText(requireDecidedFace(await requireSettled(context, uri, token), face), face),
  );
}

function describeChoice(view: View, { model }: Decided, choice: OpenChoice): Choice {
  const quote = quoterOf(view, model);
  const sourceOf = (row: number) => quote(row, choice.kind !== 'twins').text;
  const describeOption = (kept: number[]): ChoiceOption => ({
    label: plainText(nameList(model, kept, MOST_NAMES)),
    description: shortened(kept.slice(0, MOST_NAMES).map(sourceOf).join('; '), LONGEST_DESCRIPTION),
  });
  const among = plainText(nameList(model, choice.rows));
  return {
    title: choice.kind === 'twins' ? `Twins ${among}` : `Equalities among ${among}`,
    count: readableCount(choice.count),
    options: choice.options.map(describeOption),
  };
}

/** A face becomes a new file, to which the keep marks of this one mean nothing. */
const withoutMarks = remembered((decided: Decided): Decided => {
  const constraints = decided.model.constraints.map((constraint) => ({ ...constraint, keep: false }));
  return { ...decided, model: { ...decided.model, constraints } };
});

function requireDecidedFace(view: View, name: string): Decided {
  const face = requireModel(view).faces.find((declared) => declared.name === name);
  if (!face) throw refusal(`The file declares no face ${shortened(name)}.`);
  return withoutMarks(requireDecided(view.face(face), `Face ${shortened(name)}`));
}

function faceText(decided: Decided, name: string, chosen?: Representation): string {
  const heading = [`A minimal representation of the face ${name}`, summaryLine(decided)];
  return printPoly(minimalModel(decided, chosen), { heading });
}
