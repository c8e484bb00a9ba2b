import { readPoly } from '../../src/language/read';
import { analyseModel } from '../../src/operations/analyse';
import { highlightOf, pictureOf } from '../../src/picture/content/describe';
import { figureOf } from '../../src/picture/content/figure';
import { draw } from '../../src/picture/drawing/draw';
import { LIGHT } from '../../src/picture/drawing/picture';
import { FIRST_VIEW } from '../../src/picture/drawing/view';
import { defaultColumns, planOf } from '../../src/picture/plan';
import { shapeIn } from '../../src/picture/shapes/outline';

export const SIZE = { width: 640, height: 480 };

/** The picture of a text, with a function that lights rows in it. */
export async function pictured(text) {
  const checked = await analyseModel(readPoly(text).model, [], {});
  const columns = defaultColumns(checked);
  const plan = planOf(checked, columns);
  const drawn = plan && { plan, ...(await figureOf(plan, Infinity)) };
  return {
    ...pictureOf(checked, text, columns, drawn),
    light: (chosen) =>
      highlightOf(checked, drawn, chosen, (subject) => shapeIn(drawn.frame, subject, Infinity)),
  };
}

export function drawingOf(picture, view = FIRST_VIEW, highlight?, labels?) {
  return draw({ picture, figure: picture.figure, highlight, view, labels, size: SIZE, palette: LIGHT });
}

export function marksOf({ back, surfaces, front }, kind) {
  return [...back, ...surfaces(), ...front].filter(({ attributes }) => attributes.class === kind);
}
