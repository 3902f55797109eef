// All that the page shows goes through these, and so is a text node or an attribute's value, never markup.

export type Content = Node | string | false | undefined | readonly Content[];
type Attributes = Record<string, string | number | false | undefined>;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, content);
}

export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes = {}, ...content: Content[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, content);
}

function fill<Target extends Element>(element: Target, attributes: Attributes, content: Content): Target {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  append(element, content);
  return element;
}

function append(element: Element, content: Content): void {
  if (Array.isArray(content)) for (const part of content) append(element, part);
  else if (content) element.append(content as Node | string);
}
