// The controls of the preview.
import type { Picture } from '../../../server/src/picture/drawing/picture';
import { FIRST_VIEW } from '../../../server/src/picture/drawing/view';
import type { PreviewState, Solving } from '../preview/messages';
import { button, checkbox, element, fill } from './elements';

type Options = Pick<PreviewState, 'labels' | 'isLocked'>;

/** The check boxes, which hold for every file that the preview shows. */
export function createOptions(first: Options, onChange: (options: Options) => void): HTMLElement {
  const group = element('div', { id: 'options' });
  function add(text: string, title: string, checked: boolean): HTMLInputElement {
    const { input, label } = checkbox(text, title, checked);
    group.append(label);
    return input;
  }

  const labels = add('Labels', 'Write names and coordinates in the picture', first.labels !== 'none');
  const exact = add('Exact', 'Write long fractions in full, not as decimals', first.labels === 'exact');
  const lock = add('Lock', 'Stay on this file when another becomes active', first.isLocked ?? false);
  exact.disabled = !labels.checked;
  group.addEventListener('change', () => {
    exact.disabled = !labels.checked;
    onChange({
      labels: !labels.checked ? 'none' : exact.checked ? 'exact' : 'short',
      isLocked: lock.checked,
    });
  });
  return group;
}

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

/** What the page has for objectives: two check boxes, and a line on the optimum. */
export function createObjectives(onChange: (changes: Partial<PreviewState>) => void, onSolve: () => void) {
  const best = checkbox('Optimum', 'Light the optimal or efficient solutions', true);
  const tradeOff = checkbox('Trade-off', 'Draw the values of the objectives in place of the set', false);
  best.input.addEventListener('change', () => onChange({ hidesBest: !best.input.checked }));
  tradeOff.input.addEventListener('change', () =>
    onChange({ isTradeOff: tradeOff.input.checked, view: FIRST_VIEW }),
  );
  const controls = element('div', { id: 'objectives', hidden: '' }, [best.label, tradeOff.label]);
  const line = element('p', { id: 'best', role: 'status', hidden: '' });
  const solve = button({}, ['Solve'], () => {
    line.textContent = 'Solving…';
    onSolve();
  });

  return {
    controls,
    line,
    show(picture: Picture, state: PreviewState, solving?: Solving): void {
      const count = picture.objectiveCount;
      controls.hidden = count === 0;
      tradeOff.label.hidden = count !== 2 && count !== 3;
      tradeOff.input.checked = state.isTradeOff ?? false;
      best.input.checked = picture.isTradeOff ?? !state.hidesBest;
      best.input.disabled = picture.isTradeOff ?? false;
      line.hidden = !picture.best && !solving;
      fill(
        line,
        solving === 'unasked'
          ? ['A file this large is solved when you ask. ', solve]
          : [picture.best?.caption ?? 'Solving…'],
      );
    },
  };
}
