'use strict';

/** @type {Set<string>} */
const namesInUse = new Set();

/**
 * Names the record of a bucket or table. The one that Alexa hosting provides goes by its kind alone, so its data stays
 * in place whether or not the environment names it.
 *
 * @param {'s3' | 'dynamodb'} kind
 * @param {string | undefined} name
 * @param {string | undefined} hostedName
 */
function storeName(kind, name, hostedName) {
  const record = !name || name === hostedName ? kind : `${kind}:${name}`;
  namesInUse.add(record);
  return record;
}

/**
 * Whether the skill has made an adapter for that record.
 *
 * @param {string} record
 */
function isInUse(record) {
  return namesInUse.has(record);
}

module.exports = { isInUse, storeName };
