'use strict';

/** @type {Set<string>} */
const namesInUse = new Set();

/**
 * Returns the name of the user data record for a bucket or table. The bucket or table that Alexa hosting provides is
 * named by its kind alone, so its data is found whether or not the environment names it.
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
 * Whether the skill has created an adapter for that record.
 *
 * @param {string} record
 */
function isInUse(record) {
  return namesInUse.has(record);
}

module.exports = { isInUse, storeName };
