'use strict';

const { createHmac, timingSafeEqual } = require('node:crypto');

const TOLERANCE_SECONDS = 150;

/** The error for a signature that is missing, wrong or too old. The message names the failed check. */
class SignatureError extends Error {
  name = 'SignatureError';
}

/**
 * Checks that the platform sent this body within 150 seconds of now.
 *
 * @example
 * verifySignature({ header: request.headers['antiphon-signature'], body, secret });
 *
 * @param {object} request
 * @param {string | string[] | undefined} request.header The `Antiphon-Signature` header.
 * @param {Uint8Array | string} request.body The body as it arrived, before any parsing.
 * @param {string} request.secret The skill's client secret.
 * @param {number} [request.now] Milliseconds since the epoch.
 * @throws {SignatureError}
 */
function verifySignature({ header, body, secret, now = Date.now() }) {
  requireSecret(secret);
  const { timestamp, signatures } = parseHeader(header);
  const expected = createHmac('sha256', secret).update(`${timestamp}.`).update(body).digest();
  if (!signatures.some((signature) => timingSafeEqual(signature, expected))) {
    throw new SignatureError(
      'The signature does not match the body. Check that this host has the current client secret of the skill.',
    );
  }
  const skew = Math.abs(Math.floor(now / 1000) - Number(timestamp));
  if (skew > TOLERANCE_SECONDS) {
    throw new SignatureError(
      `The signature's timestamp is ${skew} s from this host's clock; the limit is ${TOLERANCE_SECONDS} s. ` +
        'Check the clocks of both machines.',
    );
  }
}

/**
 * Anyone can sign with an empty key, so an unset secret must be rejected.
 *
 * @param {unknown} secret
 */
function requireSecret(secret) {
  if (typeof secret !== 'string' || secret === '') {
    throw new TypeError('The secret is missing. Pass the clientSecret that the platform gave for this skill.');
  }
}

/** @param {string | string[] | undefined} header */
function parseHeader(header) {
  if (!header) {
    throw new SignatureError('The Antiphon-Signature header is missing. Only the platform can call this endpoint.');
  }
  const fields = String(header).split(',');
  /** @param {RegExp} pattern */
  const values = (pattern) => fields.flatMap((field) => pattern.exec(field.trim())?.[1] ?? []);
  const timestamps = values(/^t=(\d{1,15})$/);
  const signatures = values(/^v1=([0-9a-fA-F]{64})$/).map((hex) => Buffer.from(hex, 'hex'));
  if (timestamps.length !== 1 || signatures.length === 0) {
    throw new SignatureError(
      'The Antiphon-Signature header is malformed. Expected t=<unix seconds>,v1=<64 hex digits>.',
    );
  }
  return { timestamp: timestamps[0], signatures };
}

module.exports = { requireSecret, SignatureError, verifySignature };
