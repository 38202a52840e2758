import { json } from '../page.js';
import { h } from '../shared/dom.js';

/** @typedef {import('./inspector.js').Snapshot} Snapshot */

/**
 * Shows the data that is stored about the user before and after a turn.
 *
 * @param {Snapshot} before
 * @param {Snapshot} after
 */
export function changes(before, after) {
  const [old, next] = [facts(before), facts(after)];
  const lines = [...new Set([...old.keys(), ...next.keys()])].map((name) =>
    h(
      'tr',
      { class: old.get(name) === next.get(name) ? '' : 'changed' },
      h('th', { scope: 'row' }, name),
      h('td', {}, old.get(name) ?? '–'),
      h('td', {}, next.get(name) ?? '–'),
    ),
  );
  return [
    h(
      'table',
      { class: 'facts' },
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          ['Name', 'Before', 'After'].map((name) => h('th', {}, name)),
        ),
      ),
      h('tbody', {}, lines),
    ),
    h('details', {}, h('summary', { class: 'hint' }, 'All of it, as JSON'), json({ before, after })),
  ];
}

/** @param {Snapshot} snapshot */
function facts({ state, conversationData, dialog, userData }) {
  const question = dialog?.pending?.question;
  const found = new Map([['conversation', conversationData ? 'open' : 'none']]);
  if (state) found.set('state', state);
  if (dialog?.pending) found.set('asking for', question ? (question.slot ?? 'a confirmation') : 'consent');
  for (const [scope, data] of Object.entries({ conversation: conversationData ?? {}, user: userData })) {
    // The router's internal fields are shown only in the JSON view.
    for (const [name, value] of Object.entries(data).filter(([key]) => key !== '_flow'))
      found.set(`${scope}.${name}`, JSON.stringify(value));
  }
  return found;
}
