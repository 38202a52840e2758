// Calls every operation on timers and reminders with Amazon's SDK for Node. Its arguments are the gateway and a token.
const assert = require('node:assert/strict');
const { DefaultApiClient } = require('ask-sdk-core');
const { services } = require('ask-sdk-model');

const [apiEndpoint, authorizationValue] = process.argv.slice(2);
const api = { apiClient: new DefaultApiClient(), apiEndpoint, authorizationValue };

async function timers() {
  const client = new services.timerManagement.TimerManagementServiceClient(api);
  const timer = { duration: 'PT1H', triggeringBehavior: { operation: { type: 'NOTIFY_ONLY' } } };
  const { id } = await client.createTimer(timer);
  await client.createTimer({ ...timer, duration: 'PT5M' });
  await client.pauseTimer(id);
  assert.equal((await client.getTimer(id)).status, 'PAUSED');
  await client.resumeTimer(id);
  await assert.rejects(client.resumeTimer(id), (error) => error.response.code === 'TIMER_IS_NOT_PAUSED');
  await client.deleteTimer(id);
  assert.equal((await client.getTimers()).totalCount, 1);
  await client.deleteTimers();
  assert.deepEqual(await client.getTimers(), { timers: [], totalCount: 0, nextToken: null });
}

async function reminders() {
  const client = new services.reminderManagement.ReminderManagementServiceClient(api);
  const saying = (text) => ({
    requestTime: new Date().toISOString(),
    trigger: { type: 'SCHEDULED_RELATIVE', offsetInSeconds: 7200 },
    alertInfo: { spokenInfo: { content: [{ locale: 'en-US', text }] } },
  });
  const { alertToken } = await client.createReminder(saying('walk'));
  assert.equal((await client.updateReminder(alertToken, saying('run'))).version, '2');
  assert.deepEqual((await client.getReminder(alertToken)).alertInfo, saying('run').alertInfo);
  assert.equal((await client.getReminders()).totalCount, '1');
  await client.deleteReminder(alertToken);
  await assert.rejects(client.getReminder(alertToken), { statusCode: 404 });
}

timers()
  .then(reminders)
  .then(() => console.log('passed'));
