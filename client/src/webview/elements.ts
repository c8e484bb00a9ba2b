// Text is only ever set as text, so nothing from the user's file can become markup.
import { SWATCH } from '../../../server/src/picture/drawing/draw';
import {
  mark,
  ROOT_ATTRIBUTES,
  type Attributes,
  type Mark,
} from '../../../server/src/picture/drawing/svg/marks';

type Children = readonly (Node | string)[];

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  children: Children = [],
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

function filled<E extends Element>(created: E, attributes: Attributes, children: Children): E {
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value));
  fill(created, children);
  return created;
}

export function fill(parent: Element, children: Children): void {
  parent.replaceChildren();
  for (const child of children) parent.append(child);
}

export function button(attributes: Attributes, children: Children, onClick: () => void): HTMLButtonElement {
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
  return filled(created, attributes, typeof content === 'string' ? [content] : content.map(svgElement));
}

export function svgLayer(marks: readonly Mark[], attributes: Attributes = {}): SVGElement {
  return svgElement(mark('svg', { ...ROOT_ATTRIBUTES, 'aria-hidden': 'true', ...attributes }, marks));
}

export function swatchElement(marks: readonly Mark[]): SVGElement {
  return svgLayer(marks, { class: 'swatch', ...SWATCH });
}
