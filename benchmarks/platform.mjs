// Starts, measures and stops dev mode for the benchmarks. Linux only.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const KEY = 'benchmark';

/** @typedef {{ child: import('node:child_process').ChildProcess, url: string, seconds: number }} Dev */

/**
 * @param {string} data
 * @param {string[]} [examples] by default all
 * @returns {Promise<Dev>}
 */
export async function start(data, examples = readdirSync('examples')) {
  const began = performance.now();
  const folders = examples.map((name) => join('examples', name));
  const child = spawn('cli/target/antiphon/bin/antiphon', ['dev', '--port', '0', '--data', data, ...folders], {
    env: { ...process.env, ANTIPHON_ADMIN_KEY: KEY },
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
 * @returns {number[]} the process and all below it
 */
function family(pid) {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    read(`/proc/${pid}/task/${task}/children`).split(' '),
  );
  return [pid, ...children.filter(Boolean).map(Number).flatMap(family)];
}

/** @param {string} file of a process or thread that may just have ended */
function read(file) {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch {
    return '';
  }
}

/**
 * The proportional set size of the JVM, Node and Postgres, which counts the memory that they share once.
 *
 * @param {Dev} dev
 * @param {string} data
 */
export function megabytes(dev, data) {
  const postgres = parseInt(read(join(data, 'postgres/data/postmaster.pid')));
  const sizes = [Number(dev.child.pid), postgres]
    .flatMap(family)
    .map((pid) => /^Pss: +(\d+)/m.exec(read(`/proc/${pid}/smaps_rollup`))?.[1]);
  return Math.round(sizes.reduce((sum, size) => sum + Number(size ?? 0), 0) / 1024);
}
