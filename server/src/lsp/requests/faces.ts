import { minimalModel } from '../../diagnostics/changes/models';
import { remembered, type Decided } from '../../diagnostics/checked-model';
import { summaryLine } from '../../diagnostics/messages/summary';
import { printPoly } from '../../language/print/print';
import type { Face, Model } from '../../model/model';
import { shortened } from '../../base/text';
import type { Representation } from '../../polyhedron/results';
import {
  onRequest,
  refusal,
  requireDecided,
  requireFile,
  requireModel,
  requireSettled,
  type Context,
} from '../context';
import type { View } from '../open-file';

export function registerFaces(context: Context): void {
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

/** A face becomes a new file, to which the keep marks of this one mean nothing. */
const withoutMarks = remembered((decided: Decided): Decided => {
  const constraints = decided.model.constraints.map((constraint) => ({ ...constraint, keep: false }));
  return { ...decided, model: { ...decided.model, constraints } };
});

export function requireDecidedFace(view: View, name: string): Decided {
  const checked = view.face(requireFace(requireModel(view), name));
  return withoutMarks(requireDecided(checked, `Face ${shortened(name)}`));
}

export function faceText(decided: Decided, name: string, chosen?: Representation): string {
  const heading = [`A minimal representation of the face ${name}`, summaryLine(decided)];
  return printPoly(minimalModel(decided, chosen), { heading });
}

export function requireFace({ faces }: Model, name: string): Face {
  const face = faces.find((declared) => declared.name === name);
  if (!face) throw refusal(`The file declares no face ${shortened(name)}.`);
  return face;
}
