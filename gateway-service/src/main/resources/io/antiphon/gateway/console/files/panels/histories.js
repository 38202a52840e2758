import { path } from '../api.js';
import { moment, row, rows, tag } from '../page.js';
import { Panel } from './panel.js';

/**
 * @typedef {import('./panels.js').Panels} Panels
 * @typedef {{id: string, type: string, text: string, time: string, read: boolean}} Item
 * @typedef {{id: string, type: string, receiver: string, state: string, tries: {error: string | null}[]}} Delivery
 * @typedef {{task?: {name: string, provider?: string}, state: string}} Connection
 */

const NEWEST = 'limit=10';

/** @type {Record<string, string>} */
const TONES = {
  DELIVERED: 'good',
  COMPLETED: 'good',
  FAILED: 'bad',
  REFUSED: 'bad',
  PENDING: 'warn',
  RUNNING: 'warn',
  ASKING: 'warn',
};

/** @param {Panels} panels */
export function inboxPanel(panels) {
  const { session } = panels;
  /** @type {Set<string> | undefined} Undefined until the existing items have been loaded. */
  let seen;

  async function load() {
    /** @type {{items: Item[]}} */
    const { items } = await session.api.get(`${session.userPath}/inbox?${NEWEST}`);
    for (const { type, text } of items.filter(({ id, time }) => seen?.has(id + time) === false).reverse()) {
      session.record({ kind: type === 'NOTIFICATION' ? 'notification' : 'rang', value: text });
    }
    seen = new Set([...(seen ?? []), ...items.map(({ id, time }) => id + time)]);
    return items;
  }

  return new Panel(panels, 'Inbox', load, (items) =>
    rows(
      items.map(({ type, text, time, read }) =>
        row(text, `${type.toLowerCase()}, ${moment(time)}`, !read && tag('new', 'good')),
      ),
      'Nothing has rung or arrived.',
    ),
  );
}

/** @param {Panels} panels */
export function connectionsPanel(panels) {
  const { api, userPath } = panels.session;
  return new Panel(
    panels,
    'Connections',
    () => api.get(`${userPath}/connections?${NEWEST}`),
    (/** @type {{connections: Connection[]}} */ { connections }) =>
      rows(
        connections.map(({ task, state }) =>
          row(task?.name ?? 'A task', task?.provider ?? '', tag(state, TONES[state])),
        ),
        'The user has not been handed to another skill.',
      ),
  );
}

/** @param {Panels} panels */
export function deliveriesPanel(panels) {
  const { api, skillId, userId } = panels.session;

  /** @param {Delivery} delivery */
  const deliveryRow = ({ id, type, receiver, state, tries }) =>
    row(
      type,
      `To ${receiver}. ${tries.at(-1)?.error ?? ''}`,
      tag(state, TONES[state]),
      state === 'FAILED' && panel.button('Replay', type, () => api.send('POST', path`deliveries/${id}/replay`)),
    );

  /** @type {Panel<{deliveries: Delivery[]}>} */
  const panel = new Panel(
    panels,
    'Deliveries',
    () => api.get(path`deliveries?skillId=${skillId}&userId=${userId}&` + NEWEST),
    ({ deliveries }) => rows(deliveries.map(deliveryRow), 'Nothing has been sent to a skill, a webhook or a channel.'),
  );
  return panel;
}
