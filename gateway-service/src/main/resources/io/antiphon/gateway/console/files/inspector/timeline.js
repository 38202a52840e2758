import { h } from '../shared/dom.js';

/**
 * @param {number} start from 0 to 1
 * @param {number} share likewise
 */
export function bar(start, share) {
  const filled = h('span');
  filled.style.marginInlineStart = `${start * 100}%`;
  filled.style.width = `${share * 100}%`;
  return h('span', { class: 'bar', 'aria-hidden': 'true' }, filled);
}

/**
 * Shows how long each step of a turn took. A skill's API calls are part of the skill's own time.
 *
 * @param {import('./inspector.js').Inspection} inspection
 * @param {number} total
 */
export function timeline({ steps, millis }, total) {
  /** @type {(name: Node | string, start: number, time: number) => HTMLElement} */
  const line = (name, start, time) =>
    h(
      'li',
      { class: 'row' },
      h('span', { class: 'grow' }, name),
      bar(start / total, time / total),
      h('span', { class: 'figure' }, `${time.toFixed(1)} ms`),
    );
  const names = /** @type {Record<string, string>} */ ({ UNDERSTANDING: 'Understanding', SKILL: 'Skill' });
  return h(
    'ul',
    { class: 'rows' },
    steps.map(({ kind, title, startMillis, millis: time }) =>
      line(names[kind] ?? h('span', { class: 'faint' }, title), startMillis, time),
    ),
    line('Messaging and commit', millis, Math.max(0, total - millis)),
    line(h('strong', {}, 'In all'), 0, total),
  );
}
