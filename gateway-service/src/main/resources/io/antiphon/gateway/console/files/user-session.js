import { path } from './api.js';

/**
 * @typedef {{kind: 'turn', words: string | null, channel: string, locale: string, reply: import('./shared/reply.js').Reply}
 *   | {kind: 'grant' | 'revoke' | 'advance' | 'rang' | 'notification', value: string}} SessionEvent
 */

/** Records what happens between one user and one skill while they are selected in the console. */
export class UserSession {
  /** @type {SessionEvent[]} */
  entries = [];

  /** @type {string[]} The permissions that the user had already granted. */
  granted = [];

  /** Whether the skill already had data about the user, or an open conversation with the user. */
  wasKnown = false;

  /** @type {((entry: SessionEvent) => void)[]} */
  #listeners = [];

  /** @type {Promise<unknown>} */
  #lastAction = Promise.resolve();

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

  /**
   * Runs an action of the author after all earlier ones have ended. Otherwise a message could reach the platform before
   * the permission that was granted just before it.
   *
   * @template T
   * @param {() => Promise<T>} action
   */
  enqueue(action) {
    const result = this.#lastAction.then(action);
    this.#lastAction = Promise.allSettled([result]);
    return result;
  }

  /** @param {(entry: SessionEvent) => void} listener */
  listen(listener) {
    this.#listeners.push(listener);
  }

  /** @param {SessionEvent} entry */
  record(entry) {
    this.entries.push(entry);
    for (const listener of this.#listeners) listener(entry);
  }
}
