import { setTimeout } from 'node:timers/promises';
import { KEY } from './installation.mjs';
import { runLoad, openConnection } from './load.mjs';
import { alexaBody, post } from './requests.mjs';
import { deploy, onAntiphon } from './subjects.mjs';

const MAX_CONNECTIONS = 10_000;
const USERS = 10_000;

/**
 * Measures overload. One partner sends at a fixed rate regardless of the responses, while another sends one turn at a time.
 *
 * @param {import('./installation.mjs').Installation} installation
 * @param {import('./load.mjs').Subject} subject the requests of the first partner
 * @param {number} perSecond
 * @param {number} seconds
 */
export async function flood(installation, subject, perSecond, seconds) {
  const created = await fetch(`${installation.url}/v1/partners`, {
    method: 'POST',
    headers: { 'X-Api-Key': KEY, 'Content-Type': 'application/json' },
    body: '{"partnerId": "quiet"}',
  });
  const { apiKey } = /** @type {{apiKey: string}} */ (await created.json());
  deploy(installation, 'quiet', [], apiKey);
  const quiet = onAntiphon(installation, 'The quiet partner', (user) =>
    post('/v1/skills/quiet/channels/alexa', { 'X-Api-Key': apiKey }, alexaBody(`user-${user}`)),
  );

  const alone = { connections: 1, seconds: 1, users: 100 };
  await runLoad(quiet, alone);

  /** @type {Record<string, number>[]} */
  const [statuses, othersStatuses] = [{}, {}];
  /** @type {(counts: Record<string, number>, answer: string) => string} */
  const count = (counts, answer) => {
    const status = /^HTTP\/1.1 (\d+)/.exec(answer)?.[1] ?? 'closed';
    counts[status] = (counts[status] ?? 0) + 1;
    return status;
  };
  /** @type {ReturnType<typeof openConnection>[]} */
  const idle = [];
  let [sent, waiting] = [0, 0];
  const send = async () => {
    waiting++;
    const connection = idle.pop() ?? openConnection(subject.port);
    const answer = await connection.send(subject.request(sent++ % USERS));
    if (count(statuses, answer) === 'closed' || /connection: close/i.test(answer)) connection.close();
    else idle.push(connection);
    waiting--;
  };

  const began = performance.now();
  const pace = setInterval(() => {
    const due = (Math.min(performance.now() - began, seconds * 1000) * perSecond) / 1000;
    while (sent < due && waiting < MAX_CONNECTIONS) send();
  }, 5);
  const other = await runLoad(
    { ...quiet, isCorrect: (_, answer) => count(othersStatuses, answer) !== 'closed' },
    { ...alone, seconds },
  ).finally(() => clearInterval(pace));
  const megabytes = installation.megabytes('gateway-service');
  while (waiting > 0) await setTimeout(50);
  idle.forEach((connection) => connection.close());
  return { sentPerSecond: Math.round(sent / seconds), statuses, other, othersStatuses, megabytes };
}
