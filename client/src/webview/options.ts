import type { PreviewState } from '../preview/messages';
import { checkbox, element } from './elements';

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
