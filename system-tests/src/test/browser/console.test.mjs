import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { api, launch, OPERATOR_KEY, PLATFORM_URL, review, watchedPage } from './support.mjs';

const MARKUP = '<script>alert(1)</script><img src=x onerror=alert(2)>';
const browser = await launch();
after(() => browser.close());

async function openConsole(t, skill, options) {
  const page = await watchedPage(browser, t, options);
  const user = `user-${randomUUID().slice(0, 4)}`;
  await page.goto(`${PLATFORM_URL}/?skill=${skill}&user=${user}#key=${OPERATOR_KEY}`);
  const log = page.getByRole('log');
  await log.getByText(`Say something to ${skill}`).waitFor();
  const say = async (words, answer) => {
    await page.getByLabel('Message').fill(words);
    await page.keyboard.press('Enter');
    await log.locator('.waiting').waitFor({ state: 'detached' });
    assert.match(await log.locator('.reply').last().innerText(), answer);
  };
  return { page, user, log, say, part: (name) => page.getByRole('region', { name, exact: true }) };
}

test('a timer is set, counts down and rings, and the conversation is saved as a test', async (t) => {
  const { page, log, say, part } = await openConsole(t, 'kitchen');
  assert.ok(!page.url().includes(OPERATOR_KEY));
  await part('Inbox').getByText('Nothing has rung').waitFor();
  await review(page, 'empty');

  await page.getByRole('switch', { name: 'Timers' }).click();
  await say('egg timer for one minute', /1 minute, starting now/);
  await page.getByRole('button', { name: 'Advance by 1m' }).click();
  await log.getByText(/Ringing:.*egg/).waitFor();
  await part('Inbox').getByText(/egg/).waitFor();
  await page.getByRole('button', { name: /^Stop egg/ }).click();
  await part('Timers and reminders').getByText('off', { exact: true }).waitFor();

  await say('remind me to water the basil every day at 8 am', /Do you allow Kitchen to set reminders/);
  await log.getByRole('button', { name: 'Yes' }).click();
  await part('Timers and reminders').getByText('Time to water the basil.').waitFor();
  await say('pasta timer for ten minutes', /10 minutes, starting now/);
  await page
    .getByRole('timer')
    .filter({ hasText: /^9:\d\d$/ })
    .waitFor();
  assert.match(await part('Understood').innerText(), /TimerIntent\s+100%.*dish\s+pasta.*Intent\s+\d+%/s);
  assert.match(await part('Service calls').innerText(), /POST \/v1\/alerts\/timers/);
  assert.match(await part('Time').innerText(), /Understanding.*Skill.*Messaging and commit/s);
  await review(page, 'timers');

  await page.getByRole('button', { name: 'Save as test' }).click();
  await review(page, 'save');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download' }).click();
  await (await download).saveAs(process.env.SAVED_TEST);
});

