// Builds elements. Every string becomes a text node, with its invisible characters spelled out.
import { visible } from '../../../util/text.js';

export type ElementContent = Node | string | false | undefined | ElementContent[];
type Attributes = Record<string, string | number | boolean | undefined>;

/** A string for `attributes` is the class. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes | string = {},
  ...children: ElementContent[]
): HTMLElementTagNameMap[Tag] {
  return fill(assign(document.createElement(tag), attributes), children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  ...children: ElementContent[]
): SVGElementTagNameMap[Tag] {
  return fill(assign(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes), children);
}

export function assign<E extends Element>(element: E, attributes: Attributes | string): E {
  const named = typeof attributes === 'string' ? { class: attributes || undefined } : attributes;
  for (const [name, value] of Object.entries(named)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, visible(String(value)));
  }
  return element;
}

/** Replaces the element's children. */
export function fill<E extends Element>(element: E, ...children: ElementContent[]): E {
  element.replaceChildren(fragment(children));
  return element;
}

export function fragment(child: ElementContent, into = document.createDocumentFragment()): DocumentFragment {
  if (Array.isArray(child)) for (const part of child) fragment(part, into);
  else if (child) into.append(typeof child === 'string' ? visible(child) : child);
  return into;
}

export function button(
  attributes: Attributes | string,
  press: () => void,
  ...children: ElementContent[]
): HTMLElement {
  const element = assign(el('button', attributes, children), { type: 'button' });
  element.addEventListener('click', press);
  return element;
}
