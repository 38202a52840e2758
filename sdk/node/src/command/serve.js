'use strict';

const { once } = require('node:events');
const http = require('node:http');
const { Turn } = require('../turn');

/** Clients close idle connections sooner, so a POST never uses a connection that the server is just closing. */
const KEEP_ALIVE_MS = 120_000;
const EXIT_MARGIN_MS = 1000;

/**
 * Serves until the process is told to stop.
 *
 * @param {http.RequestListener} listener
 * @param {import('./options').Options} options
 * @returns {Promise<string>} The URL served.
 */
async function serve(listener, { host, port, exitWithStdin, timeoutMs }) {
  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, listener);
  await once(server.listen(port, host), 'listening').catch((cause) => {
    throw new Error(`Could not listen on ${host}:${port} (${cause.code}). Choose another --port or --host.`, { cause });
  });

  process.on('uncaughtException', failOwnTurn).on('unhandledRejection', failOwnTurn);
  const stop = gracefulExit(server, timeoutMs + EXIT_MARGIN_MS);
  process.on('SIGTERM', stop).on('SIGINT', stop);
  if (exitWithStdin) process.stdin.on('end', stop).on('error', stop).resume();
  endSilentTurnsWhenIdle(server, exitWithStdin ? [process.stdin] : []);
  // If the parent process has exited, failed log writes must not fail the remaining requests.
  for (const log of [process.stdout, process.stderr]) log.on('error', () => {});

  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return `http://${host.includes(':') ? `[${host}]` : host}:${address.port}`;
}

/**
 * Fails only the request that caused an uncaught error, as on Lambda. Other users share this process, so it must not exit.
 *
 * @param {unknown} error
 */
function failOwnTurn(error) {
  if (!Turn.current()?.fail(error)) {
    console.error('antiphon-node: an error belongs to no open request; the skill keeps running.', error);
  }
}

/**
 * Lambda ends a request when its handler has nothing left to wait for, and old skills rely on that at the end of a
 * session. So while requests are being handled, only what the skill has started keeps the event loop alive.
 *
 * @param {http.Server} server
 * @param {{ unref?(): unknown }[]} inputs
 */
function endSilentTurnsWhenIdle(server, inputs) {
  const keepAlive = setInterval(() => {}, KEEP_ALIVE_MS);
  for (const handle of [server, ...inputs]) handle.unref?.();
  server.on('connection', (socket) => socket.unref());
  server.on('request', (request) => request.on('end', () => keepAlive.unref()));
  process.on('beforeExit', () => {
    keepAlive.ref();
    Turn.endSilentTurns();
  });
}

/**
 * @param {http.Server} server
 * @param {number} limitMs
 * @returns {() => void} A function that stops accepting requests, and exits when the running requests are answered.
 */
function gracefulExit(server, limitMs) {
  let stopping = false;
  let inFlight = 0;
  const exitIfIdle = () => {
    if (stopping && inFlight === 0) process.exit(0);
  };
  server.on('request', (_, response) => {
    inFlight++;
    response.on('close', () => {
      inFlight--;
      exitIfIdle();
    });
  });
  return () => {
    stopping = true;
    server.close();
    setTimeout(() => process.exit(0), limitMs);
    exitIfIdle();
  };
}

module.exports = { serve };
