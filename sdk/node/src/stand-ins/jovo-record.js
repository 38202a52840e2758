'use strict';

const { Turn } = require('../turn');

/** @import { Attributes } from '../persistence/user-data' */

/**
 * @param {string} userId
 * @returns {Promise<Attributes | undefined>} Undefined for a new user.
 */
async function readJovoRecord(userId) {
  const turn = currentTurn();
  const record = await turn.userData.read(recordName(turn, userId));
  return Object.keys(record).length === 0 ? undefined : record;
}

/**
 * @param {string} userId
 * @param {Attributes | undefined} record Undefined removes it.
 */
async function writeJovoRecord(userId, record) {
  const turn = currentTurn();
  await turn.userData.write(recordName(turn, userId), record && JSON.parse(JSON.stringify(record)));
}

function currentTurn() {
  const turn = Turn.current();
  if (!turn) throw new Error("Jovo's file database was used outside any request. Use it only in a handler.");
  return turn;
}

/**
 * @param {Turn} turn
 * @param {string} userId
 */
function recordName(turn, userId) {
  return userId === turn.userId ? 'jovo' : `jovo#${userId}`;
}

module.exports = { readJovoRecord, writeJovoRecord };
