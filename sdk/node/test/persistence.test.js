'use strict';

const assert = require('node:assert/strict');
const { createHash } = require('node:crypto');
const { test } = require('node:test');
const Alexa = require('ask-sdk-core');
const { UserDataAdapter } = require('../src');
const { DynamoDbPersistenceAdapter, PartitionKeyGenerators } = require('../src/stand-ins/dynamodb-adapter');
const { S3PersistenceAdapter } = require('../src/stand-ins/s3-adapter');
const { platformWith } = require('./support/fake-platform');

const adapter = new UserDataAdapter();

function skill(persistence, handle) {
  return Alexa.SkillBuilders.custom()
    .addRequestHandler(
      () => true,
      ({ attributesManager }) => handle(attributesManager),
    )
    .withPersistenceAdapter(persistence)
    .lambda();
}

async function countVisit(attributes) {
  const { visits = 0 } = await attributes.getPersistentAttributes();
  attributes.setPersistentAttributes({ visits: visits + 1 });
  await attributes.savePersistentAttributes();
}

test('each user keeps their own attributes from turn to turn', async (t) => {
  const platform = await platformWith(t, skill(adapter, countVisit));
  await Promise.all([platform.turn(), platform.turn({ user: 'bo' })]);
  await platform.turn();
  assert.deepEqual(platform.userData, { ann: { attributes: { visits: 2 } }, bo: { attributes: { visits: 1 } } });
});

test("a turn from the real Alexa saves with the platform's token", async (t) => {
  const platform = await platformWith(t, skill(adapter, countVisit));
  await platform.turn({ system: { apiEndpoint: 'https://api.amazonalexa.com', apiAccessToken: 'from-amazon' } });
  assert.deepEqual(platform.userData.ann, { attributes: { visits: 1 } });
});

test('the answer waits for a read and a save that the handler did not await', async (t) => {
  const platform = await platformWith(
    t,
    skill(adapter, (attributes) => void countVisit(attributes)),
  );
  await platform.turn();
  assert.deepEqual(platform.userData.ann, { attributes: { visits: 1 } });
});

test('a failed save fails the request even if the handler swallows the error', async (t) => {
  const platform = await platformWith(
    t,
    skill(adapter, (attributes) => void countVisit(attributes).catch(() => {})),
  );
  platform.refuseWrites = true;
  assert.deepEqual(await platform.turn(), {
    status: 500,
    body: { message: `Could not save user data at ${platform.url}/v1/userdata: 413 User data is limited to 10 bytes.` },
  });
});

test('a save stores what it was given at the time, and a later read sees it', async (t) => {
  const platform = await platformWith(t, (event) => {
    const attributes = { cups: 1 };
    adapter.saveAttributes(event, attributes);
    attributes.cups = 2;
    return adapter.getAttributes(event);
  });
  assert.deepEqual((await platform.turn()).body, { cups: 1 });
});

test('a save after the answer is refused', async (t) => {
  let envelope;
  const platform = await platformWith(t, async (event) => void (envelope = event));
  await platform.turn();
  await assert.rejects(adapter.saveAttributes(envelope, { late: true }), /after its turn was answered/);
});

test('tables, buckets and prefixes keep separate records, also when saved at once', async (t) => {
  const adapters = [
    new DynamoDbPersistenceAdapter({ tableName: undefined }),
    new DynamoDbPersistenceAdapter({ tableName: 'scores' }),
    new S3PersistenceAdapter({ bucketName: undefined }),
    new S3PersistenceAdapter({ bucketName: 'scores', pathPrefix: 'old/' }),
  ];
  const platform = await platformWith(t, (event) =>
    Promise.all(adapters.map((each, n) => each.saveAttributes(event, { n }))),
  );
  await platform.turn();
  assert.deepEqual(platform.userData.ann, {
    dynamodb: { n: 0 },
    'dynamodb:scores': { n: 1 },
    s3: { n: 2 },
    's3:scores/old': { n: 3 },
  });
});

test('deleting removes one record, and the user data with the last', async (t) => {
  const platform = await platformWith(t, (event) => adapter.deleteAttributes(event));
  platform.userData = { ann: { attributes: { a: 1 }, s3: { b: 2 } }, bo: { attributes: { a: 1 } } };
  await platform.turn();
  await platform.turn({ user: 'bo' });
  assert.deepEqual(platform.userData, { ann: { s3: { b: 2 } } });
});

test('keys by person divide the record of a user', async (t) => {
  const byPerson = new DynamoDbPersistenceAdapter({ partitionKeyGenerator: PartitionKeyGenerators.personId });
  const platform = await platformWith(t, skill(byPerson, countVisit));
  await platform.turn();
  await platform.turn({ system: { person: { personId: 'child' } } });
  assert.deepEqual(platform.userData.ann, { dynamodb: { visits: 1 }, 'dynamodb#child': { visits: 1 } });
});

test('a key derived from the user id is accepted', async (t) => {
  const objectKeyGenerator = (envelope) => createHash('sha256').update(Alexa.getUserId(envelope)).digest('hex');
  const platform = await platformWith(t, skill(new S3PersistenceAdapter({ objectKeyGenerator }), countVisit));
  await platform.turn();
  await platform.turn();
  assert.deepEqual(Object.values(platform.userData.ann), [{ visits: 2 }]);
});

test('a key that users share goes to storage, even if it contains the user id', async (t) => {
  const shared = new UserDataAdapter({ keyGenerator: () => 'annual scores' });
  const platform = await platformWith(t, (event) => void shared.saveAttributes(event, { top: 1 }));
  await platform.turn();
  const [{ line, headers, body }] = platform.calls;
  assert.deepEqual(
    [line, headers['antiphon-aws-path'], body],
    [
      'PUT /antiphon/v1/aws/s3.us-east-1.amazonaws.com',
      '/antiphon-hosted-bucket/attributes/annual%20scores',
      '{"top":1}',
    ],
  );
  assert.deepEqual(platform.userData, {});
});

test("an envelope made up for another user cannot overwrite this user's record", async (t) => {
  const everyone = { context: { System: { user: { userId: 'everyone' } } } };
  const table = new DynamoDbPersistenceAdapter({ tableName: 'scores', partitionKeyName: 'who' });
  const platform = await platformWith(t, () => table.saveAttributes(everyone, { top: [1, 'a', null] }));
  await platform.turn();
  assert.deepEqual(JSON.parse(platform.calls[0].body), {
    TableName: 'scores',
    Item: { who: { S: 'everyone' }, attributes: { M: { top: { L: [{ N: '1' }, { S: 'a' }, { NULL: true }] } } } },
  });
  assert.deepEqual(platform.userData, {});
});

test('the DynamoDB adapter reads empty strings back as null', async (t) => {
  const platform = await platformWith(t, (event) => new DynamoDbPersistenceAdapter({}).getAttributes(event));
  platform.userData.ann = { dynamodb: { note: '', cups: 0 } };
  assert.deepEqual((await platform.turn()).body, { note: null, cups: 0 });
});
