import { element } from './dom.js';

/** Fills a fieldset with radio buttons, from pairs of a value and its label. One option needs no picker. */
export function fillPicker<T>(
  fieldset: HTMLElement,
  options: readonly (readonly [T, string])[],
  chosen: T,
  onPick: (value: T) => void,
): void {
  const buttons = options.map(([value, label]) => {
    const state = { name: fieldset.id, checked: value === chosen, onchange: () => onPick(value) };
    const radio = element('input', { type: 'radio', className: 'unseen', ...state });
    return element('label', {}, radio, label);
  });
  fieldset.querySelector('div')?.remove();
  fieldset.append(element('div', {}, ...buttons));
  fieldset.hidden = options.length < 2;
}
