import { rows } from '../page.js';
import { h } from '../shared/dom.js';
import { Panel } from './panel.js';

/** @type {Record<string, string>} */
const NAMES = {
  'alexa::alerts:timers:skill:readwrite': 'Timers',
  'alexa::alerts:reminders:skill:readwrite': 'Reminders',
  'alexa::household:lists:read': 'Read lists',
  'alexa::household:lists:write': 'Change lists',
  'alexa::devices:all:notifications:write': 'Notifications',
  'alexa::profile:name:read': 'Full name',
  'alexa::profile:given_name:read': 'Given name',
  'alexa::profile:email:read': 'Email address',
  'alexa::profile:mobile_number:read': 'Mobile number',
  'alexa::devices:all:address:full:read': 'Full address',
  'alexa:devices:all:address:country_and_postal_code:read': 'Country and postal code',
  'alexa::devices:all:geolocation:read': 'Location',
  'alexa::person_id:read': 'Recognising the speaker',
};

/** @param {import('./panels.js').Panels} panels */
export function permissionsPanel(panels) {
  const { session } = panels;
  /** @type {{declared: string[], others: string[]} | undefined} */
  let scopes;

  async function load() {
    scopes ??= await session.api.get(`${session.skillPath}/permissions`);
    return { declared: scopes?.declared ?? [], others: scopes?.others ?? [], granted: panels.user?.permissions ?? [] };
  }

  /** @type {(scope: string, on: boolean) => Promise<void>} */
  async function set(scope, on) {
    const others = (await panels.setUser({})).permissions.filter((other) => other !== scope);
    await panels.setUser({ permissions: on ? [...others, scope] : others });
    session.record({ kind: on ? 'grant' : 'revoke', value: scope });
  }

  /** @type {(scope: string, granted: string[]) => HTMLElement} */
  function toggle(scope, granted) {
    const name = NAMES[scope] ?? scope;
    const input = h('input', {
      type: 'checkbox',
      role: 'switch',
      'aria-label': name,
      checked: granted.includes(scope),
      change: ({ target }) => panel.act(() => set(scope, target.checked)),
    });
    return h('li', {}, h('label', { class: 'row', title: scope }, h('span', { class: 'grow' }, name), input));
  }

  /** @type {Panel<Awaited<ReturnType<typeof load>>>} */
  const panel = new Panel(panels, 'Permissions', load, ({ declared, others, granted }) => [
    rows(
      declared.map((scope) => toggle(scope, granted)),
      "The skill's manifest asks for none.",
    ),
    h(
      'details',
      {},
      h('summary', { class: 'hint' }, 'Others'),
      rows(
        others.map((scope) => toggle(scope, granted)),
        'There are no others.',
      ),
    ),
  ]);
  return panel;
}
