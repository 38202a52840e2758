'use strict';

// Loaded in place of ask-sdk-dynamodb-persistence-adapter.

const { deviceId, personId, userId } = require('../persistence/keys');
const { UserDataAdapter } = require('../persistence/user-data-adapter');
const { HOSTED_TABLE } = require('../storage/names');
const { recordsInTable } = require('../storage/shared-records');
const { storeName } = require('./store-name');

const PartitionKeyGenerators = { userId, deviceId, personId };

class DynamoDbPersistenceAdapter extends UserDataAdapter {
  /**
   * @param {object} [config]
   * @param {string} [config.tableName]
   * @param {string} [config.partitionKeyName]
   * @param {string} [config.attributesName]
   * @param {import('../persistence/keys').KeyGenerator} [config.partitionKeyGenerator]
   */
  constructor({ tableName, partitionKeyName, attributesName, partitionKeyGenerator } = {}) {
    const name = storeName('dynamodb', tableName, process.env.DYNAMODB_PERSISTENCE_TABLE_NAME);
    const shared = recordsInTable(tableName || HOSTED_TABLE, partitionKeyName || 'id', attributesName || 'attributes');
    super({ name, keyGenerator: partitionKeyGenerator, shared });
  }

  /**
   * Empty strings come back as null, as they do from the real adapter.
   *
   * @param {import('../envelope').Envelope} envelope
   * @returns {Promise<import('../persistence/user-data').Attributes>}
   */
  async getAttributes(envelope) {
    const attributes = await super.getAttributes(envelope);
    return JSON.parse(JSON.stringify(attributes, (_, value) => (value === '' ? null : value)));
  }
}

module.exports = { DynamoDbPersistenceAdapter, PartitionKeyGenerators };
