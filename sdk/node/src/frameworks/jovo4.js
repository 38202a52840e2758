'use strict';

/**
 * Creates a Lambda handler for a Jovo 4 app without one. The app gets a database if it has none, because projects add
 * theirs in the file of each stage.
 *
 * @param {any} app
 * @returns {import('../lambda').Handler}
 */
function jovoHandler(app) {
  // This is loaded late because it loads the framework, which only a Jovo 4 skill has installed.
  const { FileDb } = require('../stand-ins/jovo4-file-db');
  if (!Object.values(app.plugins).some((plugin) => typeof plugin?.saveData === 'function')) app.use(new FileDb());
  /** @type {Promise<void> | undefined} */
  let initialized;
  return async (event) => {
    await (initialized ??= app.initialize());
    let answer;
    await app.handle({
      hasWriteFileAccess: () => false,
      getRequestObject: () => event,
      getQueryParams: () => ({}),
      getRequestHeaders: () => ({}),
      getNativeRequestHeaders: () => ({}),
      setResponseHeaders() {},
      setResponse: async (/** @type {unknown} */ response) => (answer = response),
      fail(/** @type {unknown} */ error) {
        throw error;
      },
    });
    return answer;
  };
}

module.exports = { jovoHandler };
