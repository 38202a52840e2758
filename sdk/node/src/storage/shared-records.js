'use strict';

// Keeps the attributes that belong to no one user in the skill's storage, in the form that the real adapters give them.

const { REGION } = require('./names');
const { storageRoute } = require('./route');

/** @import { Attributes } from '../persistence/user-data' */
/** @import { Turn } from '../turn' */

/**
 * @typedef {object} SharedRecords
 * @property {(turn: Turn, key: string) => Promise<Attributes>} read
 * @property {(turn: Turn, key: string, attributes: Attributes | undefined) => Promise<unknown>} write Undefined deletes.
 */

/**
 * @param {string} bucket
 * @param {string} prefix
 * @returns {SharedRecords}
 */
function recordsInBucket(bucket, prefix) {
  /** @type {(turn: Turn, key: string, method: string, body?: string) => Promise<any>} */
  const send = (turn, key, method, body) => {
    const segments = [bucket, ...prefix.split('/').filter(Boolean), ...key.split('/')];
    return call(turn, 's3', `/${segments.map(encodeURIComponent).join('/')}`, { method, body });
  };
  return {
    read: (turn, key) => send(turn, key, 'GET'),
    write: (turn, key, attributes) => send(turn, key, attributes ? 'PUT' : 'DELETE', JSON.stringify(attributes)),
  };
}

/**
 * @param {string} table
 * @param {string} keyName
 * @param {string} attributesName
 * @returns {SharedRecords}
 */
function recordsInTable(table, keyName, attributesName) {
  /** @type {(turn: Turn, operation: string, request: object) => Promise<any>} */
  const send = (turn, operation, request) =>
    call(turn, 'dynamodb', '/', {
      method: 'POST',
      headers: { 'content-type': 'application/x-amz-json-1.0', 'x-amz-target': `DynamoDB_20120810.${operation}` },
      body: JSON.stringify({ TableName: table, ...request }),
    });
  return {
    async read(turn, key) {
      const { Item } = await send(turn, 'GetItem', { Key: { [keyName]: { S: key } } });
      return fromDynamo(Item?.[attributesName] ?? { M: {} });
    },
    write: (turn, key, attributes) =>
      attributes
        ? send(turn, 'PutItem', { Item: { [keyName]: { S: key }, [attributesName]: toDynamo(attributes) } })
        : send(turn, 'DeleteItem', { Key: { [keyName]: { S: key } } }),
  };
}

/**
 * @param {Turn} turn
 * @param {string} service
 * @param {string} path
 * @param {{ method: string, headers?: Record<string, string>, body?: string }} request
 */
async function call(turn, service, path, request) {
  const { url, headers } = storageRoute(`${service}.${REGION}.amazonaws.com`, path, turn);
  const response = await fetch(url, { ...request, headers: { ...request.headers, ...headers } });
  const body = await response.text();
  if (response.status === 404 && body.includes('NoSuchKey')) return {};
  if (!response.ok) throw new Error(`The skill's storage answered ${response.status}: ${body}`);
  return body ? JSON.parse(body) : {};
}

/**
 * @param {any} value JSON.
 * @returns {object}
 */
function toDynamo(value) {
  if (value === null) return { NULL: true };
  if (Array.isArray(value)) return { L: value.map(toDynamo) };
  if (typeof value === 'object') return { M: mapValues(value, toDynamo) };
  if (typeof value === 'number') return { N: String(value) };
  return typeof value === 'boolean' ? { BOOL: value } : { S: value };
}

/**
 * @param {any} value
 * @returns {any}
 */
function fromDynamo(value) {
  if (value.M) return mapValues(value.M, fromDynamo);
  if (value.L) return value.L.map(fromDynamo);
  if (value.N) return Number(value.N);
  return value.NULL ? null : (value.NS?.map(Number) ?? Object.values(value)[0]);
}

/**
 * @param {object} object
 * @param {(value: any) => unknown} change
 */
function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));
}

module.exports = { recordsInBucket, recordsInTable };
