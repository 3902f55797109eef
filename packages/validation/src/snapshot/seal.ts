import { type Container, Copier } from './copier.js';
import { type FreshLayout, type Layout, layoutAt } from './layout.js';

/** Turns a schema's output into the payload. What is fresh is frozen in place, and the rest replaced by frozen copies. */
export function seal(output: unknown, layout: Layout): unknown {
  if (typeof output !== 'object' || output === null) return output;
  const copier = new Copier('frozen');
  return typeof layout === 'object' ? freezeInPlace(output as Container, layout, copier, 1) : copier.copy(output);
}

function freezeInPlace(container: Container, layout: FreshLayout, copier: Copier, level: number): object {
  const { fields, rest } = layout;
  if (rest === 'primitive') {
    for (const field of fields) sealChild(container, field.key, field.layout, copier, level + 1);
  } else if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) sealChild(container, index, rest, copier, level + 1);
  } else {
    for (const key of Reflect.ownKeys(container)) sealChild(container, key, layoutAt(layout, key), copier, level + 1);
  }
  return Object.freeze(container);
}

function sealChild(parent: Container, key: PropertyKey, layout: Layout, copier: Copier, level: number): void {
  const child = parent[key];
  if (typeof child !== 'object' || child === null) return;
  if (typeof layout === 'object') freezeInPlace(child as Container, layout, copier, level);
  // zod can put one fresh object in two places. On the second visit it is finished, and this write does nothing.
  else Reflect.set(parent, key, copier.copy(child, level));
}
