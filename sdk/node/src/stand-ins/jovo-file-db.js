'use strict';

// Loaded in place of jovo-db-filedb, the file database of Jovo 2 and 3. It keeps each user's record in their user data.

const { readJovoRecord, writeJovoRecord } = require('./jovo-record');

class FileDb {
  needsWriteFileAccess = false;

  /** @param {object} [config] */
  constructor(config) {
    this.config = { primaryKeyColumn: 'userId', ...config };
  }

  /** @param {{ $db: unknown }} app */
  install(app) {
    app.$db = this;
  }

  uninstall() {}

  /** @param {string} userId */
  load(userId) {
    return readJovoRecord(userId);
  }

  /**
   * @param {string} userId
   * @param {string} column
   * @param {unknown} data
   * @param {string} [updatedAt]
   */
  async save(userId, column, data, updatedAt) {
    const record = await readJovoRecord(userId);
    await writeJovoRecord(userId, { ...record, [this.config.primaryKeyColumn]: userId, [column]: data, updatedAt });
  }

  /** @param {string} userId */
  delete(userId) {
    return writeJovoRecord(userId, undefined);
  }
}

class FileDb2 extends FileDb {}

module.exports = { FileDb, FileDb2 };
