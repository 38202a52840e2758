import { path } from './api.js';

/**
 * @typedef {{kind: 'turn', words: string | null, channel: string, locale: string, reply: import('./shared/reply.js').Reply}
 *   | {kind: 'grant' | 'revoke' | 'advance' | 'rang' | 'notification', value: string}} Happening
 */

/** One user's time with one skill. */
export class Sitting {
  /** @type {Happening[]} */
  happenings = [];

  /** @type {string[]} What the user had granted before. */
  granted = [];

  /** Whether the skill had data on them, or a conversation with them. */
  wasKnown = false;

  /** @type {((happening: Happening) => void)[]} */
  #listeners = [];

  /**
   * @param {import('./api.js').Api} api
   * @param {string} skillId
   * @param {string} userId
   */
  constructor(api, skillId, userId) {
    this.api = api;
    this.skillId = skillId;
    this.userId = userId;
    this.skillPath = path`skills/${skillId}`;
    this.userPath = path`skills/${skillId}/users/${userId}`;
  }

  /** @param {(happening: Happening) => void} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  /** @param {Happening} happening */
  tell(happening) {
    this.happenings.push(happening);
    for (const listener of this.#listeners) listener(happening);
  }
}
