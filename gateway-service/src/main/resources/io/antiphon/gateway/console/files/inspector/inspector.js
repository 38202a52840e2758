import { json, part, row, rows, tag } from '../page.js';
import { h } from '../shared/dom.js';
import { changes } from './changes.js';
import { bar, timeline } from './timeline.js';

/**
 * @typedef {{kind: string, title: string, request: unknown, response: unknown, error: string | null, startMillis: number, millis: number}} Step
 * @typedef {{state: string | null, conversationData: object | null, dialog: any, userData: object}} Snapshot
 * @typedef {{runnersUp: {intent: string, score: number}[], before: Snapshot, after: Snapshot, steps: Step[], millis: number}} Inspection
 * @typedef {{reply: import('../shared/reply.js').Reply, channel: {name: string, request: unknown, response: unknown}, inspection: Inspection, millis: number}} Simulated
 */

/** @param {Simulated} turn */
export function inspect({ reply, channel, inspection, millis }) {
  const { steps } = inspection;
  const skill = steps.filter(({ kind }) => kind === 'SKILL');
  const services = steps.filter(({ kind }) => !['SKILL', 'UNDERSTANDING'].includes(kind));
  return [
    part('Understood', understanding(reply.understood, inspection.runnersUp)),
    reply.trace &&
      part(
        'Why',
        rows(
          reply.trace.map(({ kind, subject, reason, source }) => row(subject, `${reason} ${source}`, tag(kind))),
          '',
        ),
      ),
    part('State and data', changes(inspection.before, inspection.after)),
    part('Skill', rows(skill.map(exchange), 'The platform answered without calling the skill.')),
    part('Service calls', rows(services.map(exchange), 'The skill made none.')),
    part('Time', timeline(inspection, millis)),
    part(
      'Channel',
      h(
        'ul',
        { class: 'rows' },
        exchange({ title: channel.name, request: channel.request, response: channel.response ?? reply, error: null }),
      ),
    ),
  ];
}

/**
 * @param {import('../shared/reply.js').Understood | null} understood
 * @param {Inspection['runnersUp']} runnersUp
 */
function understanding(understood, runnersUp) {
  if (!understood) return h('p', { class: 'empty' }, 'This turn had no intent.');
  const slots = Object.entries(understood.slots).map(([name, slot]) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, name),
      h('td', {}, (slot.values ?? [slot]).map(({ value }) => value).join(', ')),
      h('td', {}, [slot.resolved, slot.id && `(${slot.id})`].filter(Boolean).join(' ')),
    ),
  );
  return [
    h('div', { class: 'row' }, score(h('strong', {}, understood.intent), understood.confidence)),
    slots.length > 0 &&
      h(
        'table',
        { class: 'facts' },
        h(
          'thead',
          {},
          h(
            'tr',
            {},
            ['Slot', 'Value', 'Resolved'].map((name) => h('th', {}, name)),
          ),
        ),
        h('tbody', {}, slots),
      ),
    runnersUp.length > 0 && h('p', { class: 'hint' }, 'Runners-up'),
    runnersUp.length > 0 &&
      h(
        'ul',
        { class: 'rows faint', 'aria-label': 'Runners-up' },
        runnersUp.map((other) => h('li', { class: 'row' }, score(other.intent, other.score))),
      ),
  ];
}

/** @type {(name: Node | string, share: number) => Node[]} */
const score = (name, share) => [
  h('span', { class: 'grow' }, name),
  bar(0, share),
  h('span', { class: 'figure' }, `${Math.round(share * 100)}%`),
];

/** @param {Pick<Step, 'title' | 'request' | 'response' | 'error'>} step */
function exchange({ title, request, response, error }) {
  /** @type {(name: string, body: unknown) => Node[]} */
  const side = (name, body) => (body === null ? [] : [h('p', { class: 'hint' }, name), json(body)]);
  return h(
    'li',
    {},
    h(
      'details',
      {},
      h('summary', { class: 'grow' }, title, ' ', error && tag('failed', 'bad')),
      error && h('p', { class: 'problem' }, error),
      side('Request', request),
      side('Response', response),
    ),
  );
}
