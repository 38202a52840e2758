'use strict';

const { syncBuiltinESMExports } = require('node:module');
const tls = require('node:tls');
const { isHttpUrl } = require('../envelope');
const { isStorageCall, storageRoute } = require('../storage/route');
const { Turn } = require('../turn');
const { redirectFetch } = require('./fetch');
const { redirectNodeHttp } = require('./node-http');
const { isAlexaHost, reroute } = require('./routes');

/** @import { Route } from './routes' */

let installed = false;

/** @type {Route | undefined} */
let routeOutsideTurns;

/** Sends the calls that handlers make to Amazon's API hosts to the platform. The rest of the process is left alone. */
function redirectCallsOfTurns() {
  if (installed) return;
  installed = true;
  redirectNodeHttp(redirect);
  redirectFetch(redirect);
  blockOtherClients();
  syncBuiltinESMExports();
}

/**
 * Extends the redirection to calls made outside any request. Call it before loading the skill, so that it also reaches
 * modules that keep their own reference to `https.request` or `fetch`.
 *
 * @example
 * redirectAmazonHosts('https://antiphon.example.com');
 *
 * @param {string} [platformUrl] Without it, such calls are rejected.
 */
function redirectAmazonHosts(platformUrl) {
  if (platformUrl !== undefined && !isHttpUrl(platformUrl)) {
    throw new TypeError(`The platform's URL must start with http:// or https://, but is "${platformUrl}".`);
  }
  routeOutsideTurns = { platformUrl: platformUrl?.replace(/\/+$/, '') };
  redirectCallsOfTurns();
}

/** @returns {Route | undefined} Undefined when calls to Amazon are to be left alone. */
function currentRoute() {
  const turn = Turn.current();
  if (!turn) return routeOutsideTurns;
  return turn.fromAlexa ? undefined : { platformUrl: turn.platform.apiEndpoint };
}

/** @type {import('./node-http').Redirect} */
function redirect(call) {
  if (isStorageCall(call)) {
    Turn.current()?.userData.stopCaching();
    return storageRoute(call.url.hostname, call.path);
  }
  const route = currentRoute();
  const url = route && reroute(call.url, route);
  return url && { url };
}

/**
 * Blocks clients with their own transport, such as HTTP/2. They cannot be redirected, and would send the platform's
 * token to Amazon.
 */
function blockOtherClients() {
  const original = tls.connect;
  /** @param {any[]} args */
  tls.connect = (...args) => {
    const host = args.map((arg) => String(arg?.host ?? (typeof arg === 'string' ? arg : ''))).find(isAlexaHost);
    if (host && currentRoute()) {
      throw new Error(
        `A connection to ${host} was refused, because its client cannot be redirected to the platform. ` +
          'Call context.System.apiEndpoint, or use node:https or the global fetch.',
      );
    }
    return Reflect.apply(original, tls, args);
  };
}

module.exports = { redirectAmazonHosts, redirectCallsOfTurns };
