'use strict';

const { setImmediate: nextLoop } = require('node:timers/promises');
const { callUserData } = require('./user-data-api');

/** @typedef {Record<string, any>} Attributes */

/**
 * One user's data during one turn, as named records inside the single object that the platform keeps.
 * Operations run in the order of their calls, so neither of two overlapping saves can undo the other.
 */
class UserData {
  #platform;
  /** @type {Record<string, Attributes> | undefined} */
  #records;
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();
  /** @type {unknown} */
  #failedWrite;
  #closed = false;
  #caches = true;

  /** @param {import('../envelope').PlatformAccess} platform */
  constructor(platform) {
    this.#platform = platform;
  }

  /**
   * @param {string} name
   * @param {(name: string) => boolean} [isFormerName]
   * @returns {Promise<Attributes>}
   */
  read(name, isFormerName) {
    return this.run(async () => {
      const records = await this.#load();
      const found = storedName(records, name, isFormerName);
      return found === undefined ? {} : structuredClone(records[found]);
    });
  }

  /**
   * @param {string} name
   * @param {Attributes | undefined} attributes Undefined removes the record.
   * @param {(name: string) => boolean} [isFormerName]
   * @returns {Promise<void>}
   */
  write(name, attributes, isFormerName) {
    return this.runWrite(async () => {
      const records = { ...(await this.#load()) };
      const found = storedName(records, name, isFormerName) ?? name;
      if (attributes === undefined) delete records[found];
      else records[found] = attributes;
      if (Object.keys(records).length === 0) await callUserData(this.#platform, 'DELETE');
      else await callUserData(this.#platform, 'PUT', JSON.stringify(records));
      this.#records = records;
    });
  }

  /**
   * Queues a write after the earlier operations. If the write fails, the turn fails.
   *
   * @param {() => Promise<unknown>} write
   * @returns {Promise<void>}
   */
  runWrite(write) {
    return this.run(async () => {
      try {
        await write();
      } catch (error) {
        // Remember the error and fail the turn, because the handler may ignore it and tell the user that the data was
        // saved.
        this.#failedWrite ??= error;
        throw error;
      }
    });
  }

  /** Waits for all operations, including any that start meanwhile, and throws if a write failed. */
  async flush() {
    let awaited;
    do {
      awaited = this.#last;
      await awaited;
      await nextLoop();
    } while (awaited !== this.#last);
    if (this.#failedWrite) throw this.#failedWrite;
  }

  /** Makes every later operation read the records again, because a direct call to storage can change them. */
  stopCaching() {
    this.#caches = false;
  }

  /** Rejects further operations. This is called when the turn has been answered. */
  close() {
    this.#closed = true;
  }

  /** @returns {Promise<Record<string, Attributes>>} */
  async #load() {
    if (!this.#caches) this.#records = undefined;
    return (this.#records ??= JSON.parse(await callUserData(this.#platform, 'GET')));
  }

  /**
   * Runs an operation after those that were started before it.
   *
   * @template T
   * @param {() => Promise<T>} operation
   * @returns {Promise<T>}
   */
  run(operation) {
    const result = this.#last.then(() => {
      if (this.#closed) {
        throw new Error('User data was used after its turn was answered. Read and save before the handler answers.');
      }
      return operation();
    });
    this.#last = result.catch(() => {});
    return result;
  }
}

/**
 * Returns the name that a record is stored under. A record keeps its former name, unless several former names match.
 *
 * @param {Record<string, Attributes>} records
 * @param {string} name
 * @param {(name: string) => boolean} isFormerName
 */
function storedName(records, name, isFormerName = () => false) {
  if (Object.hasOwn(records, name)) return name;
  const former = Object.keys(records).filter(isFormerName);
  return former.length === 1 ? former[0] : undefined;
}

module.exports = { UserData };
