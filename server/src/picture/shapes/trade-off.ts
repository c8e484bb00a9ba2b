// The values of two or three objectives that some solution reaches or beats, and the efficient ones among them.
import { inTime, type Deadline } from '../../base/budget';
import { add, rational } from '../../exact/rational';
import { faceOf } from '../../exact/row';
import { vectorOf } from '../../exact/vector';
import { inner, keyOf, primitive, type Coordinates } from '../../geometry/cone/vectors';
import { maximisedRow, type Efficient, type Programme } from '../../geometry/programme';
import { facetsOfHull, imageUnder } from './halfspaces';
import { outlineWithin, type Outline } from './outline';
import { clip, type Shape } from './shape';

export interface TradeOff extends Outline {
  /** The images of the efficient faces, in order, as far as time allowed. */
  readonly faces: readonly Shape[];
}

/** Undefined if nothing is known of the values. Throws `OutOfTime`. */
export async function tradeOffOf(
  programme: Programme,
  efficient: Efficient,
  deadline: Deadline,
): Promise<TradeOff | undefined> {
  const { system, objectives } = programme;
  const signs = objectives.map(({ sense }) => (sense === 'maximize' ? 1n : -1n));
  const denominators = objectives.map((objective) => maximisedRow(objective).denominator);
  function inTrueValues([weight, ...values]: Coordinates): Coordinates {
    const { numerators, denominator } = vectorOf(
      objectives.map(({ constant: { num, den } }, k) =>
        add(rational(signs[k] * values[k], denominators[k]), rational(num * weight, den)),
      ),
    );
    return primitive([weight * denominator, ...numerators]);
  }

  const { generators: found, faces } = efficient.image
    ? { generators: efficient.image.generators, faces: efficient.faces }
    : await provedPart(programme, efficient, (Date.now() + deadline) / 2);
  if (found.length === 0) return undefined;
  const generators = found.map(inTrueValues);

  // A facet whose normal is a face's weight vector gets that face's tight rows.
  const inwards = faces.map(({ weights }) => weights.map((weight, k) => -signs[k] * weight));
  const faceWith = new Map(inwards.map((rates, k) => [keyOf(rates), faces[k]]));
  const halfspaces = facetsOfHull(generators, deadline).map((halfspace) => ({
    ...halfspace,
    rows: (faceWith.get(keyOf(primitive(halfspace.normal.slice(1))))?.tight ?? []).filter(
      (row) => !system.rows[row].equality,
    ),
  }));
  const outline = outlineWithin(halfspaces, objectives.length, deadline);
  const shapes = inwards.map(
    (rates) => clip(facetsOfHull(lowestOf(generators, rates), deadline), outline.frame, deadline).shape,
  );
  return { ...outline, faces: shapes };
}

/** The generators of the face on which `rates · x` is least. */
function lowestOf(generators: readonly Coordinates[], rates: Coordinates): Coordinates[] {
  const form = [0n, ...rates];
  const heights = generators.map((generator) => ({
    generator,
    num: inner(form, generator),
    den: generator[0],
  }));
  const least = heights
    .filter(({ den }) => den > 0n)
    .reduce((a, b) => (a.num * b.den <= b.num * a.den ? a : b));
  return heights
    .filter(({ num, den }) => num * least.den === least.num * den)
    .map(({ generator }) => generator);
}

/** For a search that did not finish: the part of the upper image that its faces span, as many as time allows. */
async function provedPart({ system, objectives }: Programme, { faces }: Efficient, deadline: Deadline) {
  const forms = objectives.map(maximisedRow);
  const images: (readonly Coordinates[])[] = [];
  await inTime(async () => {
    for (const { tight } of faces)
      images.push((await imageUnder(faceOf(system, tight), forms, deadline))?.generators ?? []);
  });
  const worse = forms.map((_, axis) => [0n, ...forms.map((_, k) => (k === axis ? -1n : 0n))]);
  return {
    generators: images.length > 0 ? [...images.flat(), ...worse] : [],
    faces: faces.slice(0, images.length),
  };
}
