// A closed-loop HTTP load generator. It uses raw sockets to save CPU time, which it shares with the system under test.
import { connect } from 'node:net';

/**
 * @typedef {object} Subject A system under test.
 * @property {string} name
 * @property {number} port
 * @property {(user: number) => string} request returns a complete HTTP request, in ASCII
 * @property {(user: number, answer: string) => boolean} isCorrect checks every response
 * @property {number} [users] overrides the load's number of users
 *
 * @typedef {{ connections: number, seconds: number, users: number }} Load
 * @typedef {{ perSecond: number, median: number, p99: number }} Result
 */

/**
 * Sends requests for the load's duration. Each connection has its own users, so that no user has two turns at once.
 *
 * @param {Subject} subject
 * @param {Load} load
 * @returns {Promise<Result>}
 */
export async function runLoad(subject, load) {
  const { name, port, request, isCorrect, users = load.users } = subject;
  const { connections, seconds } = load;
  /** @type {number[]} */
  const millis = [];
  const began = performance.now();
  const runConnection = async (/** @type {number} */ connectionIndex) => {
    const connection = openConnection(port);
    while (performance.now() < began + seconds * 1000) {
      const user = connectionIndex + connections * Math.floor(Math.random() * Math.floor(users / connections));
      const text = request(user);
      const sent = performance.now();
      const answer = await connection.send(text);
      millis.push(performance.now() - sent);
      if (!isCorrect(user, answer)) throw new Error(`${name} answered user ${user} wrongly: ${answer}`);
    }
    connection.close();
  };
  await Promise.all(Array.from({ length: connections }, (_, connectionIndex) => runConnection(connectionIndex)));
  return { perSecond: millis.length / ((performance.now() - began) / 1000), ...percentiles(millis) };
}

/**
 * Warms up for a number of requests rather than a duration, because JIT compilers count calls.
 *
 * @param {Subject} subject
 * @param {Load} load
 * @param {number} requests
 */
export async function warmUp(subject, load, requests) {
  for (let done = 0; done < requests;) done += (await runLoad(subject, load)).perSecond * load.seconds;
}

/** @param {number[]} millis */
export function percentiles(millis) {
  const sorted = Float64Array.from(millis).sort();
  return { median: sorted[sorted.length >> 1], p99: sorted[Math.floor(sorted.length * 0.99)] };
}

/**
 * Opens a connection that sends one request at a time.
 *
 * @param {number} port
 */
export function openConnection(port) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  let received = '';
  /** @type {(answer: string) => void} */
  let answered = () => {};
  socket.on('data', (bytes) => {
    received += bytes.toString('latin1');
    const head = received.indexOf('\r\n\r\n') + 4;
    const length = /content-length: (\d+)/i.exec(received)?.[1];
    if (head >= 4 && (length ? received.length >= head + Number(length) : received.endsWith('0\r\n\r\n')))
      answered(received);
  });
  socket.on('error', () => {}).on('close', () => answered('The connection was closed.'));
  return {
    /** @type {(request: string) => Promise<string>} */
    send: (request) =>
      new Promise((resolve) => {
        [received, answered] = ['', resolve];
        socket.write(request, 'latin1');
      }),
    close: () => socket.destroy(),
  };
}