test('switches and messages take effect in the order of use, however slow the platform is', async (t) => {
  const { page, user, log } = await openConsole(t, 'kitchen');
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/users/${user}`, async (route) => {
    if (route.request().method() === 'PUT') await released;
    await route.continue();
  });

  await page.getByRole('switch', { name: 'Timers' }).click();
  await page.getByRole('switch', { name: 'Reminders' }).click();
  await page.getByLabel('Message').fill('egg timer for one minute');
  await page.keyboard.press('Enter');
  await log.locator('.said').waitFor();
  release();

  assert.match(await log.locator('.reply').innerText(), /1 minute, starting now/);
  assert.equal((await api('GET', `skills/kitchen/users/${user}`)).permissions.length, 2);
});

test('a list is edited by voice and by hand, and markup stays text', async (t) => {
  const { page, log, say, part } = await openConsole(t, 'shopping-list', { colorScheme: 'dark' });
  await page.getByRole('switch', { name: 'Read lists' }).click();
  await page.getByRole('switch', { name: 'Change lists' }).click();
  await page.getByLabel('New item').fill(MARKUP);
  await page.keyboard.press('Enter');
  await page.getByLabel(`Edit ${MARKUP}`).waitFor();
  await say('add milk', /I added milk/);
  await say('add eggs', /I added eggs/);
  await say('add tea', /I added tea/);

  await page.getByLabel('Edit milk').fill('oat milk');
  await page.keyboard.press('Enter');
  await page.getByLabel('Edit oat milk').waitFor();
  await page.getByLabel('Complete eggs').click();
  await part('Lists').locator('.done').waitFor();
  await page.getByLabel('Delete tea').click();
  await page.getByLabel('Edit tea').waitFor({ state: 'detached' });

  await say(MARKUP, /./);
  await say('what do we need', /You need/);
  assert.equal(await log.locator('.said').nth(3).innerText(), MARKUP);
  const read = await log.locator('.bubble').last().innerText();
  assert.ok(read.includes(MARKUP) && read.includes('oat milk') && !/eggs|tea/.test(read), read);
  assert.equal(await page.locator('main script, main img').count(), 0);
  await part('Skill').locator('summary').click();
  await review(page, 'lists-dark');
});

test('cards, lists and quick replies are drawn as far as the channel can show them', async (t) => {
  const { page, log, say, part } = await openConsole(t, 'showroom');
  await page.getByRole('button', { name: 'Launch' }).click();
  await log.getByRole('table').getByText('Assam').waitFor();
  await log.getByRole('link', { name: 'Picture' }).waitFor();
  await review(page, 'rich');
  await log.getByRole('button', { name: /Sencha/ }).click();
  await log.getByText('You chose T1.').waitFor();
  assert.match(await part('State and data').innerText(), /state\s+–\s+chosen.*user\.tea\s+–\s+"T1"/s);

  await page.getByRole('combobox', { name: 'Channel' }).selectOption('dialogflow-es');
  await say('show me', /1\. Sencha/);
  await part('Channel').locator('summary').click();
  assert.match(await part('Channel').innerText(), /queryText.*fulfillmentText/s);
  await say('break down', /The skill failed/);
  await review(page, 'failure');
});

test('a connection is listed, and a failed delivery is replayed', async (t) => {
  const statuses = [410];
  const hook = createServer((request, response) => response.writeHead(statuses.shift() ?? 204).end()).listen(
    0,
    '127.0.0.1',
  );
  await once(hook, 'listening');
  const subscribe = () =>
    api('PUT', 'webhooks/console', {
      url: `http://127.0.0.1:${hook.address().port}/`,
      kinds: ['user.*'],
      skillId: 'rocket',
    });
  await subscribe();
  t.after(() => api('DELETE', 'webhooks/console').finally(() => hook.close().closeAllConnections()));

  const { page, say, part } = await openConsole(t, 'rocket');
  await say('start the engines', /May I send the request/);
  await say('yes', /2/);
  await part('Connections').getByText('running').waitFor();
  assert.match(await part('Connections').innerText(), /CountDown/);
  await part('Permissions').getByText('Others').click();
  await page.getByRole('switch', { name: 'Email address' }).click();
  await part('Deliveries').getByText('failed', { exact: true }).scrollIntoViewIfNeeded();
  await review(page, 'deliveries');
  await subscribe();
  await page.getByRole('button', { name: /^Replay/ }).click();
  await part('Deliveries').getByText('failed', { exact: true }).waitFor({ state: 'detached' });
  await part('Deliveries').getByText('delivered').first().waitFor();
});

