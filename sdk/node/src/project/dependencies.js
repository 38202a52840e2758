'use strict';

const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { standInFor } = require('../stand-ins/catalogue');
const { filesAbove, readJson, readJsonIfValid } = require('./files');

/** @import { Import, ImportGraph } from './imports' */

/**
 * Packages that skills use without listing them, because Lambda supplied them or they were uploaded by hand. No other
 * name is ever installed unless the project lists it: it might be anybody's package.
 *
 * @type {[RegExp, string][]}
 */
const UNLISTED_VERSIONS = [
  [/^aws-sdk$/, '^2'],
  [/^@aws-sdk\//, '^3'],
  [/^ask-sdk(-core|-runtime|-v1adapter)?$/, '^2'],
  [/^(alexa-sdk|ask-sdk-model)$/, '^1'],
  [/^alexa-app$/, '^4'],
];

/**
 * Packages that libraries load without declaring them, each with a pattern that shows that a skill's code needs it.
 *
 * @type {[RegExp, string][]}
 */
const IMPLIED = [
  [/\bdynamoDBTableName\b|['"]jovo-db-dynamodb|\bsetDynamoDb\(/, 'aws-sdk'],
  [/['"]ask-sdk-core['"]/, 'ask-sdk-model'],
];

/** Jovo 4 accepts class-transformer 0.4.1, which has dropped a function that Jovo calls. */
const JOVO_OVERRIDES = { 'class-transformer@^0.4.0': '0.4.0' };

const COMPILER = { typescript: '^5' };

/**
 * @typedef {object} Dependencies
 * @property {Record<string, string>} imported Versions of the packages that the code imports and that are not installed.
 * @property {Record<string, string>} listed Versions of the other missing packages that package.json lists.
 * @property {object} overrides For npm, in the form that package.json has them.
 * @property {string | undefined} lockFile
 * @property {string | undefined} npmConfig The project's .npmrc, which may name a registry.
 * @property {Import[]} unknown Imports of packages that are neither installed nor listed.
 */

/**
 * Works out what must be installed before the skill can load.
 *
 * @param {string} root
 * @param {string} entry
 * @param {ImportGraph} graph
 * @returns {Dependencies}
 */
function missingDependencies(root, entry, graph) {
  /** @type {(name: string) => string[]} */
  const above = (name) => filesAbove(name, path.dirname(entry), root);
  // Only the nearest package.json must be valid. The others may belong to something else in the project.
  const manifests = above('package.json').filter((file, index) => index === 0 || readJsonIfValid(file));
  const [lockFile] = [...above('npm-shrinkwrap.json'), ...above('package-lock.json')];
  const listed = { ...versions(manifests, 'optionalDependencies'), ...versions(manifests, 'dependencies') };
  const known = { ...versions(manifests, 'devDependencies'), ...listed };
  const implied = IMPLIED.filter(([sign]) => [...graph.sources.values()].some((code) => sign.test(code)));

  /** @type {(name: string) => boolean} */
  const isMissing = (name) => standInFor(name)?.onlyIfMissing !== false && !isInstalled(name, entry);
  const lock = lockFile ? readJsonIfValid(lockFile) : undefined;
  /** @type {(name: string) => string | undefined} */
  const versionOf = (name) =>
    known[name] ??
    (lock?.packages?.[`node_modules/${name}`] ?? lock?.dependencies?.[name])?.version ??
    UNLISTED_VERSIONS.find(([names]) => names.test(name))?.[1];
  /** @type {(names: string[]) => Record<string, string>} */
  const withVersions = (names) =>
    Object.fromEntries(
      names.filter((name) => isMissing(name) && versionOf(name)).map((name) => [name, String(versionOf(name))]),
    );

  return {
    imported: {
      ...withVersions([...graph.packages.map(({ name }) => name), ...implied.map(([, name]) => name)]),
      ...(graph.needsCompiler && isMissing('typescript') && COMPILER),
    },
    listed: withVersions(Object.keys(listed)),
    overrides: {
      ...(known['@jovotech/framework'] && !known['class-transformer'] && JOVO_OVERRIDES),
      ...(manifests.length > 0 && readJson(manifests[0]).overrides),
    },
    lockFile,
    npmConfig: above('.npmrc')[0],
    unknown: graph.packages.filter(
      ({ name, line }) => line > 0 && isMissing(name) && !versionOf(name) && !known[`@types/${name}`],
    ),
  };
}

/**
 * The nearest package.json wins. Local paths become absolute, because the packages are installed in another folder.
 *
 * @param {string[]} manifests
 * @param {string} field
 * @returns {Record<string, string>}
 */
function versions(manifests, field) {
  return Object.fromEntries(
    manifests.toReversed().flatMap((manifest) =>
      Object.entries(readJson(manifest)?.[field] ?? {}).map(([name, version]) => {
        const local = /^(?:file:|(?=\.\.?\/))(.*)/.exec(String(version))?.[1];
        return [name, local ? `file:${path.resolve(path.dirname(manifest), local)}` : String(version) || '*'];
      }),
    ),
  );
}

/**
 * @param {string} name
 * @param {string} importer
 */
function isInstalled(name, importer) {
  // Without the slash, a package with the name of a built-in module would resolve to the built-in module.
  return (createRequire(importer).resolve.paths(`${name}/`) ?? []).some((folder) =>
    fs.existsSync(path.join(folder, name)),
  );
}

module.exports = { isInstalled, missingDependencies };
