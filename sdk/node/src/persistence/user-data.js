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
   * Runs a write in its order among the others. If it fails, so does the turn.
   *
   * @param {() => Promise<unknown>} write
   * @returns {Promise<void>}
   */
  runWrite(write) {
    return this.run(async () => {
      try {
        await write();
      } catch (error) {
        // Kept for the turn, since the caller may ignore the error and tell the user that all is well.
        this.#failedWrite ??= error;
        throw error;
      }
    });
  }

  /** Waits for every operation, those that others lead to included, and throws if a write failed. */
  async flush() {
    let awaited;
    do {
      awaited = this.#last;
      await awaited;
      await nextLoop();
    } while (awaited !== this.#last);
    if (this.#failedWrite) throw this.#failedWrite;
  }

  /** A direct call to storage can change the user's records, so from then on each operation reads them afresh. */
  stopCaching() {
    this.#caches = false;
  }

  /** Refuses further operations, once the turn is answered. */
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
 * A record that is still under its former name stays there. If several names could be the former one, none is taken.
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
