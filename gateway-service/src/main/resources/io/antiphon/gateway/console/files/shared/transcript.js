import { h, messageOf } from './dom.js';

/** The transcript of a chat. Turns run one after the other, however fast the user types. */
export class Transcript {
  #queue = Promise.resolve();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.element = element;
  }

  /** @param {Element} entry */
  add(entry) {
    this.element.querySelector('.blank')?.remove();
    this.element.append(entry);
    this.#showEnd();
  }

  /** @param {string} text */
  note(text) {
    this.add(h('p', { class: 'note' }, text));
  }

  /**
   * @param {string | null} words the user's words, or null if there are none
   * @param {() => Promise<Element>} answer takes the turn, and draws its reply
   */
  turn(words, answer) {
    // Suggestions apply only to the last reply. If a removed suggestion has the focus, the transcript gets it.
    for (const chips of this.element.querySelectorAll('.chips')) {
      if (chips.matches(':focus-within')) this.element.focus();
      chips.remove();
    }
    if (words !== null) this.add(h('p', { class: 'said', dir: 'auto' }, words));
    const place = h('div', { class: 'waiting', 'aria-hidden': 'true' });
    this.add(place);
    this.#queue = this.#queue.then(async () => {
      place.replaceWith(await answer().catch((error) => h('p', { class: 'problem' }, messageOf(error))));
      this.#showEnd();
    });
    return this.#queue;
  }

  #showEnd() {
    this.element.scrollTop = this.element.scrollHeight;
  }
}
