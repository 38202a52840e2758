'use strict';

const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { logHandledErrors } = require('../frameworks/ask-sdk');
const { jovoHandler } = require('../frameworks/jovo4');
const { isInstalled } = require('../project/dependencies');
const { isFile } = require('../project/files');
const { readSources } = require('../project/sources');
const { isPath, SourceResolver } = require('../project/source-resolver');
const { interceptRequire } = require('../require-hook');
const { isModuleNotFound } = require('../stand-ins/catalogue');
const { compileAndLoad } = require('./compile');

/** @import { SkillCode } from '../project/locate' */

/**
 * Loads the handler, CommonJS, ESM or TypeScript, with its folder as the working directory.
 *
 * @param {SkillCode} code
 * @returns {Promise<import('../lambda').Handler>}
 */
async function loadHandler(code) {
  process.chdir(code.folder);
  process.env.LAMBDA_TASK_ROOT = code.folder;
  // Lambda has the code folder on NODE_PATH, so skills require their own files without "./".
  interceptRequire((specifier, _, next) => {
    try {
      return next();
    } catch (error) {
      const own =
        isModuleNotFound(error) &&
        !isPath(specifier) &&
        new SourceResolver(code.root).file(path.join(code.folder, specifier));
      if (!own) throw error;
      return own;
    }
  });
  const module = await loadModule(code).catch((cause) => {
    throw new Error(`Could not load ${code.file}: ${explain(cause, code)}`, { cause });
  });
  // Node guesses the named exports of a CommonJS module from its source. The default export has the real exports.
  const handler = module.default?.[code.exportName] ?? module[code.exportName];
  logHandledErrors();
  if (typeof handler?.handle === 'function' && handler.componentTree) return jovoHandler(handler);
  if (typeof handler !== 'function') {
    throw new Error(
      `${code.file} does not export a function "${code.exportName}". ` +
        'Export it, or name the handler with --handler FILE.EXPORT.',
    );
  }
  return handler;
}

/** @param {SkillCode} code */
async function loadModule(code) {
  const graph = readSources(code, isInstalled('typescript', code.file));
  if (!graph.needsCompiler) return import(pathToFileURL(graph.entry).href);
  // Jovo 2 and 3 look only for config.js.
  const jovoConfig = path.join(path.dirname(graph.entry), 'config.ts');
  if (isFile(jovoConfig)) process.env.JOVO_CONFIG ||= jovoConfig;
  return compileAndLoad(code.root, graph);
}

/**
 * @param {unknown} error
 * @param {SkillCode} code
 */
function explain(error, { file, folder }) {
  if (!(error instanceof Error)) return String(error);
  if (isModuleNotFound(error)) {
    const remedy = /^Cannot find \w+ '([./]|\w:)/.test(error.message)
      ? 'Check the path, and its upper and lower case.'
      : `List it in package.json and run "npm install" in ${folder}.`;
    return `${error.message.split('\n')[0]}. ${remedy}`;
  }
  let report = error.stack ?? error.message;
  if (report.startsWith('SyntaxError') && !withoutNodeFrames(report).includes('\n')) {
    // Importing an ES module with a syntax error does not report the error's position, so check the file separately.
    report = spawnSync(process.execPath, ['--check', file], { encoding: 'utf8' }).stderr || report;
  }
  return withoutNodeFrames(report);
}

/** @param {string} stack */
function withoutNodeFrames(stack) {
  return stack
    .split('\n')
    .filter((line) => line.trim() !== '' && !/^\s+at .*\bnode:|^Node\.js v/.test(line))
    .slice(0, 8)
    .join('\n');
}

module.exports = { loadHandler };
