import type { Picture } from '../../../server/src/picture/drawing/picture';
import { element, fill } from './elements';

const AXES = ['First axis', 'Second axis', 'Third axis'];
const NONE = -1;

/** The variables to project onto. The elements stay the same, so that the focus stays on them. */
export function createPickers(onPick: (variables: readonly string[]) => void) {
  const selects = AXES.map((axis) => element('select', { 'aria-label': axis, title: axis }));
  const group = element(
    'div',
    { id: 'pickers', role: 'group', 'aria-label': 'Variables to project onto', hidden: '' },
    ['Axes', ...selects],
  );
  let variables: readonly string[] = [];
  let columns: number[] = [];

  function select(next: readonly number[]): void {
    columns = selects.map((_, axis) => next[axis] ?? NONE);
    selects.forEach((picker, axis) => (picker.value = String(columns[axis])));
  }

  selects.forEach((picker, axis) =>
    picker.addEventListener('change', () => {
      const picked = Number(picker.value);
      // A variable that another axis had changes places with this one's, or with a free one.
      const spare =
        columns[axis] === NONE
          ? variables.findIndex((_, column) => !columns.includes(column))
          : columns[axis];
      select(columns.map((column, other) => (other === axis ? picked : column === picked ? spare : column)));
      onPick(columns.filter((column) => column !== NONE).map((column) => variables[column]));
    }),
  );

  return {
    element: group,
    show(picture: Picture): void {
      group.hidden = picture.variables.length < 3 || picture.isTradeOff === true;
      if (JSON.stringify(picture.variables) !== JSON.stringify(variables)) {
        variables = picture.variables;
        for (const picker of selects)
          fill(
            picker,
            variables.map((name, value) => element('option', { value }, [name])),
          );
        selects[2].prepend(element('option', { value: NONE }, ['(none)']));
      }
      select(picture.columns);
    },
  };
}
