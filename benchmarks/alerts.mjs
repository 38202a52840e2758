// Measures how late alerts reach the inbox, at a steady rate and in a burst, and the memory use with many pending
// alerts.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KEY, addUsers, call, database, megabytes, start, stop } from './platform.mjs';

const SKILL = '/v1/skills/kitchen';
const PENDING = [100_000, 1_000_000];
const USERS = 100_000;
const STEADY = { perSecond: 200, seconds: 20, users: 200 };
const BURST = 10_000;

const data = mkdtempSync(join(tmpdir(), 'antiphon-bench'));
const dev = await start(data, ['kitchen']);
const sql = await database(data);

/** Sets a daily reminder through the API, and returns its id. All other reminders are copies of its database row. */
async function createTemplateReminder() {
  const { accessToken } = await call(dev, 'POST', `${SKILL}/users/user-0/tokens`);
  const recurrence = { startDateTime: new Date(Date.now() - 3600_000), recurrenceRules: ['FREQ=DAILY'] };
  const reminder = {
    trigger: { type: 'SCHEDULED_ABSOLUTE', timeZoneId: 'Europe/Berlin', recurrence },
    alertInfo: { spokenInfo: { content: [{ locale: 'en-US', text: 'Time to water the herbs.' }] } },
  };
  const credentials = { Authorization: `Bearer ${accessToken}` };
  return (await call(dev, 'POST', '/v1/alerts/reminders', reminder, credentials)).alertToken;
}

/**
 * Stores reminders that are due at regular intervals, and spreads them evenly over the users.
 *
 * @param {{ count: number, users: number, first: number, step: number }} plan with times in milliseconds
 */
async function addReminders({ count, users, first, step }) {
  await sql.query(
    `insert into alerts.alerts (id, skill, user_id, kind, state, due_at, created_at)
     select copy, skill, 'user-' || n % $3, kind, (state::jsonb || jsonb_build_object('id', copy, 'next', due))::json, due, now()
     from alerts.alerts,
          (select n, gen_random_uuid() as copy, date_trunc('milliseconds', to_timestamp(($4::float8 + n * $5::float8) / 1000)) as due
           from generate_series(0, $2::int - 1) n) copies
     where id = $1`,
    [model, count, users, first, step],
  );
}

/**
 * Streams a user's inbox, and records how late each new item arrives.
 *
 * @param {number} user
 * @param {number[]} delays
 * @param {AbortSignal} signal
 */
async function recordDelays(user, delays, signal) {
  const headers = { 'X-Api-Key': KEY, 'Last-Event-ID': String(Date.now()) };
  const response = await fetch(`${dev.url}${SKILL}/users/user-${user}/inbox/stream`, { headers, signal });
  const read = async () => {
    let rest = '';
    for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
      const lines = (rest + text).split('\n');
      rest = lines.pop() ?? '';
      for (const line of lines.filter((each) => each.startsWith('data:')))
        delays.push(Date.now() - Date.parse(JSON.parse(line.slice(5)).time));
    }
  };
  read().catch((error) => signal.aborted || console.error(error));
}

/** @param {number} seconds */
async function measureSteadyRate(seconds) {
  const count = STEADY.perSecond * seconds;
  const done = new AbortController();
  /** @type {number[]} */
  const delays = [];
  for (let user = 0; user < STEADY.users; user++) await recordDelays(user, delays, done.signal);
  await addReminders({ count, users: STEADY.users, first: Date.now() + 2000, step: 1000 / STEADY.perSecond });
  while (delays.length < count) await sleep(200);
  done.abort();
  delays.sort((one, other) => one - other);
  const [median, most] = [0.5, 0.99].map((share) => delays[Math.floor(count * share)]);
  return `median ${median} ms, 99% within ${most} ms, slowest ${delays[count - 1]} ms`;
}

async function burst() {
  const items = async () => Number((await sql.query('select count(*) from events.inbox_items')).rows[0].count);
  const expected = (await items()) + BURST;
  const first = Date.now() + 3000;
  await addReminders({ count: BURST, users: BURST, first, step: 1000 / BURST });
  await sleep(first + 1000 - Date.now());
  while ((await items()) < expected) await sleep(100);
  const seconds = (Date.now() - first) / 1000;
  await sleep(1000);
  if ((await items()) !== expected) throw new Error('Some rang twice.');
  return `the last in the inbox ${seconds.toFixed(1)} s after the first was due`;
}

let model = '';
try {
  await addUsers(sql, 'alexa::alerts:reminders:skill:readwrite', 0, USERS);
  model = await createTemplateReminder();
  console.log(`Just started, ${STEADY.perSecond} a second: ${await measureSteadyRate(STEADY.seconds)}`);
  for (const [index, pending] of PENDING.entries()) {
    await addReminders({
      count: pending - (PENDING[index - 1] ?? 0),
      users: USERS,
      first: Date.now() + 3600_000,
      step: 50,
    });
    // Clean up after the inserts first, so that their cost is not measured.
    await sql.query('vacuum analyze alerts.alerts');
    await sql.query('checkpoint');
    console.log(`${pending} pending`);
    console.log(`  ${STEADY.perSecond} a second: ${await measureSteadyRate(STEADY.seconds)}`);
    console.log(`  ${BURST} in one second: ${await burst()}`);
    console.log(`  memory ${megabytes(dev, data)} MB`);
  }
} finally {
  await sql.end();
  await stop(dev, 'SIGTERM');
  rmSync(data, { recursive: true });
}
