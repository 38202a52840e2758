'use strict';

const { modelFiles } = require('../frameworks/models');
const { createListener } = require('../listener');
const { describeCode } = require('../project/describe');
const { locateCode } = require('../project/locate');
const { redirectAmazonHosts } = require('../redirect/install');
const { installModuleHooks } = require('../stand-ins/install');
const { setHostingVariables } = require('./environment');
const { loadHandler } = require('./load');
const { parseOptions, USAGE } = require('./options');
const { serve } = require('./serve');

/**
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 */
async function main(args, env) {
  try {
    const options = parseOptions(args);
    const code = () => locateCode(options.skillDir, options.handler);
    if (options.help) console.log(USAGE);
    else if (options.locate) console.log(code().folder);
    else if (options.describe) console.log(JSON.stringify(describeCode(code())));
    else if (options.printModels) await printModels(code(), options, env);
    else console.log(`antiphon-node listening on ${await start(options, env)}`);
  } catch (error) {
    console.error(`antiphon-node: ${/** @type {Error} */ (error).message}`);
    // A skill that loaded halfway may have left timers or sockets open.
    process.exit(1);
  }
}

/**
 * @param {import('./options').Options} options
 * @param {NodeJS.ProcessEnv} env
 */
async function start(options, env) {
  const secret = env.ANTIPHON_CLIENT_SECRET;
  if (!secret) {
    throw new Error(
      'ANTIPHON_CLIENT_SECRET is not set. Set it to the clientSecret that the platform gave when the skill was first uploaded.',
    );
  }
  const handler = await load(locateCode(options.skillDir, options.handler), options, env);
  const { timeoutMs, maxBodyBytes } = options;
  return serve(createListener(handler, { secret, timeoutMs, maxBodyBytes }), options);
}

/**
 * @param {import('../project/locate').SkillCode} code
 * @param {import('./options').Options} options
 * @param {NodeJS.ProcessEnv} env
 */
async function printModels(code, options, env) {
  // The skill's log output must not mix with the models, which are printed to standard output.
  console.log = console.info = console.error;
  const files = await modelFiles(code.root, () => load(code, options, env));
  process.stdout.write(`${JSON.stringify(files)}\n`, () => process.exit(0));
}

/**
 * @param {import('../project/locate').SkillCode} code
 * @param {import('./options').Options} options
 * @param {NodeJS.ProcessEnv} env
 */
function load(code, { keepAwsAdapters = false }, env) {
  setHostingVariables(env, code, keepAwsAdapters);
  redirectAmazonHosts(env.ANTIPHON_URL || undefined);
  installModuleHooks(!keepAwsAdapters);
  // Frameworks read options such as --port from here.
  process.argv.length = 2;
  return loadHandler(code);
}

module.exports = { main };
