import { Refusal } from '../api.js';
import { moment } from '../page.js';
import { h } from '../shared/dom.js';
import { Panel } from './panel.js';

const STEPS = { '1m': 'PT1M', '10m': 'PT10M', '1h': 'PT1H', '1d': 'P1D' };

/** The platform's time. Only dev mode has a clock that differs from the browser's, and buttons that move it. */
export class Clock {
  #aheadMs = 0;
  #movable = true;

  /** @param {import('./panels.js').Panels} panels */
  constructor(panels) {
    const { sitting } = panels;
    this.api = sitting.api;
    const buttons = Object.entries(STEPS).map(([name, advance]) =>
      h(
        'button',
        {
          'aria-label': `Advance by ${name}`,
          click: () =>
            this.panel.act(async () => {
              await this.api.send('POST', 'dev/clock', { advance });
              sitting.tell({ kind: 'advance', value: name });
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
      if (!(error instanceof Refusal && [403, 404].includes(error.status))) throw error;
      this.#movable = false;
    }
    this.panel.element.hidden = !this.#movable;
    return moment(this.now());
  }
}
