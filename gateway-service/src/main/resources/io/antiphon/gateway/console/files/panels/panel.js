import { ApiError } from '../api.js';
import { part } from '../page.js';
import { fill, h, messageOf } from '../shared/dom.js';

/**
 * One panel of the live view. It is redrawn only when its data has changed, and it keeps the keyboard focus.
 *
 * @template T
 */
export class Panel {
  #body = h('div', { tabindex: '-1' });
  #problem = h('p', { class: 'problem', role: 'alert' });
  #drawn = '';
  #loadFailed = false;

  /**
   * @param {import('./panels.js').Panels} panels
   * @param {string} title
   * @param {() => Promise<T>} load
   * @param {(data: T) => import('../shared/dom.js').Child | import('../shared/dom.js').Child[]} draw
   */
  constructor(panels, title, load, draw) {
    this.panels = panels;
    this.load = load;
    this.draw = draw;
    this.element = part(title, this.#body, this.#problem);
  }

  /** An error of the panel's own service is shown in the panel. An error of the whole platform is thrown. */
  async refresh() {
    try {
      this.#show(await this.load());
      if (this.#loadFailed) this.#problem.textContent = '';
      this.#loadFailed = false;
    } catch (error) {
      if (error instanceof ApiError && [0, 401].includes(error.status)) throw error;
      if (!this.#loadFailed) this.#problem.textContent = messageOf(error);
      this.#loadFailed = true;
    }
  }

  /** @param {() => Promise<unknown>} change an action that the author starts in this panel */
  async act(change) {
    this.#problem.textContent = await this.panels.session.enqueue(change).then(() => '', messageOf);
    this.#drawn = '';
    await this.panels.look();
  }

  /**
   * @param {string} text
   * @param {string} subject what it acts on, for screen readers
   * @param {() => Promise<unknown>} change
   */
  button(text, subject, change) {
    return h('button', { class: 'quiet', 'aria-label': `${text} ${subject}`, click: () => this.act(change) }, text);
  }

  /** @param {T} data */
  #show(data) {
    const focused = this.#body.contains(document.activeElement) ? document.activeElement : null;
    const beingEdited =
      focused instanceof HTMLInputElement && focused.value !== focused.defaultValue && focused.type === 'text';
    if (JSON.stringify(data) === this.#drawn || (beingEdited && this.#drawn !== '')) return;
    this.#drawn = JSON.stringify(data);
    const open = this.#body.querySelector('details')?.open;
    fill(this.#body, this.draw(data));
    if (open) this.#body.querySelector('details')?.setAttribute('open', '');
    if (focused) {
      const twin = [...this.#body.querySelectorAll('[aria-label]')].find(
        ({ ariaLabel }) => ariaLabel === focused.ariaLabel,
      );
      (twin instanceof HTMLElement ? twin : this.#body).focus({ preventScroll: true });
    }
  }
}
