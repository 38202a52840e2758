// Measures turns beside ASK SDK and Jovo, and writes docs/turns.svg. docs/performance.md has the method. Linux only.
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { amazon } from './amazon.mjs';
import { chart } from './chart.mjs';
import { flood } from './flood.mjs';
import { Installation, KEY } from './installation.mjs';
import { drive } from './load.mjs';
import { alexaBody, APPLICATION, post } from './requests.mjs';
import { addUsers, antiphon, deploy, MOST_USERS, onAntiphon, peer, sql } from './subjects.mjs';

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
const ROUNDS = 3;
const MANY = { connections: 64, seconds: 8, users: USERS };
const ONE = { connections: 1, seconds: 3, users: USERS };

const folder = mkdtempSync(join(tmpdir(), 'antiphon-bench'));
chmodSync(folder, 0o755);
const installation = new Installation(folder);

/**
 * The subjects take turns, round after round, and each figure is the median of its rounds.
 *
 * @param {string} title
 * @param {Subject[]} subjects
 * @param {typeof MANY} load
 */
async function compare(title, subjects, load) {
  const rounds = subjects.map(() => /** @type {Record<string, number>[]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, subject] of subjects.entries()) rounds[i].push(await drive(subject, load));
  }
  /** @type {(i: number, figure: string) => number} */
  const middle = (i, figure) => rounds[i].map((result) => result[figure]).sort((a, b) => a - b)[ROUNDS >> 1];
  const results = subjects.map(({ name }, i) => ({
    name,
    perSecond: middle(i, 'perSecond'),
    median: middle(i, 'median'),
    p99: middle(i, 'p99'),
  }));
  console.log(`\n${title}`);
  for (const [i, { name, perSecond, median, p99 }] of results.entries()) {
    console.log(
      `  ${name}: ${perSecond.toFixed(0)} a second (${rounds[i].map((each) => each.perSecond.toFixed(0)).join(', ')}), median ${median.toFixed(2)} ms, p99 ${p99.toFixed(1)} ms`,
    );
  }
  return results;
}

/** @param {Subject} subject */
async function cost(subject) {
  const load = { ...MANY, users: 1024 };
  await drive(subject, { ...load, seconds: 20 });
  const before = installation.processorSeconds();
  const { perSecond } = await drive(subject, load);
  const processor = ((installation.processorSeconds() - before) * 1000) / (perSecond * load.seconds);
  const { median } = await drive(subject, { ...ONE, users: load.users });
  console.log(
    `  ${subject.name}: ${processor.toFixed(2)} ms of processor, ${perSecond.toFixed(0)} a second, median ${median.toFixed(2)} ms alone`,
  );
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
  memory('after the start');
  deploy(installation, 'counter');
  memory('with the skill');
  await addUsers(installation, 0, USERS);
  const subjects = [
    antiphon(installation),
    await peer(installation, 'ASK SDK for Node', 'ask', USERS),
    await peer(installation, 'Jovo 4', 'jovo', USERS),
  ];
  const [ours, ask] = subjects;
  for (const subject of subjects) await drive(subject, { ...MANY, seconds: subject === ours ? 120 : 10 });

  writeFileSync('docs/turns.svg', chart(await compare('64 connections', subjects, MANY)));
  await compare('1 connection', subjects, ONE);
  memory('after that load');

  await addUsers(installation, USERS, MOST_USERS);
  await compare('64 connections, with 1,000,000 users who all take turns', [ours], { ...MANY, users: MOST_USERS });
  const { rows } = await sql(
    installation,
    `select (pg_total_relation_size('dialog.user_data') + pg_total_relation_size('dialog.consents')) / ${MOST_USERS} as "a user",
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
    onAntiphon(installation, 'Text that is no sample', (user) =>
      post(
        '/v1/skills/counter/turns',
        { 'X-Api-Key': KEY },
        `{"userId":"text-${user}","text":"could you do one more count for Ada"}`,
      ),
    ),
  );
  await cost(
    onAntiphon(installation, 'A remote skill', (user) =>
      post('/v1/skills/remote/channels/alexa', { 'X-Api-Key': KEY }, alexaBody(`remote-${user}`)),
    ),
  );

  console.log('\nA flood:', await flood(installation, 20));
} finally {
  await installation.stop();
}
rmSync(folder, { recursive: true });
