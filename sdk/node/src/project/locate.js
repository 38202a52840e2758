'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { isFile, readJson, readJsonIfValid, readText } = require('./files');
const { withoutComments } = require('./imports');
const { SourceResolver } = require('./source-resolver');

const USUAL_FOLDERS = ['lambda', 'lambda/custom', '.', 'src', 'dist'];
const SCRIPT = /(?<!\.d)\.[mc]?[jt]s$/;
const NOT_SEARCHED = /^(\..*|node_modules|_*tests?_*|spec|docs?|hooks|local-debugger\.js|.*\.(test|spec|min)\.[jt]s)$/i;
const SEARCH_DEPTH = 5;

const EXPORTS_HANDLER =
  /\bexports\.handler\s*=|\bexport\s+(const|let|var|async function|function)\s+handler\b|\b(export|module\.exports\s*=)\s*\{[\w\s,]{0,200}\bhandler\s*[,}:]/;
const EXPORTS_FUNCTION =
  /\b(?:exports\.|export const )(\w+)\s*=\s*(?:(?:async\s*)?(?:function\s*\w*)?\s*\(\s*event\b|[^;=]{0,5000}\.lambda\(\))/;
const EXPORTS_ANYTHING = /\bmodule\.exports\s*=|\bexports\b.{0,100}\bhandler\b|\bexport\s*(\*|\{|default\b)/;

/**
 * @typedef {object} SkillCode
 * @property {string} root The absolute folder of the whole skill.
 * @property {string} folder The absolute folder that Lambda would unpack and run in.
 * @property {string} file The absolute path of the module that exports the handler.
 * @property {string} exportName
 */

/**
 * Finds a skill's Node code without loading any of it.
 *
 * @param {string} skillDir
 * @param {string} [handler] `FILE.EXPORT`, in place of what the project says.
 * @returns {SkillCode}
 */
function locateCode(skillDir, handler) {
  // Node names the modules that it loads by their real paths.
  const root = fs.existsSync(skillDir) ? fs.realpathSync(skillDir) : path.resolve(skillDir);
  const { folders, handlers } = readProjectFiles(root);
  const named = folders.flatMap((folder) => entriesIn(root, folder, handler ? [handler] : handlers, !handler));
  const code = handler ? named[0] : (named.find(mayExportHandler) ?? jovo4App(root) ?? search(root) ?? named[0]);
  if (!code) {
    // An invalid package.json may be the cause. Reading it again throws a more useful error.
    for (const folder of folders) readJson(path.join(folder, 'package.json'));
    const sought = handler ? `${splitHandler(handler).module}.js` : 'the "main" of package.json or index.js';
    const places = folders.map((folder) => path.relative(root, folder) || '.').join(', ');
    throw new Error(
      `No Node code in ${root}. Looked for ${sought} in: ${places}. ` +
        'Export a function "handler", or name the entry with --handler FILE.EXPORT.',
    );
  }
  return { ...code, folder: workingFolder(code), exportName: handler ? code.exportName : exportedName(code) };
}

/**
 * Reads the code's location from the configuration files of the ASK CLI and Serverless.
 *
 * @param {string} root
 */
function readProjectFiles(root) {
  /** @type {(profiles: any) => any} */
  const usual = (profiles) => profiles?.default ?? Object.values(profiles ?? {})[0];
  const profile = usual(readJson(path.join(root, 'ask-resources.json'))?.profiles);
  const lambda = usual(readJsonIfValid(path.join(root, '.ask/config'))?.deploy_settings)?.resources?.lambda?.[0];
  const manifest = ['skill.json', 'skill-package/skill.json'].map((name) => readJsonIfValid(path.join(root, name)));
  const sourceDirs = manifest.map((file) => (file?.manifest ?? file?.skillManifest)?.apis?.custom?.endpoint?.sourceDir);
  /** @type {(values: unknown[]) => string[]} */
  const texts = (values) => values.filter((value) => typeof value === 'string');
  const names = texts([profile?.code?.default?.src, ...sourceDirs, lambda?.codeUri, ...USUAL_FOLDERS]);
  return {
    folders: [...new Set(names.map((name) => path.resolve(root, name.replaceAll('\\', '/'))))],
    handlers: texts([
      profile?.skillInfrastructure?.userConfig?.handler,
      lambda?.handler,
      serverlessHandler(root),
    ]).filter((name) => name.includes('.')),
  };
}

/**
 * The handler of the function that has an `alexaSkill` event. A project may have other functions, such as a nightly job.
 *
 * @param {string} root
 */
function serverlessHandler(root) {
  const file = path.join(root, 'serverless.yml');
  const parts = isFile(file) ? readText(file).split(/^\s+handler:\s*['"]?/m) : [];
  return parts
    .slice(1)
    .find((part) => /-\s*alexaSkill\b/.test(part))
    ?.match(/^[\w./-]+/)?.[0];
}

/**
 * @param {string} root
 * @param {string} folder
 * @param {string[]} handlers
 * @param {boolean} withUsual Whether to try the "main" of package.json and index.js too.
 * @returns {SkillCode[]}
 */
function entriesIn(root, folder, handlers, withUsual) {
  const main = withUsual ? readJsonIfValid(path.join(folder, 'package.json'))?.main : undefined;
  const usual = withUsual ? [main, 'index'].filter((module) => typeof module === 'string') : [];
  return [...handlers.map(splitHandler), ...usual.map((module) => ({ module, exportName: 'handler' }))].flatMap(
    ({ module, exportName }) => {
      const file = new SourceResolver(root).file(path.resolve(folder, module));
      return file && SCRIPT.test(file) ? [{ root, folder, file, exportName }] : [];
    },
  );
}

/**
 * An index.js may also be a web server or a script for the author's own use.
 *
 * @param {SkillCode} code
 */
function mayExportHandler({ file, exportName }) {
  return (
    exportName !== 'handler' || [EXPORTS_HANDLER, EXPORTS_FUNCTION, EXPORTS_ANYTHING].some((form) => has(file, form))
  );
}

/**
 * A Jovo 4 project has a file for each stage. The one that is deployed to Lambda has the handler. If there is none, the
 * app itself is served, because the other stages start a web server and a debugger of their own.
 *
 * @param {string} root
 * @returns {SkillCode | undefined}
 */
function jovo4App(root) {
  const app = new SourceResolver(root).file(path.join(root, 'src/app'));
  if (!app || !has(app, /@jovotech\/framework/)) return undefined;
  const stage = scriptsIn(path.join(root, 'src'), 1)
    .filter((file) => path.basename(file).startsWith('app.') && has(file, /server\.lambda/))
    .sort((a, b) => Number(/\.prod/.test(b)) - Number(/\.prod/.test(a)))[0];
  return { root, folder: root, file: stage ?? app, exportName: stage ? 'handler' : 'app' };
}

/**
 * Finds the file nearest to the root that exports a handler or an alexa-app application.
 *
 * @param {string} root
 * @returns {SkillCode | undefined}
 */
function search(root) {
  const scripts = scriptsIn(root, SEARCH_DEPTH).sort((a, b) => a.split(path.sep).length - b.split(path.sep).length);
  const file = [EXPORTS_HANDLER, EXPORTS_FUNCTION, /\bnew \w+\.app\(/]
    .map((form) => scripts.find((script) => has(script, form)))
    .find(Boolean);
  return file ? { root, folder: path.dirname(file), file, exportName: 'handler' } : undefined;
}

/**
 * @param {string} folder
 * @param {number} depth
 * @returns {string[]}
 */
function scriptsIn(folder, depth) {
  if (depth === 0 || !fs.existsSync(folder) || isFile(path.join(folder, 'pyvenv.cfg'))) return [];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_SEARCHED.test(name))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? scriptsIn(file, depth - 1) : entry.isFile() && SCRIPT.test(file) ? [file] : [];
    });
}

/**
 * Jovo 2 and 3 deploy the entry's folder as the Lambda's root, and look for config.js and i18n/ in the working directory.
 *
 * @param {SkillCode} code
 */
function workingFolder({ root, folder, file }) {
  return isFile(path.join(root, 'project.js')) || has(file, /['"]jovo-framework['"]/) ? path.dirname(file) : folder;
}

/**
 * Finds the handler's name. Any name can be set in Lambda's console, so the project's files may not record it.
 *
 * @param {SkillCode} code
 */
function exportedName({ file, exportName }) {
  if (exportName !== 'handler' || has(file, EXPORTS_HANDLER) || has(file, EXPORTS_ANYTHING)) return exportName;
  return EXPORTS_FUNCTION.exec(withoutComments(readText(file)))?.[1] ?? exportName;
}

/**
 * @param {string} file
 * @param {RegExp} form
 */
function has(file, form) {
  return form.test(withoutComments(readText(file)));
}

/** @param {string} handler */
function splitHandler(handler) {
  const dot = handler.lastIndexOf('.');
  return { module: handler.slice(0, dot), exportName: handler.slice(dot + 1) };
}

module.exports = { locateCode };
