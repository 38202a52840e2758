'use strict';

const { randomUUID } = require('node:crypto');

/**
 * @typedef {(error?: unknown, answer?: unknown) => void} Callback
 * @typedef {(event: any, context: any, callback: Callback) => unknown} Handler
 */

/**
 * Calls a handler as Lambda does. The result is the first that arrives through its promise, callback or context.
 *
 * @param {Handler} handler
 * @param {unknown} event
 * @param {number} timeoutMs
 * @returns {Promise<unknown>}
 */
function invoke(handler, event, timeoutMs) {
  return new Promise((resolve, reject) => {
    /** @type {Callback} */
    const callback = (error, answer) => (error === undefined || error === null ? resolve(answer) : reject(error));
    const context = { ...describeFunction(timeoutMs), succeed: resolve, fail: reject, done: callback };
    const returned = /** @type {any} */ (handler(event, context, callback));
    if (typeof returned?.then === 'function') {
      returned.then(resolve, reject);
    } else if ((returned?.version && returned.response) || !canCallBack(handler)) {
      resolve(returned);
    }
  });
}

/**
 * Returns whether a handler could answer later through its context or callback. Lambda ends a handler that never
 * answers when the event loop is empty, but a busy server's event loop never is. A function's length does not count
 * rest or default parameters, so its source text is checked too.
 *
 * @param {Handler} handler
 */
function canCallBack(handler) {
  return handler.length > 1 || /^[^(]*\([^)]*(,|\.\.\.)|\barguments\b|\[native code]/.test(String(handler));
}

/** @param {number} timeoutMs */
function describeFunction(timeoutMs) {
  const deadline = Date.now() + timeoutMs;
  const functionName = process.env.AWS_LAMBDA_FUNCTION_NAME ?? 'antiphon-skill';
  return {
    awsRequestId: randomUUID(),
    callbackWaitsForEmptyEventLoop: true,
    functionName,
    functionVersion: '$LATEST',
    invokedFunctionArn: `arn:aws:lambda:us-east-1:000000000000:function:${functionName}`,
    logGroupName: `/aws/lambda/${functionName}`,
    logStreamName: `[$LATEST]${process.pid}`,
    memoryLimitInMB: '512',
    getRemainingTimeInMillis: () => Math.max(0, deadline - Date.now()),
  };
}

module.exports = { invoke };
