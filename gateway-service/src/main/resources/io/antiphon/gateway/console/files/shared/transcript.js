import { h, messageOf } from './dom.js';

/** What has been said in a chat. Turns run one after the other, however fast they are typed. */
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
   * @param {string | null} words the user's, if they have said any
   * @param {() => Promise<Element>} answer takes the turn, and draws its reply
   */
  turn(words, answer) {
    // Suggestions answer only the last reply. One that has the focus hands it to the transcript.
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
