import { path, ApiError } from '../api.js';
import { randomId } from '../page.js';

/** @typedef {{type: string, id: string, version: number, deleted?: boolean, name?: string, state?: string, listId?: string, value?: string, status?: string, createdTime?: string}} Entry */

/** A local copy of a household's lists, which is updated from the change feed as in any other app. */
export class Household {
  /** @type {Map<string, Entry>} */
  #entries = new Map();
  #cursor = '';

  /**
   * @param {import('../api.js').Api} api
   * @param {string} id
   */
  constructor(api, id) {
    this.api = api;
    this.id = id;
    this.path = path`households/${id}/changes`;
  }

  /** @returns {Promise<Entry[]>} its lists and items, the oldest first */
  async read() {
    for (let more = true; more;) {
      const page = await this.api.get(this.path + (this.#cursor && path`?cursor=${this.#cursor}`)).catch((error) => {
        if (!(error instanceof ApiError && error.status === 410)) throw error;
        this.#entries.clear();
        return { changes: [], cursor: '', hasMore: true };
      });
      for (const entry of page.changes) this.#entries.set(entry.id, entry);
      ({ cursor: this.#cursor, hasMore: more } = page);
    }
    return [...this.#entries.values()]
      .filter(({ deleted }) => !deleted)
      .sort((a, b) => Date.parse(a.createdTime ?? '') - Date.parse(b.createdTime ?? '') || 0);
  }

  /**
   * @param {Pick<Entry, 'type' | 'id' | 'version'>} entry as it was shown, or with version 0 if it is new
   * @param {Partial<Entry>} fields
   */
  async change({ type, id, version }, fields) {
    const change = { changeId: randomId(), type, id, baseVersion: version, ...fields };
    const [result] = (await this.api.send('POST', this.path, { clientId: 'console', changes: [change] })).results;
    if (result.outcome !== 'APPLIED') throw new Error(result.message ?? 'Somebody else changed that first.');
  }
}
