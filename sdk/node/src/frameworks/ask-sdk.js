'use strict';

/**
 * Logs each error that the skill's own error handler catches. The handler in Amazon's template apologises and logs `{}`,
 * which leaves the author with no way to see what went wrong.
 */
function logHandledErrors() {
  const mappers = Object.keys(require.cache)
    .filter((file) => /ask-sdk-runtime.*GenericErrorMapper\.js$/.test(file))
    .map((file) => require.cache[file]?.exports.GenericErrorMapper?.prototype)
    .filter(Boolean);
  for (const mapper of mappers) {
    const { getErrorHandler } = mapper;
    mapper.getErrorHandler = async function (/** @type {any} */ input, /** @type {any} */ error) {
      const handler = await getErrorHandler.call(this, input, error);
      const type = input?.requestEnvelope?.request?.type;
      if (handler)
        console.error(`antiphon-node: the skill's error handler took an error in a ${type}.`, error?.stack ?? error);
      return handler;
    };
  }
}

module.exports = { logHandledErrors };
