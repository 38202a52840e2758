'use strict';

const assert = require('node:assert/strict');
const { test } = require('node:test');
const { host } = require('./support/command');

const SAVES_TO_S3 = `
  const { S3PersistenceAdapter } = require('ask-sdk-s3-persistence-adapter');
  const adapter = new S3PersistenceAdapter({ bucketName: process.env.S3_PERSISTENCE_BUCKET });
  exports.handler = (event) => adapter.saveAttributes(event, { cups: 1 });`;

const INSTALLED_S3_ADAPTER = {
  'node_modules/ask-sdk-s3-persistence-adapter/index.js': `
    exports.S3PersistenceAdapter = class { saveAttributes = async () => 'the real adapter'; };`,
};

test('an installed adapter is replaced, and the hosted bucket is one record under any name', async (t) => {
  for (const env of [{}, { S3_PERSISTENCE_BUCKET: 'hosted' }]) {
    const { platform } = await host(t, { 'index.js': SAVES_TO_S3, ...INSTALLED_S3_ADAPTER }, { env });
    await platform.turn();
    assert.deepEqual(platform.userData.ann, { s3: { cups: 1 } });
  }
});

test('--keep-aws-adapters loads the installed adapter', async (t) => {
  const files = { 'index.js': SAVES_TO_S3, ...INSTALLED_S3_ADAPTER };
  const { platform } = await host(t, files, { args: ['--keep-aws-adapters'] });
  assert.equal((await platform.turn()).body, 'the real adapter');
});

test('an ES module imports adapters and aws-sdk that are not installed', async (t) => {
  const { platform } = await host(t, {
    'package.json': { type: 'module' },
    'index.js': `
      import AWS from 'aws-sdk';
      import s3 from 'ask-sdk-s3-persistence-adapter';
      import { DynamoDbPersistenceAdapter } from 'ask-sdk-dynamodb-persistence-adapter';
      const table = new DynamoDbPersistenceAdapter({ tableName: 'cups', dynamoDBClient: new AWS.DynamoDB() });
      const bucket = new s3.S3PersistenceAdapter({ objectKeyGenerator: s3.ObjectKeyGenerators.deviceId });
      export async function handler(event) {
        await table.saveAttributes(event, { a: 1 });
        await bucket.saveAttributes(event, { b: 2 });
      }`,
  });
  await platform.turn();
  assert.deepEqual(platform.userData.ann, { 'dynamodb:cups': { a: 1 }, 's3#kitchen': { b: 2 } });
});

test('a builder that needs a table name gets an adapter although the variable is unset', async (t) => {
  const { platform } = await host(t, {
    'node_modules/builder/index.js': `
      const { DynamoDbPersistenceAdapter } = require('ask-sdk-dynamodb-persistence-adapter');
      exports.withTableName = (tableName) => tableName && new DynamoDbPersistenceAdapter({ tableName, createTable: true });`,
    'index.js': `
      const adapter = require('builder').withTableName(process.env.DYNAMODB_PERSISTENCE_TABLE_NAME);
      exports.handler = (event) => adapter.saveAttributes(event, { cups: 1 });`,
  });
  await platform.turn();
  assert.deepEqual(platform.userData.ann, { dynamodb: { cups: 1 } });
});

test('a missing aws-sdk constructs its clients and fails only when one is used', async (t) => {
  const { platform } = await host(t, {
    'index.js': `
      const AWS = require('aws-sdk');
      const S3 = require('aws-sdk/clients/s3');
      AWS.config.update({ region: 'eu-west-1' });
      const documents = new AWS.DynamoDB.DocumentClient();
      console.log(AWS, new S3({ signatureVersion: 'v4' }), JSON.stringify(documents));
      exports.handler = async () => (await documents).get({}).promise();`,
  });
  assert.match(
    (await platform.turn()).body.message,
    /called AWS\.DynamoDB\.DocumentClient\.get, but aws-sdk is not installed/,
  );
});

test('an installed aws-sdk is used as it is', async (t) => {
  const { platform } = await host(t, {
    'node_modules/aws-sdk/index.js': `exports.VERSION = 'installed';`,
    'index.js': `exports.handler = async () => [require('aws-sdk').VERSION, (await import('aws-sdk')).VERSION];`,
  });
  assert.deepEqual((await platform.turn()).body, ['installed', 'installed']);
});

test('a skill that picks its adapter by the hosted bucket still has what it stored without one', async (t) => {
  const { platform } = await host(t, {
    'index.js': `
      const adapter = process.env.S3_PERSISTENCE_BUCKET
        ? new (require('ask-sdk-s3-persistence-adapter').S3PersistenceAdapter)({ bucketName: process.env.S3_PERSISTENCE_BUCKET })
        : new (require('ask-sdk-dynamodb-persistence-adapter').DynamoDbPersistenceAdapter)({ tableName: 'cups' });
      exports.handler = async (event) => {
        const { cups = 0 } = await adapter.getAttributes(event);
        await adapter.saveAttributes(event, { cups: cups + 1 });
      };`,
  });
  platform.userData.ann = { 'dynamodb:cups': { cups: 4 } };
  await platform.turn();
  await platform.turn({ user: 'bo' });
  assert.deepEqual(platform.userData, { ann: { 'dynamodb:cups': { cups: 5 } }, bo: { s3: { cups: 1 } } });
});

test('a skill that uses both adapters keeps their records apart', async (t) => {
  const { platform } = await host(t, {
    'index.js': `
      const bucket = new (require('ask-sdk-s3-persistence-adapter').S3PersistenceAdapter)({});
      new (require('ask-sdk-dynamodb-persistence-adapter').DynamoDbPersistenceAdapter)({ tableName: 'cups' });
      exports.handler = (event) => bucket.getAttributes(event);`,
  });
  platform.userData.ann = { 'dynamodb:cups': { cups: 4 } };
  assert.deepEqual((await platform.turn()).body, {});
});
