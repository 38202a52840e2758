'use strict';

const http = require('node:http');
const https = require('node:https');
const { text } = require('node:stream/consumers');

const TIMEOUT_MS = 10_000;

/**
 * Calls `/v1/userdata` for the token's user.
 *
 * @param {import('../envelope').PlatformAccess} platform
 * @param {'GET' | 'PUT' | 'DELETE'} method
 * @param {string} [json]
 * @returns {Promise<string>} The response body.
 */
async function callUserData({ apiEndpoint, apiAccessToken }, method, json) {
  const url = new URL(`${apiEndpoint}/v1/userdata`);
  const headers = { Authorization: `Bearer ${apiAccessToken}`, ...(json && { 'Content-Type': 'application/json' }) };
  try {
    /** @type {http.IncomingMessage} */
    const response = await new Promise((resolve, reject) => {
      const transport = url.protocol === 'https:' ? https : http;
      const request = transport.request(url, { method, headers, timeout: TIMEOUT_MS }, resolve);
      request.on('timeout', () => request.destroy(new Error(`no answer within ${TIMEOUT_MS} ms`)));
      request.on('error', reject).end(json);
    });
    const body = await text(response);
    if (Number(response.statusCode) >= 300) {
      throw new Error(`${response.statusCode} ${detailOf(body) ?? response.statusMessage}`);
    }
    return body;
  } catch (cause) {
    const { message, code } = /** @type {NodeJS.ErrnoException} */ (cause);
    const action = method === 'GET' ? 'read' : 'save';
    throw new Error(`Could not ${action} user data at ${url}: ${message || code}`, { cause });
  }
}

/**
 * @param {string} body An RFC 9457 problem, unless a proxy responded instead of the platform.
 * @returns {string | undefined}
 */
function detailOf(body) {
  try {
    return JSON.parse(body).detail;
  } catch {
    return undefined;
  }
}

module.exports = { callUserData };
