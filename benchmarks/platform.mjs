// Starts, measures and stops dev mode for the benchmarks. Linux only.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import pg from 'pg';

export const KEY = 'benchmark';

/** @typedef {{ child: import('node:child_process').ChildProcess, url: string, seconds: number }} Dev */

/**
 * @param {string} data
 * @param {string[]} [examples] all examples by default
 * @param {Record<string, string>} [settings]
 * @returns {Promise<Dev>}
 */
export async function start(data, examples = readdirSync('examples'), settings = {}) {
  const began = performance.now();
  const folders = examples.map((name) => join('examples', name));
  const child = spawn('cli/target/antiphon/bin/antiphon', ['dev', '--port', '0', '--data', data, ...folders], {
    env: { ...process.env, ...settings, ANTIPHON_ADMIN_KEY: KEY },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(child.stdout)) {
    const url = /^ +URL +(\S+)/.exec(line)?.[1];
    if (url) {
      child.stdout.resume();
      return { child, url, seconds: (performance.now() - began) / 1000 };
    }
  }
  throw new Error('Dev mode did not start.');
}

/**
 * @param {Dev} dev
 * @param {NodeJS.Signals} signal
 */
export async function stop(dev, signal) {
  dev.child.kill(signal);
  await once(dev.child, 'exit');
}

/**
 * @param {number} pid
 * @returns {number[]} the ids of the process and all its descendants
 */
export function processTree(pid) {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    read(`/proc/${pid}/task/${task}/children`).split(' '),
  );
  return [pid, ...children.filter(Boolean).map(Number).flatMap(processTree)];
}

/** @param {string} file a file in /proc, whose process or thread may just have ended */
export function read(file) {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch {
    return '';
  }
}

/**
 * Returns the proportional set size of the JVM, Node and Postgres, which counts shared memory only once.
 *
 * @param {Dev} dev
 * @param {string} data
 */
export function megabytes(dev, data) {
  const postgres = parseInt(read(join(data, 'postgres/data/postmaster.pid')));
  const sizes = [Number(dev.child.pid), postgres]
    .flatMap(processTree)
    .map((pid) => /^Pss: +(\d+)/m.exec(read(`/proc/${pid}/smaps_rollup`))?.[1]);
  return Math.round(sizes.reduce((sum, size) => sum + Number(size ?? 0), 0) / 1024);
}

/**
 * @param {Dev} dev
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 * @param {Record<string, string>} [credentials]
 */
export async function call(dev, method, path, body, credentials = { 'X-Api-Key': KEY }) {
  const headers = { ...credentials, 'Content-Type': 'application/json' };
  const response = await fetch(dev.url + path, { method, headers, body: JSON.stringify(body) });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
  return text && JSON.parse(text);
}

/**
 * Connects to dev mode's Postgres, to insert data that would take many minutes through the API.
 *
 * @param {string} data
 */
export async function database(data) {
  const port = Number(read(join(data, 'postgres/data/postmaster.pid')).split('\n')[3]);
  const password = read(join(data, 'postgres-password'));
  const client = new pg.Client({ host: '127.0.0.1', port, user: 'postgres', password, ssl: false });
  await client.connect();
  return client;
}

/**
 * Stores `user-N` for each N from the first number up to the second, alternately in English and German.
 *
 * @param {pg.Client} sql
 * @param {string} permission
 * @param {number} from
 * @param {number} to
 */
export async function addUsers(sql, permission, from, to) {
  await sql.query(
    `insert into dialog.consents (skill_pk, user_id, permissions, locale)
     select pk, 'user-' || n, array[$1], (array['en-US', 'de-DE'])[n % 2 + 1] from dialog.skills, generate_series($2::int, $3::int - 1) n`,
    [permission, from, to],
  );
  await sql.query('analyze dialog.consents');
}
