'use strict';

const Module = require('node:module');
const { pathToFileURL } = require('node:url');
const { interceptRequire } = require('../require-hook');
const { Compiler } = require('./compiler');

const ENDINGS = ['.js', '.jsx', '.ts', '.tsx', '.mts', '.cts'];
const ONLY_IN_ES_MODULES = /\bimport\.meta\b|^(?:(?:export )?(?:const|let|var) [^=\n]+= )?await /m;

/**
 * Compiles a skill in memory and loads it. The output is CommonJS where possible, because CommonJS tolerates
 * more of what a bundler would have fixed, such as importing JSON or re-exporting a type.
 *
 * @param {string} root
 * @param {ReturnType<typeof import('../project/sources').readSources>} graph
 * @returns {Promise<any>}
 */
async function compileAndLoad(root, { entry, resolver, sources }) {
  process.setSourceMapsEnabled(true);
  if ([...sources.values()].some((code) => ONLY_IN_ES_MODULES.test(code))) {
    Module.register('./compile-hooks.mjs', pathToFileURL(__filename), { data: { root, entry } });
    return import(pathToFileURL(entry).href);
  }
  const compiler = new Compiler(root, entry, 'CommonJS');
  interceptRequire(
    (specifier, importer, next) =>
      (compiler.isOwn(importer) && !Module.isBuiltin(specifier) && resolver.resolve(specifier, importer)) || next(),
  );
  const loadJavaScript = require.extensions['.js'];
  for (const ending of ENDINGS) {
    require.extensions[ending] = (/** @type {any} */ module, file) => {
      const code = compiler.compile(file);
      return code === undefined ? loadJavaScript(module, file) : module._compile(code, file);
    };
  }
  return require(entry);
}

module.exports = { compileAndLoad };
