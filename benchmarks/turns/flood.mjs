import { KEY } from './installation.mjs';
import { drive, openLine } from './load.mjs';
import { alexaBody, post } from './requests.mjs';
import { deploy, onAntiphon } from './subjects.mjs';

const CONNECTIONS = 5000;

/**
 * One partner keeps five times as many requests open as the gateway has places, and tries again a second after each refusal,
 * while another takes one turn after the other.
 *
 * @param {import('./installation.mjs').Installation} installation
 * @param {number} seconds
 */
export async function flood(installation, seconds) {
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

  /** @type {Record<string, number>} */
  const statuses = {};
  const end = performance.now() + seconds * 1000;
  const flooding = Array.from({ length: CONNECTIONS }, async (_, user) => {
    await new Promise((resolve) => setTimeout(resolve, user / 2));
    let line = openLine(installation.ports.gateway);
    while (performance.now() < end) {
      const answer = await line.send(
        post('/v1/skills/counter/channels/alexa', { 'X-Api-Key': KEY }, alexaBody(`flood-${user}`)),
      );
      const status = /^HTTP\/1.1 (\d+)/.exec(answer)?.[1] ?? 'closed';
      statuses[status] = (statuses[status] ?? 0) + 1;
      if (status !== '200') await new Promise((resolve) => setTimeout(resolve, 1000));
      if (status === 'closed' || /connection: close/i.test(answer)) line = openLine(installation.ports.gateway);
    }
    line.close();
  });
  const other = await drive(quiet, { connections: 1, seconds, users: 100 });
  const megabytes = installation.megabytes('gateway-service');
  await Promise.all(flooding);
  return { statuses, other, megabytes };
}
