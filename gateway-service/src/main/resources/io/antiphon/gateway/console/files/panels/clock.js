import { ApiError } from '../api.js';
import { moment } from '../page.js';
import { h } from '../shared/dom.js';
import { Panel } from './panel.js';

const STEPS = { '1m': 'PT1M', '10m': 'PT10M', '1h': 'PT1H', '1d': 'P1D' };

/** Shows the platform's time. Only in dev mode can it differ from the browser's time and be moved with buttons. */
export class Clock {
  #aheadMs = 0;
  #movable = true;

  /** @param {import('./panels.js').Panels} panels */
  constructor(panels) {
    const { session } = panels;
    this.api = session.api;
    const buttons = Object.entries(STEPS).map(([name, advance]) =>
      h(
        'button',
        {
          'aria-label': `Advance by ${name}`,
          click: () =>
            this.panel.act(async () => {
              await this.api.send('POST', 'dev/clock', { advance });
              session.record({ kind: 'advance', value: name });
            }),
        },
        `+${name}`,
      ),
    );
    /** @type {Panel<string>} */
    this.panel = new Panel(
      panels,
      'Clock',
      () => this.#read(),
      (time) => h('span', { class: 'figure' }, time),
    );
    this.panel.element.append(h('div', { class: 'chips' }, buttons));
    this.panel.element.hidden = true;
  }

  now() {
    return Date.now() + this.#aheadMs;
  }

  async #read() {
    try {
      if (this.#movable) this.#aheadMs = Date.parse((await this.api.get('dev/clock')).now) - Date.now();
    } catch (error) {
      if (!(error instanceof ApiError && [403, 404].includes(error.status))) throw error;
      this.#movable = false;
    }
    this.panel.element.hidden = !this.#movable;
    return moment(this.now());
  }
}
