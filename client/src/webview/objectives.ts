// What the page has for objectives: two check boxes, and a line on the optimum.
import type { Picture } from '../../../server/src/picture/drawing/picture';
import { FIRST_VIEW } from '../../../server/src/picture/drawing/view';
import type { PreviewState, Solving } from '../preview/messages';
import { button, checkbox, element, fill } from './elements';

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
