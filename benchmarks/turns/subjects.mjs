// The systems under test: the counter skill on Antiphon and on the other frameworks, with the same users in the same
// Postgres.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import pg from 'pg';
import { freePort, KEY } from './installation.mjs';
import { alexaBody, post } from './requests.mjs';

/**
 * @typedef {import('./installation.mjs').Installation} Installation
 * @typedef {import('./load.mjs').Subject} Subject
 */

export const MAX_USERS = 1_000_000;

/**
 * Returns a check that each user's count is one higher than in the previous response.
 *
 * @param {number} users
 * @returns {Subject['isCorrect']}
 */
function countsUp(users) {
  const counts = new Uint32Array(users);
  return (user, answer) => Number(/the count is (\d+)\./.exec(answer)?.[1]) === ++counts[user];
}

/**
 * @param {Installation} installation
 * @param {string} text
 * @param {unknown[]} [values]
 */
export async function sql(installation, text, values) {
  const client = new pg.Client(installation.databaseUrl);
  await client.connect();
  return client.query(text, values).finally(() => client.end());
}

/**
 * Publishes `examples/counter` under that id.
 *
 * @param {Installation} installation
 * @param {string} id
 * @param {string[]} [options] options for `antiphon deploy`
 * @param {string} [key]
 */
export function deploy(installation, id, options = [], key = KEY) {
  const folder = join(installation.folder, id);
  execFileSync('cp', ['-R', 'examples/counter', folder]);
  execFileSync(
    'cli/target/antiphon/bin/antiphon',
    ['deploy', folder, '--url', installation.url, '--key', key, ...options],
    { stdio: 'pipe' },
  );
}

/**
 * Stores users as their first turns would have, but with a count of 0.
 *
 * @param {Installation} installation
 * @param {number} from
 * @param {number} to
 */
export async function addUsers(installation, from, to) {
  const users = `from dialog.skills, generate_series(${from}, ${to - 1}) n where id = 'counter'`;
  await sql(
    installation,
    `insert into dialog.consents (skill_pk, user_id, permissions, locale) select pk, 'alexa:user-' || n, '{}', 'en-US' ${users};
     insert into dialog.user_data select pk, 'alexa:user-' || n, '{"count":0}', 1 ${users};
     analyze dialog.consents, dialog.user_data; checkpoint`,
  );
}

/**
 * @param {Installation} installation
 * @param {string} name
 * @param {Subject['request']} request
 * @returns {Subject}
 */
export const onAntiphon = (installation, name, request) => ({
  name,
  port: installation.ports.gateway,
  request,
  isCorrect: countsUp(MAX_USERS),
});

/** @param {Installation} installation */
export const antiphon = (installation) =>
  onAntiphon(installation, 'Antiphon', (user) =>
    post('/v1/skills/counter/channels/alexa', { 'X-Api-Key': KEY }, alexaBody(`user-${user}`)),
  );

/**
 * The cheapest request that takes the same path as a turn: reading a user's time zone, with no body, skill or write.
 *
 * @param {Installation} installation
 * @param {number} users
 * @returns {Promise<Subject>}
 */
export async function bareRequest(installation, users) {
  const tokens = await Promise.all(
    Array.from({ length: users }, async (_, user) => {
      const url = `${installation.url}/v1/skills/counter/users/bare-${user}/tokens`;
      const answer = await fetch(url, { method: 'POST', headers: { 'X-Api-Key': KEY } });
      return /** @type {{accessToken: string}} */ (await answer.json()).accessToken;
    }),
  );
  return {
    name: 'A request that only reads',
    port: installation.ports.gateway,
    users,
    request: (user) =>
      `GET /v2/devices/device/settings/System.timeZone HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${tokens[user]}\r\n\r\n`,
    isCorrect: (_, answer) => answer.includes('"UTC"'),
  };
}

/**
 * @param {Installation} installation
 * @param {string} name
 * @param {string} program in `benchmarks/peers`
 * @param {number} users
 * @returns {Promise<Subject>}
 */
export async function peer(installation, name, program, users) {
  await sql(
    installation,
    `create table ${program}_users (id text primary key, data jsonb not null) with (fillfactor = 80);
     insert into ${program}_users select 'user-' || n, '{}' from generate_series(0, ${users - 1}) n; analyze ${program}_users`,
  );
  const port = await freePort();
  await installation.run(program, /^Listening/, process.execPath, [`benchmarks/peers/${program}.cjs`], {
    PORT: `${port}`,
    DATABASE_URL: installation.databaseUrl,
    NODE_ENV: 'production',
  });
  return { name, port, request: (user) => post('/', {}, alexaBody(`user-${user}`)), isCorrect: countsUp(users) };
}
