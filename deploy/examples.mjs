// Publishes the example skills to a trial installation. It then runs the code of the coffee-shop skill, and the fake
// backend of the bank-balance skill.
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import bank from '../examples/bank-balance/dev-backend.mjs';

const { ANTIPHON_URL, ADMIN_KEY_FILE = '', HOST = '0.0.0.0', BANK_PORT = '8090', COFFEE_SHOP_URL = '' } = process.env;
const packages = process.argv[2];
const headers = { 'X-Api-Key': readFileSync(ADMIN_KEY_FILE, 'utf8').trim() };

/**
 * Calls a route under /v1/skills. It retries after a connection error or a 5xx status, because the platform may still
 * be starting.
 *
 * @param {string} method
 * @param {string} path
 * @param {Buffer} [body]
 * @returns {Promise<any>}
 */
async function call(method, path, body) {
  for (; ; await setTimeout(2000)) {
    const response = await fetch(`${ANTIPHON_URL}/v1/skills${path}`, { method, headers, body }).catch(() => undefined);
    if (response?.ok) return response.json();
    if (response && response.status < 500) throw new Error(`${method} ${path}: ${await response.text()}`);
  }
}

await call('GET', '');
for (const file of readdirSync(packages)) {
  const id = basename(file, '.zip');
  const query = id === 'coffee-shop' ? `?${new URLSearchParams({ endpoint: COFFEE_SHOP_URL })}` : '';
  await call('PUT', `/${id}${query}`, readFileSync(join(packages, file)));
  console.log(`Published ${id}.`);
}

createServer(bank).listen(Number(BANK_PORT), HOST);
const { clientSecret } = await call('POST', '/coffee-shop/secret');
const shop = spawn(
  process.execPath,
  [
    'sdk/node/bin/antiphon-node.js',
    'examples/coffee-shop',
    '--host',
    HOST,
    '--port',
    new URL(COFFEE_SHOP_URL).port,
    '--exit-with-stdin',
  ],
  {
    env: { ...process.env, ANTIPHON_CLIENT_SECRET: clientSecret },
    stdio: ['pipe', 'inherit', 'inherit'],
  },
);
shop.on('exit', (code) => process.exit(code ?? 1));
process.on('SIGTERM', () => shop.kill());
