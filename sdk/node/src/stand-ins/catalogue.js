'use strict';

const { packageName } = require('../project/imports');

/** @type {Map<string, { file: string, onlyIfMissing: boolean }>} */
const STAND_INS = new Map([
  ['ask-sdk-s3-persistence-adapter', { file: require.resolve('./s3-adapter'), onlyIfMissing: false }],
  ['ask-sdk-dynamodb-persistence-adapter', { file: require.resolve('./dynamodb-adapter'), onlyIfMissing: false }],
  ['jovo-db-filedb', { file: require.resolve('./jovo-file-db'), onlyIfMissing: false }],
  ['@jovotech/db-filedb', { file: require.resolve('./jovo4-file-db'), onlyIfMissing: false }],
  ['aws-sdk', { file: require.resolve('./aws-sdk'), onlyIfMissing: true }],
]);

/** @param {string} specifier What a module requires or imports: a package, or a path inside one. */
function standInFor(specifier) {
  return specifier.endsWith('.json') ? undefined : STAND_INS.get(packageName(specifier));
}

/** @param {unknown} error */
function isModuleNotFound(error) {
  return /^(ERR_)?MODULE_NOT_FOUND$/.test(/** @type {NodeJS.ErrnoException} */ (error)?.code ?? '');
}

module.exports = { isModuleNotFound, standInFor };
