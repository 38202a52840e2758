'use strict';

const { createRequire } = require('node:module');
const path = require('node:path');
const { filesAbove, readText } = require('../project/files');
const { isCompiledLanguage } = require('../project/imports');
const { isInstalledFile } = require('../project/source-resolver');

const CALL_WITHOUT_THIS = /\(0, (\w+_\d+\.\w+)\)\(/g;

/**
 * Compiles a skill's TypeScript, and its JavaScript that was written for Babel, one file at a time. Types are not
 * checked, so a skill runs with today's compiler whichever version it was written for.
 */
class Compiler {
  #root;
  #typescript;
  #options;

  /**
   * @param {string} root
   * @param {string} entry
   * @param {'CommonJS' | 'ESNext'} format
   */
  constructor(root, entry, format) {
    this.#root = root;
    this.#typescript = loadTypeScript(entry);
    const [configFile] = filesAbove('tsconfig.json', path.dirname(entry), root);
    this.#options = { ...optionsFor(this.#typescript, configFile), module: this.#typescript.ModuleKind[format] };
  }

  /**
   * @param {string | undefined} file
   * @returns {file is string}
   */
  isOwn(file) {
    return Boolean(file?.startsWith(this.#root + path.sep) && !isInstalledFile(path.relative(this.#root, file)));
  }

  /**
   * @param {string} file
   * @returns {string | undefined} Undefined if Node can run the file as it is.
   */
  compile(file) {
    if (!isCompiledLanguage(file) && !(this.isOwn(file) && file.endsWith('.js'))) return undefined;
    const source = readText(file);
    if (!isCompiledLanguage(file) && !/^[ \t]*(import|export)\s/m.test(source)) return undefined;
    // The extension .mts would override the module format.
    const fileName = file.replace(/\.mts$/, '.ts');
    const { outputText } = this.#typescript.transpileModule(source, { fileName, compilerOptions: this.#options });
    // Before TypeScript 4.4, an imported function got its module as `this`. Code that uses libraries such as i18next
    // relies on that.
    return outputText.replace(CALL_WITHOUT_THIS, '    $1 (');
  }
}

/**
 * @param {string} entry
 * @returns {typeof import('typescript')}
 */
function loadTypeScript(entry) {
  try {
    return createRequire(entry)('typescript');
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

module.exports = { Compiler };
