'use strict';

const { userIdOf } = require('../envelope');

/** @import { Envelope } from '../envelope' */
/** @typedef {(envelope: any) => string} KeyGenerator */

const ID_FIELDS = new Set(['userId', 'personId', 'deviceId']);

/** @param {Envelope} envelope */
function userId(envelope) {
  return userIdOf(envelope) || missing('user');
}

/** @param {Envelope} envelope */
function deviceId(envelope) {
  return envelope?.context?.System?.device?.deviceId || missing('device');
}

/** @param {Envelope} envelope */
function personId(envelope) {
  return envelope?.context?.System?.person?.personId || userId(envelope);
}

/**
 * @param {string} owner
 * @returns {never}
 */
function missing(owner) {
  throw new Error(`The request has no context.System.${owner}.${owner}Id to key its persistent attributes by.`);
}

/**
 * Returns whether another user would get the same key. The only way to know is to call the generator with other ids: a
 * key can be a hash of the user's id, and a constant key can contain a short id by chance.
 *
 * @param {KeyGenerator} generator
 * @param {Envelope} envelope
 */
function isSharedBetweenUsers(generator, envelope) {
  // Dots are kept, for generators that split Amazon's ids at the dots.
  const otherUsersEnvelope = JSON.parse(JSON.stringify(envelope), (field, value) =>
    ID_FIELDS.has(field) && typeof value === 'string' ? value.replace(/[^.]/g, (c) => (c === 'x' ? 'y' : 'x')) : value,
  );
  const key = generator(envelope);
  try {
    return generator(otherUsersEnvelope) === key;
  } catch {
    // The generator rejected the changed id, so its key depends on the id.
    return false;
  }
}

module.exports = { deviceId, isSharedBetweenUsers, personId, userId };
