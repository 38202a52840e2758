'use strict';

module.exports = {
  /**
   * Marks a call of an AWS SDK as meant for the platform's storage. It is not secret, and does not authenticate the
   * call.
   */
  ACCESS_KEY_ID: 'ANTIPHONSKILLSTORAGE',
  HOSTED_BUCKET: 'antiphon-hosted-bucket',
  HOSTED_TABLE: 'antiphon-user-data',
  REGION: 'us-east-1',
};
