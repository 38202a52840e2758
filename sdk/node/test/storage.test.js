'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { host, run, skillFolder } = require('./support/command');
const { FakePlatform, SECRET } = require('./support/fake-platform');

/** A call as an AWS SDK makes it, with whatever key the environment has. */
const PUT = `
  const put = () => new Promise((resolve, reject) => {
    const Authorization = 'AWS4-HMAC-SHA256 Credential=' + process.env.AWS_ACCESS_KEY_ID + '/20300101';
    require('https')
      .request({ host: 'bells.s3.amazonaws.com', port: 443, method: 'PUT', path: '/a/../b%20c?x=1', headers: { Authorization } })
      .on('response', (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end('ding');
  });`;
const PUTS_IN_A_TURN = { 'index.js': `${PUT} exports.handler = put;` };
const PUTS_ON_LOAD = {
  'index.mjs': `import { createRequire } from 'module'; const require = createRequire(import.meta.url); ${PUT} await put(); export const handler = put;`,
};
const SHOWS_VARIABLES = {
  'index.js': `exports.handler = async () => [process.env.S3_PERSISTENCE_BUCKET, process.env.AWS_ACCESS_KEY_ID];`,
};

for (const [caller, system] of Object.entries({
  'the platform': {},
  'the real Alexa': { apiEndpoint: 'https://api.amazonalexa.com', apiAccessToken: 'amazons' },
})) {
  test(`a call to AWS in a request from ${caller} goes to the platform with the turn's token`, async (t) => {
    const { platform } = await host(t, PUTS_IN_A_TURN);
    assert.equal((await platform.turn({ system })).body, 200);
    const [{ line, headers, body }] = platform.calls;
    assert.deepEqual(
      [line, headers['antiphon-aws-path'], body],
      ['PUT /antiphon/v1/aws/bells.s3.amazonaws.com', '/a/../b%20c?x=1', 'ding'],
    );
    assert.match(headers.authorization, /^Bearer ann-/);
  });
}

test("a call while the skill loads uses the skill's credentials, or says that they are missing", async (t) => {
  const platform = await FakePlatform.start(t);
  await host(t, PUTS_ON_LOAD, { env: { ANTIPHON_URL: platform.url, ANTIPHON_CLIENT_ID: 'client' } });
  assert.equal(platform.calls[0].headers.authorization, `Basic ${Buffer.from(`client:${SECRET}`).toString('base64')}`);

  const { stderr } = await run(t, [skillFolder(t, PUTS_ON_LOAD), '--port', '0']).exited;
  assert.match(stderr, /outside any request. Set ANTIPHON_URL and ANTIPHON_CLIENT_ID/);
});

test('a skill with an AWS account keeps it, unless it is told to use the platform', async (t) => {
  const account = { AWS_ACCESS_KEY_ID: 'its-own' };
  const variables = async (env) => (await (await host(t, SHOWS_VARIABLES, { env })).platform.turn()).body;
  assert.deepEqual(await variables(account), [null, 'its-own']);
  assert.deepEqual(await variables({ ...account, ANTIPHON_STORAGE: 'platform' }), [
    'antiphon-hosted-bucket',
    'ANTIPHONSKILLSTORAGE',
  ]);

  const { platform } = await host(t, PUTS_IN_A_TURN, { env: account });
  assert.match((await platform.turn()).body.message, /tried to reach bells.s3.amazonaws.com/);
});

test('credentials in a .env file count as an AWS account', async (t) => {
  const { platform, printed } = await host(t, { ...SHOWS_VARIABLES, '.env': 'AWS_ACCESS_KEY_ID=its-own' });
  assert.deepEqual((await platform.turn()).body, [null, null]);
  await printed('stderr', /go to AWS/);
});

test('an adapter reads afresh after a direct call, which may have changed its record', async (t) => {
  const { platform } = await host(t, {
    'index.js': `${PUT}
      const adapter = new (require('ask-sdk-s3-persistence-adapter').S3PersistenceAdapter)({});
      exports.handler = async (event) => {
        for (const step of ['read', 'read', 'put', 'read']) await (step === 'put' ? put() : adapter.getAttributes(event));
      };`,
  });
  const methods = [];
  platform.beforeAnswer = async ({ method }) => methods.push(method);
  await platform.turn();
  assert.deepEqual(methods, ['GET', 'PUT', 'GET']);
});
