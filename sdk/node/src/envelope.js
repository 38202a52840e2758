'use strict';

/**
 * The parts of an Alexa request envelope that this package reads.
 *
 * @typedef {object} Envelope
 * @property {{ System?: SystemState, Antiphon?: PlatformAccess }} [context]
 * @property {{ type?: string }} [request]
 * @property {{ user?: { userId?: string } }} [session]
 *
 * @typedef {object} SystemState
 * @property {string} [apiEndpoint]
 * @property {string} [apiAccessToken]
 * @property {{ userId?: string }} [user]
 * @property {{ personId?: string }} [person]
 * @property {{ deviceId?: string }} [device]
 *
 * @typedef {object} PlatformAccess
 * @property {string} apiEndpoint
 * @property {string} apiAccessToken
 */

/**
 * @param {Envelope | undefined} envelope
 * @returns {PlatformAccess} A copy, since handlers are free to change the envelope.
 */
function platformAccess(envelope) {
  const { apiEndpoint, apiAccessToken } = envelope?.context?.Antiphon ?? {};
  if (!isHttpUrl(apiEndpoint) || !apiAccessToken) {
    throw new Error(
      'The envelope has no context.Antiphon with an apiEndpoint and an apiAccessToken. ' +
        'Send requests through the platform, which adds them.',
    );
  }
  return { apiEndpoint: apiEndpoint.replace(/\/+$/, ''), apiAccessToken };
}

/**
 * Whether the request came from the real Alexa, and so holds Amazon's endpoint and token instead of the platform's.
 *
 * @param {Envelope} envelope
 */
function isFromAlexa({ context }) {
  const { apiEndpoint, apiAccessToken } = context?.System ?? {};
  return (
    Boolean(apiEndpoint) &&
    apiEndpoint !== context?.Antiphon?.apiEndpoint &&
    apiAccessToken !== context?.Antiphon?.apiAccessToken
  );
}

/** @param {Envelope | undefined} envelope */
function userIdOf(envelope) {
  return envelope?.context?.System?.user?.userId;
}

/**
 * @param {unknown} text
 * @returns {text is string}
 */
function isHttpUrl(text) {
  return typeof text === 'string' && /^https?:\/\//i.test(text) && URL.canParse(text);
}

module.exports = { isFromAlexa, isHttpUrl, platformAccess, userIdOf };
