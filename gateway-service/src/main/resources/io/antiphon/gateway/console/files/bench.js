import { Chat } from './chat.js';
import { byId, randomId } from './page.js';
import { Panels } from './panels/panels.js';
import { offerSaving } from './save.js';
import { fill, h } from './shared/dom.js';
import { Sitting } from './sitting.js';
import { offerUpload } from './upload.js';

/** @typedef {{skillId: string, locales: string[]}} Skill */

/** Keeps the chat and the panels on the skill and user that are chosen. Those are in the address, so a reload keeps them. */
export class Bench {
  /** @type {Skill[]} */
  #skills = [];
  #skill = byId('skill', HTMLSelectElement);
  #user = byId('user', HTMLInputElement);
  #locale = byId('locale', HTMLSelectElement);
  #chat = new Chat();
  /** @type {Panels | undefined} */
  #panels;

  /** @param {import('./api.js').Api} api */
  constructor(api) {
    this.api = api;
  }

  /** @param {Skill[]} skills */
  async open(skills) {
    const address = new URLSearchParams(location.search);
    this.#user.value = address.get('user') ?? '';
    this.#skill.addEventListener('change', () => this.#sit());
    this.#user.addEventListener('change', () => this.#sit());
    byId('new-user').addEventListener('click', () => {
      this.#user.value = '';
      this.#sit();
      byId('words').focus();
    });
    offerSaving(() => this.#chat.sitting);
    offerUpload(this.api, async (id) => this.#offer((await this.api.get('skills')).skills, id));
    this.#offer(skills, address.get('skill'));
    byId('words').focus();
  }

  /**
   * @param {Skill[]} skills
   * @param {string | null} wanted
   */
  #offer(skills, wanted) {
    this.#skills = skills;
    fill(
      this.#skill,
      skills.map(({ skillId }) => h('option', { selected: skillId === wanted }, skillId)),
    );
    byId('no-skills').hidden = skills.length > 0;
    byId('pickers').hidden = byId('bench').hidden = byId('views').hidden = skills.length === 0;
    if (skills.length > 0) this.#sit();
  }

  #sit() {
    const { skillId, locales } = this.#skills[this.#skill.selectedIndex];
    // A browser would take these two for steps in a path.
    this.#user.value = this.#user.value.trim().replace(/^\.\.?$/, '') || `user-${randomId().slice(0, 5)}`;
    const wanted = [this.#locale.value, navigator.language, 'en-US'].find((tag) => locales.includes(tag));
    fill(
      this.#locale,
      (locales.length > 0 ? locales : ['en-US']).map((tag) => h('option', { selected: tag === wanted }, tag)),
    );
    history.replaceState(null, '', `?${new URLSearchParams({ skill: skillId, user: this.#user.value })}`);

    const sitting = new Sitting(this.api, skillId, this.#user.value);
    this.#chat.begin(sitting);
    this.#panels?.close();
    this.#panels = new Panels(sitting);
  }
}
