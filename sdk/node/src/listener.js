'use strict';

const { inspect } = require('node:util');
const { invoke } = require('./lambda');
const { redirectCallsOfTurns } = require('./redirect/install');
const { requireSecret } = require('./signature');
const { readSignedEnvelope, RejectedRequestError } = require('./signed-request');
const { Turn } = require('./turn');

/** @import { IncomingMessage, ServerResponse } from 'node:http' */

const DEFAULT_TIMEOUT_MS = 10_000;
const DEFAULT_MAX_BODY_BYTES = 1024 * 1024;

/**
 * Creates a request listener for `node:http` or Express that checks the platform's signature and calls the handler.
 * Calls that the handler makes to Amazon's API hosts go to the platform.
 *
 * @example
 * http.createServer(createListener(skill.handler, { secret: process.env.ANTIPHON_CLIENT_SECRET })).listen(3000);
 *
 * @param {import('./lambda').Handler} handler
 * @param {object} options
 * @param {string} options.secret The skill's client secret.
 * @param {number} [options.timeoutMs] How long the handler and its saves may take.
 * @param {number} [options.maxBodyBytes]
 * @returns {(request: IncomingMessage, response: ServerResponse) => Promise<void>}
 */
function createListener(handler, { secret, timeoutMs = DEFAULT_TIMEOUT_MS, maxBodyBytes = DEFAULT_MAX_BODY_BYTES }) {
  if (typeof handler !== 'function') {
    throw new TypeError("The handler is not a function. Pass the skill's exports.handler.");
  }
  requireSecret(secret);
  redirectCallsOfTurns();

  return async (request, response) => {
    try {
      const envelope = await readSignedEnvelope(request, secret, maxBodyBytes);
      const answer = await openTurn(envelope).run(() => invoke(handler, envelope, timeoutMs), timeoutMs);
      send(response, 200, answer ?? {});
    } catch (error) {
      const status = error instanceof RejectedRequestError ? error.status : 500;
      if (status === 500) console.error('antiphon-node: the request failed.', error);
      if (status === 405) response.setHeader('Allow', 'POST');
      send(response, status, { message: messageOf(error) });
    }
  };
}

/** @param {import('./envelope').Envelope} envelope */
function openTurn(envelope) {
  try {
    return new Turn(envelope);
  } catch (error) {
    throw new RejectedRequestError(400, messageOf(error));
  }
}

/** @param {any} thrown Handlers also fail with strings and plain objects. */
function messageOf(thrown) {
  const message = thrown?.message ?? thrown;
  return typeof message === 'string' ? message : inspect(thrown);
}

/**
 * @param {ServerResponse} response
 * @param {number} status
 * @param {unknown} body
 */
function send(response, status, body) {
  const json = JSON.stringify(body);
  response.writeHead(status, { 'Content-Type': 'application/json', 'Content-Length': Buffer.byteLength(json) });
  response.end(json);
}

module.exports = { createListener, DEFAULT_MAX_BODY_BYTES, DEFAULT_TIMEOUT_MS };
