'use strict';

// Loaded in place of ask-sdk-s3-persistence-adapter.

const { posix } = require('node:path');
const { deviceId, userId } = require('../persistence/keys');
const { UserDataAdapter } = require('../persistence/user-data-adapter');
const { HOSTED_BUCKET } = require('../storage/names');
const { recordsInBucket } = require('../storage/shared-records');
const { isInUse, storeName } = require('./store-name');

const ObjectKeyGenerators = { userId, deviceId };

class S3PersistenceAdapter extends UserDataAdapter {
  /**
   * @param {object} [config]
   * @param {string} [config.bucketName]
   * @param {string} [config.pathPrefix]
   * @param {import('../persistence/keys').KeyGenerator} [config.objectKeyGenerator]
   */
  constructor({ bucketName, pathPrefix, objectKeyGenerator } = {}) {
    const bucket = storeName('s3', bucketName, process.env.S3_PERSISTENCE_BUCKET);
    super({
      name: posix.join(bucket, pathPrefix || '').replace(/\/$/, ''),
      keyGenerator: objectKeyGenerator,
      shared: recordsInBucket(bucketName || HOSTED_BUCKET, pathPrefix || ''),
      // Many skills take this adapter if S3_PERSISTENCE_BUCKET is set and DynamoDB's if not. One that has run without
      // the variable has its users' data under DynamoDB's name.
      isFormerName: bucket === 's3' ? (name) => /^dynamodb(:[^#]*)?$/.test(name) && !isInUse(name) : undefined,
    });
  }
}

module.exports = { ObjectKeyGenerators, S3PersistenceAdapter };
