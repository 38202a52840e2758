import { setTimeout } from 'node:timers/promises';
import { KEY } from './installation.mjs';
import { drive, openLine } from './load.mjs';
import { alexaBody, post } from './requests.mjs';
import { deploy, onAntiphon } from './subjects.mjs';

const MOST_CONNECTIONS = 10_000;
const USERS = 10_000;

/**
 * One partner sends at a fixed rate, whatever it is answered, while another takes one turn after the other.
 *
 * @param {import('./installation.mjs').Installation} installation
 * @param {import('./load.mjs').Subject} subject what the first sends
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
  await drive(quiet, alone);

  /** @type {Record<string, number>[]} */
  const [statuses, othersStatuses] = [{}, {}];
  /** @type {(counts: Record<string, number>, answer: string) => string} */
  const count = (counts, answer) => {
    const status = /^HTTP\/1.1 (\d+)/.exec(answer)?.[1] ?? 'closed';
    counts[status] = (counts[status] ?? 0) + 1;
    return status;
  };
  /** @type {ReturnType<typeof openLine>[]} */
  const idle = [];
  let [sent, waiting] = [0, 0];
  const send = async () => {
    waiting++;
    const line = idle.pop() ?? openLine(subject.port);
    const answer = await line.send(subject.request(sent++ % USERS));
    if (count(statuses, answer) === 'closed' || /connection: close/i.test(answer)) line.close();
    else idle.push(line);
    waiting--;
  };

  const began = performance.now();
  const pace = setInterval(() => {
    const due = (Math.min(performance.now() - began, seconds * 1000) * perSecond) / 1000;
    while (sent < due && waiting < MOST_CONNECTIONS) send();
  }, 5);
  const other = await drive(
    { ...quiet, isRight: (_, answer) => count(othersStatuses, answer) !== 'closed' },
    { ...alone, seconds },
  ).finally(() => clearInterval(pace));
  const megabytes = installation.megabytes('gateway-service');
  while (waiting > 0) await setTimeout(50);
  idle.forEach((line) => line.close());
  return { sentPerSecond: Math.round(sent / seconds), statuses, other, othersStatuses, megabytes };
}
