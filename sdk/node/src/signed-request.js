'use strict';

const { SignatureError, verifySignature } = require('./signature');

/** @typedef {import('node:http').IncomingMessage & { body?: unknown }} Request */

/** An error that rejects a request with an HTTP status, before the handler runs. */
class RejectedRequestError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {Request} request
 * @param {string} secret
 * @param {number} maxBodyBytes
 * @returns {Promise<import('./envelope').Envelope>}
 * @throws {RejectedRequestError}
 */
async function readSignedEnvelope(request, secret, maxBodyBytes) {
  if (request.method !== 'POST') {
    throw new RejectedRequestError(
      405,
      `${request.method} is not served here. The platform sends its requests with POST.`,
    );
  }
  const body = await readBody(request, maxBodyBytes);
  try {
    verifySignature({ header: request.headers['antiphon-signature'], body, secret });
    return JSON.parse(body.toString());
  } catch (error) {
    if (error instanceof SignatureError) throw new RejectedRequestError(401, error.message);
    throw new RejectedRequestError(400, 'The body is not JSON. Send an Alexa request envelope.');
  }
}

/**
 * @param {Request} request
 * @param {number} limit
 * @returns {Promise<Buffer>}
 */
function readBody(request, limit) {
  return new Promise((resolve, reject) => {
    /** @type {Buffer[]} */
    const chunks = [];
    let size = 0;
    /** @param {Buffer} chunk */
    const add = (chunk) => {
      size += chunk.length;
      // Read and discard the rest, because a sender whose connection is cut would not see the error message.
      if (size > limit) reject(new RejectedRequestError(413, `The body is larger than the limit of ${limit} bytes.`));
      else chunks.push(chunk);
    };
    if (Buffer.isBuffer(request.body)) {
      add(request.body);
      resolve(request.body);
    } else if (request.readableEnded) {
      reject(new Error('The body was parsed before its signature was checked. Mount this listener before any parser.'));
    } else {
      request.on('data', add);
      request.on('end', () => resolve(Buffer.concat(chunks)));
      request.on('error', () =>
        reject(new RejectedRequestError(400, 'The connection closed before the body was complete.')),
      );
    }
  });
}

module.exports = { readSignedEnvelope, RejectedRequestError };