test('a partner signs in, has no clock, and sees the findings of an upload', async (t) => {
  const id = `upload-${randomUUID().slice(0, 8)}`;
  const { apiKey } = await api('POST', 'partners', { partnerId: id });
  const page = await watchedPage(browser, t);
  await page.goto(PLATFORM_URL);
  await page.getByLabel('API key').fill('not-the-key');
  await page.keyboard.press('Enter');
  await page.getByText('That key is not valid.').waitFor();
  await review(page, 'sign-in');
  await page.getByLabel('API key').fill(apiKey);
  await page.keyboard.press('Enter');
  await page.getByText('No skills yet').waitFor();
  await review(page, 'no-skills');

  const upload = async (sample) => {
    const model = {
      interactionModel: {
        languageModel: { invocationName: 'my test', intents: [{ name: 'Order', samples: [sample] }] },
      },
    };
    await page
      .getByLabel('A zip')
      .setInputFiles({ name: 'de-DE.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(model)) });
    await page.getByLabel('Id', { exact: true }).fill(id);
    await page.keyboard.press('Enter');
  };
  await page.getByRole('button', { name: 'Upload a skill' }).click();
  await upload('a {drink}');
  await page.getByRole('status').getByText('de-DE.json:1').first().waitFor();
  await review(page, 'findings');
  await upload('a tea');
  await page.getByText(`${id} is live as version 1.`).waitFor();
  await page.keyboard.press('Escape');
  await page.getByText('None is set.').waitFor();
  assert.equal(await page.getByLabel('Locale').inputValue(), 'de-DE');
  assert.equal(await page.getByRole('region', { name: 'Clock' }).count(), 0);

  await page.context().setOffline(true);
  await page.getByRole('alert').getByText('The platform cannot be reached.').waitFor();
  await review(page, 'offline');
  await page.context().setOffline(false);
  await page.getByText('The platform cannot be reached.').waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByLabel('API key').waitFor();
});

test('a phone shows one view at a time', async (t) => {
  const { page, log, say, part } = await openConsole(t, 'kitchen', { viewport: { width: 360, height: 700 } });
  await say('set a timer for five minutes', /Do you allow/);
  await review(page, 'phone-chat');
  await log.getByRole('button', { name: /TimerIntent/ }).click();
  await part('Understood').waitFor();
  await review(page, 'phone-turn');
  await page.getByRole('button', { name: 'User', exact: true }).click();
  await part('Clock').waitFor();
  await review(page, 'phone-user');
});

test("speech goes in and out through the browser's own interfaces", async (t) => {
  const page = await watchedPage(browser, t);
  await page.addInitScript(`
    window.SpeechRecognition = class { start() { this.onresult({ results: [[{ transcript: 'count for Ada' }]] }); this.onend(); } };
    speechSynthesis.speak = ({ text, lang }) => (window.spoken = lang + ' ' + text);`);
  await page.goto(`${PLATFORM_URL}/?skill=counter#key=${OPERATOR_KEY}`);
  await page.getByRole('button', { name: 'Read aloud' }).click();
  await page.getByRole('button', { name: 'Speak' }).click();
  await page.getByRole('log').getByText('the count is 1').waitFor();
  assert.equal(await page.evaluate('window.spoken'), 'en-US Hello Ada, the count is 1.');
});

test("one script tag puts the widget on a partner's page, and it renews its token", async (t) => {
  const site = createServer(async (request, response) => {
    if (request.url === '/token')
      return response.end(JSON.stringify(await api('POST', 'skills/hello/users/visitor/chat-tokens')));
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(`<!doctype html><html lang="en"><title>Shop</title>
      <script async src="${PLATFORM_URL}/widget.js" data-skill="hello" data-token="expired" data-token-url="/token"></script>
      <style>button, p { color: red !important }</style><h1>A partner's page</h1>`);
  }).listen(0, '127.0.0.1');
  await once(site, 'listening');
  t.after(() => site.close().closeAllConnections());
  const origin = `http://127.0.0.1:${site.address().port}`;
  await api('PUT', 'skills/hello/channels/web-chat', { origins: [origin] });

  const page = await watchedPage(browser, t, { viewport: { width: 800, height: 680 } });
  await page.goto(origin);
  await page.getByRole('button', { name: 'Chat' }).click();
  await page.getByRole('button', { name: 'Green' }).click();
  await page.getByText(/I will remember that you like green/i).waitFor();
  await page.getByLabel('Message').fill(MARKUP);
  await page.keyboard.press('Enter');
  await page.locator('.reply').nth(2).waitFor();
  assert.equal(await page.locator('.said').last().innerText(), MARKUP);
  await review(page, 'widget');
  await page.keyboard.press('Escape');
  await page.getByRole('log').waitFor({ state: 'hidden' });
});

test('an example can be tried in the OpenAPI UI', async (t) => {
  const page = await watchedPage(browser, t);
  await page.goto(`${PLATFORM_URL}/swagger-ui.html`);
  await page.getByRole('button', { name: 'Authorize', exact: true }).click();
  const scheme = page.locator('.auth-container', { hasText: 'X-Api-Key' });
  await scheme.getByRole('textbox').fill(OPERATOR_KEY);
  await scheme.locator('button.authorize').click();
  await scheme.getByRole('button', { name: 'Close' }).click();
  await page.getByText('Take a turn', { exact: true }).click();
  await page.getByRole('button', { name: 'Execute' }).click();
  await page.locator('.live-responses-table').getByText('I will remember that you like teal.').first().waitFor();
});
