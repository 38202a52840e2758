'use strict';

const Module = require('node:module');
const path = require('node:path');
const { filesAbove, readText } = require('../project/files');
const { isCompiledLanguage } = require('../project/imports');
const { isInstalledFile } = require('../project/source-resolver');
const { interceptRequire } = require('../require-hook');

const ENDINGS = ['.js', '.jsx', '.ts', '.tsx', '.mts', '.cts'];

/**
 * Makes `require` compile the skill's TypeScript, and its JavaScript that was written for Babel, in memory. Types are
 * not checked, so a skill runs with today's compiler whichever version it was written for.
 *
 * @param {string} root
 * @param {string} entry
 * @param {import('../project/source-resolver').SourceResolver} resolver
 */
function compileOnLoad(root, entry, resolver) {
  const typescript = loadCompiler(entry);
  const compilerOptions = optionsFor(typescript, filesAbove('tsconfig.json', path.dirname(entry), root)[0]);
  /** @type {(file: string | undefined) => file is string} */
  const isOwn = (file) => Boolean(file?.startsWith(root + path.sep) && !isInstalledFile(path.relative(root, file)));

  interceptRequire(
    (specifier, importer, next) =>
      (isOwn(importer) && !Module.isBuiltin(specifier) && resolver.resolve(specifier, importer)) || next(),
  );
  const loadJavaScript = require.extensions['.js'];
  for (const ending of ENDINGS) {
    require.extensions[ending] = (/** @type {any} */ module, file) => {
      const source = isOwn(file) ? readText(file) : '';
      if (!isCompiledLanguage(file) && !/^\s*(import|export)\s/m.test(source)) return loadJavaScript(module, file);
      // The compiler would keep an .mts file as an ES module.
      const fileName = file.replace(/\.mts$/, '.ts');
      module._compile(
        typescript.transpileModule(source || readText(file), { fileName, compilerOptions }).outputText,
        file,
      );
    };
  }
  process.setSourceMapsEnabled(true);
}

/**
 * @param {string} entry
 * @returns {typeof import('typescript')}
 */
function loadCompiler(entry) {
  try {
    return Module.createRequire(entry)('typescript');
  } catch (cause) {
    throw new Error(
      `${entry} must be compiled, and the package typescript is not installed. ` +
        'Run "npm install typescript@5" in its project, or build the skill first.',
      { cause },
    );
  }
}

/**
 * @param {typeof import('typescript')} typescript
 * @param {string | undefined} configFile
 * @returns {import('typescript').CompilerOptions}
 */
function optionsFor(typescript, configFile) {
  const { sys, JsxEmit, ModuleKind, ScriptTarget } = typescript;
  const own = configFile
    ? typescript.parseJsonConfigFileContent(
        typescript.parseConfigFileTextToJson(configFile, readText(configFile)).config ?? {},
        { ...sys, readDirectory: () => [] },
        path.dirname(configFile),
      ).options
    : { esModuleInterop: true, experimentalDecorators: true };
  return {
    target: ScriptTarget.ES2018,
    jsx: JsxEmit.React,
    ...own,
    esModuleInterop: own.esModuleInterop ?? own.module !== ModuleKind.CommonJS,
    module: ModuleKind.CommonJS,
    moduleResolution: undefined,
    verbatimModuleSyntax: false,
    importHelpers: false,
    preserveConstEnums: true,
    sourceMap: false,
    inlineSourceMap: true,
    outDir: undefined,
    sourceRoot: undefined,
  };
}

module.exports = { compileOnLoad };
