// Measures how long a multicast takes to reach 100,000 inboxes, the memory that it needs, and the latency of unicasts
// meanwhile.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { addUsers, call, database, megabytes, start, stop } from './platform.mjs';

const SKILL = '/v1/skills/parcel-locker';
const AUDIENCES = [10_000, 100_000];
const SAMPLE = 1000;

const data = mkdtempSync(join(tmpdir(), 'antiphon-bench'));
const dev = await start(data, ['parcel-locker']);
const sql = await database(data);

/**
 * @param {string} referenceId
 * @param {string} [user] omitted for a multicast
 */
async function publish(referenceId, user) {
  const event = {
    timestamp: new Date(),
    expiryTime: new Date(Date.now() + 3600_000),
    referenceId,
    event: { name: 'Parcel.Ready', payload: { locker: 12, size: 'S' } },
    relevantAudience: { type: user ? 'Unicast' : 'Multicast', payload: { user } },
  };
  await call(dev, 'POST', '/v1/proactiveEvents', event, { Authorization: `Bearer ${token}` });
}

/**
 * @param {string} user
 * @param {string} referenceId
 */
async function requireOneItem(user, referenceId) {
  const { items } = await call(dev, 'GET', `${SKILL}/users/${user}/inbox`);
  const count = items.filter((/** @type {{ sourceId: string }} */ item) => item.sourceId === referenceId).length;
  if (count !== 1) throw new Error(`${user} has ${count} items of ${referenceId}.`);
}

/** @param {number} audience */
async function measure(audience) {
  const name = `all-${audience}`;
  const before = megabytes(dev, data);
  const unicasts = [];
  let peak = before;
  let multicast;
  const began = performance.now();
  await publish(name);
  do {
    const user = `user-${(unicasts.length * 7919) % audience}`;
    const sent = performance.now();
    await publish(`${name}-${unicasts.length}`, user);
    await requireOneItem(user, `${name}-${unicasts.length}`);
    unicasts.push(performance.now() - sent);
    if (unicasts.length % 5 === 0) peak = Math.max(peak, megabytes(dev, data));
    await sleep(100);
    [multicast] = (await call(dev, 'GET', `${SKILL}/multicasts`)).multicasts;
  } while (!multicast.done);
  const seconds = (performance.now() - began) / 1000;
  peak = Math.max(peak, megabytes(dev, data));

  if (multicast.reached !== audience) throw new Error(`It reached ${multicast.reached} of ${audience}.`);
  for (let user = 0; user < audience; user += audience / SAMPLE) await requireOneItem(`user-${user}`, name);
  unicasts.sort((one, other) => one - other);
  console.log(`Multicast to ${audience}: ${seconds.toFixed(1)} s; memory ${before} MB before, ${peak} MB at most`);
  const [median, slowest] = [unicasts[unicasts.length >> 1], unicasts[unicasts.length - 1]].map(Math.round);
  console.log(`  ${unicasts.length} unicasts meanwhile: median ${median} ms, slowest ${slowest} ms`);
}

let token = '';
try {
  const form = new URLSearchParams({
    grant_type: 'client_credentials',
    scope: 'alexa::proactive_events',
    client_id: (await call(dev, 'GET', SKILL)).clientId,
    client_secret: readFileSync(join(data, 'parcel-locker.client-secret'), 'utf8').trim(),
  });
  const issued = await fetch(`${dev.url}/auth/o2/token`, { method: 'POST', body: form });
  token = JSON.parse(await issued.text()).access_token;
  for (const [index, audience] of AUDIENCES.entries()) {
    await addUsers(sql, 'alexa::devices:all:notifications:write', AUDIENCES[index - 1] ?? 0, audience);
    await measure(audience);
  }
} finally {
  await sql.end();
  await stop(dev, 'SIGTERM');
  rmSync(data, { recursive: true });
}
