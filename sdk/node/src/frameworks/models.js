'use strict';

// Some frameworks keep the interaction model in code, which has to be run to get it.

const fs = require('node:fs');
const path = require('node:path');

const LOCALE_SCRIPT = /^([a-z]{2}(?:-[A-Z]{2})?)\.c?js$/;

/**
 * @param {string} root
 * @param {Set<string>} packages The packages that the skill imports.
 */
function hasModelsInCode(root, packages) {
  return packages.has('alexa-app') || jovoModelScripts(root).length > 0;
}

/**
 * Runs the code that generates the interaction models.
 *
 * @param {string} root
 * @param {() => Promise<unknown>} loadSkill
 * @returns {Promise<Record<string, string>>} The text of each file, by its path in a skill package.
 */
async function modelFiles(root, loadSkill) {
  const scripts = jovoModelScripts(root);
  if (scripts.length > 0) {
    return Object.fromEntries(
      scripts.map((name) => [
        `models/${name.replace(LOCALE_SCRIPT, '$1')}.json`,
        JSON.stringify(require(path.join(root, 'models', name)), null, 2),
      ]),
    );
  }
  await loadSkill();
  return alexaAppModel();
}

/** @param {string} root */
function jovoModelScripts(root) {
  const folder = path.join(root, 'models');
  return fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => LOCALE_SCRIPT.test(name)) : [];
}

/**
 * alexa-app keeps a list of the apps that have been made. Before version 4.2 it knew only the format from before 2018.
 *
 * @returns {Record<string, string>}
 */
function alexaAppModel() {
  const library = Object.values(require.cache).find((module) => module?.exports?.app && module.exports.apps);
  /** @type {any} */
  const app = Object.values(library?.exports.apps ?? {})[0];
  if (!app) throw new Error('The code makes no interaction model. Only alexa-app and Jovo keep one in code.');
  return app.schemas?.askcli
    ? { 'models/en-US.json': app.schemas.askcli(app.invocationName ?? app.name) }
    : {
        'speechAssets/en-US/IntentSchema.json': app.schema(),
        'speechAssets/en-US/SampleUtterances.txt': app.utterances(),
      };
}

module.exports = { hasModelsInCode, modelFiles };
