'use strict';

const { userIdOf } = require('../envelope');
const { HOSTED_BUCKET } = require('../storage/names');
const { recordsInBucket } = require('../storage/shared-records');
const { Turn } = require('../turn');
const keys = require('./keys');

/** @import { Envelope } from '../envelope' */
/** @import { Attributes } from './user-data' */

/**
 * An ASK SDK `PersistenceAdapter` on the platform's user data. Attributes under a key that users share go to the
 * skill's storage instead.
 *
 * @example
 * Alexa.SkillBuilders.custom().withPersistenceAdapter(new UserDataAdapter());
 */
class UserDataAdapter {
  #name;
  #keyGenerator;
  #shared;
  #isFormerName;

  /**
   * @param {object} [options]
   * @param {string} [options.name] Adapters of different names keep different records.
   * @param {keys.KeyGenerator} [options.keyGenerator] Divides a user's record further, by device for instance.
   * @param {import('../storage/shared-records').SharedRecords} [options.shared] Where shared attributes go.
   * @param {(name: string) => boolean} [options.isFormerName] Picks the record to read while this one does not exist.
   */
  constructor({ name = 'attributes', keyGenerator, shared, isFormerName } = {}) {
    this.#name = name;
    this.#keyGenerator = keyGenerator || keys.userId;
    this.#shared = shared ?? recordsInBucket(HOSTED_BUCKET, name);
    this.#isFormerName = isFormerName;
  }

  /**
   * @param {Envelope} envelope
   * @returns {Promise<Attributes>}
   */
  async getAttributes(envelope) {
    const turn = Turn.of(envelope);
    const { key, name } = this.#locate(envelope, turn);
    return name ? turn.userData.read(name, this.#isFormerName) : turn.userData.run(() => this.#shared.read(turn, key));
  }

  /**
   * @param {Envelope} envelope
   * @param {Attributes} attributes
   * @returns {Promise<void>}
   */
  async saveAttributes(envelope, attributes) {
    // Copy the attributes now, because the handler may change them while the save is queued.
    return this.#write(envelope, () => JSON.parse(JSON.stringify(attributes ?? {})));
  }

  /**
   * @param {Envelope} envelope
   * @returns {Promise<void>}
   */
  async deleteAttributes(envelope) {
    return this.#write(envelope, () => undefined);
  }

  /**
   * @param {Envelope} envelope
   * @param {() => Attributes | undefined} content
   */
  #write(envelope, content) {
    const turn = Turn.of(envelope);
    try {
      const { key, name } = this.#locate(envelope, turn);
      const attributes = content();
      return name
        ? turn.userData.write(name, attributes, this.#isFormerName)
        : turn.userData.runWrite(() => this.#shared.write(turn, key, attributes));
    } catch (error) {
      turn.fail(error);
      throw error;
    }
  }

  /**
   * @param {Envelope} envelope
   * @param {Turn} turn
   * @returns {{ key: string, name?: string }} The record's name in the user's data, unless users share it.
   */
  #locate(envelope, turn) {
    const key = this.#keyGenerator(envelope);
    if (userIdOf(envelope) !== turn.userId) return { key: String(key) };
    if (key === turn.userId) return { key, name: this.#name };
    return keys.isSharedBetweenUsers(this.#keyGenerator, envelope)
      ? { key: String(key) }
      : { key, name: `${this.#name}#${key}` };
  }
}

module.exports = { UserDataAdapter };
