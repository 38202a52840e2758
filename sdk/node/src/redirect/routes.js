'use strict';

const ALEXA_HOST = /^api\.((eu|fe)\.)?amazonalexa\.com\.?$/i;
const LOGIN_HOST = /^api\.amazon\.(com|co\.uk|co\.jp)\.?$/i;
const TOKEN_PATH = /^\/+auth\/o2\/token\/?$/i;
const API_PATH =
  /^\/v[12]\/(accounts|alerts|devices|directives|householdlists|persons|proactiveEvents|skillmessages)(\/|$)/;

/**
 * Decides which calls belong to the platform.
 *
 * @typedef {object} Route
 * @property {string | undefined} platformUrl Undefined when it is not known, and such calls must be rejected.
 */

/** @param {string} hostname */
function isAlexaHost(hostname) {
  return ALEXA_HOST.test(hostname);
}

/**
 * @param {URL} url The URL that the skill called.
 * @param {Route} route
 * @returns {URL | undefined} Where the call must go instead, if anywhere.
 */
function reroute(url, { platformUrl }) {
  // The login host also serves the profiles of linked accounts, and those calls must still go to Amazon.
  if (isAlexaHost(url.hostname) || (LOGIN_HOST.test(url.hostname) && TOKEN_PATH.test(url.pathname))) {
    if (!platformUrl) {
      throw new Error(
        `A call to ${url.hostname} was made outside any request, so the platform's address is not known. ` +
          'Set ANTIPHON_URL to it.',
      );
    }
    return new URL(platformUrl + url.pathname + url.search);
  }
  return platformUrl ? repair(url, platformUrl) : undefined;
}

/**
 * Skills that take only the host from apiEndpoint assume the rest: https, port 443 and no path prefix. The match is
 * limited to Amazon's paths, because the same host may serve the skill's own backend.
 *
 * @param {URL} url
 * @param {string} platformUrl
 */
function repair(url, platformUrl) {
  const platform = new URL(platformUrl);
  if (url.hostname !== platform.hostname) return undefined;
  if (url.port !== platform.port && !(url.protocol === 'https:' && url.port === '')) return undefined;
  const prefix = platform.pathname.replace(/\/$/, '');
  const path = url.pathname.startsWith(`${prefix}/`) ? url.pathname.slice(prefix.length) : url.pathname;
  return API_PATH.test(path) || TOKEN_PATH.test(path) ? new URL(platformUrl + path + url.search) : undefined;
}

module.exports = { isAlexaHost, reroute };
