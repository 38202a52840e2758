'use strict';

const Module = require('node:module');
const { pathToFileURL } = require('node:url');
const { interceptRequire } = require('../require-hook');
const { HOSTED_TABLE } = require('../storage/names');
const { isModuleNotFound, standInFor } = require('./catalogue');

/**
 * Makes `require` and `import` load the stand-ins from now on, in the skill's dependencies too. Either way, `import`
 * learns to look in NODE_PATH, as it does on Lambda.
 *
 * @param {boolean} withStandIns
 */
function installModuleHooks(withStandIns) {
  // Node has import hooks from 20.6.
  Module.register?.('./import-hooks.mjs', pathToFileURL(__filename), { data: { withStandIns } });
  if (!withStandIns) return;
  // The standard skill builder makes no adapter at all when withTableName gets an unset variable.
  process.env.DYNAMODB_PERSISTENCE_TABLE_NAME ||= HOSTED_TABLE;
  interceptRequire((specifier, _, next) => {
    const standIn = standInFor(specifier);
    if (standIn && !standIn.onlyIfMissing) return standIn.file;
    try {
      return next();
    } catch (error) {
      if (standIn && isModuleNotFound(error)) return standIn.file;
      throw error;
    }
  });
}

module.exports = { installModuleHooks };
