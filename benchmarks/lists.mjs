// Measures the time to read a page of a list and the change feed, in a small household and in a large one.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { call, start, stop } from './platform.mjs';

const USERS = '/v1/skills/shopping-list/users';
const SIZES = [1000, 100_000];
const BATCH = 500;
const READS = 300;

const data = mkdtempSync(join(tmpdir(), 'antiphon-bench'));
const dev = await start(data, ['shopping-list'], { ANTIPHON_LIMITS_LISTCALLSPERSECOND: '0' });

/**
 * Fills a household through the API, and returns the reads to time.
 *
 * @param {number} size
 */
async function household(size) {
  const permissions = ['alexa::household:lists:read'];
  const { householdId } = await call(dev, 'PUT', `${USERS}/user-${size}`, { permissions });
  const token = { Authorization: `Bearer ${(await call(dev, 'POST', `${USERS}/user-${size}/tokens`)).accessToken}` };
  /** @param {string} path */
  const get = (path) => call(dev, 'GET', path, undefined, token);
  const { listId } = (await get('/v2/householdlists')).lists[0];
  for (let first = 0; first < size; first += BATCH) {
    const changes = Array.from({ length: BATCH }, (_, n) => `item-${first + n}`).map((id) => {
      return { changeId: id, type: 'item', id, baseVersion: 0, listId, value: id };
    });
    await call(dev, 'POST', `/v1/households/${householdId}/changes`, { clientId: 'benchmark', changes });
  }

  const firstPage = `/v2/householdlists/${listId}/active`;
  let [page, feed] = [firstPage, '/v1/lists/changes'];
  for (let passed = 0; passed < size / 2; passed += 100) {
    page = `/${(await get(page)).links.next}`;
    feed = `/v1/lists/changes?cursor=${(await get(feed)).cursor}`;
  }
  return { get, paths: { 'The first page': firstPage, 'A page in the middle': page, 'The feed, in the middle': feed } };
}

try {
  const households = [];
  for (const size of SIZES) households.push(await household(size));
  for (const name of /** @type {const} */ (['The first page', 'A page in the middle', 'The feed, in the middle'])) {
    /** @type {number[][]} */
    const times = SIZES.map(() => []);
    for (let read = 0; read < READS; read++) {
      for (const [index, { get, paths }] of households.entries()) {
        const began = performance.now();
        const answer = await get(paths[name]);
        times[index].push(performance.now() - began);
        if ((answer.items ?? answer.changes).length !== 100) throw new Error(`${name} is not full.`);
      }
    }
    const medians = times.map((all) => all.sort((one, other) => one - other)[READS >> 1]);
    console.log(`${name}: ${SIZES.map((size, index) => `${medians[index].toFixed(1)} ms with ${size}`).join(', ')}`);
  }
} finally {
  await stop(dev, 'SIGTERM');
  rmSync(data, { recursive: true });
}
