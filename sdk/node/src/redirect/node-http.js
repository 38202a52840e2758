'use strict';

const http = require('node:http');
const https = require('node:https');
const { urlToHttpOptions } = require('node:url');
const { isHttpUrl } = require('../envelope');

/**
 * @typedef {object} Call An HTTP call that the skill makes.
 * @property {URL} url
 * @property {string} path With its query, exactly as it would be sent.
 * @property {unknown} authorization
 *
 * @typedef {object} Redirection Where a call goes instead.
 * @property {URL} url
 * @property {Record<string, string>} [headers] In lower case. They replace the call's own of those names.
 *
 * @typedef {(call: Call) => Redirection | undefined} Redirect
 */

/**
 * Redirects `request` and `get` of both modules, which the ASK SDK, axios, got, request and node-fetch all go through.
 *
 * @param {Redirect} redirect
 */
function redirectNodeHttp(redirect) {
  for (const method of /** @type {const} */ (['request', 'get'])) {
    const plain = http[method];
    const secure = https[method];
    http[method] = (/** @type {any[]} */ ...args) => send('http:', args);
    https[method] = (/** @type {any[]} */ ...args) => send('https:', args);

    /** @param {string} protocol */
    const original = (protocol) => (protocol === 'https:' ? secure : plain);

    /**
     * @param {string} protocol
     * @param {any[]} args
     * @returns {http.ClientRequest}
     */
    const send = (protocol, args) => {
      const { options, callback } = parseArguments(args);
      const url = intendedUrl(protocol, options);
      const headers = headerEntries(options.headers ?? {});
      const authorization = headers.find(([name]) => name.toLowerCase() === 'authorization')?.[1];
      const target = url && redirect({ url, path: options.path ?? '/', authorization });
      if (!target || isAddressedTo(target.url, url, options)) {
        return Reflect.apply(original(protocol), undefined, args);
      }
      return original(target.url.protocol)(target.url, portableOptions(options, target.headers), callback);
    };
  }
}

/**
 * @param {any[]} args `(url, options?, callback?)` or `(options, callback?)`.
 * @returns {{ options: http.RequestOptions, callback?: (response: http.IncomingMessage) => void }}
 */
function parseArguments(args) {
  const callback = args.find((arg) => typeof arg === 'function');
  const [first, second] = args.filter((arg) => arg !== callback);
  const url = typeof first === 'string' && URL.canParse(first) ? new URL(first) : first;
  return { options: { ...(url instanceof URL ? urlToHttpOptions(url) : url), ...second }, callback };
}

/**
 * @param {string} protocol
 * @param {http.RequestOptions} options
 */
function intendedUrl(protocol, { hostname, host, port, path, socketPath }) {
  if (socketPath) return undefined;
  // A call through a forward proxy has its real target in the path.
  if (isHttpUrl(path)) return new URL(path);
  // A skill that cuts "https://" off apiEndpoint leaves our scheme, port and prefix in the host.
  const base = `${protocol}//${String(hostname || host || 'localhost').replace(/^https?:\/\//, '')}`.replace(/\/$/, '');
  const text = `${base}/${String(path ?? '').replace(/^\//, '')}`;
  if (!URL.canParse(text)) return undefined;
  const url = new URL(text);
  if (port && !url.port) url.port = String(port);
  return url;
}

/**
 * Returns whether a call already goes to its destination. Such a call keeps its agent and its TLS settings.
 *
 * @param {URL} destination
 * @param {URL} url
 * @param {http.RequestOptions} options
 */
function isAddressedTo(destination, url, { hostname, host, agent }) {
  const wrongAgent = agent instanceof https.Agent && destination.protocol === 'http:';
  return destination.href === url.href && (hostname || host) === destination.hostname && !wrongAgent;
}

/**
 * Copies the options, without those for the connection to Amazon: agent, port, TLS settings and the Host header.
 *
 * @param {http.RequestOptions} options
 * @param {Record<string, string>} replaced
 * @returns {http.RequestOptions}
 */
function portableOptions({ method, headers, auth, signal, timeout }, replaced = {}) {
  const dropped = ['host', ...Object.keys(replaced)];
  const kept = headerEntries(headers ?? {}).filter(([name]) => !dropped.includes(name.toLowerCase()));
  return { method, headers: { ...Object.fromEntries(kept), ...replaced }, auth, signal, timeout };
}

/**
 * @param {object} headers An object, or names and values in one list.
 * @returns {[string, any][]}
 */
function headerEntries(headers) {
  if (!Array.isArray(headers)) return Object.entries(headers);
  const flat = headers.flat();
  return flat.flatMap((name, index) => (index % 2 === 0 ? [[name, flat[index + 1]]] : []));
}

module.exports = { redirectNodeHttp };
