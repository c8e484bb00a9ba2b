// The picture in words, which is also how a keyboard or a screen reader reaches its parts.
import { swatchOf } from '../../../server/src/picture/drawing/draw';
import { STYLES, type Entry, type Palette, type Picture } from '../../../server/src/picture/drawing/picture';
import { button, element, fill, swatchElement } from './elements';

const MOST_ITEMS = 500;
const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
  ['End', Infinity],
  ['Home', -Infinity],
]);

export function createLists(reveal: (rows: readonly number[]) => void) {
  const [conflict, constraints, points, vertices] = ['Conflict', 'Constraints', 'Points', 'Vertices'].map(
    createList,
  );

  return {
    element: element(
      'div',
      { id: 'lists' },
      [conflict, constraints, points, vertices].map((list) => list.element),
    ),
    show({ entries, figure }: Picture, palette: Palette): void {
      const constraintButton = ({ row, name, formula, style }: Entry) =>
        button(
          {},
          [
            ...(figure?.points ? [] : [swatchElement(swatchOf(style, palette))]),
            element('span', {}, [name]),
            element('code', {}, [formula]),
            element('span', { class: 'muted' }, [
              figure?.points && style !== 'facet' ? 'not needed' : STYLES[style].title,
            ]),
          ],
          () => reveal([row]),
        );
      conflict.show(
        entries.filter(({ style }) => style === 'conflict'),
        constraintButton,
      );
      conflict.element.open ||= !figure;
      constraints.show(figure?.points ? [] : entries, constraintButton);
      points.show(figure?.points ? entries : [], constraintButton);
      vertices.show(figure?.vertices ?? [], ({ corner, exact, label }) =>
        button(
          {},
          [element('code', {}, [exact]), element('span', { class: 'muted' }, label === exact ? [] : [label])],
          () => reveal(figure?.shape.corners[corner].rows ?? []),
        ),
      );
    },
  };
}

/** One stop for the Tab key, with the arrow keys inside it. */
function createList(title: string) {
  const list = element('ul', { 'aria-label': title });
  const details = element('details', { hidden: '' }, [element('summary', {}, [title]), list]);
  let buttons: HTMLButtonElement[] = [];
  const makeStop = (stop: EventTarget | null) =>
    buttons.forEach((item) => (item.tabIndex = item === stop ? 0 : -1));

  list.addEventListener('focusin', ({ target }) => makeStop(target));
  list.addEventListener('keydown', (event) => {
    const step = STEPS.get(event.key);
    if (step === undefined) return;
    const index = buttons.findIndex((item) => item === event.target) + step;
    buttons[Math.max(0, Math.min(buttons.length - 1, index))].focus();
    event.preventDefault();
  });

  return {
    element: details,
    show<Item>(items: readonly Item[], buttonFor: (item: Item) => HTMLButtonElement): void {
      buttons = items.slice(0, MOST_ITEMS).map(buttonFor);
      makeStop(buttons[0]);
      const more =
        items.length > MOST_ITEMS
          ? [element('li', { class: 'muted' }, [`Only the first ${MOST_ITEMS} are listed.`])]
          : [];
      fill(list, [...buttons.map((item) => element('li', {}, [item])), ...more]);
      details.hidden = items.length === 0;
    },
  };
}
