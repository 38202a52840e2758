// Compares the turn throughput and latency of Antiphon, ASK SDK and Jovo, and writes docs/operating/turns.svg.
// docs/operating/performance.md describes the method. Linux only.
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { amazon } from './amazon.mjs';
import { chart } from './chart.mjs';
import { compare } from './compare.mjs';
import { flood } from './flood.mjs';
import { Installation, KEY } from './installation.mjs';
import { runLoad, warmUp } from './load.mjs';
import { alexaBody, APPLICATION, post } from './requests.mjs';
import { addUsers, antiphon, bareRequest, deploy, MAX_USERS, onAntiphon, peer, sql } from './subjects.mjs';

/** @typedef {import('./load.mjs').Subject} Subject */

const SERVICES = [
  'gateway-service',
  'dialog-service',
  'events-publisher',
  'alerts-service',
  'lists-service',
  'task-service',
];
const USERS = 10_000;
const MANY = { connections: 64, seconds: 3, users: USERS };
const ONE = { connections: 1, seconds: 1, users: USERS };

const folder = mkdtempSync(join(tmpdir(), 'antiphon-bench'));
chmodSync(folder, 0o755);
const installation = new Installation(folder);

/**
 * @param {Subject} subject
 * @returns {Promise<number>} the subject's requests per second
 */
async function cost(subject) {
  const load = { ...MANY, seconds: 8, users: 1024 };
  await warmUp(subject, load, 30_000);
  const before = installation.processorSeconds();
  const { perSecond } = await runLoad(subject, load);
  const processor = ((installation.processorSeconds() - before) * 1000) / (perSecond * load.seconds);
  const { median } = await runLoad(subject, { ...ONE, seconds: 3, users: load.users });
  console.log(
    `  ${subject.name}: ${processor.toFixed(2)} ms of processor, ${perSecond.toFixed(0)} a second, median ${median.toFixed(2)} ms alone`,
  );
  return perSecond;
}

/** @param {string} when */
const memory = (when) =>
  console.log(
    `\nResident memory ${when}: ${SERVICES.map((name) => `${name} ${installation.megabytes(name)} MB`).join(', ')}`,
  );

try {
  const signer = await amazon(folder);
  await installation.startServers();
  await Promise.all(SERVICES.map((name) => installation.startService(name, signer.settings)));
  deploy(installation, 'counter');
  await setTimeout(10_000);
  memory('when idle, with the skill');
  await addUsers(installation, 0, USERS);
  const subjects = [
    antiphon(installation),
    await peer(installation, 'ASK SDK for Node', 'ask', USERS),
    await peer(installation, 'Jovo 4', 'jovo', USERS),
  ];
  const [ours, ask] = subjects;
  for (const subject of subjects) await warmUp(subject, MANY, subject === ours ? 500_000 : 30_000);
  writeFileSync('docs/operating/turns.svg', chart(await compare('64 connections', subjects, MANY)));
  for (const subject of subjects) await warmUp(subject, ONE, subject === ours ? 15_000 : 2_000);
  await compare('1 connection', subjects, ONE);

  const bare = await bareRequest(installation, MANY.connections);
  await warmUp(bare, MANY, 150_000);
  await compare('The way there and back, at 64 connections', [bare, ask], MANY);
  await compare('The way there and back, at 1 connection', [bare, ask], ONE);

  await addUsers(installation, USERS, MAX_USERS);
  const crowd = { ...ours, users: MAX_USERS };
  await warmUp(crowd, MANY, 30_000);
  await compare('64 connections, with 1,000,000 users on Antiphon who all take turns', [crowd, ask], MANY);
  await setTimeout(10_000);
  memory('when idle, after that load');
  const { rows } = await sql(
    installation,
    `select (pg_total_relation_size('dialog.user_data') + pg_total_relation_size('dialog.consents')) / ${MAX_USERS} as "a user",
     pg_total_relation_size('dialog.receipts') / (select count(*) from dialog.receipts) as "a stored answer"`,
  );
  console.log('\nBytes in Postgres:', rows[0]);

  console.log('\nWhat a turn costs');
  deploy(installation, 'remote', ['--endpoint', `http://127.0.0.1:${ask.port}/`]);
  const channel = '/v1/skills/counter/channels/alexa';
  await fetch(installation.url + channel, {
    method: 'PUT',
    headers: { 'X-Api-Key': KEY, 'Content-Type': 'application/json' },
    body: JSON.stringify({ applicationIds: [APPLICATION] }),
  });
  await cost(ours);
  await cost(
    onAntiphon(installation, 'Signed by Alexa', (user) => {
      const body = alexaBody(`signed-${user}`);
      return post(channel, signer.headers(body), body);
    }),
  );
  await cost(
    onAntiphon(installation, 'A remote skill', (user) =>
      post('/v1/skills/remote/channels/alexa', { 'X-Api-Key': KEY }, alexaBody(`remote-${user}`)),
    ),
  );

  const text = onAntiphon(installation, 'Text that is no sample', (user) =>
    post(
      '/v1/skills/counter/turns',
      { 'X-Api-Key': KEY },
      `{"userId":"text-${user}","text":"could you do one more count for Ada"}`,
    ),
  );
  const capacity = await cost(text);

  console.log('\nA flood of text turns, at five times that rate:', await flood(installation, text, 5 * capacity, 20));
} finally {
  await installation.stop();
}
rmSync(folder, { recursive: true });
