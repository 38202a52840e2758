'use strict';

const { parseArgs } = require('node:util');
const { DEFAULT_MAX_BODY_BYTES, DEFAULT_TIMEOUT_MS } = require('../listener');

const USAGE = `Usage: antiphon-node [SKILL_DIR] [options]

Serves the Lambda handler of an Alexa skill to the Antiphon platform.

  --port N               Port to listen on (3000); 0 picks a free one
  --host H               Address to listen on (127.0.0.1)
  --handler FILE.EXPORT  The handler, if it is not the "handler" export of the main file
  --exit-with-stdin      Stop when standard input closes
  --keep-aws-adapters    Load the real S3 and DynamoDB persistence adapters
  --timeout-ms N         Time allowed for one request (${DEFAULT_TIMEOUT_MS})
  --max-body-bytes N     Largest request (${DEFAULT_MAX_BODY_BYTES})
  --locate               Print the code folder and exit, without loading it
  --describe             Print what was found as JSON and exit, without loading it
  --print-models         Run the code that makes the interaction model, and print its files as JSON
  --help                 Print this text

  ANTIPHON_CLIENT_SECRET  The skill's client secret (required)
  ANTIPHON_URL            The platform's URL, for calls made outside any request
  ANTIPHON_CLIENT_ID      The skill's client id, for calls to storage outside any request
  ANTIPHON_STORAGE        Where calls to S3 and DynamoDB go: platform or aws`;

/** @typedef {ReturnType<typeof parseOptions>} Options */

/** @param {string[]} args */
function parseOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      port: { type: 'string', default: '3000' },
      host: { type: 'string' },
      handler: { type: 'string' },
      'exit-with-stdin': { type: 'boolean' },
      'keep-aws-adapters': { type: 'boolean' },
      'timeout-ms': { type: 'string', default: String(DEFAULT_TIMEOUT_MS) },
      'max-body-bytes': { type: 'string', default: String(DEFAULT_MAX_BODY_BYTES) },
      locate: { type: 'boolean' },
      describe: { type: 'boolean' },
      'print-models': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (positionals.length > 1) {
    throw new Error(`Expected one skill folder but got ${positionals.length}. Run one process for each skill.`);
  }
  if (values.handler !== undefined && !/.\.[^./]+$/.test(values.handler)) {
    throw new Error(`--handler must be FILE.EXPORT, such as index.handler, but is "${values.handler}".`);
  }
  return {
    skillDir: positionals[0] ?? '.',
    port: wholeNumber('--port', values.port, 0, 65535),
    host: values.host || '127.0.0.1',
    handler: values.handler,
    exitWithStdin: values['exit-with-stdin'],
    keepAwsAdapters: values['keep-aws-adapters'],
    timeoutMs: wholeNumber('--timeout-ms', values['timeout-ms'], 1, 2 ** 30),
    maxBodyBytes: wholeNumber('--max-body-bytes', values['max-body-bytes'], 1, 2 ** 28),
    locate: values.locate,
    describe: values.describe,
    printModels: values['print-models'],
    help: values.help,
  };
}

/**
 * @param {string} flag
 * @param {string} text
 * @param {number} min
 * @param {number} max
 */
function wholeNumber(flag, text, min, max) {
  if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
    throw new Error(`${flag} must be a whole number from ${min} to ${max}, but is "${text}".`);
  }
  return Number(text);
}

module.exports = { parseOptions, USAGE };
