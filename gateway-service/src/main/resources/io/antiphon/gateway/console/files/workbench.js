import { Chat } from './chat.js';
import { byId, randomId } from './page.js';
import { Panels } from './panels/panels.js';
import { offerSaving } from './save.js';
import { fill, h } from './shared/dom.js';
import { UserSession } from './user-session.js';
import { offerUpload } from './upload.js';

/** @typedef {{skillId: string, locales: string[]}} Skill */

/**
 * Connects the chat and the panels to the selected skill and user. The selection is stored in the page's URL, so it
 * survives a reload.
 */
export class Workbench {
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
    this.#skill.addEventListener('change', () => this.#startSession());
    this.#user.addEventListener('change', () => this.#startSession());
    byId('new-user').addEventListener('click', () => {
      this.#user.value = '';
      this.#startSession();
      byId('words').focus();
    });
    offerSaving(() => this.#chat.session);
    offerUpload(this.api, async (id) => this.#showSkills((await this.api.get('skills')).skills, id));
    this.#showSkills(skills, address.get('skill'));
    byId('words').focus();
  }

  /**
   * @param {Skill[]} skills
   * @param {string | null} wanted
   */
  #showSkills(skills, wanted) {
    this.#skills = skills;
    fill(
      this.#skill,
      skills.map(({ skillId }) => h('option', { selected: skillId === wanted }, skillId)),
    );
    byId('no-skills').hidden = skills.length > 0;
    byId('pickers').hidden = byId('bench').hidden = byId('views').hidden = skills.length === 0;
    if (skills.length > 0) this.#startSession();
  }

  #startSession() {
    const { skillId, locales } = this.#skills[this.#skill.selectedIndex];
    // A browser would treat the ids "." and ".." as relative path segments.
    this.#user.value = this.#user.value.trim().replace(/^\.\.?$/, '') || `user-${randomId().slice(0, 5)}`;
    const wanted = [this.#locale.value, navigator.language, 'en-US'].find((tag) => locales.includes(tag));
    fill(
      this.#locale,
      (locales.length > 0 ? locales : ['en-US']).map((tag) => h('option', { selected: tag === wanted }, tag)),
    );
    history.replaceState(null, '', `?${new URLSearchParams({ skill: skillId, user: this.#user.value })}`);

    const session = new UserSession(this.api, skillId, this.#user.value);
    this.#chat.begin(session);
    this.#panels?.close();
    this.#panels = new Panels(session);
  }
}
