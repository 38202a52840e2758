'use strict';

// Loaded in place of @jovotech/db-filedb, the file database of Jovo 4. It keeps each user's record in their user data.

const { createRequire } = require('node:module');
const path = require('node:path');
const { readJsonIfValid } = require('../project/files');
const { readJovoRecord, writeJovoRecord } = require('./jovo-record');

const { DbPlugin } = createRequire(path.resolve('index.js'))('@jovotech/framework');

class FileDb extends DbPlugin {
  getDefaultConfig() {
    return { ...super.getDefaultConfig(), pathToFile: '../db/db.json' };
  }

  /**
   * A user without user data starts from their record in the project's database file. The file is never written.
   *
   * @param {string} userId
   */
  async getDbItem(userId) {
    const inFile = () => [readJsonIfValid(path.resolve('dist', this.config.pathToFile))].flat();
    return (await readJovoRecord(userId)) ?? inFile().find((item) => item?.id === userId);
  }

  /**
   * @param {string} userId
   * @param {any} jovo
   */
  async loadData(userId, jovo) {
    const item = await this.getDbItem(userId);
    if (!item) return;
    jovo.$user.isNew = false;
    jovo.setPersistableData(item, this.config.storedElements);
  }

  /**
   * @param {string} userId
   * @param {any} jovo
   */
  async saveData(userId, jovo) {
    const item = (await this.getDbItem(userId)) ?? { id: userId };
    await this.applyPersistableData(jovo, item);
    await writeJovoRecord(userId, item);
  }
}

module.exports = { FileDb };
