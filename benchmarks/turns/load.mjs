// A closed-loop HTTP client on bare sockets, since it shares the processors with what it measures.
import { connect } from 'node:net';

/**
 * @typedef {object} Subject What is measured.
 * @property {string} name
 * @property {number} port
 * @property {(user: number) => string} request all of one, in ASCII
 * @property {(user: number, answer: string) => boolean} isRight asked about every answer
 * @property {number} [users] in place of the load's
 *
 * @typedef {{ connections: number, seconds: number, users: number }} Load
 * @typedef {{ perSecond: number, median: number, p99: number }} Result
 */

/**
 * Each connection has users of its own, so that no user has two turns at once.
 *
 * @param {Subject} subject
 * @param {Load} load
 * @returns {Promise<Result>}
 */
export async function drive(subject, load) {
  const { name, port, request, isRight, users = load.users } = subject;
  const { connections, seconds } = load;
  /** @type {number[]} */
  const millis = [];
  const began = performance.now();
  const one = async (/** @type {number} */ lane) => {
    const line = openLine(port);
    while (performance.now() < began + seconds * 1000) {
      const user = lane + connections * Math.floor(Math.random() * Math.floor(users / connections));
      const text = request(user);
      const sent = performance.now();
      const answer = await line.send(text);
      millis.push(performance.now() - sent);
      if (!isRight(user, answer)) throw new Error(`${name} answered user ${user} wrongly: ${answer}`);
    }
    line.close();
  };
  await Promise.all(Array.from({ length: connections }, (_, lane) => one(lane)));
  return { perSecond: millis.length / ((performance.now() - began) / 1000), ...percentiles(millis) };
}

/**
 * By a number of requests and not by time, since that is what compilers count.
 *
 * @param {Subject} subject
 * @param {Load} load
 * @param {number} requests
 */
export async function warm(subject, load, requests) {
  for (let done = 0; done < requests;) done += (await drive(subject, load)).perSecond * load.seconds;
}

/** @param {number[]} millis */
export function percentiles(millis) {
  const sorted = Float64Array.from(millis).sort();
  return { median: sorted[sorted.length >> 1], p99: sorted[Math.floor(sorted.length * 0.99)] };
}

/**
 * One connection, with one request at a time.
 *
 * @param {number} port
 */
export function openLine(port) {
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
