const { DynamoDbPersistenceAdapter } = require('ask-sdk-dynamodb-persistence-adapter');

const adapter = new DynamoDbPersistenceAdapter({ tableName: 'totals', partitionKeyGenerator: () => 'everyone' });

exports.handler = async (event) => {
  const rings = ((await adapter.getAttributes(event)).rings ?? 0) + 1;
  await adapter.saveAttributes(event, { rings });
  return { version: '1.0', response: { outputSpeech: { type: 'PlainText', text: `Ring ${rings}.` } } };
};
