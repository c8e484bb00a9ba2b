// Text is only ever set as text, so nothing from the user's file can become markup.
import { SWATCH } from '../../../server/src/picture/drawing/draw';
import {
  mark,
  ROOT_ATTRIBUTES,
  type Attributes,
  type Mark,
} from '../../../server/src/picture/drawing/svg/marks';

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value));
  fill(created, children);
  return created;
}

export function fill(parent: Element, children: readonly (Node | string)[]): void {
  parent.replaceChildren();
  for (const child of children) parent.append(child);
}

export function button(
  attributes: Attributes,
  children: readonly (Node | string)[],
  onClick: () => void,
): HTMLButtonElement {
  const created = element('button', { type: 'button', ...attributes }, children);
  created.addEventListener('click', onClick);
  return created;
}

export function checkbox(text: string, title: string, checked: boolean) {
  const input = Object.assign(element('input', { type: 'checkbox' }), { checked });
  return { input, label: element('label', { title }, [input, text]) };
}

function svgElement({ tag, attributes, content = [] }: Mark): SVGElement {
  const created = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value));
  fill(created, typeof content === 'string' ? [content] : content.map(svgElement));
  return created;
}

export function svgLayer(marks: readonly Mark[], attributes: Attributes = {}): SVGElement {
  return svgElement(mark('svg', { ...ROOT_ATTRIBUTES, 'aria-hidden': 'true', ...attributes }, marks));
}

export function swatchElement(marks: readonly Mark[]): SVGElement {
  return svgLayer(marks, { class: 'swatch', ...SWATCH });
}
