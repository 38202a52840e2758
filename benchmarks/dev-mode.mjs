// Measures how soon dev mode is ready and how much memory it takes, with the examples. Linux only.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KEY, megabytes, start, stop } from './platform.mjs';

const TURNS = 20_000;
const CONNECTIONS = 64;

/** @param {import('./platform.mjs').Dev} dev */
async function load(dev) {
  let sent = 0;
  const converse = async () => {
    while (sent < TURNS) {
      const [skill, text] = sent++ % 2 ? ['hello', 'I like red'] : ['coffee-shop', 'a large latte please'];
      const response = await fetch(`${dev.url}/v1/skills/${skill}/turns`, {
        method: 'POST',
        headers: { 'X-Api-Key': KEY, 'Content-Type': 'application/json' },
        body: JSON.stringify({ userId: `user-${sent % 5000}`, text }),
      });
      const answer = await response.text();
      if (!/you like red|coming up/.test(answer)) throw new Error(`Wrong answer: ${answer}`);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
}

const data = mkdtempSync(join(tmpdir(), 'antiphon-bench'));
let dev = await start(data);
try {
  console.log(`Ready, first start       ${dev.seconds.toFixed(1)} s`);
  console.log(`Memory when ready        ${megabytes(dev, data)} MB`);
  await load(dev);
  console.log(`Memory after ${TURNS} turns ${megabytes(dev, data)} MB`);
  await stop(dev, 'SIGKILL');
  dev = await start(data);
  console.log(`Ready, after kill -9     ${dev.seconds.toFixed(1)} s`);
  await stop(dev, 'SIGTERM');
  dev = await start(data);
  console.log(`Ready, after a stop      ${dev.seconds.toFixed(1)} s`);
} finally {
  await stop(dev, 'SIGTERM');
  rmSync(data, { recursive: true });
}
