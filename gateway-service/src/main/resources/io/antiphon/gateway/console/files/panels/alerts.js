import { path } from '../api.js';
import { moment, row, rows, tag } from '../page.js';
import { h } from '../shared/dom.js';
import { Panel } from './panel.js';

/**
 * @typedef {{id: string, status: string, ringing: boolean, timerLabel?: string, triggerTime?: string, remainingTimeWhenPaused?: string}} Timer
 * @typedef {{alertToken: string, status: string, ringing: boolean, nextTime?: string, trigger: {recurrence?: object}, alertInfo: {spokenInfo: {content: {text?: string}[]}}}} Reminder
 */

/** @param {import('./panels.js').Panels} panels */
export function alertsPanel(panels) {
  const { api, userPath } = panels.session;

  /** @type {(id: string, name: string, ringing: boolean) => HTMLElement[]} */
  const controls = (id, name, ringing) =>
    ringing
      ? ['Snooze', 'Stop'].map((verb) =>
          panel.button(verb, name, () => api.send('POST', userPath + path`/alerts/${id}/${verb.toLowerCase()}`)),
        )
      : [panel.button('Remove', name, () => api.send('DELETE', userPath + path`/alerts/${id}`))];

  /** @param {Timer} timer */
  function timerRow({ id, status, ringing, timerLabel, triggerTime, remainingTimeWhenPaused }) {
    const name = timerLabel || 'Timer';
    const running = status === 'ON' && !ringing && triggerTime;
    const state = running ? countdown(Date.parse(triggerTime), panels.clock) : stateTag(ringing, status);
    return row(name, remainingTimeWhenPaused ?? '', state, ...controls(id, name, ringing));
  }

  /** @param {Reminder} reminder */
  function reminderRow({ alertToken, status, ringing, nextTime, trigger, alertInfo }) {
    const name = alertInfo.spokenInfo.content[0]?.text ?? 'Reminder';
    const when = [nextTime && moment(nextTime), trigger.recurrence && 'repeats'].filter(Boolean).join(', ');
    return row(
      name,
      when,
      (ringing || status !== 'ON') && stateTag(ringing, status),
      ...controls(alertToken, name, ringing),
    );
  }

  /** @type {Panel<{timers: Timer[], reminders: Reminder[]}>} */
  const panel = new Panel(
    panels,
    'Timers and reminders',
    () => api.get(`${userPath}/alerts`),
    ({ timers, reminders }) => rows([...timers.map(timerRow), ...reminders.map(reminderRow)], 'None is set.'),
  );
  return panel;
}

/** @type {(ringing: boolean, status: string) => HTMLElement} */
const stateTag = (ringing, status) => (ringing ? tag('ringing', 'warn') : tag(status));

/**
 * The element updates itself for as long as it is on the page.
 *
 * @param {number} end
 * @param {import('./clock.js').Clock} clock
 */
function countdown(end, clock) {
  const left = () => {
    const seconds = Math.max(0, Math.ceil((end - clock.now()) / 1000));
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    return `${hours > 0 ? `${hours}:${String(minutes).padStart(2, '0')}` : minutes}:${String(seconds % 60).padStart(2, '0')}`;
  };
  const element = h('strong', { class: 'figure', role: 'timer' }, left());
  const ticking = setInterval(
    () => (element.isConnected ? (element.textContent = left()) : clearInterval(ticking)),
    250,
  );
  return element;
}
