'use strict';

const { Turn } = require('../turn');
const { ACCESS_KEY_ID } = require('./names');

/** @import { Call, Redirection } from '../redirect/node-http' */

/**
 * Whether an AWS SDK has signed the call with the placeholder credentials. Other calls to AWS are not redirected.
 *
 * @param {Call} call
 */
function isStorageCall({ url, authorization }) {
  return url.hostname.endsWith('.amazonaws.com') && `${authorization} ${url.search}`.includes(ACCESS_KEY_ID);
}

/**
 * @param {string} host The AWS host that the skill called.
 * @param {string} path With its query, as the SDK has encoded it.
 * @returns {Redirection}
 */
function storageRoute(host, path, turn = Turn.current()) {
  const { platformUrl, authorization } = turn
    ? { platformUrl: turn.platform.apiEndpoint, authorization: `Bearer ${turn.platform.apiAccessToken}` }
    : accessOutsideTurns(host);
  return {
    url: new URL(`${platformUrl}/v1/aws/${host}`),
    headers: { authorization, 'antiphon-aws-path': path },
  };
}

/** @param {string} host */
function accessOutsideTurns(host) {
  const { ANTIPHON_URL, ANTIPHON_CLIENT_ID, ANTIPHON_CLIENT_SECRET } = process.env;
  if (!ANTIPHON_URL || !ANTIPHON_CLIENT_ID) {
    throw new Error(
      `A call to ${host} was made outside any request. Set ANTIPHON_URL and ANTIPHON_CLIENT_ID to let it reach the platform.`,
    );
  }
  return {
    platformUrl: ANTIPHON_URL.replace(/\/+$/, ''),
    authorization: `Basic ${Buffer.from(`${ANTIPHON_CLIENT_ID}:${ANTIPHON_CLIENT_SECRET}`).toString('base64')}`,
  };
}

module.exports = { isStorageCall, storageRoute };
