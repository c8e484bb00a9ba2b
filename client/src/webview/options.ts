import type { PreviewState } from '../preview/messages';
import { element } from './elements';

type Options = Pick<PreviewState, 'labels' | 'isLocked'>;

/** The check boxes, which hold for every file that the preview shows. */
export function createOptions(first: Options, onChange: (options: Options) => void): HTMLElement {
  const group = element('div', { id: 'options' });
  function checkbox(text: string, title: string, checked: boolean): HTMLInputElement {
    const input = Object.assign(element('input', { type: 'checkbox' }), { checked });
    group.append(element('label', { title }, [input, text]));
    return input;
  }

  const labels = checkbox('Labels', 'Write names and coordinates in the picture', first.labels !== 'none');
  const exact = checkbox('Exact', 'Write long fractions in full, not as decimals', first.labels === 'exact');
  const lock = checkbox('Lock', 'Stay on this file when another becomes active', first.isLocked ?? false);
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
