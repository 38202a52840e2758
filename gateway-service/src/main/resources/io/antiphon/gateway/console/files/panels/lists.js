import { randomId } from '../page.js';
import { fill, h, onSubmit } from '../shared/dom.js';
import { Household } from './household.js';
import { Panel } from './panel.js';

/** @typedef {import('./household.js').Entry} Entry */

const MOST_SHOWN = 200;

/** @param {import('./panels.js').Panels} panels */
export function listsPanel(panels) {
  /** @type {Household | undefined} */
  let household;
  const target = h('select', { 'aria-label': 'List to add to' });
  const words = h('input', {
    class: 'grow',
    'aria-label': 'New item',
    placeholder: 'New item',
    autocomplete: 'off',
    required: true,
  });

  async function load() {
    const id = panels.user?.householdId;
    if (id && id !== household?.id) household = new Household(panels.session.api, id);
    return (await household?.read()) ?? [];
  }

  /** @param {Entry} item */
  function itemRow(item) {
    const { value = '' } = item;
    const done = item.status === 'completed';
    /** @param {Partial<Entry>} fields */
    const change = async (fields) => household?.change(item, fields);
    return h(
      'li',
      { class: 'row' },
      h('input', {
        type: 'checkbox',
        'aria-label': `Complete ${value}`,
        checked: done,
        change: () => panel.act(() => change({ status: done ? 'active' : 'completed' })),
      }),
      h('input', {
        class: `grow item ${done ? 'done' : ''}`,
        'aria-label': `Edit ${value}`,
        value,
        change: (event) => panel.act(() => change({ value: event.target.value })),
      }),
      panel.button('Delete', value, () => change({ deleted: true })),
    );
  }

  /** @param {Entry[]} entries */
  function draw(entries) {
    const lists = entries.filter(({ type, state }) => type === 'list' && state !== 'archived');
    const chosen = target.value;
    fill(
      target,
      lists.map(({ id, name }) => h('option', { value: id, selected: id === chosen }, shortName(name))),
    );
    form.hidden = lists.length === 0;
    const filled = lists
      .map(({ id, name }) => ({ name, items: entries.filter(({ listId }) => listId === id) }))
      .filter(({ items }) => items.length > 0);
    if (filled.length === 0) return h('p', { class: 'empty' }, 'All lists are empty.');
    return filled.flatMap(({ name, items }) => [
      h(
        'p',
        { class: 'hint' },
        shortName(name),
        items.length > MOST_SHOWN && `, the newest ${MOST_SHOWN} of ${items.length}`,
      ),
      h('ul', { class: 'rows', 'aria-label': name }, items.slice(-MOST_SHOWN).map(itemRow)),
    ]);
  }

  const form = onSubmit(h('form', { class: 'row', hidden: true }, words, target, h('button', {}, 'Add')), () =>
    panel.act(async () => {
      await household?.change(
        { type: 'item', id: randomId(), version: 0 },
        { listId: target.value, value: words.value },
      );
      words.value = '';
    }),
  );
  /** @type {Panel<Entry[]>} */
  const panel = new Panel(panels, 'Lists', load, draw);
  panel.element.append(form);
  return panel;
}

const shortName = (name = '') => name.replace(/^Alexa (shopping|to-do) list$/, '$1');
