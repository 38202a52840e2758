import { h } from './shared/dom.js';

/** @typedef {import('./shared/dom.js').Child} Child */

/**
 * Returns the element of index.html that has the given id.
 *
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? HTMLElement))) throw new Error(`The page has no fitting #${id}.`);
  return /** @type {T} */ (element);
}

/** @type {(title: string, ...children: (Child | Child[])[]) => HTMLElement} */
export const part = (title, ...children) =>
  h('section', { class: 'part', 'aria-label': title }, h('h3', {}, title), ...children);

/** @type {(items: HTMLElement[], none: string) => HTMLElement} */
export const rows = (items, none) =>
  items.length > 0 ? h('ul', { class: 'rows' }, items) : h('p', { class: 'empty' }, none);

/** @type {(text: string, detail: string, ...after: Child[]) => HTMLElement} */
export const row = (text, detail, ...after) =>
  h('li', { class: 'row' }, h('span', { class: 'grow' }, text, h('small', {}, detail)), after);

/** @type {(text: string, tone?: string) => HTMLElement} */
export const tag = (text, tone = '') => h('span', { class: `tag ${tone}` }, text.toLowerCase().replaceAll('_', ' '));

/** @type {(value: unknown) => HTMLElement} */
export const json = (value) => h('pre', {}, JSON.stringify(value, null, 2));

/** @type {(time: string | number) => string} */
export const moment = (time) => new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** @type {(button: Element, pressed: boolean) => void} */
export const press = (button, pressed) => button.setAttribute('aria-pressed', String(pressed));

/** @param {string} view which pane a narrow window shows */
export function show(view) {
  byId('app').dataset.view = view;
  for (const button of byId('views').querySelectorAll('button')) press(button, button.dataset.view === view);
}

export const randomId = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
